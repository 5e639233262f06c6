#include "units/parts.h"

#include "base/text.h"

#include <string.h>

// clang-format off
#define FORCE {1, 1, -2, 0}
#define PRESSURE {1, -1, -2, 0}
#define ENERGY {1, 2, -2, 0}
#define POWER {1, 2, -3, 0}
#define WEIGHT_OF_LIQUID {1, -2, -2, 0}

static const Atom ATOMS[] = {
    {"m",       "metre|meter",           1,                  {0, 1, 0, 0}, TAKES_PREFIX},
    {"in",      "inch|inches",           INCH,               {0, 1, 0, 0}, 0},
    {"ft",      "foot|feet",             FOOT,               {0, 1, 0, 0}, 0},
    {"yd",      "yard",                  3 * FOOT,           {0, 1, 0, 0}, 0},
    {"L|l",     "litre|liter",           1e-3,               {0, 3, 0, 0}, TAKES_PREFIX},
    {"gal",     "gallon",                231 * INCH * INCH * INCH, {0, 3, 0, 0}, 0},
    {"g",       "gram|gramme",           1e-3,               {1, 0, 0, 0}, TAKES_PREFIX | HAS_WEIGHT},
    {"t",       "tonne",                 1e3,                {1, 0, 0, 0}, 0},
    {"lb|lbm",  "pound|lbs",             POUND,              {1, 0, 0, 0}, HAS_WEIGHT},
    {"klb",     "",                      1e3 * POUND,        {1, 0, 0, 0}, 0},
    {"mol|gmol", "mole",                 1e-3,               {1, 0, 0, 0}, TAKES_PREFIX | MOLE},
    {"lbmol",   "lbmole",                POUND,              {1, 0, 0, 0}, MOLE},
    {"s",       "second|sec",            1,                  {0, 0, 1, 0}, ALONE_TAKES_PREFIX},
    {"min",     "minute",                60,                 {0, 0, 1, 0}, 0},
    {"h",       "hour|hr",               HOUR,               {0, 0, 1, 0}, 0},
    {"K",       "kelvin",                1,                  {0, 0, 0, 1}, ALONE_TAKES_PREFIX},
    {"degC|C",  "celsius|centigrade",    1,                  {0, 0, 0, 1}, 0},
    {"degF|F",  "fahrenheit|fahr",       1 / 1.8,            {0, 0, 0, 1}, 0},
    {"degR|R",  "rankine",               1 / 1.8,            {0, 0, 0, 1}, 0},
    {"N",       "newton",                1,                  FORCE,        TAKES_PREFIX},
    {"kgf|kp",  "kilopond",              STANDARD_GRAVITY,   FORCE,        0},
    {"gf",      "pond",                  1e-3 * STANDARD_GRAVITY, FORCE,   0},
    {"lbf",     "",                      POUND_FORCE,        FORCE,        0},
    {"dyn",     "dyne",                  1e-5,               FORCE,        0},
    {"Pa",      "pascal",                1,                  PRESSURE,     TAKES_PREFIX},
    {"bar",     "bar",                   1e5,                PRESSURE,     TAKES_PREFIX},
    {"torr|Torr", "torr",                101325.0 / 760,     PRESSURE,     TAKES_PREFIX},
    {"atm",     "atmosphere",            101325,             PRESSURE,     0},
    {"psi",     "",                      1e6 * PSI,          PRESSURE,     0},
    {"ksi|kpsi", "",                     1e9 * PSI,          PRESSURE,     0},
    {"J",       "joule",                 1,                  ENERGY,       TAKES_PREFIX | OF_HEAT},
    {"cal",     "calorie",               KILOCALORIE,        ENERGY,       TAKES_PREFIX | OF_HEAT},
    {"cal_th|calth", "",                 THERMOCHEMICAL_KILOCALORIE, ENERGY, TAKES_PREFIX | OF_HEAT},
    {"Btu_th|Btuth", "",                 1e3 * BTU * THERMOCHEMICAL_KILOCALORIE / KILOCALORIE, ENERGY, OF_HEAT},
    {"Wh",      "watthour",              HOUR,               ENERGY,       TAKES_PREFIX | OF_HEAT},
    {"Btu",     "btu",                   1e3 * BTU,          ENERGY,       OF_HEAT},
    {"kBtu",    "kbtu",                  1e6 * BTU,          ENERGY,       OF_HEAT},
    {"MMBtu",   "mmbtu",                 1e9 * BTU,          ENERGY,       OF_HEAT},
    {"W",       "watt",                  1,                  POWER,        TAKES_PREFIX | OF_HEAT},
    {"hp",      "horsepower",            1e3 * HORSEPOWER,   POWER,        OF_HEAT},
    {"P",       "poise",                 0.1,                {1, -1, -1, 0}, TAKES_PREFIX},
    {"St",      "stokes",                1e-4,               {0, 2, -1, 0},  TAKES_PREFIX},
    {"Hg|QS",   "mercury",               0,                  WEIGHT_OF_LIQUID, MERCURY},
    {"H2O|WS|WC|CE|CA|Aq", "water",      0,                  WEIGHT_OF_LIQUID, WATER},
    {"H2O|WG",  "",                      0,                  WEIGHT_OF_LIQUID, WATER | GAUGE},
};

static const struct {
    const char *symbol, *name;
    double size;
} PREFIXES[] = {
    {"k", "kilo", 1e3}, {"m", "milli", 1e-3}, {"M", "mega", 1e6}, {"G", "giga", 1e9}, {"T", "tera", 1e12},
    {"h", "hecto", 1e2}, {"da", "deca", 10}, {"d", "deci", 0.1}, {"c", "centi", 1e-2},
    {"u", "micro", 1e-6}, {"n", "nano", 1e-9}, {"p", "pico", 1e-12},
};
// clang-format on

enum { MILLI = 1, MEGA = 2 };

/* Whether the word is one of those between the bars; or, as a `plural`, one of them and an s. Every
 * heading of a file is tried against every atom, so this is kept cheap. */
static bool is_listed(const char *list, const char *word, bool loose, bool plural)
{
    for (const char *at = list; *at; at += *at == '|') {
        const char *own = word;
        while (*own && *at != '|' &&
               (*own == *at || (loose && lower_case(*own) == lower_case(*at))))
            own++, at++;
        if ((!*at || *at == '|') &&
            (!*own || (plural && own - word > 1 && lower_case(*own) == 's' && !own[1])))
            return true;
        while (*at && *at != '|')
            at++;
    }
    return false;
}

/* What follows `start` in the word, or NULL. */
static const char *after(const char *word, const char *start, bool loose)
{
    for (; *start; start++, word++)
        if (loose ? lower_case(*word) != lower_case(*start) : *word != *start)
            return NULL;
    return *word ? word : NULL;
}

/* With letter case lost, the m of a pascal or of a heat is taken for mega, and any other for milli.
 */
static bool take_prefixed(const char *word, bool loose, int traits, UnitPart *part)
{
    for (int i = 0; i < COUNT(PREFIXES); i++) {
        /* A capital N or P is more likely "normal" or a part of its own than nano or pico. */
        bool any_case = loose && PREFIXES[i].size > 1e-8;
        const char *symbol = after(word, PREFIXES[i].symbol, any_case);
        const char *name = after(word, PREFIXES[i].name, true);
        for (const Atom *atom = ATOMS; (symbol || name) && atom < ATOMS + COUNT(ATOMS); atom++) {
            bool spelled_out = name && is_listed(atom->names, name, true, true);
            if (!(atom->traits & traits) ||
                (!spelled_out && !(symbol && is_listed(atom->symbols, symbol, loose, false))))
                continue;
            bool guessed = loose && !spelled_out && i == MILLI &&
                           (atom->traits & OF_HEAT || strchr("NP", *atom->symbols));
            i = guessed ? MEGA : i;
            *part = (UnitPart){atom, PREFIXES[i].symbol, PREFIXES[i].size * atom->size, guessed};
            return true;
        }
    }
    return false;
}

bool unit_part(const char *word, bool loose, bool alone, UnitPart *part)
{
    for (const Atom *atom = ATOMS; atom < ATOMS + COUNT(ATOMS); atom++) {
        if (is_listed(atom->symbols, word, loose, false) ||
            is_listed(atom->names, word, true, true)) {
            *part = (UnitPart){atom, "", atom->size, false};
            return true;
        }
    }
    return take_prefixed(word, loose, TAKES_PREFIX | (alone ? ALONE_TAKES_PREFIX : 0), part);
}
