#include "readings/asides.h"

#include "base/decimals.h"

#include <string.h>

/* In English, German, French and Spanish. These mark a row wherever they stand in a short label. */
static const char SUMS[] =
    "TOTAL TOTALS SUBTOTAL SUM AVERAGE AVG MEAN MEDIAN STDEV STDDEV STD DEVIATION VARIANCE "
    "*SUMME GESAMT INSGESAMT *MITTELWERT MITTEL TAGESMITTEL MONATSMITTEL *DURCHSCHNITT "
    "STANDARDABWEICHUNG "
    "TOTAUX SOMME MOYENNE MEDIANE ECART TOTALES SUMA PROMEDIO MEDIANA DESVIACION";

/* These do so only by themselves, or with the words after them: "Max load" is a case to be
 * computed. */
static const char EXTREMES[] =
    "MIN MAX MINIMUM MAXIMUM MINIMO MAXIMO MINIMA MAXIMA MINIMALWERT MAXIMALWERT "
    "HÖCHSTWERT TIEFSTWERT COUNT ANZAHL NOMBRE RECUENTO MEDIA";
static const char BESIDE_EXTREMES[] = "VALUE DAILY MONTHLY OVERALL WERT VALEUR VALOR";

/* With a colon after them. */
static const char FOOTERS[] = "SOURCE SOURCES NOTE NOTES QUELLE QUELLEN ANMERKUNG* HINWEIS* "
                              "REMARQUE* FUENTE FUENTES NOTA NOTAS";

static bool is_statistic(const WordList *words)
{
    if (words->count > 4)
        return false;
    for (int i = 0; i < words->count; i++)
        if (!word_matches(word_at(words, i), EXTREMES) &&
            !word_matches(word_at(words, i), BESIDE_EXTREMES))
            return has_word(words, SUMS);
    return has_word(words, EXTREMES);
}

static bool repeats_header(const FileHeader *header, const Record *row)
{
    for (int i = 0; i < header->rows.count; i++) {
        const Record *own = header->rows.at[i];
        bool same = own->filled == row->filled;
        for (int k = 0; same && k < row->filled; k++)
            same = strcmp(own->fields[k].text, row->fields[k].text) == 0;
        if (same)
            return true;
    }
    return false;
}

/* Text in a row that has no reading: a line with a label or a mark, or a sentence by itself. */
static bool is_remark(const Record *row, int first, const WordList *words)
{
    const char *text = skip_blanks(row->fields[first].text), *colon = strchr(text, ':');
    if (*text == '*' || text_starts(text, "©") || text_starts(text, "†"))
        return true;
    if (colon && colon > text && !is_digit(colon[-1]) && (!colon[1] || colon[1] == ' '))
        return true;
    for (int i = first + 1; i < row->filled; i++) {
        const char *other = row->fields[i].text;
        if (*other && *other != ' ' && strcmp(other, row->fields[first].text) != 0)
            return false;
    }
    return words->count >= 3 || (words->count == 2 && !strpbrk(text, "0123456789"));
}

const char *aside_kind(const FileHeader *header, const HeaderMatch *match, const Record *row)
{
    int first = 0;
    while (first < row->filled - 1 && !*skip_blanks(row->fields[first].text))
        first++;
    const char *label = skip_blanks(row->fields[first].text);
    /* Nearly every row begins with a time or a figure, and its next cell is a reading. */
    if (is_digit(*label)) {
        const char *next = skip_blanks(record_text(row, first + 1));
        if (!is_letter(*next) || match_reads(match, first + 1))
            return NULL;
        WordList after_date = word_list_of(next);
        return after_date.count == 1 && has_word(&after_date, SUMS) ? "a row of sums or statistics"
                                                                    : NULL;
    }
    if (repeats_header(header, row))
        return "the header again";
    WordList words = word_list_of(label);
    if (is_statistic(&words) || text_starts(label, "Σ") || text_starts(label, "∑") ||
        text_starts(label, "Ø"))
        return "a row of sums or statistics";
    if (strchr(label, ':') && word_matches(word_at(&words, 0), FOOTERS))
        return "a footer or a remark";
    for (int i = 0; i < row->filled; i++)
        if (match_reads(match, i) && is_figure(row->fields[i].text))
            return NULL;
    return is_remark(row, first, &words) ? "a footer or a remark" : NULL;
}
