#include "readings/printed_heading.h"

#include "base/text.h"
#include "units/parse.h"

#include <string.h>

/* Symbols and words that say both the property and the phase. */
static const struct {
    const char *words, *side;
    Known what;
} JOINED[] = {{"HF Q", "f", GIVEN_H},
              {"HG TOTAL LAMBDA", "g", GIVEN_H},
              {"HFG R LATENT VERDAMPFUNGSWÄRME", "fg", GIVEN_H},
              {"VF", "f", GIVEN_V},
              {"VG", "g", GIVEN_V},
              {"VFG", "fg", GIVEN_V},
              {"UF", "f", GIVEN_U},
              {"UG", "g", GIVEN_U},
              {"UFG", "fg", GIVEN_U},
              {"SF", "f", GIVEN_S},
              {"SG", "g", GIVEN_S},
              {"SFG", "fg", GIVEN_S},
              {"HEAT CHALEUR CALOR WÄRMEINHALT FLÜSSIGKEITSWÄRME", NULL, GIVEN_H}};

/* The phase that a title names, by a word, a subscript or a prime. */
static void find_side(const char *bare, PrintedHeading *heading)
{
    WordList words = word_list_of(bare);
    bool twice_primed =
        strstr(bare, "''") || strstr(bare, "″") || strstr(bare, "′′") || strchr(bare, '"');
    /* The apostrophe of "d'eau" is no prime. */
    const char *apostrophe = strchr(bare, '\'');
    bool primed = strstr(bare, "′") || (apostrophe && !is_letter(apostrophe[1]));
    /* A subscript ends the title; any other lone letter is the symbol itself. */
    const char *subscript = words.count > 1 ? word_at(&words, words.count - 1) : "";
    bool v_is_symbol = has_word(&words, "VOL*");
    if (word_matches(subscript, "FG LV") ||
        has_word(&words, "EVAP* VAPORIZ* VAPORIS* LATENT* VERDAMPF*"))
        heading->side = "fg";
    else if (twice_primed || word_matches(subscript, v_is_symbol ? "G" : "G V") ||
             has_word(&words, "VAP VAPOR VAPOUR VAPEUR GAS SATTDAMPF*"))
        heading->side = "g";
    else if (primed || word_matches(subscript, "F") ||
             (word_matches(subscript, "L") && !apostrophe) ||
             has_word(&words, "LIQ* FLÜSS* FLUESS*"))
        heading->side = "f";
    else if (has_word(&words, "WATER WASSER* EAU AGUA STEAM DAMPF*")) {
        heading->side = has_word(&words, "STEAM DAMPF*") ? "g" : "f";
        heading->side_is_weak = !has_word(&words, "SAT*");
    }
}

bool names_only_a_phase(const char *title)
{
    WordList words = word_list_of(title);
    for (int i = 0; i < words.count; i++)
        if (!word_matches(
                word_at(&words, i),
                "SAT* GESÄTT* SIEDEND* DRY LIQ* FLÜSS* FLUESS* WATER WASSER EAU AGUA VAP* "
                "EVAP* VERDAMPF* LATENT* GAS STEAM DAMPF"))
            return false;
    return true;
}

/* The NIST WebBook puts the phase in with the unit: "Density (l, kg/m3)". */
static ColumnTitle with_phase_spelled_out(Job *job, const ColumnTitle *title)
{
    Names lines = {0};
    for (int i = 0; i < title->lines.count; i++)
        PUSH(job, lines,
             text_replace(job, text_replace(job, title->lines.at[i], "(l, ", "liquid ("), "(v, ",
                          "vapor ("));
    return column_title_of(job, lines, title->unit);
}

/* The row of JOINED whose word begins some line of the title, or -1. The lowest line is the most
 * exact. */
static int find_joined(Job *job, const ColumnTitle *title)
{
    Names lines = text_split(job, title->name, '\n');
    for (int line = lines.count; line-- > 0;) {
        WordList words = word_list_of(lines.at[line]);
        for (int i = 0; i < COUNT(JOINED); i++)
            if (word_matches(word_at(&words, 0), JOINED[i].words))
                return i;
    }
    return -1;
}

PrintedHeading printed_heading(Job *job, const Conditions *conditions, const ColumnTitle *written)
{
    ColumnTitle title = with_phase_spelled_out(job, written);
    PrintedHeading heading = {.meaning = heading_meaning(job, conditions, &title)};
    int joined = find_joined(job, &title);
    /* "Total entropy" and "Heat capacity" are no enthalpies. */
    bool says_otherwise =
        joined >= 0 &&
        ((heading.meaning.evidence == BY_NAME && heading.meaning.what != JOINED[joined].what) ||
         has_word(&title.words, "CAPACIT* SPECIFIQUE MASSIQUE ESPECIFICO EXTERN*"));
    if (joined >= 0 && !says_otherwise) {
        heading.meaning = heading_as(job, conditions, JOINED[joined].what, &title, NULL);
        heading.side = JOINED[joined].side;
        if (!heading.side && has_word(&title.words, "TOTAL*"))
            heading.side = "g";
    }
    Known what = heading.meaning.what;
    if (heading.meaning.evidence && (what == GIVEN_P || what == GIVEN_T))
        heading.saturation =
            has_word(
                &title.words,
                "SAT SATD SATURA* TS TSAT PS PSAT SÄTTIGUNG* SAETTIGUNG* SIEDE* BOILING EBULLI*") ||
            word_find(&title.words, 1, "S") == 1;
    else if (!heading.side && (!heading.meaning.evidence || what >= GIVEN_S))
        find_side(heading.meaning.evidence ? heading.meaning.bare : title.name, &heading);
    return heading;
}

/* The unit is the longest run of up to three words that is a pressure. */
static bool read_pressure_unit(Job *job, const Conditions *conditions, const char *text, Unit *unit,
                               const char **end)
{
    size_t limit = strcspn(text, "()[],;="), length = 0;
    bool found = false;
    for (int words = 0; words < 3 && length < limit; words++) {
        length += strspn(text + length, " ");
        length += strcspn(text + length, " ()[],;=");
        const char *name = text_trimmed(job, text, length);
        if (*name && !is_unit_cell(job, conditions, name, Q_LENGTH) &&
            is_unit_cell(job, conditions, name, Q_PRESSURE)) {
            ColumnTitle title = column_title_plain(job, text_format(job, "p (%s)", name));
            TitleUnit read = title_unit(job, conditions, &title, Q_PRESSURE);
            if (!read.written)
                continue;
            *unit = read.unit;
            *end = text + length;
            found = true;
        }
    }
    return found;
}

/* What stands before a label's figure, less the "at p =" that leads up to it. */
static const char *before_label(Job *job, const char *cell, size_t length)
{
    static const char LEADING[] = "P PRESS* DRUCK PRESION ABS AT BEI A FOR FÜR";
    for (;;) {
        while (length && strchr(" =:(,@.", cell[length - 1]))
            length--;
        size_t start = length;
        while (start && (is_letter(cell[start - 1]) || cell[start - 1] & 0x80))
            start--;
        WordList last = word_list_of(text_copy(job, cell + start, length - start));
        if (!has_word(&last, LEADING))
            return text_copy(job, cell, length);
        length = start;
    }
}

bool isobar_label_read(Job *job, const Conditions *conditions, const char *cell, IsobarLabel *label)
{
    if (strlen(cell) > LONGEST_HEADING || !strpbrk(cell, "0123456789") || is_figure(cell))
        return false;
    cell = text_untypeset(job, text_on_one_line(job, cell));
    for (const char *at = cell; *at; at++) {
        if (!is_digit(*at) || (at > cell && !strchr(" =:(@", at[-1])))
            continue;
        size_t length = strspn(at, "0123456789.,");
        const char *end;
        label->figure = text_copy(job, at, length);
        if (!is_figure(label->figure) ||
            !read_pressure_unit(job, conditions, skip_blanks(at + length), &label->unit, &end))
            continue;
        label->rest = before_label(job, cell, (size_t)(at - cell));
        /* In "p (100 kPa)" the figure is the scale of a column's unit. */
        if (!*label->rest && at > cell + 1 && at[-1] == '(')
            return false;
        /* "1 MPa h (kJ/kg)" has its heading last; but a boiling point there is no heading. */
        end += strspn(end, " ,;:)");
        WordList after = word_list_of(end);
        if (!*label->rest && is_letter(*end) &&
            !word_matches(word_at(&after, 0), "T TS TSAT SAT* THETA"))
            label->rest = end;
        return true;
    }
    return false;
}
