#include "analysis/proof.h"

#include "analysis/consistency.h"

#include "content/terms.h"
#include <math.h>
#include <string.h>

enum { MOST_RANKED = 5 };

enum { LINE, COLUMN, PRINTED, COMPUTED, REMARK, FINDING_PARTS };

/* Where every figure of a row is suspect, its argument is the likelier slip. */
static bool takes_whole_row(const Proof *proof, const Suspect *suspect)
{
    int figures = 0, suspects = 0;
    for (int i = 0; i < proof->printed.columns.count; i++)
        figures += !isnan(proof->printed.rows.at[suspect->row].cells[i].value);
    for (int i = 0; i < proof->suspects.count; i++)
        suspects += proof->suspects.at[i].row == suspect->row;
    return suspect->slip != SHIFTED && figures > 1 && suspects >= figures;
}

static void describe(const Words *words, const Proof *proof, const Suspect *suspect,
                     const char *parts[FINDING_PARTS])
{
    Job *job = words->job;
    const Printed *printed = &proof->printed;
    const Record *record = printed->rows.at[suspect->row].record;
    int field = printed->columns.at[suspect->column].field;
    double value = proof->ranking.contenders.at[0]
                       .values[suspect->row * printed->columns.count + suspect->column];
    Precision precision = suspect->slip == POINT_MOVED || suspect->slip == NO_FIGURE
                              ? (Precision){AT_LEAST, 6}
                              : (Precision){DECIMALS, suspect->decimals};
    parts[LINE] = text_format(job, "%d", record->place.line);
    parts[COLUMN] = text_on_one_line(job, record_text(printed->input.header, field));
    parts[PRINTED] = text_on_one_line(job, record_text(record, field));
    parts[COMPUTED] = figure_text(job, value, precision);
    parts[REMARK] = takes_whole_row(proof, suspect)
                        ? SAY(words, "proof.whole_row")
                        : phrase_part(words, SAY(words, "proof.slips"), (int)suspect->slip);
    if (!proof->ranking.fits && suspect->slip != NO_FIGURE)
        parts[REMARK] = SAY(words, "proof.smoothly", "remark", parts[REMARK], "figure",
                            words_figure(words, figure_text(job, suspect->expected, precision)));
}

static const char *count_text(const Words *words, int count)
{
    return text_format(words->job, "%d", count);
}

void proof_report(const Proof *proof, Prose *report)
{
    Job *job = report->job;
    const Words *words = report->words;
    const Contender *best = proof->ranking.contenders.at;
    const char *exact = count_text(words, best->exact),
               *compared = count_text(words, best->compared);
    if (proof->ranking.fits)
        PROSE_SAY(report, PARAGRAPH, "proof.fits", "model", best->model->name, "title",
                  model_title(report->words, best->model), "exact", exact, "cells", compared);
    else
        PROSE_SAY(report, PARAGRAPH, "proof.none_fits", "model", best->model->name, "exact", exact,
                  "cells", compared, "usual", deviation_text(job, best->usual));
    if (proof->ranking.fits && proof->ranking.contenders.count > 1 && best[1].exact == best->exact)
        PROSE_SAY(report, PARAGRAPH, "proof.tie", "model", best[1].model->name);
    if (best->compared < proof->printed.figures)
        PROSE_SAY(report, PARAGRAPH, "proof.uncompared", "cells",
                  count_text(words, proof->printed.figures - best->compared));
    prose_grid(report, "lrrrr", SAY(words, "proof.rank_heads"));
    for (const Contender *one = best;
         one < best + proof->ranking.contenders.count && one < best + MOST_RANKED; one++) {
        const char *row[] = {one->model->name, count_text(words, one->compared),
                             count_text(words, one->exact), count_text(words, one->near),
                             deviation_text(job, one->usual)};
        for (int i = 0; i < COUNT(row); i++)
            prose_cell(report, row[i]);
    }
    if (!proof->suspects.count) {
        PROSE_SAY(report, PARAGRAPH, "proof.clean");
        return;
    }
    PROSE_SAY(report, PARAGRAPH, "proof.suspects", "count",
              count_text(words, proof->suspects.count));
    prose_grid(report, "rlrrl", SAY(words, "proof.suspect_heads"));
    for (int i = 0; i < proof->suspects.count; i++) {
        const char *parts[FINDING_PARTS];
        describe(words, proof, &proof->suspects.at[i], parts);
        for (int k = 0; k < FINDING_PARTS; k++)
            prose_cell(report, k == COMPUTED ? words_figure(words, parts[k]) : parts[k]);
    }
}

/* The user's words are quoted where they need it, and kept from being taken for a formula. */
static const char *as_field(Job *job, const char *text)
{
    if (*text && strchr("=+-@", *text) && !is_figure(text))
        text = text_format(job, "'%s", text);
    return strpbrk(text, ",\"") ? text_format(job, "\"%s\"", text_replace(job, text, "\"", "\"\""))
                                : text;
}

const char *proof_as_csv(const Words *words, const Proof *proof)
{
    Buffer csv = {.job = words->job};
    buffer_put(&csv, "line,column,printed,computed,remark\r\n");
    for (int i = 0; i < proof->suspects.count; i++) {
        const char *parts[FINDING_PARTS];
        describe(words, proof, &proof->suspects.at[i], parts);
        for (int k = 0; k < FINDING_PARTS; k++)
            buffer_format(&csv, "%s%s", as_field(words->job, parts[k]), k == REMARK ? "\r\n" : ",");
    }
    return buffer_text(&csv);
}

void proof_pages(const Words *words, const Proof *proof, Conditions conditions, Book *book,
                 Sheet *sheet)
{
    Job *job = words->job;
    const Printed *printed = &proof->printed;
    conditions.model = proof->ranking.contenders.at[0].model;
    Log log = {.job = job, .input = printed->input, .conditions = &conditions};
    log.input.title = SAY(words, "proof.title");
    log.input.sources[0].field = log.input.sources[1].field = -1;
    log_describe(&log, book->style, book);
    *sheet =
        (Sheet){book->parts.at[0].table, 1, printed->rows.count,
                job_allocate(job, (size_t)(printed->rows.count - LIQUID_SLOT) * sizeof(void *))};
    for (int slot = 0; slot < printed->rows.count; slot++) {
        SheetRow *row = sheet->rows[slot - LIQUID_SLOT] = NEW(job, SheetRow, 1);
        *row = (SheetRow){.cells = NEW(job, const char *, log_width(&log)), .slot = slot};
        for (int i = 0; i < log_width(&log); i++)
            row->cells[i] =
                log_page_cell(&log, &(LogRow){.record = printed->rows.at[slot].record}, i);
    }
    for (const Suspect *suspect = proof->suspects.at;
         suspect && suspect < proof->suspects.at + proof->suspects.count; suspect++)
        sheet_row(sheet, 0, suspect->row)->marked |= UINT64_C(1)
                                                     << printed->columns.at[suspect->column].field;
}
