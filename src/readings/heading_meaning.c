#include "readings/heading_meaning.h"

#include "base/letters.h"
#include "base/names.h"
#include "base/text.h"
#include "units/parse.h"

#include <string.h>

/* In English, German, French and Spanish, as word_matches() takes them. A symbol counts only as the
 * first word. Narrower meanings come first. */
static const struct {
    Known what;
    const char *symbols;
    const char *names;     /* the property's own */
    const char *compounds; /* longer words that hold one */
} VOCABULARY[] = {
    {GIVEN_SUPERHEAT, "SH", "SUPERHEAT ÜBERHITZUNG UEBERHITZUNG SURCHAUFFE SOBRECALENTAMIENTO", ""},
    {GIVEN_P, "P PS PSAT PABS PG",
     "PRES PRESS PRESSURE DRUCK PRESSION PRESION PRESSIONE PRESSAO DRUK TRYCK",
     "*PRESSURE* *DRUCK *DRUK *TRYCK VACUUM *VAKUUM SURPRESSION DEPRESSION SOBREPRESION DEPRESION "
     "VACIO"},
    {GIVEN_T, "T TS TSAT THETA", "TEMP TEMPERATURE TEMPERATUR TEMPERATURA", "*TEMPERATU* *TEMP"},
    {GIVEN_H, "H", "ENTHALPY ENTHALPIE ENTALPIA ENTH", "*ENTHALP* ENTALP*"},
    {GIVEN_S, "S", "ENTROPY ENTROPIE ENTROPIA ENTR", "*ENTROP*"},
    {GIVEN_U, "U", "", "INTERNAL INNERE INTERNE INTERNA ENERGY ENERGIE ENERGIA"},
    {GIVEN_RHO, "RHO", "DENSITY DICHTE DENSITE DENSIDAD DENS", "DENSI* *DICHTE VOLUMIQUE"},
    {GIVEN_V, "V", "VOLUME VOLUMEN VOL", "*VOLUMEN"},
    {GIVEN_MOISTURE, "", "MOISTURE WETNESS", "*NÄSSE"},
    {GIVEN_X, "X", "QUALITY DRYNESS DAMPFGEHALT TITRE TITULO CALIDAD", ""}};

/* Such a column is no property of a state. */
static const char NO_STATE[] =
    "DROP DELTA* DIFF* DIFERENC* DP DT LOSS RISE *VERLUST PERTE CHUTE CAIDA PERDIDA "
    "SETPOINT SP SOLL* *SOLLWERT CONSIGNE CONSIGNA BAROM* ATMOSPHERI* ATMOSFERIC*";

static const char GAUGE[] =
    "*GAUGE* GAGE G Ü PG *ÜBERDRUCK* *UEBERDRUCK* REL RELATI* *RELATIVDRUCK EFFECTIVE "
    "EFECTIVA MANOM* SURPRESSION SOBREPRESION";
static const char VACUUM[] = "*VACUUM* *VAKUUM* VAC *UNTERDRUCK* VIDE DEPRESSION VACIO DEPRESION";
static const char ABSOLUTE[] = "ABS *ABSOLU* PABS";

/* Other substances, the parts of a machine, and the weather. */
static const char FOREIGN[] = "FUEL* GAS GASES GAZ *GAS *GASDRUCK *GASTEMP* FLUE* STACK FURNACE "
                              "OIL LUBE AIR COAL DIESEL LNG LPG "
                              "HYDROGEN NITROGEN OXYGEN GLYCOL REFRIGERANT BEARING* BRG WINDING* "
                              "STATOR MOTOR METAL CASING SHAFT GEARBOX "
                              "AMBIENT AMB OUTSIDE OUTDOOR INDOOR ROOM WEATHER BULB DEW DEWPOINT "
                              "BRENNSTOFF* KOHLE* ÖL* OEL* *ÖL *OEL *ÖLDRUCK *OELDRUCK *ÖLTEMP* "
                              "*OELTEMP* *LUFT* *LAGER* WICKLUNG* GEHÄUSE* "
                              "MOTOR* KAMIN* SCHORNSTEIN* FEUERRAUM* AUSSEN* UMGEBUNG* RAUM* "
                              "WETTER* WASSERSTOFF* STICKSTOFF* TAUPUNKT* "
                              "COMBUSTIBLE FIOUL CHARBON FUMEE* HUILE PALIER* ROULEMENT* "
                              "ENROULEMENT* MOTEUR CHEMINEE FOYER AMBIANT* "
                              "EXTERIEUR* METEO* ROSEE "
                              "GASOLEO CARBON HUMO HUMOS ACEITE AIRE COJINETE* RODAMIENTO* "
                              "DEVANADO* CHIMENEA HOGAR AMBIENT* EXTERIOR ROCIO";

static const char WATER[] = "*STEAM* *WATER* *WASSER* EAU AGUA";
static const char ANY_FLUID[] = "CONDENSATE *DAMPF* KONDENSAT* VAPEUR CONDENSAT VAPOR CONDENSADO";

/* A word list drops digits, so NH and CO stand for NH3 and CO2. */
static const char OTHER_FLUIDS[] =
    "AMMONIA* AMONIACO NH CO PROPAN* METHAN* METANO BRINE SAUMURE SALMUERA";

/* In a refrigerating plant, "suction gas" and "hot gas" are the refrigerant. */
static const char REFRIGERANT[] = "REFRIGERANT* KÄLTEMITTEL* KAELTEMITTEL* FRIGORIGENE";
static const char GAS[] = "GAS GAZ SAUGGAS* HEISSGAS* DRUCKGAS*";

/* "Gauge pressure [bar]" is in bar g, unless the unit says otherwise itself. */
static void apply_sense(Job *job, const Conditions *conditions, const WordList *words,
                        const char *written, Meaning *meaning)
{
    bool gauge = has_word(words, GAUGE), vacuum = has_word(words, VACUUM);
    const char *bare = written;
    if (!bare)
        bare = strcmp(meaning->unit.id, "psia") == 0 ? "psi" : meaning->unit.id;
    const char *capitals = text_upper(job, bare);
    WordList of_unit = word_list_of(bare);
    bool ends_in_a =
        text_ends(capitals, "(A)") ||
        (text_ends(capitals, "A") && !text_ends(capitals, "PA") && !text_ends(capitals, "CA"));
    if (unit_is_relative(&meaning->unit) || ends_in_a || has_word(words, ABSOLUTE) ||
        has_word(&of_unit, ABSOLUTE))
        return;
    if (!gauge && !vacuum) {
        if (written && same_name(written, "psi"))
            meaning->doubt = "as absolute pressure";
        return;
    }
    ColumnTitle sensed =
        column_title_plain(job, text_format(job, "p (%s %s)", bare, vacuum ? "vac" : "g"));
    TitleUnit relative = title_unit(job, conditions, &sensed, Q_PRESSURE);
    if (!relative.written)
        return;
    meaning->unit = relative.unit;
    meaning->unit_notes = relative.notes;
    meaning->doubt = or_else(meaning->doubt, vacuum ? "as a vacuum" : "as gauge pressure");
}

Meaning heading_as(Job *job, const Conditions *conditions, Known what, const ColumnTitle *title,
                   const char *unit)
{
    Quantity quantity = KNOWNS[what].quantity;
    TitleUnit own = title_unit(job, conditions, title, quantity), found = own;
    if (unit) {
        ColumnTitle given =
            column_title_plain(job, text_format(job, "%s [%s]", KNOWNS[what].id, unit));
        found = title_unit(job, conditions, &given, quantity);
    }
    Meaning meaning = {.what = what,
                       .evidence = BY_NAME,
                       .unit = found.written ? found.unit : unit_of(conditions->units, quantity),
                       .has_unit = found.written,
                       .bare = own.rest,
                       .stray = found.stray,
                       .unit_notes = found.notes};
    if (!found.written && quantity != Q_RATIO)
        meaning.doubt = "since it names no unit";
    if (what == GIVEN_P) {
        /* The user's unit takes the place of the title's, with any g or abs that is part of that.
         */
        WordList words = unit ? word_list_of(own.rest) : title->words;
        apply_sense(job, conditions, &words, found.written, &meaning);
    }
    if (unit && own.written && found.written && strcmp(own.unit.id, found.unit.id) != 0)
        meaning.doubt = text_format(job, "as you say, though the file has %s", own.unit.id);
    if (title->power) {
        meaning.unit = unit_scaled(job, meaning.unit, -title->power);
        meaning.doubt = or_else(meaning.doubt, "since its figures are scaled");
    }
    return meaning;
}

static bool names_any_unit(Job *job, const Conditions *conditions, const char *name)
{
    return name && (is_unit_cell(job, conditions, name, Q_ANY) ||
                    name_is_among(name, "s|sec|min|h|hr|d|ms|UTC|m3|l|m3/h|l/s|l/min"));
}

/* Infer p or t from the unit alone, except from lengths and bare suffixes such as _C. */
static Meaning by_unit_alone(Job *job, const Conditions *conditions, const ColumnTitle *title)
{
    static const Known MEASURED[] = {GIVEN_P, GIVEN_T};
    bool unit_is_plain = strchr(title->name, '(') || strlen(title->unit) > 1;
    for (int i = 0; i < COUNT(MEASURED) && unit_is_plain && title->words.count; i++) {
        Meaning meaning = heading_as(job, conditions, MEASURED[i], title, NULL);
        meaning.evidence = BY_UNIT;
        if (meaning.has_unit && !title_unit(job, conditions, title, Q_LENGTH).written)
            return meaning;
    }
    return (Meaning){.evidence = NO_EVIDENCE};
}

/* Whether a line of the title begins with one of the symbols. */
static bool has_symbol(const ColumnTitle *title, const char *symbols)
{
    for (const char *line = title->name; line; line = strchr(line + 1, '\n')) {
        WordList words = word_list_of(line);
        if (word_matches(word_at(&words, 0), symbols))
            return true;
        if (!*line)
            break;
    }
    return false;
}

Meaning heading_meaning(Job *job, const Conditions *conditions, const ColumnTitle *title)
{
    const WordList *words = &title->words;
    Meaning best = {.evidence = NO_EVIDENCE};
    /* "Sp. vol." is no set point. */
    bool specific = word_matches(word_at(words, 0), "SP") && !has_word(words, "PRES* TEMP*");
    if (word_find(words, specific, NO_STATE) >= 0)
        return best;
    for (int i = 0; i < COUNT(VOCABULARY) && words->count; i++) {
        bool worded =
            has_word(words, VOCABULARY[i].names) || has_word(words, VOCABULARY[i].compounds);
        if (!worded && !has_symbol(title, VOCABULARY[i].symbols))
            continue;
        Meaning meaning = heading_as(job, conditions, VOCABULARY[i].what, title, NULL);
        WordList bare = word_list_of(meaning.bare);
        meaning.plain =
            bare.count == 1 + (word_find(&bare, 1, "IN EN") > 0) &&
            !strpbrk(meaning.bare, "0123456789") &&
            (has_word(&bare, VOCABULARY[i].names) || has_word(&bare, VOCABULARY[i].symbols));
        if (meaning.has_unit)
            return meaning;
        /* With no unit to bear it out, a mere letter must stand alone or with a phase, unless it is
         * p or t; and "energy" may be a meter's. */
        bool alone =
            words->count == 1 || (words->count == 2 && word_find(words, 1, "F G FG L V") > 0);
        bool likely = worded ? !has_word(words, "ENERG*") || has_word(words, "INT* INNERE")
                             : alone || meaning.what == GIVEN_P || meaning.what == GIVEN_T;
        meaning.evidence = worded ? BY_NAME : BY_LETTER;
        if (!best.evidence && likely && !names_any_unit(job, conditions, meaning.stray) &&
            !names_any_unit(job, conditions, title->unit))
            best = meaning;
    }
    return best.evidence ? best : by_unit_alone(job, conditions, title);
}

/* The index of the word that names a property; else the last, where a unit usually stands. */
static int property_word(const WordList *words)
{
    for (int i = 0; i < COUNT(VOCABULARY); i++) {
        int named = word_find(words, 0, VOCABULARY[i].names),
            compound = word_find(words, 0, VOCABULARY[i].compounds);
        if (named >= 0 || compound >= 0)
            return named >= 0 ? named : compound;
        if (word_matches(word_at(words, 0), VOCABULARY[i].symbols))
            return 0;
    }
    return words->count - 1;
}

/* Whether the title has the number of a refrigerant, as R-22 or R134a, that is not the model's. */
static bool names_another_refrigerant(const Model *model, const char *text)
{
    for (const char *at = strchr(text, 'R'); at; at = strchr(at + 1, 'R')) {
        const char *digits = at + 1 + (at[1] == '-');
        size_t count = strspn(digits, "0123456789"), length = (size_t)(digits - at) + count;
        char name[16] = "";
        while (is_letter(at[length]))
            length++;
        if (count < 2 || length >= sizeof name || (at > text && at[-1] != ' ' && at[-1] != '('))
            continue;
        memcpy(name, at, length);
        if (!name_is_among(name, model->name) && !name_is_among(name, or_else(model->aliases, "")))
            return true;
    }
    return false;
}

typedef enum { SAYS_NOTHING, OURS, ANOTHERS } Owner;

static Owner owner_of(const Model *model, const char *word)
{
    bool other = model->traits.other_substance;
    if (other &&
        (word_matches(word, or_else(model->headings, "")) || word_matches(word, REFRIGERANT)))
        return OURS;
    if (other && word_matches(word, GAS))
        return SAYS_NOTHING;
    if (word_matches(word, FOREIGN) || word_matches(word, OTHER_FLUIDS) ||
        (other && word_matches(word, WATER)))
        return ANOTHERS;
    return word_matches(word, WATER) || word_matches(word, ANY_FLUID) ? OURS : SAYS_NOTHING;
}

/* Of a title that names the model's substance and something else, the one nearer to the property's
 * word is meant: "oil cooler water temperature" is water's, and "steam turbine bearing temperature"
 * is not. */
bool heading_is_foreign(const Model *model, const ColumnTitle *title)
{
    const WordList *words = &title->words;
    int property = property_word(words);
    if (model->traits.other_substance && !model->users_own &&
        names_another_refrigerant(model, title->name))
        return true;
    for (int distance = 0; distance < words->count; distance++) {
        Owner before = owner_of(model, word_at(words, property - distance)),
              after = owner_of(model, word_at(words, property + distance));
        if (before || after)
            return before == ANOTHERS || after == ANOTHERS;
    }
    return false;
}
