#include "charts/path.h"

#include "cycles/plant.h"
#include "solve/solve.h"

#include <math.h>

enum { STEPS = 120 };

/* The pressure changes by equal ratios and the entropy by equal steps, but for what the process
 * holds. Between its ends an irreversible step has no states, and this is only a fair line. */
static bool state_along(const Cycle *cycle, const Stream *stream, double share, State *state)
{
    const State *from = &inlet_of(cycle, stream)->state, *to = &outlet_of(cycle, stream)->state;
    Given first = {GIVEN_P, from->p * pow(to->p / from->p, share)},
          second = {GIVEN_S, from->s + share * (to->s - from->s)};
    Answers answers;
    if (stream->process == ISOTHERMAL)
        first = (Given){GIVEN_T, from->t + share * (to->t - from->t)};
    if (stream->process == THROTTLED)
        second = (Given){GIVEN_H, from->h + share * (to->h - from->h)};
    if (stream->process == ISOCHORIC)
        second = (Given){GIVEN_V, from->v + share * (to->v - from->v)};
    (void)solve_state(from->model, first, second, BASIC, &answers);
    if (answers.count)
        *state = answers.states[0];
    return answers.count;
}

/* Where the path meets the dome it turns a corner, which is found by bisection. */
static void add_corner(const Diagram *diagram, const Stream *stream, Phase before, Range shares,
                       Curve *curve)
{
    State corner;
    for (int round = 0; round < 20; round++) {
        double middle = (shares.low + shares.high) / 2;
        if (!state_along(diagram->cycle, stream, middle, &corner))
            return;
        *(corner.phase == before ? &shares.low : &shares.high) = middle;
    }
    PUSH(diagram->plot->job, curve->points, diagram_place(diagram, &corner));
}

static Stroke stroke_for(const Plot *plot, Process process)
{
    Stroke stroke = {1.8, plot->face->style->colour ? MAGENTA : BLACK, 0, 3};
    if (process == ADIABATIC || process == THROTTLED)
        stroke.dash = 5;
    if (process == UNDECIDED)
        stroke.dash = 1.8;
    return stroke;
}

static Curve curve_of(const Diagram *diagram, const Stream *stream)
{
    const Cycle *cycle = diagram->cycle;
    Curve curve = {.stroke = stroke_for(diagram->plot, stream->process), .arrow = true};
    State before = inlet_of(cycle, stream)->state;
    PUSH(diagram->plot->job, curve.points, diagram_place(diagram, &before));
    for (int step = 1; step <= STEPS; step++) {
        State state = outlet_of(cycle, stream)->state;
        Range shares = {(step - 1.0) / STEPS, (double)step / STEPS};
        if (step < STEPS && !state_along(cycle, stream, shares.high, &state))
            continue;
        if (state.phase != before.phase)
            add_corner(diagram, stream, before.phase, shares, &curve);
        PUSH(diagram->plot->job, curve.points, diagram_place(diagram, &state));
        before = state;
    }
    return curve;
}

const char *path_add(const Diagram *diagram, const char *key)
{
    Plot *plot = diagram->plot;
    const Cycle *cycle = diagram->cycle;
    bool undecided = false;
    if (!cycle)
        return key;
    for (const Station *station = cycle->stations.at;
         station < cycle->stations.at + cycle->stations.count; station++)
        PUSH(plot->job, plot->marks,
             ((Mark){diagram_place(diagram, &station->state), station->name, STATE_MARK, BLACK}));
    for (const Stream *stream = cycle->streams.at;
         stream < cycle->streams.at + cycle->streams.count; stream++) {
        Curve curve = curve_of(diagram, stream);
        undecided |= stream->process == UNDECIDED;
        /* It goes to the front, since the earlier curves are drawn on top. */
        PUSH(plot->job, plot->curves, curve);
        for (int k = plot->curves.count - 1; k > 0; k--)
            plot->curves.at[k] = plot->curves.at[k - 1];
        plot->curves.at[0] = curve;
    }
    if (cycle->streams.count)
        key = text_format(plot->job, "%s %s", key, SAY(plot->words, "plots.path"));
    return undecided ? text_format(plot->job, "%s %s", key, SAY(plot->words, "plots.undecided"))
                     : key;
}
