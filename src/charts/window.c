#include "charts/window.h"

#include "base/number.h"
#include "book/grid.h"

#include <math.h>

enum { MOST_LINES = 60 };

bool span_read(Job *job, const Part *part, const char *key, Quantity quantity, Range *span)
{
    const Entry *entry = section_entry(part->section, key);
    Grid ends;
    if (!entry)
        return true;
    if (!grid_parse(job, entry, unit_of(part->conditions.units, quantity),
                    conditions_basis(&part->conditions), &ends))
        return false;
    *span = (Range){unit_to_inner(&ends.unit, grid_point(&ends, 0).value),
                    unit_to_inner(&ends.unit, grid_point(&ends, ends.count - 1).value)};
    bool positive = quantity == Q_PRESSURE || quantity == Q_VOLUME || quantity == Q_TEMPERATURE;
    return (span->high - span->low > 1e-3 * fabs(span->high) + 1e-6 && span->high < 1e5 &&
            span->low > (positive ? 1e-6 : -1e3)) ||
           FAIL(job, entry->place,
                "the chart's %s is not a range of the model; give two rising numbers, not too "
                "close, as in %s = FROM, TO",
                key, key);
}

bool span_narrow(Job *job, const Part *part, const char *key, Quantity quantity, Range *span)
{
    Range whole = *span;
    Unit unit = unit_of(part->conditions.units, quantity);
    const Entry *entry = section_entry(part->section, key);
    return span_read(job, part, key, quantity, span) &&
           (!entry || (range_admit(whole, &span->low) && range_admit(whole, &span->high)) ||
            FAIL(
                job, entry->place,
                "the chart's %s is not a range of the model; give two rising numbers from %s to %s",
                key, quantity_text(job, &unit, whole.low), quantity_text(job, &unit, whole.high)));
}

bool lines_read(Job *job, const Part *part, const char *key, Unit *unit, Values *values)
{
    const Entry *entry = section_entry(part->section, key);
    Grid grid;
    *values = (Values){0};
    if (!entry)
        return true;
    if (!grid_parse(job, entry, *unit, conditions_basis(&part->conditions), &grid))
        return false;
    bool plain = grid.count <= MOST_LINES && !grid_is_automatic(&grid);
    for (int i = 0; plain && i < grid.count; i++) {
        plain = !grid_point(&grid, i).landmark;
        PUSH(job, *values, grid_point(&grid, i).value);
    }
    *unit = grid.unit;
    return plain ||
           FAIL(job, entry->place,
                "the lines must be numbers, up to a limit of 60; write them as in 1, 2, 5:20:5");
}

Values round_values(Job *job, Range range, int about, bool by_ratio)
{
    static const double LEADS[] = {1, 1.5, 2, 3, 5, 7};
    Values values = {0};
    if (!(range.high > range.low))
        return values;
    if (!by_ratio || !(range.low > 0 && range.high > 8 * range.low)) {
        double step = round_step((range.high - range.low) / about);
        for (long i = lround(ceil(range.low / step)); (double)i * step <= range.high; i++)
            PUSH(job, values, (double)i * step);
        return values;
    }
    int stride = log10(range.high / range.low) * COUNT(LEADS) > 1.5 * about ? 2 : 1;
    for (int i = 0; i < 20 * COUNT(LEADS); i += stride) {
        double value = LEADS[i % COUNT(LEADS)] * power_of_ten(i / COUNT(LEADS) - 8);
        if (value >= range.low && value <= range.high)
            PUSH(job, values, value);
    }
    return values;
}
