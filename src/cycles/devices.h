/* What may join two states, with the rule that each keeps and the heat and work that it exchanges.
 */
#ifndef STEAMTAB_CYCLES_DEVICES_H
#define STEAMTAB_CYCLES_DEVICES_H

#include "cycles/plant.h"

typedef enum {
    MACHINE, /* exchanges work, and may lose heat */
    HEAT_ALONE,
    INSULATED,  /* exchanges nothing with the outside */
    CLOSED_MASS /* has no flow through it */
} Nature;

/* How its streams may be joined. */
typedef enum {
    ONE_TO_ONE,
    MANY_TO_ONE,
    ONE_TO_MANY,
    SIDE_BY_SIDE /* several routes that do not mix */
} Shape;

typedef struct Device {
    const char *name;
    Nature nature;
    Shape shape;
    const char *example; /* of a route */
    int fewest_streams;
    int pressure_way; /* +1 if the pressure must rise, -1 if it must fall, and else 0 */
    int enthalpy_way; /* the same */
    bool useful;      /* its heat counts toward a coefficient of performance */
    /* A further rule, or NULL. It returns what is wrong and how to mend it, or NULL. */
    const char *(*breach)(Job *job, const Cycle *cycle, const Step *step);
    /* Sets the process, and the heat and work for a unit of the stream's own flow. */
    void (*exchange)(const Cycle *cycle, Stream *stream);
} Device;

/* Ends with a NULL name. */
extern const Device DEVICES[];

static inline const Device *device_of(const Cycle *cycle, const Stream *stream)
{
    return cycle->steps.at[stream->step].device;
}

/* The name of the device that does the work of a boiler, a condenser or the like; or NULL. */
const char *device_for_equipment(const char *equipment);

/* Fails if the step's states break its device's rule by more than their rounding. */
bool step_check_rule(Job *job, const Cycle *cycle, const Step *step);

/* Notes what no real device could do. The flows and heats must be known. */
void step_warn(Job *job, const Cycle *cycle, const Step *step);

#endif
