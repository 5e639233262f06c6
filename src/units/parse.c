#include "units/parse.h"

#include "base/names.h"
#include "base/number.h"
#include "base/text.h"
#include "units/ambiguous.h"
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

/* What a pressure is reckoned from. The value is the sign of its scale. */
typedef enum { VACUUM = -1, ABSOLUTE = 0, GAUGE_PRESSURE = 1 } Sense;

static Unit relative_unit(Job *job, Unit unit, Sense sense, double barometer)
{
    if (sense == ABSOLUTE)
        return unit;
    const char *spaced = sense == VACUUM ? " vac" : " g";
    if (strcmp(unit.id, "psia") == 0) {
        unit.id = unit.label = sense == VACUUM ? "psi vac" : "psig";
    } else {
        bool joined =
            sense == GAUGE_PRESSURE && (text_ends(unit.id, "Pa") || text_ends(unit.id, "bar"));
        unit.id = text_format(job, "%s%s", unit.id, joined ? "g" : spaced);
        unit.label = text_format(job, "%s%s", unit.label, spaced);
    }
    unit.factor *= (int)sense;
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

/* A spelling as it has been read, before the user is told of any doubt. */
typedef struct {
    Unit unit;
    const char *doubt; /* what had to be assumed, or NULL */
    bool of_water;     /* a column of it, which is as often gauge pressure as absolute */
    bool water_gauge;  /* as in mmWG */
} Found;

static bool compose(Job *job, const char *name, int manner, Quantity wanted, UnitBasis basis,
                    Found *found)
{
    Composed composed;
    if (!unit_compose(job, name, manner, &composed) || !unit_weigh_moles(job, basis, &composed))
        return false;
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++) {
        if ((wanted != Q_ANY && wanted != quantity) || !is_of(&composed, quantity))
            continue;
        if (manner & AS_WEIGHTS && !QUANTITIES[quantity].weighed)
            continue;
        double factor = composed.size / QUANTITIES[quantity].inner;
        *found = (Found){{quantity, composed.id, composed.label, factor, 0, ""},
                         composed.doubt,
                         composed.of_water,
                         composed.gauge};
        return true;
    }
    return false;
}

void unit_note(Job *job, const char *name, const char *id, const char *doubt)
{
    if (doubt)
        names_add(job, &job->notes,
                  text_format(job, "the unit '%s' is read as %s, %s", name, id, doubt));
}

/* A listed unit is found in any letter case, but what is exactly a symbol of SI means that symbol:
 * mPa is not MPa. */
static bool find_listed(Job *job, const char *name, Quantity quantity, Found *found)
{
    char key[3 * LONGEST_UNIT];
    spelling_key(name, strlen(name), key);
    const Unit *listed = *key || strcmp(name, "-") == 0 ? lookup(key, quantity) : NULL;
    if (!listed)
        return false;
    bool may_be_other =
        strcmp(name, listed->id) != 0 && strpbrk(name, "mM") && !strstr(listed->id, "Hg");
    if (may_be_other && compose(job, name, 0, listed->quantity, PLAIN_BASIS, found) &&
        fabs(log10(found->unit.factor / listed->factor)) > 8.5) {
        found->doubt = text_format(
            job, "since m is milli and M is mega; if you mean %s, write that", listed->id);
        return true;
    }
    /* A listed column of water has the doubts of a composed one. */
    if (!strstr(listed->id, "H2O") || !compose(job, listed->id, 0, Q_PRESSURE, PLAIN_BASIS, found))
        *found = (Found){.doubt = NULL};
    found->unit = *listed;
    return true;
}

/* A unit with no word for gauge, vacuum or absolute after it. */
static bool find_plain(Job *job, const char *name, Quantity quantity, UnitBasis basis, Found *found)
{
    static const int MANNERS[] = {0, AS_WEIGHTS, LOOSELY, LOOSELY | AS_WEIGHTS};
    if (find_listed(job, name, quantity, found))
        return true;
    for (int i = 0; i < COUNT(MANNERS); i++)
        if (compose(job, name, MANNERS[i], quantity, basis, found))
            return true;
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

/* A pressure with a suffix that says what it is reckoned from. */
static bool find_suffixed(Job *job, const char *name, Found *found, Sense *sense)
{
    /* Among them the German Überdruck, the French effectif and relatif, and the Dutch overdruk. */
    static const struct {
        Sense sense;
        const char *suffixes;
    } SUFFIXES[] = {{VACUUM, "vac, vacuum"},
                    {ABSOLUTE, "a, abs, absolute, absolut"},
                    {GAUGE_PRESSURE, "g, gauge, gage, ü, Ü, ue, e, eff, rel, man, o"}};
    for (int row = 0; row < COUNT(SUFFIXES); row++) {
        Names suffixes = text_split(job, SUFFIXES[row].suffixes, ',');
        for (int i = 0; i < suffixes.count; i++) {
            const char *base = before_suffix(job, name, suffixes.at[i]);
            if (base && find_plain(job, base, Q_PRESSURE, PLAIN_BASIS, found)) {
                found->water_gauge |= text_ends(base, "water") && strlen(suffixes.at[i]) > 3;
                *sense = SUFFIXES[row].sense;
                return true;
            }
        }
    }
    return false;
}

static void add_doubt(Job *job, Found *found, const char *doubt)
{
    found->doubt = found->doubt ? text_format(job, "%s; and %s", doubt, found->doubt) : doubt;
}

static bool find_pressure(Job *job, const char *name, double barometer, Found *found)
{
    Sense sense = ABSOLUTE;
    bool plain = find_plain(job, name, Q_PRESSURE, PLAIN_BASIS, found);
    if (!plain && !find_suffixed(job, name, found, &sense))
        return false;
    if (plain && found->water_gauge)
        sense = GAUGE_PRESSURE;
    if (found->water_gauge && sense == GAUGE_PRESSURE)
        add_doubt(job, found,
                  text_format(job,
                              "as gauge pressure, from the barometer; write %s for an absolute one "
                              "or a difference",
                              found->unit.id));
    else if (plain && found->of_water)
        add_doubt(job, found, "as an absolute pressure; add 'g' for gauge");
    found->unit = relative_unit(job, found->unit, sense, barometer);
    return true;
}

bool unit_find(Job *job, const char *name, Quantity quantity, UnitBasis basis, Unit *unit)
{
    name = text_untypeset(job, name);
    if (strlen(name) >= LONGEST_UNIT)
        return false;
    Ambiguity ambiguity = ambiguity_of(job, name);
    const char *spelling = ambiguity.spelling;
    if (ambiguity.refusal || strlen(spelling) >= LONGEST_UNIT)
        return false;
    Found found;
    bool may_be_pressure = quantity == Q_PRESSURE || quantity == Q_ANY;
    /* A pressure is tried before other products, or "kPag" would be a kilopascal times a gram. */
    bool known = (find_listed(job, spelling, quantity, &found) && !found.of_water) ||
                 (may_be_pressure && find_pressure(job, spelling, basis.barometer, &found)) ||
                 find_plain(job, spelling, quantity, basis, &found);
    if (!known)
        return false;
    *unit = found.unit;
    unit_note(job, name, unit->id, found.doubt);
    unit_note(job, name, unit->id, ambiguity.note);
    return true;
}

const Unit *unit_listed(const char *id)
{
    for (const Unit *unit = UNITS; unit < UNITS + UNIT_COUNT; unit++)
        if (strcmp(unit->id, id) == 0)
            return unit;
    return NULL;
}

bool power_of_ten_scan(Job *job, const char **text, int *power)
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

Unit unit_scaled(Job *job, Unit unit, int power)
{
    unit.factor *= power_of_ten(power);
    unit.offset /= power_of_ten(power);
    unit.id = text_format(job, "10^%d %s", power, unit.id);
    unit.label = text_format(job, "%s %s", figure_short(job, power_of_ten(power), 1), unit.label);
    return unit;
}

bool unit_find_scaled(Job *job, const char *name, Quantity quantity, UnitBasis basis, Unit *unit)
{
    const char *rest = text_untypeset(job, name);
    int power;
    if (unit_find(job, name, quantity, basis, unit))
        return true;
    if (strlen(rest) >= LONGEST_UNIT || !power_of_ten_scan(job, &rest, &power) ||
        !unit_find(job, rest, quantity, basis, unit))
        return false;
    *unit = unit_scaled(job, *unit, power);
    return true;
}

bool unit_parse(Job *job, Place place, const char *name, Quantity quantity, UnitBasis basis,
                Unit *unit)
{
    if (unit_find(job, name, quantity, basis, unit))
        return true;
    Names choices = {0};
    for (int i = 0; i < UNIT_COUNT; i++)
        if (quantity == Q_ANY || UNITS[i].quantity == quantity)
            PUSH(job, choices, UNITS[i].id);
    Names relative = text_split(job, "psig, barg, kPag, inHg vac", ',');
    for (int i = 0; i < relative.count && (quantity == Q_PRESSURE || quantity == Q_ANY); i++)
        PUSH(job, choices, relative.at[i]);
    Unit other;
    const char *refusal = ambiguity_of(job, name).refusal;
    if (refusal)
        return FAIL(job, place, "'%.80s' %s", name, refusal);
    if (!(basis.molar_mass > 0) &&
        unit_find(job, name, quantity, (UnitBasis){.molar_mass = 1}, &other))
        return FAIL(
            job, place,
            "'%s' needs a molar mass, and none is known here; use a unit of mass, such as kg",
            name);
    if (unit_find(job, name, Q_ANY, basis, &other))
        return FAIL(job, place, "'%s' is a unit of %s, not of %s; use one of %s", name,
                    QUANTITIES[other.quantity].name, QUANTITIES[quantity].name,
                    text_join(job, choices, ", "));
    if (quantity == Q_ANY)
        return FAIL(job, place, "unknown unit '%.80s'; 'steamtab list units' shows them", name);
    /* Most units are one letter from some other, so only two letters swapped bring a suggestion. */
    const char *meant = names_unswapped(choices, name);
    return FAIL(job, place, "unknown unit '%.80s'; %s units of %s are %s", name,
                meant ? text_format(job, "did you mean '%s'? Some", meant) : "some",
                QUANTITIES[quantity].name, text_join(job, choices, ", "));
}
