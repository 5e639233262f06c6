#include "analysis/suspects.h"

#include "analysis/agreement.h"
#include "analysis/series.h"

#include <math.h>
#include <stdlib.h>

/* With fewer figures, a fault of a column cannot be told from slips. */
enum { FEWEST_FOR_A_FAULT = 3 };

typedef struct {
    Job *job;
    Printed *printed;
    const double *values;
    bool fits;
    Findings findings;
} Search;

static double value_at(const Search *search, int row, int column)
{
    return search->values[row * search->printed->columns.count + column];
}

/* Whether the cell is what the model has for the row above or below, and far from its own. */
static bool is_shifted(const Search *search, int row, int column)
{
    PrintedCell cell = search->printed->rows.at[row].cells[column];
    for (int other = row - 1; other <= row + 1; other += 2)
        if (other >= 0 && other < search->printed->rows.count &&
            fabs(cell.value - value_at(search, other, column)) <= 0.6 * cell.resolution &&
            fabs(cell.value - value_at(search, row, column)) > 5 * cell.worth)
            return true;
    return false;
}

static Judgement choose_judgement(Search *search, int column, Series series)
{
    ColumnFault *fault = &search->printed->columns.at[column].fault;
    Agreement agreement = agreement_of(search->job, search->printed, search->values, column);
    if (!agreement.compared || fault->kind == COPY_OF_COLUMN)
        return NOT_JUDGED;
    if (mostly_agrees(agreement) || agreement.compared < FEWEST_FOR_A_FAULT)
        return search->fits ? BY_MODEL : BY_SMOOTHNESS;
    /* Scatter of over a few parts in a thousand is no rounding. */
    if (search->fits && agreement.usual < 0.002 && series_noise(search->job, series) > 0)
        return BY_OWN_SCATTER;
    bool gross = agreement.usual >= GROSS_MISS;
    if (!fault->kind && (search->fits || gross))
        *fault = (ColumnFault){UNEXPLAINED_FAULT, agreement.usual, NULL};
    return gross ? NOT_JUDGED : BY_SMOOTHNESS;
}

/* Returns how many of the series it could not judge. */
static int mark_suspects(Search *search, int column, Series series, Judgement judgement)
{
    if (judgement == NOT_JUDGED)
        return series.count;
    if (judgement == BY_SMOOTHNESS)
        return series_mark_rough(series);
    double step = judgement == BY_OWN_SCATTER ? series_noise(search->job, series) : 0;
    for (Datum *point = series.at; point < series.at + series.count; point++) {
        point->worth = fmax(point->worth, step);
        point->suspect = is_shifted(search, point->row, column);
    }
    series_mark_far(series);
    return 0;
}

static void search_column(Search *search, int column)
{
    Job *job = search->job;
    const Printed *printed = search->printed;
    Findings *findings = &search->findings;
    Series series = series_of(job, printed, search->values, column);
    Judgement judgement = findings->judgements[column] = choose_judgement(search, column, series);
    int judged = series.count - mark_suspects(search, column, series, judgement);
    for (const Datum *point = series.at; point < series.at + series.count; point++) {
        if (!point->suspect)
            continue;
        double value = value_at(search, point->row, column);
        Suspect suspect = {point->row, column, SHIFTED,
                           point->logarithmic ? value * exp(point->trend) : value + point->trend,
                           false};
        if (judgement == BY_SMOOTHNESS || !is_shifted(search, point->row, column))
            suspect.slip = slip_diagnose(printed->rows.at[point->row].cells[column],
                                         suspect.expected, judgement == BY_SMOOTHNESS ? 2 : 1);
        PUSH(job, findings->suspects, suspect);
    }
    int figures = 0;
    for (int row = 0; row < printed->rows.count; row++) {
        PrintedKind kind = printed->rows.at[row].cells[column].kind;
        figures += kind == FIGURE_PRINTED;
        /* An argument that is only repeated from the row above is not this row's slip. */
        if (kind == GARBLED_FIGURE &&
            *record_text(printed->rows.at[row].record, printed->columns.at[column].field))
            PUSH(job, findings->suspects,
                 ((Suspect){row, column, NO_FIGURE, value_at(search, row, column), false}));
    }
    if (!printed->columns.at[column].is_argument)
        findings->unjudged[column] = figures - judged;
}

static int by_place(const void *first, const void *second)
{
    const Suspect *a = first, *b = second;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

/* The suspects from `first` up to `end` are those of one state. */
static void mark_whole_row(const Search *search, Suspect *first, const Suspect *end)
{
    const Printed *printed = search->printed;
    int block = printed->columns.at[first->column].block, figures = 0;
    for (int i = 0; i < printed->columns.count; i++)
        figures += printed->columns.at[i].block == block && search->findings.judgements[i] &&
                   printed->rows.at[first->row].cells[i].kind == FIGURE_PRINTED;
    for (Suspect *suspect = first; suspect < end; suspect++)
        suspect->in_whole_row = suspect->slip != SHIFTED && figures > 1 && end - first >= figures;
}

Findings suspects_find(Job *job, Printed *printed, const double *values, bool fits)
{
    Search search = {job, printed, values, fits, {.suspects = {0}}};
    for (int column = 0; column < printed->columns.count; column++)
        search_column(&search, column);
    Suspect *all = search.findings.suspects.at;
    int count = search.findings.suspects.count;
    if (count)
        qsort(all, (size_t)count, sizeof(Suspect), by_place);
    for (int first = 0, end = 0; first < count; first = end) {
        while (end < count && all[end].row == all[first].row &&
               printed->columns.at[all[end].column].block ==
                   printed->columns.at[all[first].column].block)
            end++;
        mark_whole_row(&search, all + first, all + end);
    }
    return search.findings;
}
