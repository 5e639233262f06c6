#include "readings/heading_meaning.h"

#include "base/letters.h"
#include "base/names.h"
#include "base/text.h"
#include "units/parse.h"

#include <string.h>

enum { LONGEST_HEADING = 200 };

/* In capitals. A star stands for any letters. Narrower meanings come first. */
static const struct {
    Known what;
    const char *symbols, *words;
} VOCABULARY[] = {
    {GIVEN_SUPERHEAT, "SH", "SUPERHEAT ÜBERHITZUNG UEBERHITZUNG SURCHAUFFE SOBRECALENTAMIENTO"},
    {GIVEN_P, "P PS PSAT PABS PG",
     "PRES PRESS PRESSU* PRESSI* PRESSÃO PRESION PRESIÓN *DRUCK *DRUK *TRYCK VACUUM VAKUUM"},
    {GIVEN_T, "T TS TSAT Θ θ ϑ", "TEMP *TEMPERATU* TEMPÉRATURE"},
    {GIVEN_H, "H", "*ENTHALP* ENTALP*"},
    {GIVEN_S, "S", "*ENTROP*"},
    {GIVEN_U, "U", "INTERNAL INNERE INTERNE INTERNA"},
    {GIVEN_V, "V", "VOLUME VOLUMEN VOL"},
    {GIVEN_RHO, "RHO Ρ ρ", "DENSI* *DICHTE VOLUMIQUE"},
    {GIVEN_MOISTURE, "", "MOISTURE WETNESS *NÄSSE"},
    {GIVEN_X, "X", "QUALITY DRYNESS DAMPFGEHALT TITRE TÍTULO TITULO CALIDAD"}};

/* Such a column is not a state of the steam. */
static const char OTHER_THINGS[] = "DROP DELTA* DIFF* DP DT LOSS RISE Δ* ∆* *VERLUST SETPOINT SP "
                                   "SOLL* AMBIENT OUTSIDE OUTDOOR BAROM* ATMOSPHERIC LUFTDRUCK";
static const char GAUGE[] = "GAUGE GAGE G Ü PG ÜBERDRUCK UEBERDRUCK RELATIV* EFFECTIVE MANOM*",
                  VACUUM[] = "VACUUM VAKUUM VAC UNTERDRUCK", ABSOLUTE[] = "ABS ABSOLU* PABS";

/* The runs of letters, in capitals; "steamTemp" is two. */
static Names words_in(Job *job, const char *text)
{
    Buffer spaced = {.job = job};
    for (const char *at = text; *at; at++) {
        if (at > text + 1 && at[-1] >= 'a' && *at >= 'A' && *at <= 'Z' && at[1] >= 'a')
            buffer_char(&spaced, ' ');
        buffer_char(&spaced, (char)(is_letter(*at) || *at & 0x80 ? *at : ' '));
    }
    return text_split(job, text_upper(job, buffer_text(&spaced)), ' ');
}

static bool word_matches(const char *word, const char *patterns)
{
    size_t whole = strlen(word);
    for (const char *at = patterns; *at; at += strspn(at, " ")) {
        bool open_start = *at == '*';
        size_t length = strcspn(at += open_start, " *");
        bool open_end = at[length] == '*';
        for (size_t from = 0; from + length <= whole && (open_start || !from); from++)
            if (strncmp(word + from, at, length) == 0 && (open_end || from + length == whole))
                return true;
        at += length + open_end;
    }
    return false;
}

static bool has_word(Names words, const char *patterns)
{
    for (int i = 0; i < words.count; i++)
        if (word_matches(words.at[i], patterns))
            return true;
    return false;
}

static const char *tidied(Job *job, const char *text)
{
    char *plain = text_untypeset(job, text_on_one_line(job, text_composed(job, text)));
    for (char *at = plain; *at; at++)
        *at = (char)(strchr("[{<", *at) ? '(' : strchr("]}>", *at) ? ')' : *at);
    return plain;
}

/* Up to the bracket that closes the one before `text`, or else to the end. */
static const char *enclosed(Job *job, const char *text)
{
    size_t length = 0;
    for (int depth = 1; text[length] && (depth += (text[length] == '(') - (text[length] == ')'));)
        length++;
    return text_trimmed(job, text, length);
}

typedef struct {
    Job *job;
    const Conditions *conditions;
    const char *text, *below;
    Names words;
} Header;

/* In a heading such as v_ft3_lb, the unit's first underscore is its stroke. */
static bool is_unit(const Header *header, const char *name, Quantity quantity, Unit *unit)
{
    Job *job = header->job;
    UnitBasis barometer = conditions_basis(header->conditions);
    const char *bar = strchr(name, '_');
    return *name &&
           (unit_find_scaled(job, name, quantity, barometer, unit) ||
            (bar && unit_find(job, text_format(job, "%.*s/%s", (int)(bar - name), name, bar + 1),
                              quantity, barometer, unit)));
}

/* The unit as it is written, or NULL. It may be in brackets, or be all that follows a stroke, a
 * comma or a space. `*stray` is what stands so plainly for a unit that it must be one. */
static const char *find_unit(const Header *header, Quantity quantity, Unit *unit,
                             const char **stray)
{
    Job *job = header->job;
    *stray = NULL;
    for (const char *at = header->text; *at; at++) {
        if (!strchr("(/,_ -:", *at) || (*at != '(' && *skip_blanks(at + 1) == '('))
            continue;
        if (*at == '(' && !text_ends(at, ")") && is_unit(header, at, quantity, unit))
            return at;
        const char *name = *at == '(' ? enclosed(job, at + 1) : skip_blanks(at + 1);
        name += text_starts(name, "in ") && !is_unit(header, name, quantity, unit) ? 3 : 0;
        if ((*at == '(' || !*stray) && is_unit(header, name, quantity, unit))
            return name;
        Names words = words_in(job, name);
        bool senses = words.count == 1 && (has_word(words, GAUGE) || has_word(words, ABSOLUTE));
        if (strchr("(/", *at) && *name && !senses)
            *stray = or_else(*stray, name);
        if (*at == '(' && strstr(at, name))
            at = strstr(at, name) + strlen(name) - (*name != '\0');
    }
    return NULL;
}

/* "Gauge pressure [bar]" is in bar g, unless the unit says otherwise itself. */
static void apply_sense(const Header *header, const char *written, Meaning *meaning)
{
    Job *job = header->job;
    bool gauge = has_word(header->words, GAUGE), vacuum = has_word(header->words, VACUUM);
    const char *bare =
        or_else(written, strcmp(meaning->unit.id, "psia") ? meaning->unit.id : "psi");
    const char *capitals = text_upper(job, bare);
    bool absolute = has_word(header->words, ABSOLUTE) || text_ends(capitals, "(A)") ||
                    (text_ends(capitals, "A") && !text_ends(capitals, "PA"));
    if (unit_is_relative(&meaning->unit) || absolute)
        return;
    if ((gauge || vacuum) && is_unit(header, text_format(job, "%s %s", bare, vacuum ? "vac" : "g"),
                                     Q_PRESSURE, &meaning->unit))
        meaning->doubt = or_else(meaning->doubt, vacuum ? "as a vacuum" : "as gauge pressure");
    else if (written && same_name(written, "psi"))
        meaning->doubt = "as absolute pressure";
}

static Meaning read_as(const Header *header, Known what)
{
    Quantity quantity = KNOWNS[what].quantity;
    Meaning meaning = {what, BY_NAME, .unit = unit_of(header->conditions->units, quantity)};
    const char *written = find_unit(header, quantity, &meaning.unit, &meaning.stray);
    Unit below;
    meaning.unit_below = is_unit(header, header->below, quantity, &below);
    if (!written && meaning.unit_below) {
        written = header->below;
        meaning.unit = below;
    }
    meaning.has_unit = written;
    meaning.bare =
        written && text_ends(header->text, written)
            ? text_copy(header->job, header->text, strlen(header->text) - strlen(written))
            : text_copy(header->job, header->text, strcspn(header->text, "("));
    meaning.stray = written ? NULL : meaning.stray;
    if (!written && quantity != Q_RATIO)
        meaning.doubt = "since it names no unit";
    if (what == GIVEN_P)
        apply_sense(header, written, &meaning);
    return meaning;
}

static Header header_of(Job *job, const Conditions *conditions, const char *heading,
                        const char *below)
{
    const char *text = strlen(heading) <= LONGEST_HEADING ? tidied(job, heading) : "";
    const char *unit = strlen(below) <= LONGEST_HEADING ? tidied(job, below) : "";
    return (Header){job, conditions, text,
                    *unit == '(' ? enclosed(job, unit + 1) : unit + (*unit == '/'),
                    words_in(job, text)};
}

Meaning heading_as(Job *job, const Conditions *conditions, Known what, const char *heading,
                   const char *below)
{
    Header header = header_of(job, conditions, heading, below);
    return read_as(&header, what);
}

static bool names_any_unit(const Header *header, const char *name)
{
    Unit unit;
    return name && (is_unit(header, name, Q_ANY, &unit) ||
                    name_is_among(name, "s|sec|min|h|hr|d|ms|UTC|m3|l|m3/h|l/s|l/min"));
}

/* A level in mm is no column of mercury, and a tag that ends in _C is not known to be hot. */
static Meaning by_unit_alone(const Header *header)
{
    const char *stray;
    Unit length;
    for (Known what = GIVEN_P; what <= GIVEN_T; what++) {
        if (!header->words.count || !(strchr(header->text, '(') || strlen(header->below) > 1))
            break;
        Meaning meaning = read_as(header, what);
        meaning.evidence = BY_UNIT;
        if (meaning.has_unit && !find_unit(header, Q_LENGTH, &length, &stray) &&
            !is_unit(header, header->below, Q_LENGTH, &length))
            return meaning;
    }
    return (Meaning){.evidence = NO_EVIDENCE};
}

Meaning heading_meaning(Job *job, const Conditions *conditions, const char *heading,
                        const char *below)
{
    Header header = header_of(job, conditions, heading, below);
    Meaning best = {.evidence = NO_EVIDENCE};
    if (has_word(header.words, OTHER_THINGS))
        return best;
    for (int i = 0; i < COUNT(VOCABULARY) && header.words.count; i++) {
        bool worded = has_word(header.words, VOCABULARY[i].words);
        if (!worded && !word_matches(header.words.at[0], VOCABULARY[i].symbols))
            continue;
        Meaning meaning = read_as(&header, VOCABULARY[i].what);
        if (meaning.has_unit)
            return meaning;
        meaning.evidence = worded ? BY_NAME : BY_LETTER;
        if (!best.evidence && (worded || header.words.count == 1 || meaning.what <= GIVEN_T) &&
            !names_any_unit(&header, meaning.stray) && !names_any_unit(&header, header.below))
            best = meaning;
    }
    return best.evidence ? best : by_unit_alone(&header);
}

static const char *side_of(Job *job, const char *bare)
{
    Names words = words_in(job, text_replace(job, text_replace(job, bare, "″", "''"), "′", "'"));
    if (!words.count)
        return NULL;
    Names later = {words.at + 1, words.count - 1, 0};
    if (has_word(later, "FG LV") || has_word(words, "EVAP* VAPORIZ* VAPORIS* LATENT VERDAMPF*"))
        return "fg";
    if (strstr(bare, "''") || strstr(bare, "″") || strchr(bare, '"') || has_word(later, "G V") ||
        has_word(words, "VAP VAPOR VAPOUR VAPEUR GAS"))
        return "g";
    if (strchr(bare, '\'') || strstr(bare, "′") || has_word(later, "F L") ||
        has_word(words, "LIQ* LÍQ* WATER WASSER FLÜSS*"))
        return "f";
    return has_word(words, "STEAM DAMPF") ? "g" : NULL;
}

Meaning heading_in_print(Job *job, const Conditions *conditions, const char *heading,
                         const char *below, const char **side)
{
    static const struct {
        const char *words, *side;
        Known what;
    } JOINED[] = {
        {"HF Q HEAT", "f", GIVEN_H}, {"HG TOTAL Λ", "g", GIVEN_H}, {"HFG R LATENT", "fg", GIVEN_H},
        {"VF", "f", GIVEN_V},        {"VG", "g", GIVEN_V},         {"VFG", "fg", GIVEN_V},
        {"UF", "f", GIVEN_U},        {"UG", "g", GIVEN_U},         {"UFG", "fg", GIVEN_U},
        {"SF", "f", GIVEN_S},        {"SG", "g", GIVEN_S},         {"SFG", "fg", GIVEN_S}};
    Header header = header_of(job, conditions, heading, below);
    Names words =
        words_in(job, text_replace(job, text_replace(job, header.text, "″", " "), "′", " "));
    for (int i = 0; i < COUNT(JOINED) && words.count; i++) {
        if (word_matches(words.at[0], JOINED[i].words)) {
            Meaning meaning = read_as(&header, JOINED[i].what);
            *side = strcmp(words.at[0], "HEAT") == 0 ? side_of(job, meaning.bare) : JOINED[i].side;
            return meaning;
        }
    }
    Meaning meaning = heading_meaning(
        job, conditions, text_replace(job, text_replace(job, heading, "″", "''"), "′", "'"), below);
    *side = meaning.evidence && meaning.what >= GIVEN_S ? side_of(job, meaning.bare) : NULL;
    return meaning;
}

bool heading_is_called(Job *job, const char *heading, const char *name)
{
    const char *whole = text_upper(job, tidied(job, heading)),
               *start = text_upper(job, tidied(job, name));
    return *start && text_starts(whole, start) &&
           strchr("(/,", *skip_blanks(whole + strlen(start)));
}
