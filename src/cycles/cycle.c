#include "cycles/cycle.h"

#include "cycles/assumed.h"
#include "cycles/devices.h"
#include "cycles/flows.h"
#include "cycles/stations.h"
#include "cycles/steps.h"
#include "cycles/totals.h"

enum { MOST_ROUNDS = 100 };

/* kJ/kg */
#define SETTLED 1e-8

static void name_streams(Cycle *cycle)
{
    for (Stream *stream = cycle->streams.at; stream < cycle->streams.at + cycle->streams.count;
         stream++) {
        stream->from_name = inlet_of(cycle, stream)->name;
        stream->to_name = outlet_of(cycle, stream)->name;
        stream->flow = 1;
        stream->duty = stream->efficiency = NAN;
        if (stream->step >= 0) {
            stream->step_name = cycle->steps.at[stream->step].name;
            stream->device_name = device_of(cycle, stream)->name;
        }
    }
}

static bool solve_chain(Job *job, Cycle *cycle)
{
    int count = cycle->stations.count;
    if (!stations_solve(job, cycle))
        return false;
    for (int i = 1; i < count + cycle->closed; i++)
        PUSH(job, cycle->streams, ((Stream){.step = -1, .from = i - 1, .to = i % count}));
    name_streams(cycle);
    for (int i = 0; i < cycle->streams.count; i++)
        stream_assume(cycle, &cycle->streams.at[i]);
    return true;
}

/* Gives the outlet the enthalpy that balances its step, and returns by how much that moves it. */
static double rebalance(Cycle *cycle, const Step *step, int outlet)
{
    Station *station = &cycle->stations.at[outlet];
    double surplus = 0, flow = 0;
    for (int i = step->first_stream; i < step->end_stream; i++) {
        const Stream *stream = &cycle->streams.at[i];
        surplus -= stream->flow * stream_rise(cycle, stream, GIVEN_H);
        flow += stream->to == outlet ? stream->flow : 0;
    }
    double shift = flow != 0 ? surplus / flow : 0;
    station->balanced_h = station->state.h + shift;
    return fabs(shift);
}

static bool check_one_free_outlet(Job *job, const Cycle *cycle, const Step *step, int outlet)
{
    for (int i = step->first_stream; i < step->end_stream; i++)
        if (cycle->streams.at[i].to != outlet &&
            outlet_of(cycle, &cycle->streams.at[i])->by_balance)
            return FAIL(job, step->place,
                        "the balance of '%s' can give one outlet, and both %s and %s have only a "
                        "pressure; give one of them a second property",
                        step->name, cycle->stations.at[outlet].name, cycle->streams.at[i].to_name);
    return true;
}

/* An enthalpy that a balance gives depends on the flows, and they may depend on it. So the two are
 * found by turns. A valve's outlet needs no flows. */
static bool settle_states(Job *job, Balance *balance, Cycle *cycle)
{
    int notes = job->notes.count;
    const Step *unsettled = NULL;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        bool estimated = false;
        job->notes.count = notes; /* those of the round before were of other states */
        if (!stations_solve(job, cycle))
            return false;
        unsettled = NULL;
        for (const Step *step = cycle->steps.at; step < cycle->steps.at + cycle->steps.count;
             step++) {
            int outlet = step->device->fewest_streams > 1 ? step_free_outlet(cycle, step) : -1;
            if (outlet < 0)
                continue;
            if (!check_one_free_outlet(job, cycle, step, outlet) ||
                (!estimated && !flows_estimate(job, balance, cycle)))
                return false;
            estimated = true;
            if (!(rebalance(cycle, step, outlet) < SETTLED))
                unsettled = step;
        }
        if (!unsettled)
            return true;
    }
    return FAIL(job, unsettled->place,
                "no enthalpy was found that balances '%s'; give its outlet a second property",
                unsettled->name);
}

static bool solve_steps(Job *job, WrittenPlant written, Cycle *cycle)
{
    if (!steps_read(job, written.steps, cycle) || !steps_check_joined(job, written.closed, cycle))
        return false;
    name_streams(cycle);
    Balance balance = balance_new(job, cycle->streams.count);
    if (!settle_states(job, &balance, cycle))
        return false;
    for (int i = 0; i < cycle->steps.count; i++)
        if (!step_check_rule(job, cycle, &cycle->steps.at[i]))
            return false;
    if (!flows_solve(job, &balance, cycle))
        return false;
    for (Stream *stream = cycle->streams.at; stream < cycle->streams.at + cycle->streams.count;
         stream++) {
        device_of(cycle, stream)->exchange(cycle, stream);
        stream->heat *= stream->flow;
        stream->work *= stream->flow;
        stream->duty *= stream->flow;
    }
    for (int i = 0; i < cycle->steps.count; i++)
        step_warn(job, cycle, &cycle->steps.at[i]);
    return true;
}

bool cycle_solve(Job *job, const Conditions *conditions, WrittenPlant written, Cycle *cycle)
{
    const Section *states = written.states;
    *cycle = (Cycle){.id = states->id, .conditions = conditions};
    if (!entry_flag(job, written.closed, &cycle->closed))
        return false;
    if (states->entries.count < 1 + cycle->closed || states->entries.count > MOST_STATIONS)
        return FAIL(
            job, states->place,
            "[states %s] must have from %d to 200 states; write each as in 1 = p=0.1 bar, x=0",
            states->id, 1 + cycle->closed);
    if (!stations_list(job, states, cycle) ||
        !(written.steps ? solve_steps(job, written, cycle) : solve_chain(job, cycle)))
        return false;
    totals_add_up(cycle);
    return true;
}
