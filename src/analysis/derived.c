#include "analysis/derived.h"

#include <math.h>
#include <string.h>

/* A value in inner units, and what it is good to. Both are NaN where a figure is lacking. */
typedef struct {
    double value, worth;
} Estimate;

static bool same_side(const char *a, const char *b)
{
    return strcmp(or_else(a, ""), or_else(b, "")) == 0;
}

/* The figure that the same state has in another column. */
static Estimate sibling(const Printed *printed, const PrintedRow *row, const PrintedColumn *own,
                        Known what, const char *side)
{
    for (int i = 0; i < printed->columns.count; i++) {
        const PrintedColumn *other = &printed->columns.at[i];
        if (other->what == what && other->block == own->block && same_side(other->side, side))
            return (Estimate){
                unit_to_inner(&other->unit, row->cells[i].value),
                other->is_argument ? 0 : row->cells[i].resolution * fabs(other->unit.factor)};
    }
    return (Estimate){NAN, NAN};
}

static Estimate inverse(Estimate of)
{
    return (Estimate){1 / of.value, of.worth / (of.value * of.value)};
}

static Estimate internal_energy(const Printed *printed, const PrintedRow *row,
                                const PrintedColumn *own)
{
    Estimate h = sibling(printed, row, own, GIVEN_H, own->side);
    Estimate v = sibling(printed, row, own, GIVEN_V, own->side);
    Estimate p = sibling(printed, row, own, GIVEN_P, NULL);
    Given given[2];
    if (isnan(v.value))
        v = inverse(sibling(printed, row, own, GIVEN_RHO, own->side));
    if (isnan(p.value) && printed_arguments(printed, row, own->block, given))
        p = (Estimate){given[given[1].what == GIVEN_P].value, 0};
    return (Estimate){h.value - 1e3 * p.value * v.value,
                      h.worth + 1e3 * (p.value * v.worth + p.worth * v.value)};
}

/* What the other columns make of this one's cell. */
static Estimate derivation(const Printed *printed, const PrintedRow *row, const PrintedColumn *own)
{
    if (same_side(own->side, "fg")) {
        Estimate f = sibling(printed, row, own, own->what, "f");
        Estimate g = sibling(printed, row, own, own->what, "g");
        return (Estimate){g.value - f.value, g.worth + f.worth};
    }
    if (own->what == GIVEN_V || own->what == GIVEN_RHO)
        return inverse(
            sibling(printed, row, own, own->what == GIVEN_V ? GIVEN_RHO : GIVEN_V, own->side));
    return own->what == GIVEN_U ? internal_energy(printed, row, own) : (Estimate){NAN, NAN};
}

/* A figure that is much finer than its derivation, and equals it all the same, was made by it. */
static bool is_derived(const Printed *printed, int column)
{
    const PrintedColumn *own = &printed->columns.at[column];
    int finer = 0, equal = 0;
    for (const PrintedRow *row = printed->rows.at; row < printed->rows.at + printed->rows.count;
         row++) {
        PrintedCell cell = row->cells[column];
        Estimate made = derivation(printed, row, own);
        if (!(made.worth / fabs(own->unit.factor) > 2.5 * cell.resolution))
            continue;
        finer++;
        equal +=
            fabs(unit_from_inner(&own->unit, made.value) - cell.value) <= 0.51 * cell.resolution;
    }
    return equal >= 3 && equal >= 0.7 * finer;
}

void derived_columns_find(Printed *printed)
{
    for (int i = 0; i < printed->columns.count; i++) {
        PrintedColumn *column = &printed->columns.at[i];
        column->derived = !column->is_argument && is_derived(printed, i);
        for (int r = 0; r < printed->rows.count && column->derived; r++) {
            PrintedCell *cell = &printed->rows.at[r].cells[i];
            Estimate made = derivation(printed, &printed->rows.at[r], column);
            double inherited = made.worth / fabs(column->unit.factor);
            if (isfinite(inherited))
                cell->worth += inherited;
        }
    }
}
