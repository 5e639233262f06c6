#include "cycles/totals.h"

#include "cycles/assumed.h"
#include "cycles/devices.h"
#include "cycles/flows.h"

const Step *step_with_flow(const Cycle *cycle)
{
    for (int i = 0; i < cycle->steps.count; i++)
        if (!isnan(cycle->steps.at[i].flow.value))
            return &cycle->steps.at[i];
    return NULL;
}

/* What goes in and what comes out, both positive. A NaN spoils both. */
typedef struct {
    double in, out;
} Tally;

static void tally(Tally *sums, double taken_in)
{
    sums->in += taken_in < 0 ? 0 : taken_in;
    sums->out -= taken_in > 0 ? 0 : taken_in;
}

/* The streams of one step count together, as a condenser's with its drains do. */
static void tally_heats(const Cycle *cycle, Tally *all, Tally *useful)
{
    double heat = 0;
    for (int i = 0; i < cycle->streams.count; i++) {
        const Stream *stream = &cycle->streams.at[i];
        heat += stream->heat;
        if (stream->step >= 0 && i + 1 < cycle->steps.at[stream->step].end_stream)
            continue;
        tally(all, heat);
        if (stream->step < 0 || device_of(cycle, stream)->useful)
            tally(useful, heat);
        heat = 0;
    }
}

/* `greatest_flow` is in kg/s, or NaN. */
static Totals totals_of(const Cycle *cycle, double greatest_flow)
{
    Totals totals = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
    Tally heat = {0, 0}, useful = {0, 0}, work = {0, 0};
    if (!cycle->closed && !cycle->steps.count)
        return totals;
    tally_heats(cycle, &heat, &useful);
    for (int i = 0; i < cycle->streams.count; i++)
        tally(&work, -cycle->streams.at[i].work);
    double net = work.out - work.in;
    totals.heat_in = heat.in;
    totals.heat_out = heat.out;
    totals.net_work = net;
    totals.heat_input = heat.in * greatest_flow;
    totals.net_power = net * greatest_flow;
    if (cycle->closed && net >= 0)
        totals.efficiency = net / heat.in;
    if (cycle->closed && net > 0) {
        totals.back_work_ratio = work.in / work.out;
        totals.heat_rate = heat.in / net;
        totals.steam_rate = 1 / net;
    }
    if (cycle->closed && net < 0) {
        totals.cop = useful.in / -net;
        totals.cop_heating = useful.out / -net;
    }
    return totals;
}

static void fill_station(const Cycle *cycle, int index, Station *station)
{
    double leaving = 0, arriving = 0;
    int reaching = 0;
    station->totals = cycle->totals;
    station->process = "";
    station->change = station->heat = station->work = NAN;
    for (const Stream *stream = cycle->streams.at;
         stream < cycle->streams.at + cycle->streams.count; stream++) {
        leaving += stream->from == index ? stream->flow : 0;
        if (stream->to != index)
            continue;
        arriving += stream->flow;
        station->heat = stream->heat + (reaching ? station->heat : 0);
        station->work = stream->work + (reaching ? station->work : 0);
        station->change = reaching ? NAN : stream_rise(cycle, stream, GIVEN_H);
        station->process = reaching ? "" : process_name(stream->process);
        reaching++;
    }
    station->flow = fmax(leaving, arriving);
}

void totals_add_up(Cycle *cycle)
{
    const Step *measured = step_with_flow(cycle);
    double greatest_flow = measured ? measured->flow.value / step_flow(cycle, measured) : NAN;
    for (Stream *stream = cycle->streams.at; stream < cycle->streams.at + cycle->streams.count;
         stream++) {
        stream->mass_flow = stream->flow * greatest_flow;
        stream->heat_flow = stream->heat * greatest_flow;
        stream->power = stream->work * greatest_flow;
    }
    cycle->totals = totals_of(cycle, greatest_flow);
    cycle->consumes = cycle->closed && cycle->totals.net_work < 0;
    for (int i = 0; i < cycle->stations.count; i++)
        fill_station(cycle, i, &cycle->stations.at[i]);
}
