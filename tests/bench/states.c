/* Times the models through the interface that the engine uses. Prints "NAME NANOSECONDS" lines,
 * each the best of five runs, for bench.py to report. */
#include "models/if97/if97.h"
#include "models/registry.h"

#include <math.h>
#include <stdio.h>
#include <time.h>

enum { ISOTHERMS = 64 };

typedef struct {
    const char *name, *model;
    Range p, t;
    Phase branch;
    int isobars, batch;
    bool plain;
} Work;

static const Work WORKS[] = {
    {"grid1", "if97", {17, 100}, {274, 620}, LIQUID, 20000, ISOTHERMS, false},
    {"grid2", "if97", {0.01, 16}, {630, 1070}, VAPOR, 20000, ISOTHERMS, false},
    {"alone1", "if97", {17, 100}, {274, 620}, LIQUID, 5000, 1, false},
    {"alone2", "if97", {0.01, 16}, {630, 1070}, VAPOR, 5000, 1, false},
    {"plain1", "if97", {17, 100}, {274, 620}, LIQUID, 500, 1, true},
    {"plain2", "if97", {0.01, 16}, {630, 1070}, VAPOR, 500, 1, true},
    {"region3", "if97", {25, 100}, {648, 674}, VAPOR, 2000, 1, false},
    {"region3liquid", "if97", {22.1, 100}, {624, 647}, LIQUID, 2000, 1, false},
    {"iapws95", "iapws95", {0.1, 100}, {650, 1270}, VAPOR, 300, ISOTHERMS, false},
    {"iapws95liquid", "iapws95", {23, 100}, {275, 640}, LIQUID, 300, ISOTHERMS, false},
    {"ifc67", "ifc67", {0.1, 100}, {650, 1070}, VAPOR, 300, ISOTHERMS, false},
    {"ifc67liquid", "ifc67", {23, 100}, {275, 640}, LIQUID, 300, ISOTHERMS, false},
    {"keenan1969", "keenan1969", {0.1, 100}, {650, 1070}, VAPOR, 300, ISOTHERMS, false},
    {"keenan1969liquid", "keenan1969", {23, 100}, {275, 640}, LIQUID, 300, ISOTHERMS, false},
    {"nbs1984", "nbs1984", {0.1, 100}, {650, 1070}, VAPOR, 300, ISOTHERMS, false},
    {"nbs1984liquid", "nbs1984", {23, 100}, {275, 640}, LIQUID, 300, ISOTHERMS, false}};

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return 1e9 * (double)time.tv_sec + (double)time.tv_nsec;
}

static double time_once(const Model *model, const Work *work)
{
    State states[ISOTHERMS];
    double start = now(), sum = 0;
    for (int i = 0; i < work->isobars; i++) {
        double p = work->p.low + (work->p.high - work->p.low) * i / work->isobars;
        for (int k = 0; k < ISOTHERMS; k++)
            states[k] = state_blank(p, work->t.low + (work->t.high - work->t.low) * k / ISOTHERMS);
        for (int k = 0; k < ISOTHERMS; k += work->batch)
            sum += model_states(model, work->branch, BASIC, states + k, work->batch)
                       ? states[k].v + states[k].h + states[k].s
                       : NAN;
    }
    return isfinite(sum) ? (now() - start) / work->isobars / ISOTHERMS : NAN;
}

static bool run(Job *job, void *unused)
{
    (void)unused;
    for (const Work *work = WORKS; work < WORKS + COUNT(WORKS); work++) {
        const Model *model;
        if (!model_open_plain(job, NOWHERE, work->model, NULL, &model))
            return false;
        if (work->plain)
            ((If97 *)model->data)->gibbs = if97_gibbs_plain;
        double best = NAN;
        for (int round = 0; round < 5; round++)
            best = fmin(best, time_once(model, work));
        printf("%s %.1f\n", work->name, best);
    }
    return true;
}

int main(void)
{
    Job job = {0};
    bool done = job_guard(&job, run, NULL);
    job_free(&job);
    return !done;
}
