#include "cycles/assumed.h"

#include "base/text.h"

/* One reading is taken over another only if it explains this many times as much of the change. */
#define CLEARLY 4.0

/* A pipe or a valve that keeps at least this share of the pressure hardly changes the temperature.
 */
#define PIPE_KEEPS 0.75

const char *process_name(Process process)
{
    static const char *const NAMES[] = {[UNDECIDED] = "",
                                        [ISOBARIC] = "isobaric",
                                        [ISOTHERMAL] = "isothermal",
                                        [ISENTROPIC] = "isentropic",
                                        [ISOCHORIC] = "isochoric",
                                        [THROTTLED] = "throttled",
                                        [ADIABATIC] = "adiabatic",
                                        [THROUGH_PIPE] = "heat-only"};
    return NAMES[process];
}

/* About the most work that the fall in pressure could give. */
static double work_at_most(const State *from, const State *to)
{
    return from->model->own_work * fmax(from->p * from->v, to->p * to->v) * log(from->p / to->p);
}

static bool is_isothermal(const Cycle *cycle, const Stream *stream)
{
    const State *from = &inlet_of(cycle, stream)->state, *to = &outlet_of(cycle, stream)->state;
    return to->p > from->p ||
           (to->p < PIPE_KEEPS * from->p && !stream_holds(cycle, stream, GIVEN_H));
}

/* Rounding must not be so coarse that a pipe would pass for a turbine, or a pump give work. */
static bool is_isentropic(const Cycle *cycle, const Stream *stream)
{
    double rise = stream_rise(cycle, stream, GIVEN_H);
    if (!stream_holds(cycle, stream, GIVEN_S))
        return false;
    if (stream_rise(cycle, stream, GIVEN_P) > 0)
        return rise > 0;
    return -rise >
           CLEARLY * outlet_of(cycle, stream)->state.t * stream_slack(cycle, stream, GIVEN_S);
}

/* A property that is the same to the last digit was meant to be, and comes before one that only
 * agrees within rounding. Constant v speaks of a closed tank, which is no steady flow. */
static Process assumed_process(const Cycle *cycle, const Stream *stream)
{
    const State *from = &inlet_of(cycle, stream)->state, *to = &outlet_of(cycle, stream)->state;
    bool falls = to->p < from->p;
    if (stream_holds_exactly(cycle, stream, GIVEN_P))
        return ISOBARIC;
    if (stream_holds_exactly(cycle, stream, GIVEN_S))
        return ISENTROPIC;
    if (outlet_of(cycle, stream)->by_efficiency)
        return ADIABATIC;
    if (stream_holds_exactly(cycle, stream, GIVEN_H))
        return falls ? THROTTLED : UNDECIDED;
    if (stream_holds_exactly(cycle, stream, GIVEN_V))
        return UNDECIDED;
    if (stream_holds(cycle, stream, GIVEN_P))
        return ISOBARIC;
    if (stream_holds_exactly(cycle, stream, GIVEN_T))
        return is_isothermal(cycle, stream) ? ISOTHERMAL : UNDECIDED;
    if (is_isentropic(cycle, stream))
        return ISENTROPIC;
    if (falls && stream_holds(cycle, stream, GIVEN_H))
        return THROTTLED;
    if (stream_holds(cycle, stream, GIVEN_V))
        return UNDECIDED;
    if (falls && fabs(to->h - from->h) > CLEARLY * work_at_most(from, to))
        return THROUGH_PIPE;
    return stream_holds(cycle, stream, GIVEN_T) && is_isothermal(cycle, stream) ? ISOTHERMAL
                                                                                : UNDECIDED;
}

void stream_assume(const Cycle *cycle, Stream *stream)
{
    const State *from = &inlet_of(cycle, stream)->state;
    double rise = stream_rise(cycle, stream, GIVEN_H);
    Process process = stream->process = assumed_process(cycle, stream);
    if (process == UNDECIDED)
        stream->heat = NAN;
    else if (process == ISOBARIC || process == THROUGH_PIPE)
        stream->heat = rise;
    else if (process == ISOTHERMAL)
        stream->heat = (from->t + from->model->own_zero) * stream_rise(cycle, stream, GIVEN_S);
    else
        stream->heat = 0;
    stream->work = process == THROTTLED ? 0 : stream->heat - rise;
}

/* The devices that could take the stream's states, the likeliest first. */
static const char *devices_for(const Cycle *cycle, const Stream *stream)
{
    bool rises = stream_rise(cycle, stream, GIVEN_P) > 0,
         gains = stream_rise(cycle, stream, GIVEN_H) > 0;
    const char *raiser = inlet_of(cycle, stream)->state.phase == LIQUID ? "pump" : "compressor";
    if (stream->process == ISOBARIC || stream->process == THROUGH_PIPE)
        return gains ? "heater" : "cooler";
    if (stream->process == THROTTLED)
        return "valve";
    if (stream->process != UNDECIDED)
        return rises ? raiser : "turbine";
    if (stream_holds(cycle, stream, GIVEN_V) && outlet_of(cycle, stream)->state.phase != LIQUID)
        return "tank";
    if (rises && inlet_of(cycle, stream)->state.phase == LIQUID)
        return outlet_of(cycle, stream)->state.phase == LIQUID ? "pump, heater" : "heater";
    if (rises)
        return "compressor, heater";
    if (stream_holds(cycle, stream, GIVEN_H))
        return "valve, pipe";
    return gains ? "pipe, heater" : "turbine, pipe";
}

Names stream_readings(Job *job, const Cycle *cycle, const Stream *stream)
{
    Names lines = text_split(job, devices_for(cycle, stream), ',');
    for (int i = 0; i < lines.count; i++)
        lines.at[i] =
            text_format(job, "%s %s -> %s", lines.at[i], stream->from_name, stream->to_name);
    return lines;
}

void assumed_note_undecided(Job *job, const Cycle *cycle)
{
    Buffer section = {.job = job};
    const Station *last = NULL;
    bool can_be_written = true; /* no device is isothermal in steady flow */
    for (const Stream *stream = cycle->streams.at;
         stream < cycle->streams.at + cycle->streams.count; stream++) {
        Names readings = stream_readings(job, cycle, stream);
        buffer_format(&section, "\n  to %s = %s", stream->to_name, readings.at[0]);
        can_be_written &= stream->process != ISOTHERMAL;
        if (stream->process != UNDECIDED)
            continue;
        last = outlet_of(cycle, stream);
        job_note(
            job, last->entry->place,
            text_format(
                job,
                "the step from %s to %s can be read in more than one way, so its heat and work are "
                "left out; settle it in [steps %s] with a line such as 'to %s = %s'",
                stream->from_name, stream->to_name, cycle->id, stream->to_name,
                text_join(job, readings, text_format(job, "' or 'to %s = ", stream->to_name))));
    }
    if (last && can_be_written && cycle->streams.count > 1)
        job_note(job, last->entry->place,
                 text_format(
                     job,
                     "that section names every step; check this one, and add it:\n  [steps %s]%s",
                     cycle->id, buffer_text(&section)));
}
