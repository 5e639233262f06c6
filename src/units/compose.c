#include "units/compose.h"

#include "base/names.h"
#include "base/number.h"
#include "base/text.h"
#include "units/parts.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_FACTORS = 8, LONGEST_PART = 16 };

typedef struct {
    UnitPart part;
    int power;
    bool weight;
} Factor;

typedef struct {
    Job *job;
    int manner;
    Factor factors[MOST_FACTORS];
    int count;
    int sense, power;    /* of the next factor: -1 below the stroke; 2 after "square" */
    bool alone;          /* the unit is one word */
    bool thermochemical; /* its calorie or Btu is not that of the International Table */
    const char *stated;  /* the temperature of a liquid, as "60F"; or NULL */
    double celsius;
} Reader;

static const char *replace_all(Job *job, const char *text, const char *const pairs[][2], int count)
{
    for (int i = 0; i < count; i++)
        if (strstr(text, pairs[i][0]))
            text = text_replace(job, text, pairs[i][0], pairs[i][1]);
    return text;
}

/* Takes "at 60 °F", "@4C" or "(39.2 F)" off the end. The figure 2 of H2O is none. */
static const char *take_temperature(Reader *reader, const char *text)
{
    for (const char *at = text; *at; at++) {
        const char *rest = at;
        double degrees;
        if (at == text || (at[-1] == 'H' && *at == '2') || (at[-1] == 'h' && *at == '2') ||
            !number_scan(&rest, &degrees))
            continue;
        bool celsius = name_is_among(rest, "C|degC|degrees C");
        if (!celsius && !name_is_among(rest, "F|degF|degrees F"))
            return text;
        reader->celsius = celsius ? degrees : (degrees - 32) / 1.8;
        reader->stated = text_format(reader->job, "%g%c", degrees, celsius ? 'C' : 'F');
        return text_copy(reader->job, text, (size_t)(at - text));
    }
    return text;
}

/* Words between spaces, with a stroke as a word, and a negative power as ~2. */
static Names words_of(Reader *reader, const char *text)
{
    static const char *const SIGNS[][2] = {
        {"²", "2"}, {"³", "3"}, {"¹", "1"}, {"⁻", "-"}, {"₂", "2"},    {"µ", "u"}, {"μ", "u"},
        {"°", " "}, {"º", " "}, {"˚", " "}, {"·", " "}, {"⋅", " "},    {"**", ""}, {"*", " "},
        {"^", ""},  {"@", " "}, {"(", " "}, {")", " "}, {"H20", "H2O"}};
    /* A pound-mole is no pound times a mole. */
    static const char *const MOLES[][2] = {{"lb mol", "lbmol"},
                                           {"lbm mol", "lbmol"},
                                           {"kg mol", "kmol"},
                                           {"kgmol", "kmol"},
                                           {"g mol", "mol"}};
    static const char *const MARKS[][2] = {{"-1", "~1"}, {"-2", "~2"}, {"-3", "~3"}, {"-", " "},
                                           {"_", " "},   {".", ""},    {"/", " / "}};
    Job *job = reader->job;
    text = take_temperature(reader, replace_all(job, text, SIGNS, COUNT(SIGNS)));
    text = replace_all(job, text, MARKS, COUNT(MARKS));
    /* But "kg mol-1" is just that. */
    if (!strstr(text, "mol~"))
        text = replace_all(job, text, MOLES, COUNT(MOLES));
    return text_split(job, text, ' ');
}

/* Reads the longest part that the word begins with, and its power; "kgK" takes two calls. */
static bool take_factor(Reader *reader, const char **word)
{
    size_t whole = strlen(*word), length = whole < LONGEST_PART ? whole : LONGEST_PART;
    Factor factor = {.power = reader->sense * reader->power};
    while (length && !unit_part(text_copy(reader->job, *word, length), reader->manner & LOOSELY,
                                reader->alone && length == whole, &factor.part))
        length--;
    if (!length || reader->count == MOST_FACTORS)
        return false;
    *word += length;
    bool negative = **word == '~';
    if ((*word)[negative] >= '1' && (*word)[negative] <= '3') {
        factor.power *= (negative ? -1 : 1) * ((*word)[negative] - '0');
        *word += negative + 1;
    }
    factor.weight =
        reader->manner & AS_WEIGHTS && factor.part.atom->traits & HAS_WEIGHT && factor.power == 1;
    reader->factors[reader->count++] = factor;
    reader->power = 1;
    reader->alone = false;
    return true;
}

static bool take_word(Reader *reader, const char *word)
{
    Factor *last = reader->count ? &reader->factors[reader->count - 1] : NULL;
    if (strcmp(word, "/") == 0 || same_name(word, "per")) {
        reader->sense = -1;
        return true;
    }
    if (name_is_among(word, "of|column|deg|degree|degrees") ||
        (reader->stated && same_name(word, "at")) || (!last && strcmp(word, "1") == 0))
        return true;
    if (same_name(word, "thermochemical") ||
        (last && last->part.atom->traits & OF_HEAT && strcmp(word, "th") == 0)) {
        reader->thermochemical = true;
        return true;
    }
    if (last && last->part.atom->traits & OF_HEAT && strcmp(word, "IT") == 0)
        return true;
    int power = lower_case(*word) == 's' ? 2 : 3;
    if (name_is_among(word, "sq|square|cu|cub|cubic")) {
        reader->power = power;
        return true;
    }
    if (last && name_is_among(word, "squared|cubed")) {
        last->power *= power;
        return true;
    }
    if (last && same_name(word, "force")) {
        last->weight = last->part.atom->traits & HAS_WEIGHT;
        return last->weight;
    }
    if (text_starts(word, "sq") || text_starts(word, "cu"))
        return take_word(reader, text_copy(reader->job, word, 2)) && take_word(reader, word + 2);
    if (*word == 'm' && name_is_among(word + 1, "WS|WC|WG"))
        return take_word(reader, "m") && take_word(reader, word + 1);
    while (*word)
        if (!take_factor(reader, &word))
            return false;
    return true;
}

static bool has_part(const Reader *reader, const char *prefix, const char *symbols)
{
    for (int i = 0; i < reader->count; i++) {
        const UnitPart *part = &reader->factors[i].part;
        if ((!prefix || strcmp(part->prefix, prefix) == 0) &&
            strcmp(part->atom->symbols, symbols) == 0)
            return true;
    }
    return false;
}

/* The density of a column's liquid in kg/m³, or NaN beyond the formula. At a stated temperature,
 * mercury is by ASME PTC 2, and water by Tanaka and others, 2001. */
static double density_of(const Reader *reader, int liquid)
{
    double t = reader->celsius;
    if (!reader->stated && liquid == MERCURY)
        return MERCURY_DENSITY;
    if (!reader->stated)
        return has_part(reader, NULL, "m") ? CONVENTIONAL_WATER : WATER_DENSITY;
    if (liquid == MERCURY) {
        double swelling = t * (1.81456e-4 + t * (9.205e-9 + t * (6.608e-12 + t * 6.732e-14)));
        return t >= -20 && t <= 100 ? 13595.1 / (1 + swelling) : NAN;
    }
    double lightening = pow(t - 3.983035, 2) * (t + 301.797) / (522528.9 * (t + 69.34881));
    return t >= 0 && t <= 40 ? 999.97495 * (1 - lightening) : NAN;
}

/* Changes each calorie and Btu for its thermochemical twin. Returns whether there is one. */
static bool make_thermochemical(Reader *reader)
{
    bool any = false;
    for (int i = 0; i < reader->count; i++) {
        UnitPart *part = &reader->factors[i].part;
        if (name_is_among(part->atom->symbols, "cal|Btu"))
            any |= unit_part(text_format(reader->job, "%s%sth", part->prefix, part->atom->symbols),
                             false, false, part);
    }
    return any;
}

static void multiply(const Reader *reader, const Factor *factor, Composed *unit)
{
    const Atom *atom = factor->part.atom;
    int power = factor->power, weight = factor->weight, liquid = atom->traits & (MERCURY | WATER);
    double size = liquid ? density_of(reader, liquid) * STANDARD_GRAVITY : factor->part.size;
    unit->size *= pow(size * (weight ? STANDARD_GRAVITY : 1), power);
    unit->dimensions.mass += power * atom->dimensions.mass;
    unit->dimensions.length += power * (atom->dimensions.length + weight);
    unit->dimensions.time += power * (atom->dimensions.time - 2 * weight);
    unit->dimensions.temperature += power * atom->dimensions.temperature;
    unit->of_heat |= (atom->traits & OF_HEAT) != 0;
    unit->moles += atom->traits & MOLE ? power : 0;
    unit->of_liquid |= liquid != 0;
    unit->of_water |= liquid == WATER;
    unit->gauge |= (atom->traits & GAUGE) != 0;
    if (factor->part.guessed)
        unit->doubt = "with M for mega; write each letter in its own case, as in MJ or mW";
    if (liquid == WATER && !reader->stated && !has_part(reader, NULL, "m"))
        unit->doubt =
            "with water at 20 degC; makers of gauges differ, so add 'at 4 C' or 'at 60 F' "
            "if yours says so";
    /* No steam table means megametres, and few mean millijoules. */
    if (has_part(reader, "M", "m") || has_part(reader, "M", "L|l") || has_part(reader, "M", "g"))
        unit->doubt = "since M is mega; if you mean milli, write m";
    if (has_part(reader, "m", "J"))
        unit->doubt = "since m is milli and M is mega; if you mean MJ, write that";
    if (has_part(reader, "m", "Wh") || has_part(reader, "m", "cal"))
        unit->doubt = "since m is milli; if you mean mega, write M";
}

/* "kg K": the factors on one side of the stroke. */
static const char *side_of(const Reader *reader, int sense, int *count)
{
    Buffer side = {.job = reader->job};
    *count = 0;
    for (const Factor *factor = reader->factors; factor < reader->factors + reader->count;
         factor++) {
        const Atom *atom = factor->part.atom;
        if (factor->power * sense < 0)
            continue;
        bool joined = !*count || atom->traits & (MERCURY | WATER);
        *count += !*count || !joined;
        buffer_format(&side, "%s%s%.*s%s", joined ? "" : " ", factor->part.prefix,
                      (int)strcspn(atom->symbols, "|"), atom->symbols, factor->weight ? "f" : "");
        if (abs(factor->power) > 1)
            buffer_format(&side, "%d", abs(factor->power));
    }
    return buffer_text(&side);
}

static void write_names(const Reader *reader, Composed *unit)
{
    static const char *const PRINTED[][2] = {{"H2O", "H₂O"}, {"2", "²"}, {"3", "³"},
                                             {"deg", "°"},   {" ", "·"}, {"Btu", "Bt\t"},
                                             {"u", "µ"},     {"\t", "u"}};
    Job *job = reader->job;
    int above, below;
    const char *top = side_of(reader, 1, &above), *bottom = side_of(reader, -1, &below);
    unit->id =
        !below ? top : text_format(job, below > 1 ? "%s/(%s)" : "%s/%s", above ? top : "1", bottom);
    unit->label = replace_all(job, unit->id, PRINTED, COUNT(PRINTED));
    if (!reader->stated)
        return;
    int figures = (int)strlen(reader->stated) - 1;
    unit->id = text_format(job, "%s(%s)", unit->id, reader->stated);
    unit->label = text_format(job, "%s (%.*s °%s)", unit->label, figures, reader->stated,
                              reader->stated + figures);
}

bool unit_compose(Job *job, const char *text, int manner, Composed *unit)
{
    Reader reader = {.job = job, .manner = manner, .sense = 1, .power = 1};
    Names words = words_of(&reader, text);
    reader.alone = words.count == 1;
    for (int i = 0; i < words.count; i++)
        if (!take_word(&reader, words.at[i]))
            return false;
    if (reader.thermochemical && !make_thermochemical(&reader))
        return false;
    *unit = (Composed){.size = 1};
    for (int i = 0; i < reader.count; i++)
        multiply(&reader, &reader.factors[i], unit);
    write_names(&reader, unit);
    bool ends_in_stroke = reader.count && reader.sense < 0 &&
                          reader.factors[reader.count - 1].power > 0 && !strchr(unit->id, '/');
    return reader.count && reader.power == 1 && !ends_in_stroke && isnormal(unit->size) &&
           (unit->of_liquid || !reader.stated);
}

bool unit_weigh_moles(Job *job, UnitBasis basis, Composed *unit)
{
    if (!unit->moles)
        return true;
    if (!(basis.molar_mass > 0))
        return false;
    unit->size *= pow(basis.molar_mass, unit->moles);
    if (basis.borrowed)
        unit->doubt =
            text_format(job, "with today's molar mass of %.9g kg/kmol, since the model states none",
                        basis.molar_mass);
    return true;
}

bool same_dimensions(Dimensions a, Dimensions b)
{
    return a.mass == b.mass && a.length == b.length && a.time == b.time &&
           a.temperature == b.temperature;
}
