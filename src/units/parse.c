/* Units and quantities as people type them. */
#include "base/names.h"
#include "base/number.h"
#include "base/text.h"
#include "units/units.h"

#include <math.h>
#include <string.h>

enum { KEY_SIZE = 64 };

/* Reduces a spelling to what tells units apart: "Btu/(lbm·°F)" and "btu/lb-F" both give "btu/lbf".
 */
static void spelling_key(const char *name, size_t length, char key[KEY_SIZE])
{
    static const char *const SAME[][2] = {
        {"degrees", ""}, {"degree", ""}, {"deg", ""}, {"°", ""},   {"º", ""},  {"˚", ""},
        {"·", ""},       {"⋅", ""},      {"²", "2"},  {"³", "3"},  {"₂", "2"}, {"µ", "u"},
        {"μ", "u"},      {"lbm", "lb"},  {"hr", "h"}, {"sec", "s"}};
    char lower[KEY_SIZE] = "";
    for (size_t i = 0; i < length && i < KEY_SIZE - 1; i++)
        lower[i] = lower_case(name[i]);
    bool divided = false;
    for (const char *at = lower; *at;) {
        int same = 0;
        while (same < COUNT(SAME) && (*at != SAME[same][0][0] || !text_starts(at, SAME[same][0])))
            same++;
        if (same < COUNT(SAME)) {
            key = text_append(key, SAME[same][1]);
            at += strlen(SAME[same][0]);
            continue;
        }
        if (!strchr(" ()^*.-_", *at) && !(*at == '/' && divided))
            *key++ = *at;
        divided |= *at++ == '/';
    }
    *key = '\0';
}

static const Unit *lookup(const char *key, Quantity quantity)
{
    char other[KEY_SIZE];
    for (const Unit *unit = UNITS; unit < UNITS + UNIT_COUNT; unit++) {
        if (quantity != Q_ANY && unit->quantity != quantity)
            continue;
        spelling_key(unit->id, strlen(unit->id), other);
        if (strcmp(key, other) == 0)
            return unit;
    }
    for (const Unit *unit = UNITS; unit < UNITS + UNIT_COUNT; unit++) {
        if (quantity != Q_ANY && unit->quantity != quantity)
            continue;
        for (const char *alias = unit->aliases; *alias; alias += *alias == '|') {
            size_t length = strcspn(alias, "|");
            spelling_key(alias, length, other);
            if (strcmp(key, other) == 0)
                return unit;
            alias += length;
        }
    }
    return NULL;
}

/* `sense` is 1 for gauge pressure and -1 for vacuum. */
static Unit relative_unit(Job *job, Unit unit, int sense, double barometer)
{
    bool psi = strcmp(unit.id, "psia") == 0;
    bool joined = psi || text_ends(unit.id, "Pa") || text_ends(unit.id, "bar");
    const char *suffix = sense < 0 ? " vac" : joined ? "g" : " g";
    unit.id = text_format(job, "%s%s", psi ? "psi" : unit.id, suffix);
    unit.label = psi ? unit.id : text_format(job, "%s%s", unit.label, sense < 0 ? " vac" : " g");
    unit.factor *= sense;
    unit.offset = barometer / unit.factor;
    return unit;
}

static bool find_pressure(Job *job, const char *key, double barometer, Unit *unit)
{
    static const struct {
        const char *suffix;
        int sense;
    } REFERENCES[] = {{"g", 1},       {"gauge", 1}, {"gage", 1}, {"vac", -1},
                      {"vacuum", -1}, {"a", 0},     {"abs", 0},  {"absolute", 0}};
    for (int i = 0; i < COUNT(REFERENCES); i++) {
        if (!text_ends(key, REFERENCES[i].suffix))
            continue;
        const Unit *base =
            lookup(text_copy(job, key, strlen(key) - strlen(REFERENCES[i].suffix)), Q_PRESSURE);
        if (base) {
            *unit = REFERENCES[i].sense ? relative_unit(job, *base, REFERENCES[i].sense, barometer)
                                        : *base;
            return true;
        }
    }
    return false;
}

bool unit_find(Job *job, const char *name, Quantity quantity, double barometer, Unit *unit)
{
    char key[KEY_SIZE];
    name = text_untypeset(job, name);
    if (strlen(name) >= KEY_SIZE)
        return false;
    spelling_key(name, strlen(name), key);
    const Unit *found = *key || strcmp(name, "-") == 0 ? lookup(key, quantity) : NULL;
    if (found)
        *unit = *found;
    return found || ((quantity == Q_PRESSURE || quantity == Q_ANY) &&
                     find_pressure(job, key, barometer, unit));
}

bool unit_parse(Job *job, Place place, const char *name, Quantity quantity, double barometer,
                Unit *unit)
{
    if (unit_find(job, name, quantity, barometer, unit))
        return true;
    Names choices = {0};
    for (int i = 0; i < UNIT_COUNT; i++)
        if (quantity == Q_ANY || UNITS[i].quantity == quantity)
            PUSH(job, choices, UNITS[i].id);
    Names relative = text_split(job, "psig, barg, kPag, inHg vac", ',');
    for (int i = 0; i < relative.count && (quantity == Q_PRESSURE || quantity == Q_ANY); i++)
        PUSH(job, choices, relative.at[i]);
    Unit other;
    if (unit_find(job, name, Q_ANY, barometer, &other))
        return FAIL(job, place, "'%s' is a unit of %s, not of %s; use one of %s", name,
                    quantity_name(other.quantity), quantity_name(quantity),
                    text_join(job, choices, ", "));
    return FAIL_UNKNOWN(job, place, "unit", name, choices);
}

bool quantity_parse(Job *job, Place place, const char *text, double barometer, Unit *unit,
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
    if (*rest && !unit_parse(job, place, rest, unit->quantity, barometer, unit))
        return false;
    if (!unit->id)
        return FAIL(
            job, place,
            "'%.80s' has no unit; write one after the number ('steamtab list units' shows them)",
            text);
    *inner = unit_to_inner(unit, value);
    return isfinite(*inner) || FAIL(job, place, "'%.80s' is too large; check the number", text);
}

bool quantity_convert(Job *job, const char *text, const char *name, double barometer, Unit *unit,
                      double *value)
{
    Unit from = {.quantity = Q_ANY};
    double inner;
    if (!quantity_parse(job, NOWHERE, text, barometer, &from, &inner))
        return false;
    /* "mm" is a length or a pressure, as the other unit says. */
    if (strcmp(from.id, "mm") == 0 && unit_find(job, name, Q_PRESSURE, barometer, unit) &&
        !unit_find(job, name, Q_LENGTH, 0, &(Unit){0})) {
        from = (Unit){.quantity = Q_PRESSURE};
        (void)quantity_parse(job, NOWHERE, text, barometer, &from, &inner);
    }
    if (!unit_parse(job, NOWHERE, name, from.quantity, barometer, unit))
        return false;
    if (inner < 0 && (from.quantity == Q_TEMPERATURE || from.quantity == Q_PRESSURE))
        return FAIL(job, NOWHERE, "%.80s is below absolute zero of %s; check its sign and unit",
                    text, quantity_name(from.quantity));
    *value = unit_from_inner(unit, inner);
    return isfinite(*value) || FAIL(job, NOWHERE, "'%.80s' is too large; check the number", text);
}

const char *quantity_text(Job *job, const Unit *unit, double inner)
{
    double value = unit_from_inner(unit, inner);
    bool extreme = value != 0 && !(fabs(value) > 1e-9 && fabs(value) < 1e12);
    const char *figure = extreme ? text_format(job, "%.7g", value) : figure_short(job, value, 7);
    return text_format(job, "%s%s%s", figure, *unit->label ? " " : "", unit->label);
}
