#include "cycles/flows.h"

#include "base/names.h"
#include "base/text.h"
#include "cycles/devices.h"

/* The owner of an equation is the index of its step, or this. */
enum { OF_A_STATE = -1 };

/* A flow below this share of the greatest is none. */
#define NO_FLOW 1e-9

static bool counts_as_its_flow(const Cycle *cycle, const Step *step, int stream)
{
    return step->device->shape != SIDE_BY_SIDE ||
           cycle->streams.at[stream].to == cycle->streams.at[step->first_stream].to;
}

double step_flow(const Cycle *cycle, const Step *step)
{
    double flow = 0;
    for (int i = step->first_stream; i < step->end_stream; i++)
        flow += counts_as_its_flow(cycle, step, i) ? cycle->streams.at[i].flow : 0;
    return flow;
}

int step_free_outlet(const Cycle *cycle, const Step *step)
{
    for (int i = step->first_stream; i < step->end_stream; i++)
        if (outlet_of(cycle, &cycle->streams.at[i])->by_balance)
            return cycle->streams.at[i].to;
    return -1;
}

/* "'boiler', 'trap' and 3 more" */
static const char *quoted_list(Job *job, Names names)
{
    enum { MOST_NAMED = 8 };
    Buffer list = {.job = job};
    for (int i = 0; i < names.count && i < MOST_NAMED; i++)
        buffer_format(&list, "%s'%s'",
                      !i                     ? ""
                      : i == names.count - 1 ? " and "
                                             : ", ",
                      names.at[i]);
    if (names.count > MOST_NAMED)
        buffer_format(&list, " and %d more", names.count - MOST_NAMED);
    return buffer_text(&list);
}

/* What reaches a state leaves it, unless it is where the plant begins or ends. */
static void add_mass_balances(Job *job, const Cycle *cycle, Equations *equations)
{
    for (int state = 0; state < cycle->stations.count; state++) {
        Equation equation = {.owner = OF_A_STATE};
        int arriving = 0;
        for (int i = 0; i < cycle->streams.count; i++) {
            const Stream *stream = &cycle->streams.at[i];
            arriving += stream->to == state;
            if (stream->to == state || stream->from == state)
                PUSH(job, equation.terms, ((Term){i, stream->to == state ? 1 : -1, 0}));
        }
        if (arriving > 0 && arriving < equation.terms.count)
            PUSH(job, *equations, equation);
    }
}

static Equation energy_balance(Job *job, const Cycle *cycle, int index)
{
    const Step *step = &cycle->steps.at[index];
    Equation equation = {.owner = index};
    for (int i = step->first_stream; i < step->end_stream; i++) {
        const Stream *stream = &cycle->streams.at[i];
        PUSH(
            job, equation.terms,
            ((Term){i, stream_rise(cycle, stream, GIVEN_H), stream_slack(cycle, stream, GIVEN_H)}));
    }
    return equation;
}

/* The one inlet of the step that another step leaves too; -1 if there is none, or several. */
static int shared_inlet(const Cycle *cycle, const Step *step)
{
    int shared = -1;
    for (int i = step->first_stream; i < step->end_stream; i++) {
        const Stream *own = &cycle->streams.at[i];
        for (const Stream *other = cycle->streams.at;
             other < cycle->streams.at + cycle->streams.count; other++) {
            if (other->from != own->from || other->step == own->step)
                continue;
            if (shared >= 0 && shared != own->from)
                return -1;
            shared = own->from;
        }
    }
    return shared;
}

static bool add_share(Job *job, const Cycle *cycle, int index, Equations *equations)
{
    const Step *step = &cycle->steps.at[index];
    Equation equation = {.owner = index};
    int state = shared_inlet(cycle, step);
    if (state < 0)
        return (step->share.value == 1 && step->end_stream - step->first_stream == 1) ||
               FAIL(job, step->place,
                    "the step '%s' has a share, so just one of its inlets must be left by "
                    "another step too; add that step, or move the share to it",
                    step->name);
    for (int i = 0; i < cycle->streams.count; i++)
        if (cycle->streams.at[i].from == state)
            PUSH(job, equation.terms,
                 ((Term){i, (cycle->streams.at[i].step == index) - step->share.value,
                         step->share.slack}));
    PUSH(job, *equations, equation);
    return true;
}

/* Shares that cannot all be met would otherwise be met by no flow at all. */
static bool check_shares(Job *job, const Cycle *cycle, int state)
{
    const Step *last = NULL;
    Names named = {0};
    Typed sum = {0, 0};
    bool all = true;
    for (const Step *step = cycle->steps.at; step < cycle->steps.at + cycle->steps.count; step++) {
        bool leaves = false;
        for (int i = step->first_stream; i < step->end_stream; i++)
            leaves |= cycle->streams.at[i].from == state;
        if (leaves && !isnan(step->share.value) && shared_inlet(cycle, step) == state) {
            sum = (Typed){sum.value + step->share.value, sum.slack + step->share.slack};
            PUSH(job, named, step->name);
            last = step;
        } else if (leaves) {
            all = false;
        }
    }
    if (!last || (sum.value <= 1 + sum.slack && (!all || sum.value >= 1 - sum.slack)))
        return true;
    return FAIL(job, last->place,
                "the shares of %s make %s%% of the flow at %s; correct them, or remove one",
                quoted_list(job, named), figure_short(job, 100 * sum.value, 6),
                cycle->stations.at[state].name);
}

/* Two flows that are given stand in their own proportion. */
static Equation proportion(Job *job, const Cycle *cycle, const Step *first, int index)
{
    const Step *step = &cycle->steps.at[index];
    Equation equation = {.owner = index};
    for (int i = step->first_stream; i < step->end_stream; i++)
        if (counts_as_its_flow(cycle, step, i))
            PUSH(job, equation.terms, ((Term){i, first->flow.value, first->flow.slack}));
    for (int i = first->first_stream; i < first->end_stream; i++)
        if (counts_as_its_flow(cycle, first, i))
            PUSH(job, equation.terms, ((Term){i, -step->flow.value, step->flow.slack}));
    return equation;
}

static bool list_equations(Job *job, const Cycle *cycle, Equations *equations)
{
    const Step *first_with_flow = NULL;
    add_mass_balances(job, cycle, equations);
    for (int i = 0; i < cycle->steps.count; i++) {
        const Step *step = &cycle->steps.at[i];
        if (step->device->nature == INSULATED && step->device->fewest_streams > 1 &&
            step_free_outlet(cycle, step) < 0)
            PUSH(job, *equations, energy_balance(job, cycle, i));
        if (!isnan(step->share.value) && !add_share(job, cycle, i, equations))
            return false;
        if (!isnan(step->flow.value) && first_with_flow)
            PUSH(job, *equations, proportion(job, cycle, first_with_flow, i));
        else if (!isnan(step->flow.value))
            first_with_flow = step;
    }
    return true;
}

/* Whether the two streams' flows may stand in more than one proportion. */
static bool are_loose(const Balance *balance, int a, int b)
{
    for (int j = 0; j < balance->freedoms; j++)
        for (int k = 0; k < j; k++)
            if (fabs(balance->vectors[j][a] * balance->vectors[k][b] -
                     balance->vectors[k][a] * balance->vectors[j][b]) > NO_FLOW)
                return true;
    return false;
}

static bool refuse_loose(Job *job, const Balance *balance, const Cycle *cycle)
{
    const Stream *streams = cycle->streams.at;
    for (int a = 0; a < cycle->streams.count; a++) {
        const Step *step = &cycle->steps.at[streams[a].step];
        Names named = {0};
        PUSH(job, named, step->name);
        for (int b = a + 1; b < cycle->streams.count; b++)
            if (streams[b].from == streams[a].from && streams[b].step != streams[a].step &&
                are_loose(balance, a, b))
                names_add(job, &named, cycle->steps.at[streams[b].step].name);
        if (named.count > 1)
            return FAIL(job, step->place,
                        "the flows are not fixed: nothing says how the state %s is divided between "
                        "%s; give one of them a share, as in share=70%%",
                        inlet_of(cycle, &streams[a])->name, quoted_list(job, named));
    }
    int loose = 1;
    while (loose < cycle->streams.count - 1 && !are_loose(balance, 0, loose))
        loose++;
    const Step *step = &cycle->steps.at[streams[loose].step];
    return FAIL(
        job, step->place,
        "the flows are not fixed: nothing ties that of '%s' (%s -> %s) to that of '%s' (%s -> %s); "
        "add a missing step or state, or give each a flow, as in flow=20 kg/s",
        step->name, inlet_of(cycle, &streams[loose])->name, outlet_of(cycle, &streams[loose])->name,
        cycle->steps.at->name, inlet_of(cycle, streams)->name, outlet_of(cycle, streams)->name);
}

static bool solve_equations(Job *job, Balance *balance, Cycle *cycle, Equations *equations)
{
    if (!list_equations(job, cycle, equations))
        return false;
    balance_solve(balance, *equations);
    if (balance->freedoms > 1)
        return refuse_loose(job, balance, cycle);
    double arriving[MOST_STATIONS] = {0}, leaving[MOST_STATIONS] = {0}, greatest = 1;
    for (int i = 0; i < cycle->streams.count; i++) {
        arriving[cycle->streams.at[i].to] += balance->vectors[0][i];
        leaving[cycle->streams.at[i].from] += balance->vectors[0][i];
    }
    for (int i = 0; i < cycle->stations.count; i++)
        greatest = fmax(greatest, fmax(arriving[i], leaving[i]));
    for (int i = 0; i < cycle->streams.count; i++)
        cycle->streams.at[i].flow =
            fabs(balance->vectors[0][i]) < NO_FLOW ? 0 : balance->vectors[0][i] / greatest;
    return true;
}

bool flows_estimate(Job *job, Balance *balance, Cycle *cycle)
{
    return solve_equations(job, balance, cycle, &(Equations){0});
}

static Names owners_of(Job *job, const Cycle *cycle, Equations equations)
{
    Names names = {0};
    for (int i = 0; i < equations.count; i++)
        if (equations.at[i].owner != OF_A_STATE)
            names_add(job, &names, cycle->steps.at[equations.at[i].owner].name);
    return names;
}

static bool check_agreement(Job *job, const Balance *balance, const Cycle *cycle,
                            const Equation *equation)
{
    Equations blamed;
    if (balance_meets(job, balance, equation, &blamed))
        return true;
    const Step *step =
        &cycle->steps
             .at[equation->owner == OF_A_STATE ? cycle->streams.at[equation->terms.at->unknown].step
                                               : equation->owner];
    Names others = owners_of(job, cycle, blamed);
    return FAIL(job, step->place,
                "the flows are fixed twice, and disagree: the %s '%s' does not balance with the "
                "flows that follow from %s; "
                "correct a state, remove a share or a flow, or give the outlet of a mixer or an "
                "exchanger its pressure alone",
                step->device->name, step->name,
                others.count ? quoted_list(job, others) : "the way that the steps are joined");
}

static bool shuts_off(const Cycle *cycle)
{
    double sums[MOST_STATIONS] = {0};
    for (const Step *step = cycle->steps.at; step < cycle->steps.at + cycle->steps.count; step++) {
        int state = isnan(step->share.value) ? -1 : shared_inlet(cycle, step);
        if (state >= 0)
            sums[state] += step->share.value;
        if (state >= 0 && (step->share.value == 0 || sums[state] > 1 - NO_FLOW))
            return true;
    }
    return false;
}

bool flows_solve(Job *job, Balance *balance, Cycle *cycle)
{
    Equations equations = {0};
    for (int state = 0; state < cycle->stations.count; state++)
        if (!check_shares(job, cycle, state))
            return false;
    if (!solve_equations(job, balance, cycle, &equations))
        return false;
    for (int i = 0; i < equations.count; i++)
        if (!check_agreement(job, balance, cycle, &equations.at[i]))
            return false;
    for (const Stream *stream = cycle->streams.at;
         stream < cycle->streams.at + cycle->streams.count; stream++) {
        const Step *step = &cycle->steps.at[stream->step];
        if (!isnan(step->flow.value) && step_flow(cycle, step) == 0)
            return FAIL(job, step->place,
                        "the step '%s' has a flow, but the shares leave it none; give the flow to "
                        "another step",
                        step->name);
        Names fixers = stream->flow > 0 ? (Names){0} : owners_of(job, cycle, equations);
        if (stream->flow < 0 || (stream->flow == 0 && !shuts_off(cycle)))
            return FAIL(job, step->place,
                        "the balances give %s from %s to %s in the %s '%s'; check the states and "
                        "shares of %s",
                        stream->flow < 0 ? "a backward flow" : "no flow", stream->from_name,
                        stream->to_name, step->device->name, step->name,
                        fixers.count ? quoted_list(job, fixers) : "the steps beside it");
    }
    return true;
}
