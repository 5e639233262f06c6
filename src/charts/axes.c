#include "charts/axes.h"

#include <math.h>
#include <string.h>

Known known_of(const Column *column)
{
    Known what = 0;
    while (what < KNOWN_COUNT - 1 && strcmp(KNOWNS[what].id, column->id) != 0)
        what++;
    return what;
}

bool is_logarithmic(const Diagram *diagram, const Column *column)
{
    Range own = diagram->window->spans[known_of(column)];
    return (column->unit.quantity == Q_PRESSURE || column->unit.quantity == Q_VOLUME) &&
           own.high >= 10 * own.low;
}

double coordinate(const Diagram *diagram, const Column *column, double inner)
{
    double value = unit_from_inner(&column->unit, inner);
    return is_logarithmic(diagram, column) ? log10(value) : value;
}

XY diagram_place(const Diagram *diagram, const State *state)
{
    return (XY){coordinate(diagram, diagram->x, column_read(diagram->x, state)),
                coordinate(diagram, diagram->y, column_read(diagram->y, state))};
}
