#include "cycles/plant.h"

#include "base/names.h"
#include "base/text.h"

int station_find(const Cycle *cycle, const char *name)
{
    for (int i = 0; i < cycle->stations.count; i++)
        if (same_name(cycle->stations.at[i].name, name))
            return i;
    return -1;
}

double stream_rise(const Cycle *cycle, const Stream *stream, Known what)
{
    return state_known(&outlet_of(cycle, stream)->state, what) -
           state_known(&inlet_of(cycle, stream)->state, what);
}

/* What the solver itself may leave between two values that are meant to be one. */
static double solver_slack(const Cycle *cycle, const Stream *stream, Known what)
{
    if (what == GIVEN_S)
        return 1e-8;
    if (what == GIVEN_H || what == GIVEN_U)
        return 1e-6;
    return 1e-9 * state_known(&outlet_of(cycle, stream)->state, what);
}

double stream_slack(const Cycle *cycle, const Stream *stream, Known what)
{
    return inlet_of(cycle, stream)->slack[what] + outlet_of(cycle, stream)->slack[what] +
           solver_slack(cycle, stream, what);
}

bool stream_holds_exactly(const Cycle *cycle, const Stream *stream, Known what)
{
    return fabs(stream_rise(cycle, stream, what)) <= solver_slack(cycle, stream, what);
}

bool stream_holds(const Cycle *cycle, const Stream *stream, Known what)
{
    return fabs(stream_rise(cycle, stream, what)) <= stream_slack(cycle, stream, what);
}

const char *cycle_quantity(Job *job, const Cycle *cycle, Quantity quantity, double inner)
{
    Unit unit = unit_of(cycle->conditions->units, quantity);
    return text_format(job, "%s%s%s", figure_short(job, unit_from_inner(&unit, inner), 6),
                       *unit.label ? " " : "", unit.label);
}
