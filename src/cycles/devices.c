#include "cycles/devices.h"

#include "base/names.h"
#include "base/text.h"
#include "solve/solve.h"

/* "h goes from 3115.3 kJ/kg at 3 to 2402.3 kJ/kg at 4" */
static const char *change_text(Job *job, const Cycle *cycle, const Stream *stream, Known what)
{
    const Station *from = inlet_of(cycle, stream), *to = outlet_of(cycle, stream);
    Quantity quantity = KNOWNS[what].quantity;
    return text_format(
        job, "%s goes from %s at %s to %s at %s", KNOWNS[what].id,
        cycle_quantity(job, cycle, quantity, state_known(&from->state, what)), from->name,
        cycle_quantity(job, cycle, quantity, state_known(&to->state, what)), to->name);
}

static const Stream *first_of(const Cycle *cycle, const Step *step)
{
    return &cycle->streams.at[step->first_stream];
}

static void exchange_work(const Cycle *cycle, Stream *stream)
{
    stream->process = stream_holds(cycle, stream, GIVEN_S) ? ISENTROPIC : ADIABATIC;
    stream->heat = -cycle->steps.at[stream->step].loss.value;
    stream->work = stream->heat - stream_rise(cycle, stream, GIVEN_H);
    stream->efficiency =
        isentropic_efficiency(&inlet_of(cycle, stream)->state, &outlet_of(cycle, stream)->state);
}

static void exchange_nothing(const Cycle *cycle, Stream *stream)
{
    stream->process = stream_holds(cycle, stream, GIVEN_P) ? ISOBARIC : THROUGH_PIPE;
}

static void exchange_heat(const Cycle *cycle, Stream *stream)
{
    exchange_nothing(cycle, stream);
    stream->heat = stream_rise(cycle, stream, GIVEN_H);
}

static void exchange_within(const Cycle *cycle, Stream *stream)
{
    exchange_nothing(cycle, stream);
    stream->duty = stream_rise(cycle, stream, GIVEN_H);
}

static void throttle(const Cycle *cycle, Stream *stream)
{
    (void)cycle;
    stream->process = THROTTLED;
}

static void heat_tank(const Cycle *cycle, Stream *stream)
{
    stream->process = ISOCHORIC;
    stream->heat = stream_rise(cycle, stream, GIVEN_U);
}

/* A property that is the same to the last digit was meant to be, and comes before one that only
 * agrees within rounding. */
static Process piston_process(const Cycle *cycle, const Stream *stream)
{
    static const struct {
        Known held;
        Process process;
    } PATHS[] = {{GIVEN_P, ISOBARIC}, {GIVEN_S, ISENTROPIC}, {GIVEN_T, ISOTHERMAL}};
    for (int i = 0; i < COUNT(PATHS); i++)
        if (stream_holds_exactly(cycle, stream, PATHS[i].held))
            return PATHS[i].process;
    for (int i = 0; i < COUNT(PATHS); i++)
        if (stream_holds(cycle, stream, PATHS[i].held))
            return PATHS[i].process;
    return UNDECIDED;
}

static void move_piston(const Cycle *cycle, Stream *stream)
{
    const State *from = &inlet_of(cycle, stream)->state;
    stream->process = piston_process(cycle, stream);
    if (stream->process == ISOBARIC)
        stream->heat = stream_rise(cycle, stream, GIVEN_H);
    else if (stream->process == ISOTHERMAL)
        stream->heat = (from->t + from->model->own_zero) * stream_rise(cycle, stream, GIVEN_S);
    stream->work = stream->heat - stream_rise(cycle, stream, GIVEN_U);
}

static const char *valve_breach(Job *job, const Cycle *cycle, const Step *step)
{
    const Stream *stream = first_of(cycle, step);
    if (stream_holds(cycle, stream, GIVEN_H))
        return NULL;
    return text_format(job,
                       "must keep h the same, but %s; write h=h%s there, or make the step a pipe",
                       change_text(job, cycle, stream, GIVEN_H), inlet_of(cycle, stream)->name);
}

static const char *tank_breach(Job *job, const Cycle *cycle, const Step *step)
{
    const Stream *stream = first_of(cycle, step);
    if (stream_holds(cycle, stream, GIVEN_V))
        return NULL;
    return text_format(job,
                       "must keep v the same, but %s; write v=v%s there, or make the step a piston",
                       change_text(job, cycle, stream, GIVEN_V), inlet_of(cycle, stream)->name);
}

static const char *piston_breach(Job *job, const Cycle *cycle, const Step *step)
{
    const Stream *stream = first_of(cycle, step);
    if (piston_process(cycle, stream) != UNDECIDED)
        return NULL;
    return text_format(job,
                       "must keep p, s or t the same, and from %s to %s all three change; take one "
                       "from the first state, as in p=p%s",
                       stream->from_name, stream->to_name, stream->from_name);
}

/* What one stream gains, another must lose. */
static const char *balance_breach(Job *job, const Cycle *cycle, const Step *step)
{
    bool may_gain = false, may_lose = false;
    Names changes = {0};
    for (const Stream *stream = first_of(cycle, step);
         stream < cycle->streams.at + step->end_stream; stream++) {
        double rise = stream_rise(cycle, stream, GIVEN_H),
               slack = stream_slack(cycle, stream, GIVEN_H);
        may_gain |= rise > -slack;
        may_lose |= rise < slack;
        if (changes.count < 3)
            PUSH(job, changes, change_text(job, cycle, stream, GIVEN_H));
    }
    if (may_gain && may_lose)
        return NULL;
    return text_format(
        job,
        "exchanges nothing with the outside, but all its streams %s energy: %s; check these states",
        may_gain ? "gain" : "lose", text_join(job, changes, ", and "));
}

// clang-format off
const Device DEVICES[] = {
    {"turbine",    MACHINE,     ONE_TO_MANY,  "3 -> 4",         1, -1, -1, false, NULL,           exchange_work},
    {"pump",       MACHINE,     ONE_TO_ONE,   "1 -> 2",         1, +1, +1, false, NULL,           exchange_work},
    {"compressor", MACHINE,     ONE_TO_ONE,   "1 -> 2",         1, +1, +1, false, NULL,           exchange_work},
    {"heater",     HEAT_ALONE,  MANY_TO_ONE,  "2 -> 3",          1, 0, +1, true,  NULL,           exchange_heat},
    {"cooler",     HEAT_ALONE,  MANY_TO_ONE,  "4 -> 1",          1, 0, -1, true,  NULL,           exchange_heat},
    {"pipe",       HEAT_ALONE,  ONE_TO_ONE,   "3 -> 4",          1, 0,  0, false, NULL,           exchange_heat},
    {"valve",      INSULATED,   ONE_TO_ONE,   "3 -> 4",         1, -1,  0, false, valve_breach,   throttle},
    {"mixer",      INSULATED,   MANY_TO_ONE,  "2, 6 -> 3",       2, 0,  0, false, balance_breach, exchange_nothing},
    {"separator",  INSULATED,   ONE_TO_MANY,  "2 -> 3, 4",       2, 0,  0, false, balance_breach, exchange_nothing},
    {"exchanger",  INSULATED,   SIDE_BY_SIDE, "2 -> 3, 6 -> 7",  2, 0,  0, false, balance_breach, exchange_within},
    {"tank",       CLOSED_MASS, ONE_TO_ONE,   "1 -> 2",          1, 0,  0, true,  tank_breach,    heat_tank},
    {"piston",     CLOSED_MASS, ONE_TO_ONE,   "1 -> 2",          1, 0,  0, true,  piston_breach,  move_piston},
    {0},
};
// clang-format on

const char *device_for_equipment(const char *equipment)
{
    static const struct {
        const char *device, *equipment;
    } USUAL[] = {{"heater", "boiler|superheater|reheater|economizer|economiser|evaporator"},
                 {"cooler", "condenser|intercooler"},
                 {"valve", "throttle|trap"},
                 {"mixer", "deaerator|desuperheater"},
                 {"turbine", "expander"}};
    for (int i = 0; i < COUNT(USUAL); i++)
        if (name_is_among(equipment, USUAL[i].equipment))
            return USUAL[i].device;
    return NULL;
}

static const char *wrong_way(Job *job, const Cycle *cycle, const Step *step, const Stream *stream)
{
    static const char CURE[] = "check the order of its states, and the device";
    const Device *device = step->device;
    double rise = stream_rise(cycle, stream, GIVEN_H),
           slack = stream_slack(cycle, stream, GIVEN_H) + step->loss.slack;
    /* A machine must change the pressure, while a valve may stand wide open. */
    double pressure_change = device->pressure_way * stream_rise(cycle, stream, GIVEN_P);
    if (pressure_change < -stream_slack(cycle, stream, GIVEN_P) ||
        (device->nature == MACHINE && stream_holds_exactly(cycle, stream, GIVEN_P)))
        return text_format(job, "must %s the pressure, but %s; %s",
                           device->pressure_way > 0 ? "raise" : "lower",
                           change_text(job, cycle, stream, GIVEN_P), CURE);
    /* Of several streams through a cooler, a cold drain may well be warmed. */
    if (device->enthalpy_way * (rise + step->loss.value) >= -slack ||
        (device->nature == HEAT_ALONE && step->end_stream - step->first_stream > 1))
        return NULL;
    if (step->loss.value > 0 && device->enthalpy_way < 0)
        return text_format(job, "loses more heat than its steam gives up: %s; check the loss",
                           change_text(job, cycle, stream, GIVEN_H));
    return text_format(job, "must %s the enthalpy, but %s; %s",
                       device->enthalpy_way > 0 ? "raise" : "lower",
                       change_text(job, cycle, stream, GIVEN_H), CURE);
}

bool step_check_rule(Job *job, const Cycle *cycle, const Step *step)
{
    const Device *device = step->device;
    const char *breach = device->breach ? device->breach(job, cycle, step) : NULL;
    for (int i = step->first_stream; i < step->end_stream && !breach; i++)
        breach = wrong_way(job, cycle, step, &cycle->streams.at[i]);
    return !breach || FAIL(job, step->place, "the %s '%s' %s", device->name, step->name, breach);
}

static void warn(Job *job, const Step *step, const char *words)
{
    job_note(job, step->place,
             text_format(job, "the %s '%s' %s", step->device->name, step->name, words));
}

/* A stream that is heated cannot leave hotter than the hottest comes in, nor the other way round.
 */
static bool temperatures_cross(const Cycle *cycle, const Step *step)
{
    Range inlets = {INFINITY, -INFINITY}, outlets = inlets;
    for (int i = step->first_stream; i < step->end_stream; i++) {
        const Station *from = inlet_of(cycle, &cycle->streams.at[i]),
                      *to = outlet_of(cycle, &cycle->streams.at[i]);
        inlets.low = fmin(inlets.low, from->state.t - from->slack[GIVEN_T]);
        inlets.high = fmax(inlets.high, from->state.t + from->slack[GIVEN_T]);
        outlets.low = fmin(outlets.low, to->state.t + to->slack[GIVEN_T]);
        outlets.high = fmax(outlets.high, to->state.t - to->slack[GIVEN_T]);
    }
    return outlets.high > inlets.high + 1e-6 || outlets.low < inlets.low - 1e-6;
}

void step_warn(Job *job, const Cycle *cycle, const Step *step)
{
    const Device *device = step->device;
    double made = 0, slack = 0, heat = 0;
    for (const Stream *stream = first_of(cycle, step);
         stream < cycle->streams.at + step->end_stream; stream++) {
        made += stream->flow * stream_rise(cycle, stream, GIVEN_S);
        slack += stream->flow * stream_slack(cycle, stream, GIVEN_S);
        heat += stream->heat;
        bool pumps = stream_rise(cycle, stream, GIVEN_P) > stream_slack(cycle, stream, GIVEN_P);
        if (pumps && device->nature != MACHINE && device->nature != CLOSED_MASS)
            warn(
                job, step,
                text_format(job,
                            "raises the pressure, and no work is counted for that: %s; add a pump, "
                            "unless you mean to neglect it",
                            change_text(job, cycle, stream, GIVEN_P)));
    }
    if (made < -slack && heat >= 0)
        warn(job, step,
             text_format(
                 job,
                 "destroys entropy with no heat leaving, which nothing can do; check its states%s",
                 device->nature == MACHINE ? ", or give its loss of heat, as in loss=50 kJ/kg"
                                           : ""));
    else if (device->shape == SIDE_BY_SIDE && temperatures_cross(cycle, step))
        warn(job, step,
             "passes heat from a colder stream to a hotter one; check the temperatures of its "
             "outlets");
}
