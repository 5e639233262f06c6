/* Times v, h and s of scattered states through steamtab.h alone. For each piece of work it prints
 * its name and the nanoseconds of a state, by the one-state functions and by a solver, each
 * the best of several runs. With WITHOUT_SOLVER it builds against a release that has none. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <steamtab/steamtab.h>
#include <string.h>
#include <time.h>

enum { STATES = 4096, ROUNDS = 7 };

static const char IDS[] = "pthsvux";

/* MPa, spread evenly in its logarithm, and °C; or, for wet steam, the quality. */
static const struct {
    const char *name, *second;
    double p[2], other[2];
} PLACES[] = {{"liquid", "t", {0.1, 100}, {1, 345}},
              {"vapor", "t", {0.001, 30}, {10, 795}},
              {"region3", "t", {25, 100}, {352, 400}},
              {"wet", "x", {0.001, 21}, {0, 1}}};

static double known[sizeof IDS][STATES], values[3 * STATES];

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return 1e9 * (double)time.tv_sec + (double)time.tv_nsec;
}

static double uniform(uint64_t *seed)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (double)(*seed >> 11) * 0x1p-53;
}

static void scatter(const steamtab_model *model, int place)
{
    uint64_t seed = 1;
    for (int i = 0; i < STATES;) {
        const double *p = PLACES[place].p, *other = PLACES[place].other;
        double pressure = p[0] * pow(p[1] / p[0], uniform(&seed));
        steamtab_state *state;
        if (steamtab_state_solve(model, "p", pressure, PLACES[place].second,
                                 other[0] + (other[1] - other[0]) * uniform(&seed), &state, NULL))
            continue;
        for (int k = 0; IDS[k]; k++)
            (void)steamtab_state_get(state, (char[]){IDS[k], '\0'}, NULL, &known[k][i], NULL);
        i += place > 1 || strcmp(steamtab_state_phase(state), PLACES[place].name) == 0;
        steamtab_state_free(state);
    }
}

static const double *known_by(const char *id)
{
    return known[strchr(IDS, *id) - IDS];
}

static double time_singly(const steamtab_model *model, const char *first, const char *second)
{
    const double *a = known_by(first), *b = known_by(second), start = now();
    int done = 0;
    for (; done < STATES && (done % 64 || now() - start < 4e7); done++) {
        steamtab_state *state;
        if (steamtab_state_solve(model, first, a[done], second, b[done], &state, NULL))
            continue;
        (void)steamtab_state_get(state, "v", NULL, &values[0], NULL);
        (void)steamtab_state_get(state, "h", NULL, &values[1], NULL);
        (void)steamtab_state_get(state, "s", NULL, &values[2], NULL);
        steamtab_state_free(state);
    }
    return (now() - start) / done;
}

static double time_solver(const steamtab_model *model, const char *first, const char *second)
{
    double taken = NAN;
#ifndef WITHOUT_SOLVER
    steamtab_solver *solver;
    if (steamtab_solver_open(model, first, second, "v, h, s", &solver, NULL))
        return NAN;
    double start = now();
    size_t failures =
        steamtab_solver_run(solver, STATES, known_by(first), known_by(second), values, NULL);
    taken = failures < STATES / 20 ? (now() - start) / STATES : NAN;
    steamtab_solver_close(solver);
#endif
    return taken;
}

/* Each argument is a piece of work, as in if97:ph:liquid. */
int main(int count, char **arguments)
{
    for (int i = 1; i < count; i++) {
        char name[16], pair[3], where[16];
        steamtab_model *model;
        int place = 0;
        if (sscanf(arguments[i], "%15[^:]:%2[pthsvux]:%15s", name, pair, where) != 3 || !pair[1] ||
            steamtab_model_open(name, "si", NULL, &model, NULL))
            return EXIT_FAILURE;
        while (place < 3 && strcmp(PLACES[place].name, where) != 0)
            place++;
        scatter(model, place);
        const char first[] = {pair[0], '\0'}, second[] = {pair[1], '\0'};
        double singly = NAN, together = NAN;
        for (int round = 0; round < ROUNDS; round++) {
            singly = fmin(singly, time_singly(model, first, second));
            together = fmin(together, time_solver(model, first, second));
        }
        printf("%s %.0f %.0f\n", arguments[i], singly, together);
        steamtab_model_close(model);
    }
    return EXIT_SUCCESS;
}
