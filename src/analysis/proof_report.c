#include "analysis/proof_report.h"

#include "analysis/consistency.h"
#include "base/csv_field.h"
#include "content/log_table.h"
#include "content/terms.h"

#include <math.h>
#include <string.h>

enum { MOST_RANKED = 5, MOST_ISOBARS_NAMED = 12 };

/* The columns of the list of findings. */
enum { LINE, COLUMN, PRINTED, COMPUTED, REMARK, FINDING_PARTS };

static const char *count_text(const Words *words, int count)
{
    return text_format(words->job, "%d", count);
}

/* A heading that comes again over each isobar is told apart by its position. */
static const char *column_name(Job *job, const Printed *printed, int field)
{
    const char *title = printed_title(printed, field);
    if (*title && printed->blocks.count == 1)
        return title;
    return text_format(job, "%s%s#%d", title, *title ? " " : "", field + 1);
}

static const char *fault_text(const Words *words, const PrintedColumn *column)
{
    Job *job = words->job;
    ColumnFault fault = column->fault;
    switch (fault.kind) {
    case POWER_OF_TEN:
        return SAY(
            words, "proof.fault_power", "factor",
            words_figure(words, figure_text(job, pow(10, fault.amount),
                                            (Precision){DECIMALS, (int)fmax(-fault.amount, 0)})));
    case OTHER_UNIT:
        return SAY(words, "proof.fault_unit", "unit", fault.name);
    case OTHER_PROPERTY:
        return SAY(words, "proof.fault_property", "property", fault.name);
    case OTHER_DATUM:
        return SAY(words, "proof.fault_datum", "shift",
                   words_figure(words, figure_text(job, fault.amount, (Precision){AT_LEAST, 3})),
                   "unit", column->unit.id);
    case COPY_OF_COLUMN:
        return SAY(words, "proof.fault_copy", "column", fault.name);
    default:
        return SAY(words, "proof.fault_unexplained", "usual", deviation_text(job, fault.amount));
    }
}

static void describe(const Words *words, const Proof *proof, const Suspect *suspect,
                     const char *parts[FINDING_PARTS])
{
    Job *job = words->job;
    const Printed *printed = &proof->printed;
    const PrintedRow *row = &printed->rows.at[suspect->row];
    int field = printed->columns.at[suspect->column].field;
    double value = proof->values[suspect->row * printed->columns.count + suspect->column];
    Precision precision = {AT_LEAST, 6};
    if (suspect->slip != POINT_MOVED && suspect->slip != NO_FIGURE &&
        suspect->slip != FIGURE_DROPPED)
        precision = (Precision){DECIMALS, cell_decimals(row->cells[suspect->column])};
    parts[LINE] = count_text(words, row->record->place.line);
    parts[COLUMN] = column_name(job, printed, field);
    parts[PRINTED] = text_on_one_line(job, record_text(row->record, field));
    parts[COMPUTED] = isnan(value) ? "" : figure_text(job, value, precision);
    if (suspect->in_whole_row)
        parts[REMARK] = SAY(words, "proof.whole_row");
    else if (suspect->slip == FIGURE_DROPPED)
        parts[REMARK] = SAY(words, "proof.dropped");
    else
        parts[REMARK] = phrase_part(words, SAY(words, "proof.slips"), (int)suspect->slip);
    if (proof->findings.judgements[suspect->column] == BY_SMOOTHNESS && suspect->slip != NO_FIGURE)
        parts[REMARK] = SAY(words, "proof.smoothly", "remark", parts[REMARK], "figure",
                            words_figure(words, figure_text(job, suspect->expected, precision)));
}

/* The table's kind and its arguments, in a sentence or two. */
static const char *kind_text(const Words *words, const Printed *printed)
{
    Job *job = words->job;
    const char *first = KNOWNS[printed->arguments[0]].id;
    if (printed->saturated)
        return SAY(words, "proof.read_saturated", "argument", first);
    Names sentences = {0}, isobars = printed->isobar_texts;
    PUSH(job, sentences,
         SAY(words, "proof.read_states", "first", first, "second",
             KNOWNS[printed->arguments[1]].id));
    if (isobars.count > MOST_ISOBARS_NAMED)
        isobars.count = MOST_ISOBARS_NAMED;
    if (isobars.count)
        PUSH(job, sentences,
             SAY(words, "proof.read_isobars", "isobars",
                 text_format(job, "%s%s", words_figure(words, text_join(job, isobars, "; ")),
                             isobars.count < printed->isobar_texts.count ? "; …" : "")));
    for (int k = 0; k < 2; k++) {
        const InputColumn *source = &printed->input.match.points->sources[k];
        if (printed->blocks.at->arguments[k] == FROM_CONSTANT)
            PUSH(job, sentences,
                 SAY(words, "proof.read_constant", "property", KNOWNS[printed->arguments[k]].id,
                     "value",
                     words_figure(words,
                                  quantity_text(job, &source->meaning.unit, source->constant))));
    }
    return text_join(job, sentences, " ");
}

/* What had to be assumed of a column's heading, or NULL. */
static const char *assumption_text(const Words *words, const PrintedColumn *column)
{
    if (column->told_by_values)
        return SAY(words, "proof.told_by_values");
    if (!column->has_unit)
        return SAY(words, "proof.unit_assumed");
    return NULL;
}

static const char *column_remark(const Words *words, const Proof *proof, int index)
{
    const PrintedColumn *column = &proof->printed.columns.at[index];
    Judgement judgement = proof->findings.judgements[index];
    const char *assumption = assumption_text(words, column);
    Names remarks = {0};
    if (column->is_argument)
        PUSH(words->job, remarks, SAY(words, "proof.argument"));
    else if (judgement == NOT_JUDGED)
        PUSH(words->job, remarks, SAY(words, "proof.not_judged"));
    else if (judgement == BY_OWN_SCATTER)
        PUSH(words->job, remarks, SAY(words, "proof.too_many_places"));
    else if (column->derived)
        PUSH(words->job, remarks, SAY(words, "proof.derived"));
    if (column->fault.kind && column->fault.kind < COPY_OF_COLUMN)
        PUSH(words->job, remarks, SAY(words, "proof.put_right"));
    if (assumption)
        PUSH(words->job, remarks, assumption);
    return text_join(words->job, remarks, "; ");
}

static void report_reading(const Proof *proof, Prose *report)
{
    const Words *words = report->words;
    const Printed *printed = &proof->printed;
    prose_add(report, PARAGRAPH, kind_text(words, printed));
    prose_grid(report, "llll", SAY(words, "proof.column_heads"));
    for (int field = 0; field < printed->input.header.width; field++) {
        int index = proof_column_in(proof, field);
        const PrintedColumn *column = index < 0 ? NULL : &printed->columns.at[index];
        if (!column && !*printed_title(printed, field))
            continue;
        prose_cell(report, column_name(report->job, printed, field));
        prose_cell(report, column ? column->id : "");
        prose_cell(report, column ? column->unit.id : "");
        prose_cell(report,
                   column ? column_remark(words, proof, index) : SAY(words, "proof.unknown"));
    }
}

static void report_ranking(const Proof *proof, Prose *report)
{
    Job *job = report->job;
    const Words *words = report->words;
    const Contender *best = proof->ranking.at;
    const char *exact = count_text(words, proof->agreement.exact);
    const char *compared = count_text(words, proof->agreement.compared);
    if (best->fits)
        PROSE_SAY(report, PARAGRAPH, "proof.fits", "model", best->model->name, "title",
                  model_title(words, best->model), "exact", exact, "cells", compared);
    else
        PROSE_SAY(report, PARAGRAPH, "proof.none_fits", "model", best->model->name, "exact", exact,
                  "cells", compared, "usual", deviation_text(job, proof->agreement.usual));
    if (best->model->formulation->take_datum)
        PROSE_SAY(report, PARAGRAPH, "proof.datum", "name", best->model->datum, "datum",
                  words_for(words, "datums", best->model->datum));
    if (best->fits && proof->ranking.count > 1 && best[1].agreement.exact == best->agreement.exact)
        PROSE_SAY(report, PARAGRAPH, "proof.tie", "model", best[1].model->name);
    if (proof->agreement.compared < proof->printed.figures)
        PROSE_SAY(report, PARAGRAPH, "proof.uncompared", "cells",
                  count_text(words, proof->printed.figures - proof->agreement.compared));
    if (proof->printed.rows.count > MOST_RANKED_ROWS)
        PROSE_SAY(report, PARAGRAPH, "proof.sampled", "rows", count_text(words, MOST_RANKED_ROWS));
    prose_grid(report, "lrrrr", SAY(words, "proof.rank_heads"));
    for (int i = 0; i < proof->ranking.count && i < MOST_RANKED; i++) {
        Agreement agreement = best[i].agreement;
        prose_cell(report, best[i].model->name);
        prose_cell(report, count_text(words, agreement.compared));
        prose_cell(report, count_text(words, agreement.exact));
        prose_cell(report, count_text(words, agreement.near));
        prose_cell(report, deviation_text(job, agreement.usual));
    }
}

static const char *unproofed_text(const Words *words, const Proof *proof)
{
    return SAY(words, "proof.unproofed", "cells", count_text(words, proof->unproofed), "columns",
               text_join(words->job, proof->unproofed_in, "; "));
}

void proof_report(const Proof *proof, Prose *report)
{
    const Words *words = report->words;
    const Printed *printed = &proof->printed;
    int suspects = proof->findings.suspects.count;
    report_reading(proof, report);
    report_ranking(proof, report);
    for (const PrintedColumn *column = printed->columns.at;
         column < printed->columns.at + printed->columns.count; column++)
        if (column->fault.kind)
            PROSE_SAY(report, PARAGRAPH, "proof.fault", "column",
                      column_name(report->job, printed, column->field), "fault",
                      fault_text(words, column));
    if (proof->unproofed)
        prose_add(report, PARAGRAPH, unproofed_text(words, proof));
    if (suspects) {
        PROSE_SAY(report, PARAGRAPH, "proof.suspects", "count", count_text(words, suspects));
        prose_grid(report, "rlrrl", SAY(words, "proof.suspect_heads"));
    } else if (proof->proofed && (proof->faults || proof->unproofed)) {
        PROSE_SAY(report, PARAGRAPH, "proof.clean_in_part", "cells",
                  count_text(words, proof->proofed));
    } else if (proof->proofed) {
        PROSE_SAY(report, PARAGRAPH, "proof.clean");
    }
    for (int i = 0; i < suspects; i++) {
        const char *parts[FINDING_PARTS];
        describe(words, proof, &proof->findings.suspects.at[i], parts);
        for (int k = 0; k < FINDING_PARTS; k++)
            prose_cell(report, k == COMPUTED ? words_figure(words, parts[k]) : parts[k]);
    }
}

static void put_csv_row(Buffer *csv, const char *const parts[FINDING_PARTS])
{
    for (int k = 0; k < FINDING_PARTS; k++)
        buffer_format(csv, "%s%s", csv_field(csv->job, ',', parts[k]), k == REMARK ? "\r\n" : ",");
}

const char *proof_as_csv(const Words *words, const Proof *proof)
{
    const Printed *printed = &proof->printed;
    Buffer csv = {.job = words->job};
    buffer_put(&csv, "line,column,printed,computed,remark\r\n");
    for (const PrintedColumn *column = printed->columns.at;
         column < printed->columns.at + printed->columns.count; column++) {
        if (!column->fault.kind)
            continue;
        const char *parts[FINDING_PARTS] = {count_text(words, printed->input.header.place.line),
                                            column_name(words->job, printed, column->field), "", "",
                                            fault_text(words, column)};
        put_csv_row(&csv, parts);
    }
    for (int i = 0; i < proof->findings.suspects.count; i++) {
        const char *parts[FINDING_PARTS];
        describe(words, proof, &proof->findings.suspects.at[i], parts);
        put_csv_row(&csv, parts);
    }
    return buffer_text(&csv);
}

void proof_note_beside_csv(const Words *english, const Proof *proof)
{
    Job *job = english->job;
    const Printed *printed = &proof->printed;
    Place header = printed->input.header.place;
    Names readings = {0};
    for (const PrintedColumn *column = printed->columns.at;
         column < printed->columns.at + printed->columns.count; column++) {
        const char *assumption = assumption_text(english, column);
        PUSH(job, readings,
             text_format(job, "%s [%s]%s%s%s", column->id, column->unit.id, assumption ? " (" : "",
                         or_else(assumption, ""), assumption ? ")" : ""));
    }
    job_note(job, header,
             text_format(job, "%s Its columns: %s", kind_text(english, printed),
                         text_join(job, readings, ", ")));
    if (proof->unproofed)
        job_note(job, header, unproofed_text(english, proof));
    if (!proof->ranking.at->fits)
        job_note(job, NOWHERE,
                 text_format(job, "no model fits; the table is read against the nearest, %s",
                             proof->ranking.at->model->name));
}

void proof_pages(const Words *words, const Proof *proof, Conditions conditions, Book *book,
                 Sheet *sheet)
{
    Job *job = words->job;
    const Printed *printed = &proof->printed;
    int width = printed->input.header.width;
    uint64_t faulty = 0;
    conditions.model = proof->ranking.at->model;
    Table *table = input_describe(&printed->input, &conditions, SAY(words, "proof.title"), book);
    *sheet = (Sheet){
        table, 1, printed->rows.count,
        job_allocate(job, (size_t)(printed->rows.count - LIQUID_SLOT) * sizeof(void *)), false};
    for (int i = 0; i < printed->columns.count; i++)
        if (printed->columns.at[i].fault.kind)
            faulty |= UINT64_C(1) << printed->columns.at[i].field;
    for (int slot = 0; slot < printed->rows.count; slot++) {
        SheetRow *row = sheet->rows[slot - LIQUID_SLOT] = NEW(job, SheetRow, 1);
        *row = (SheetRow){.cells = NEW(job, const char *, width), .slot = slot, .marked = faulty};
        for (int i = 0; i < width; i++)
            row->cells[i] = input_page_cell(&printed->input, printed->rows.at[slot].record, i);
    }
    for (int i = 0; i < proof->findings.suspects.count; i++) {
        const Suspect *suspect = &proof->findings.suspects.at[i];
        sheet_row(sheet, 0, suspect->row)->marked |= UINT64_C(1)
                                                     << printed->columns.at[suspect->column].field;
    }
}
