/* A user's own named states, the steps between them, and what follows from the two. Values are in
 * inner units. Heat that is taken in and work that is given out are positive. */
#ifndef STEAMTAB_CYCLES_PLANT_H
#define STEAMTAB_CYCLES_PLANT_H

#include "book/settings.h"
#include "solve/answers.h"

enum { MOST_STATIONS = 200, MOST_STEPS = 200, MOST_STREAMS = 400 };

/* A value that the user wrote, and how far it may be out through its rounding. */
typedef struct {
    double value, slack;
} Typed;

/* How a state is reached from another. */
typedef enum {
    UNDECIDED, /* the two states allow more than one reading */
    ISOBARIC,
    ISOTHERMAL,
    ISENTROPIC,
    ISOCHORIC,
    THROTTLED,
    ADIABATIC,   /* a pump or a turbine that is not ideal */
    THROUGH_PIPE /* heat alone, while the pressure changes */
} Process;

/* Of the whole plant, for a unit of its greatest flow. What does not apply is NaN. */
typedef struct {
    double heat_in, heat_out, net_work;
    double efficiency, back_work_ratio, heat_rate, steam_rate; /* of a cycle that gives work */
    double cop, cop_heating;                                   /* of one that consumes it */
    double heat_input, net_power;                              /* kW, if a flow is given */
} Totals;

/* A named state. It is also the record of its row. */
typedef struct {
    State state;
    const char *name;
    const Entry *entry;
    double slack[KNOWN_COUNT]; /* of each property, through the rounding of those that were typed */
    bool solved;
    bool by_efficiency;
    bool by_balance;   /* only its pressure is typed, and a balance of energy gives its enthalpy */
    double balanced_h; /* the latest such enthalpy, or NaN */
    /* Of the streams that reach it: */
    const char *process;
    double change, heat, work, flow;
    Totals totals;
} Station;

/* One line of [steps]. */
typedef struct {
    const char *name;
    Place place;
    const struct Device *device;
    int first_stream, end_stream;
    Typed loss;  /* of heat, for a unit of the step's own flow; 0 if none is given */
    Typed share; /* NaN if none is given */
    Typed flow;  /* the same */
    Unit flow_unit;
} Step;

/* The way from one state to another. It is also the record of its row. */
typedef struct {
    int step; /* -1 if there is no [steps], and the process is assumed */
    int from, to;
    Process process;
    double flow; /* as a share of the greatest */
    double heat, work;
    double duty;       /* the heat that it gains inside an exchanger */
    double efficiency; /* isentropic */
    double mass_flow, heat_flow, power;
    const char *step_name, *device_name, *from_name, *to_name;
} Stream;

typedef struct Cycle {
    const char *id;
    const Conditions *conditions;
    LIST(Station) stations;
    LIST(Step) steps;
    LIST(Stream) streams;
    bool closed;   /* every state is both reached and left */
    bool consumes; /* it is closed, and takes in more work than it gives */
    Totals totals;
} Cycle;

/* The index of the state of that name, in any letter case; or -1. */
int station_find(const Cycle *cycle, const char *name);

static inline const Station *inlet_of(const Cycle *cycle, const Stream *stream)
{
    return &cycle->stations.at[stream->from];
}
static inline const Station *outlet_of(const Cycle *cycle, const Stream *stream)
{
    return &cycle->stations.at[stream->to];
}

/* By how much a property rises along the stream, and how much of that can be mere rounding. */
double stream_rise(const Cycle *cycle, const Stream *stream, Known what);
double stream_slack(const Cycle *cycle, const Stream *stream, Known what);

/* Whether the property is the same at both ends: to the last digit, or within that rounding. */
bool stream_holds_exactly(const Cycle *cycle, const Stream *stream, Known what);
bool stream_holds(const Cycle *cycle, const Stream *stream, Known what);

/* "3115.3 kJ/kg", in the user's units, for a message. */
const char *cycle_quantity(Job *job, const Cycle *cycle, Quantity quantity, double inner);

#endif
