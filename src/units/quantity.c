#include "units/quantity.h"

#include "base/number.h"
#include "base/text.h"
#include "units/ambiguous.h"
#include "units/compose.h"

#include <math.h>
#include <string.h>

bool quantity_parse(Job *job, Place place, const char *text, UnitBasis basis, Unit *unit,
                    double *inner)
{
    const char *rest = text_untypeset(job, text);
    double value;
    if (!number_scan(&rest, &value))
        return FAIL(job, place,
                    "'%.80s' does not start with a finite number; write a number and its unit, as "
                    "in 150 psig",
                    text);
    if (rest[0] == ',' && is_digit(rest[1]))
        return FAIL(
            job, place,
            "'%.80s' has a comma in its number; write a decimal point, and no thousands separator",
            text);
    rest = skip_blanks(rest);
    if (*rest && !unit_parse(job, place, rest, unit->quantity, basis, unit))
        return false;
    if (!unit->id)
        return FAIL(
            job, place,
            "'%.80s' has no unit; write one after the number ('steamtab list units' shows them)",
            text);
    *inner = unit_to_inner(unit, value);
    return isfinite(*inner) || FAIL(job, place, "'%.80s' is too large; check the number", text);
}

/* "mm" is a length or a pressure, and "K" a temperature or a difference, as the other unit says. */
static Quantity shared_quantity(Job *job, const char *first, const char *second, UnitBasis basis)
{
    Unit unit = {.quantity = Q_ANY}, other;
    if (!unit_find(job, first, Q_ANY, basis, &unit))
        return unit_find(job, second, Q_ANY, basis, &other) ? other.quantity : Q_ANY;
    if (unit_find(job, second, unit.quantity, basis, &other))
        return unit.quantity;
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++)
        if (unit_find(job, first, quantity, basis, &other) &&
            unit_find(job, second, quantity, basis, &other))
            return quantity;
    return unit.quantity;
}

/* Flows, forces and the like are in no table, but can be converted all the same. */
static bool convert_unlisted(Job *job, const char *const names[2], UnitBasis basis, Unit *unit,
                             double *value)
{
    Composed sides[2];
    Ambiguity ambiguities[2];
    for (int i = 0; i < 2; i++) {
        if (strlen(names[i]) >= LONGEST_UNIT || unit_find(job, names[i], Q_ANY, basis, unit))
            return false;
        ambiguities[i] = ambiguity_of(job, names[i]);
        const char *spelling = ambiguities[i].spelling;
        if (ambiguities[i].refusal ||
            !(unit_compose(job, spelling, 0, &sides[i]) ||
              unit_compose(job, spelling, LOOSELY, &sides[i])) ||
            !unit_weigh_moles(job, basis, &sides[i]))
            return false;
    }
    for (int i = 0; i < 2; i++) {
        unit_note(job, names[i], sides[i].id, sides[i].doubt);
        unit_note(job, names[i], sides[i].id, ambiguities[i].note);
    }
    *unit = (Unit){Q_ANY, sides[1].id, sides[1].label, 1, 0, ""};
    *value *= sides[0].size / sides[1].size;
    return same_dimensions(sides[0].dimensions, sides[1].dimensions) && isfinite(*value);
}

bool quantity_convert(Job *job, const char *text, const char *name, UnitBasis basis, Unit *unit,
                      double *value)
{
    const char *rest = text_untypeset(job, text);
    double inner;
    const char *refusal = ambiguity_of(job, name).refusal;
    if (refusal)
        return FAIL(job, NOWHERE, "'%.80s' %s", name, refusal);
    if (number_scan(&rest, &inner) &&
        convert_unlisted(job, (const char *[]){rest, text_untypeset(job, name)}, basis, unit,
                         &inner)) {
        *value = inner;
        return true;
    }
    Unit from = {.quantity = shared_quantity(job, rest, name, basis)};
    if (!quantity_parse(job, NOWHERE, text, basis, &from, &inner) ||
        !unit_parse(job, NOWHERE, name, from.quantity, basis, unit))
        return false;
    if (inner < 0 && (from.quantity == Q_TEMPERATURE || from.quantity == Q_PRESSURE))
        return FAIL(job, NOWHERE, "%.80s is below absolute zero of %s; check its sign and unit",
                    text, QUANTITIES[from.quantity].name);
    *value = unit_from_inner(unit, inner);
    return isfinite(*value) || FAIL(job, NOWHERE, "'%.80s' is too large; check the number", text);
}
