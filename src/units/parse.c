#include "units/parse.h"

#include "base/names.h"
#include "base/number.h"
#include "base/text.h"
#include "units/compose.h"

#include <math.h>
#include <string.h>

/* Reduces a spelling to what tells units apart: "Btu/(lbm·°F)" and "btu/lb-F" both give "btu/lbf".
 */
static void spelling_key(const char *name, size_t length, char key[3 * LONGEST_UNIT])
{
    static const char *const SAME[][2] = {
        {"degrees", ""}, {"degree", ""}, {"deg", ""}, {"°", ""},    {"º", ""},     {"˚", ""},
        {"·", ""},       {"⋅", ""},      {"²", "2"},  {"³", "3"},   {"₂", "2"},    {"µ", "u"},
        {"μ", "u"},      {"lbm", "lb"},  {"hr", "h"}, {"sec", "s"}, {"Δ", "delta"}};
    char lower[LONGEST_UNIT] = "";
    for (size_t i = 0; i < length && i < LONGEST_UNIT - 1; i++)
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
    char other[3 * LONGEST_UNIT];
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

/* A heat over a heat is a heat rate, and only kelvins are a temperature as well as a difference. */
static bool is_of(const Composed *unit, Quantity quantity)
{
    if (quantity == Q_TEMPERATURE)
        return text_ends(unit->id, "K") && strlen(unit->id) <= 3 && !strpbrk(unit->id, " /");
    return same_dimensions(unit->dimensions, QUANTITIES[quantity].dimensions) &&
           (quantity == Q_HEAT_RATE ? unit->of_heat : quantity != Q_RATIO || !unit->of_heat);
}

static bool compose(Job *job, const char *name, int manner, Quantity wanted, Composed *composed,
                    Unit *unit)
{
    if (!unit_compose(job, name, manner, composed))
        return false;
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++) {
        if ((wanted == Q_ANY || wanted == quantity) && is_of(composed, quantity) &&
            (QUANTITIES[quantity].weighed || !(manner & AS_WEIGHTS))) {
            *unit = (Unit){quantity,
                           composed->id,
                           composed->label,
                           composed->size / QUANTITIES[quantity].inner,
                           0,
                           ""};
            return true;
        }
    }
    return false;
}

void unit_note(Job *job, const char *name, const char *id, const char *doubt)
{
    if (doubt)
        names_add(job, &job->notes,
                  text_format(job, "the unit '%s' is read as %s, %s", name, id, doubt));
}

/* A listed unit is found in any letter case, but what is exactly a symbol of SI means that symbol.
 */
static bool find_listed(Job *job, const char *name, Quantity quantity, Unit *unit)
{
    char key[3 * LONGEST_UNIT];
    Composed composed;
    spelling_key(name, strlen(name), key);
    const Unit *listed = *key || strcmp(name, "-") == 0 ? lookup(key, quantity) : NULL;
    if (!listed)
        return false;
    if (strcmp(name, listed->id) != 0 && strpbrk(name, "mM") &&
        compose(job, name, 0, listed->quantity, &composed, unit) && !composed.of_liquid &&
        fabs(log10(unit->factor / listed->factor)) > 8.5)
        unit_note(job, name, unit->id,
                  text_format(job, "since m is milli and M is mega; if you mean %s, write that",
                              listed->id));
    else
        *unit = *listed;
    return true;
}

static bool find_plain(Job *job, const char *name, Quantity quantity, Unit *unit)
{
    static const int MANNERS[] = {0, AS_WEIGHTS, LOOSELY, LOOSELY | AS_WEIGHTS};
    Composed composed;
    if (find_listed(job, name, quantity, unit))
        return true;
    for (int i = 0; i < COUNT(MANNERS); i++) {
        if (compose(job, name, MANNERS[i], quantity, &composed, unit)) {
            unit_note(job, name, unit->id,
                      text_starts(unit->id, "mJ")
                          ? "since m is milli and M is mega; if you mean MJ, write that"
                          : composed.doubt);
            return true;
        }
    }
    return false;
}

/* What stands before a last word or letter, without the marks between them; or NULL. */
static const char *before_suffix(Job *job, const char *name, const char *suffix)
{
    size_t end = strlen(name), length = strlen(suffix);
    while (end && strchr(" ).", name[end - 1]))
        end--;
    if (end <= length || !same_name(text_copy(job, name + end - length, length), suffix))
        return NULL;
    for (end -= length; end && strchr(" (_-.,", name[end - 1]);)
        end--;
    return text_copy(job, name, end);
}

/* Among them the German Überdruck, the French effectif and relatif, and the Dutch overdruk. */
static bool find_pressure(Job *job, const char *name, double barometer, Unit *unit)
{
    static const char *const SUFFIXES[] = {"vac, vacuum", "a, abs, absolute, absolut",
                                           "g, gauge, gage, ü, Ü, ue, e, eff, rel, man, o"};
    for (int sense = -1; sense <= 1; sense++) {
        Names suffixes = text_split(job, SUFFIXES[sense + 1], ',');
        for (int i = 0; i < suffixes.count; i++) {
            const char *base = before_suffix(job, name, suffixes.at[i]);
            if (base && find_plain(job, base, Q_PRESSURE, unit)) {
                *unit = sense ? relative_unit(job, *unit, sense, barometer) : *unit;
                return true;
            }
        }
    }
    return false;
}

bool unit_find(Job *job, const char *name, Quantity quantity, double barometer, Unit *unit)
{
    Unit found;
    name = text_untypeset(job, name);
    if (strlen(name) >= LONGEST_UNIT)
        return false;
    /* As a product, "kPag" is a kilopascal and a gram. */
    bool known = find_listed(job, name, quantity, &found) ||
                 ((quantity == Q_PRESSURE || quantity == Q_ANY) &&
                  (find_plain(job, name, Q_PRESSURE, &found) ||
                   find_pressure(job, name, barometer, &found))) ||
                 find_plain(job, name, quantity, &found);
    if (known)
        *unit = found;
    return known;
}

/* Reads "10^5", "10⁵", "x 1e5" or "1000", and steps past it. */
static bool scan_power_of_ten(Job *job, const char **text, int *power)
{
    static const char *const RAISED[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    const char *rest = text_replace(
        job, text_replace(job, text_replace(job, *text, "10⁻", "1e-"), "10^", "1e"), "10**", "1e");
    for (int i = 0; i < COUNT(RAISED); i++) {
        rest = text_replace(job, rest, text_format(job, "10%s", RAISED[i]),
                            text_format(job, "1e%d", i));
        rest = text_replace(job, rest, text_format(job, "1e-%s", RAISED[i]),
                            text_format(job, "1e-%d", i));
    }
    rest = text_replace(job, rest, "×", "x");
    rest += strspn(rest, " (x");
    double scale;
    if (!number_scan(&rest, &scale) || !(scale >= 1e-15 && scale <= 1e15))
        return false;
    *power = (int)lround(log10(scale));
    *text = rest + strspn(rest, " *x");
    *text += text_starts(*text, "·") ? strlen("·") : 0;
    return fabs(scale / power_of_ten(*power) - 1) < 1e-12;
}

bool unit_find_scaled(Job *job, const char *name, Quantity quantity, double barometer, Unit *unit)
{
    const char *rest = text_untypeset(job, name);
    int power;
    if (unit_find(job, name, quantity, barometer, unit))
        return true;
    if (strlen(rest) >= LONGEST_UNIT || !scan_power_of_ten(job, &rest, &power) ||
        !unit_find(job, rest, quantity, barometer, unit))
        return false;
    unit->factor *= power_of_ten(power);
    unit->offset /= power_of_ten(power);
    unit->id = text_format(job, "10^%d %s", power, unit->id);
    unit->label = text_format(job, "%s %s", figure_short(job, power_of_ten(power), 1), unit->label);
    return true;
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
    if (name_is_among(name, "atu"))
        return FAIL(job, place,
                    "'%s' may be a vacuum, or atü without its dots; write 'at vac' or 'at g'",
                    name);
    if (unit_find(job, name, Q_ANY, barometer, &other))
        return FAIL(job, place, "'%s' is a unit of %s, not of %s; use one of %s", name,
                    QUANTITIES[other.quantity].name, QUANTITIES[quantity].name,
                    text_join(job, choices, ", "));
    /* Most units are one letter from some other, so only two letters swapped bring a suggestion. */
    const char *meant = quantity == Q_ANY ? NULL : names_unswapped(choices, name);
    return FAIL(job, place, "unknown unit '%.80s'; %s%s%s%s", name,
                meant ? text_format(job, "did you mean '%s'? ", meant) : "",
                quantity == Q_ANY ? "'steamtab list units' shows them"
                : meant           ? "Some units of "
                                  : "some units of ",
                quantity == Q_ANY ? "" : text_format(job, "%s are ", QUANTITIES[quantity].name),
                quantity == Q_ANY ? "" : text_join(job, choices, ", "));
}
