#include "charts/path.h"

#include "cycles/cycle.h"
#include "solve/solve.h"

#include <math.h>

enum { STEPS = 120 };

/* The pressure changes by equal ratios and the entropy by equal steps, but for what the process
 * holds. Between its ends an irreversible step has no states, and this is only a fair line. */
static bool state_along(const State *from, const Station *to, double share, State *state)
{
    Given pressure = {GIVEN_P, from->p * pow(to->state.p / from->p, share)},
          entropy = {GIVEN_S, from->s + share * (to->state.s - from->s)};
    Answers answers;
    (void)solve_state(from->model, to->process == ISOTHERMAL ? (Given){GIVEN_T, from->t} : pressure,
                      to->process == THROTTLED ? (Given){GIVEN_H, from->h} : entropy, BASIC,
                      &answers);
    if (answers.count)
        *state = answers.states[0];
    return answers.count;
}

static void add_step(const Diagram *diagram, const State *from, const Station *to)
{
    Plot *plot = diagram->plot;
    bool dashed = to->process == IRREVERSIBLE || to->process == THROTTLED;
    Curve curve = {.stroke = {1.8, BLACK, dashed ? 5 : 0, 3}};
    State before = *from;
    PUSH(plot->job, curve.points, diagram_place(diagram, from));
    for (int step = 1; step <= STEPS; step++) {
        State state = to->state, corner;
        double low = (step - 1.0) / STEPS, high = (double)step / STEPS;
        if (step < STEPS && !state_along(from, to, high, &state))
            continue;
        /* Where it meets the dome it turns a corner, which is found by bisection. */
        for (int round = 0; round < 20 && state.phase != before.phase &&
                            state_along(from, to, (low + high) / 2, &corner);
             round++) {
            *(corner.phase == before.phase ? &low : &high) = (low + high) / 2;
            if (round == 19)
                PUSH(plot->job, curve.points, diagram_place(diagram, &corner));
        }
        PUSH(plot->job, curve.points, diagram_place(diagram, &state));
        before = state;
    }
    PUSH(plot->job, plot->curves, curve);
}

const char *path_add(const Diagram *diagram, const char *key)
{
    Plot *plot = diagram->plot;
    const Cycle *cycle = diagram->cycle;
    if (!cycle)
        return key;
    int count = cycle->stations.count, own = plot->curves.count;
    for (int i = 0; i < count; i++) {
        const Station *station = &cycle->stations.at[i];
        PUSH(plot->job, plot->marks,
             ((Mark){diagram_place(diagram, &station->state), station->name}));
        if (i || cycle->closed)
            add_step(diagram, &cycle->stations.at[(i + count - 1) % count].state, station);
    }
    /* The earlier curves are drawn on top. */
    for (int i = own; i < plot->curves.count; i++) {
        Curve step = plot->curves.at[i];
        for (int k = i; k > 0; k--)
            plot->curves.at[k] = plot->curves.at[k - 1];
        plot->curves.at[0] = step;
    }
    return count > 1 ? text_format(plot->job, "%s %s", key, SAY(plot->words, "plots.path")) : key;
}
