/* The introduction, written from the models and tables that the book holds. */
#include "base/letters.h"
#include "base/names.h"
#include "base/rich.h"
#include "base/text.h"
#include "layout/document.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *typeset_number(const Document *document, const char *figures)
{
    Job *job = document->job;
    const char *exponent = strchr(figures, 'e');
    bool comma = document->book->decimal_comma;
    if (!exponent)
        return figure_as_text(job, figures, comma);
    const char *power =
        figure_as_text(job, text_format(job, "%ld", strtol(exponent + 1, NULL, 10)), false);
    return text_format(
        job, "%s×10%s",
        figure_as_text(job, text_copy(job, figures, (size_t)(exponent - figures)), comma),
        rich_span(job, RICH_SUPER, power));
}

static const char *constant_text(const Document *document, const Constant *constant)
{
    bool as_written = constant->text && !constant->changed && !constant->derived;
    return typeset_number(document, as_written ? constant->text
                                               : constant_figures(document->job, *constant->value));
}

static bool is_listed(const Source *source, const Constant *constant)
{
    return !isnan(*constant->value) && (source->topics[constant->topic] || constant->changed);
}

/* A long sum is set in two or three columns, each running down the page. */
static void write_series(Document *document, const Constant *first, int count)
{
    Prose *prose = &document->prose;
    Job *job = document->job;
    bool exponents = *first[count - 1].meaning;
    Names cells = {0};
    for (const Constant *constant = first; constant < first + count; constant++) {
        const char *bar = strchr(constant->name, '_');
        PUSH(job, cells, bar ? bar + 1 : constant->name);
        if (exponents)
            PUSH(job, cells,
                 text_replace(job, text_replace(job, constant->meaning, " = ", "="), "-", "−"));
        PUSH(job, cells,
             text_format(job, "%s%s", constant_text(document, constant),
                         constant->changed ? " (changed)" : ""));
    }
    prose_add(prose, PARAGRAPH, text_format(job, "%s:", first->series));
    prose_grid_across(
        prose, exponents ? "lll" : "ll", exponents ? "Name | Term | Value" : "Name | Value", cells,
        (int)fmax(fmin(document->width / (exponents ? 225 : 160), fmin(count / 2.0, 3)), 1));
}

static void write_constants(Document *document, const Source *source)
{
    Prose *prose = &document->prose;
    Job *job = document->job;
    const Constant *all = source->model->constants.at, *end = all + source->model->constants.count;
    prose_grid(prose, "llll", "Constant | Value | Meaning | Provenance");
    for (const Constant *constant = all; constant < end; constant++) {
        if (!is_listed(source, constant) || (constant->series && !constant->changed))
            continue;
        prose_cell(prose, constant->name);
        prose_cell(prose, constant_text(document, constant));
        prose_cell(prose,
                   text_format(job, *constant->unit ? "%s (%s)" : "%s%s",
                               or_else(constant->series, constant->meaning), constant->unit));
        prose_cell(prose, text_replace(job, constant_provenance(job, constant), "-", "−"));
    }
    for (const Constant *first = all, *next; first < end; first = next) {
        for (next = first + 1; next < end && first->series && next->series &&
                               strcmp(first->series, next->series) == 0;)
            next++;
        if (first->series && source->topics[first->topic])
            write_series(document, first, (int)(next - first));
    }
}

static const char *range_sentence(const Document *document, const Model *model)
{
    Job *job = document->job;
    Unit t = unit_of(model->units, Q_TEMPERATURE), p = unit_of(model->units, Q_PRESSURE);
    bool comma = document->book->decimal_comma;
    const char *line =
        text_format(job, "The saturation line runs from %s to %s",
                    figure_as_text(job, quantity_text(job, &t, model->line.low), comma),
                    figure_as_text(job, quantity_text(job, &t, model->line.high), comma));
    if (!model->formulation->states)
        return text_format(job, "%s.", line);
    return text_format(
        job, "%s; other states reach %s, and at that pressure %s.", line,
        figure_as_text(job, quantity_text(job, &p, model->pressures.high), comma),
        figure_as_text(
            job,
            quantity_text(job, &t,
                          model->formulation->temperatures(model, model->pressures.high).high),
            comma));
}

static void write_source(Document *document, const Source *source, Names *told)
{
    static const char *const TOPICS[] = {NULL, "transport", "ice"};
    Prose *prose = &document->prose;
    Job *job = document->job;
    const Model *model = source->model;
    const char *title = text_capitalised(job, model->title);
    for (int topic = TOPIC_STEAM; topic <= TOPIC_ICE; topic++) {
        const char *method = or_else(TOPICS[topic], model->method);
        bool general = model->traits.other_substance && topic == TOPIC_STEAM;
        if (topic == TOPIC_STEAM && !general)
            prose_add(prose, SUBHEADING, title);
        if (source->topics[topic] && names_find(*told, method) < 0)
            prose_add_method(prose, method);
        if (source->topics[topic])
            names_add(job, told, method);
        if (general)
            prose_add(prose, SUBHEADING, title);
    }
    prose_add(prose, PARAGRAPH,
              text_format(job, "%s %s%s%s", range_sentence(document, model),
                          or_else(model->caution, ""), model->caution ? " " : "",
                          changes_text(job, model)
                              ? "The constants, with those that have been changed, are:"
                              : "The constants are:"));
    write_constants(document, source);
}

static void write_notation(Document *document)
{
    Prose *prose = &document->prose;
    Job *job = document->job;
    Names seen = {0}, cells = {0};
    prose_add(prose, SUBHEADING, "Notation");
    prose_add(prose, PARAGRAPH,
              "Pressures are absolute unless their unit says gauge or vacuum. A dash stands for a "
              "value that is infinite, or that the equations do not give. The columns are:");

    for (const Exhibit *exhibit = document->exhibits.at;
         exhibit < document->exhibits.at + document->exhibits.count; exhibit++) {
        const Table *table = exhibit->sheet.table;
        for (int i = 0; table && i < table->columns.count; i++) {
            Column column = table->columns.at[i];
            column.other = NULL;
            Heading heading = style_heading(job, table->style, &column);
            const char *meaning = *heading.group
                                      ? text_format(job, "%s, %s", heading.group, heading.words)
                                      : heading.words;
            const char *key = text_format(job, "%s %s", column.property, meaning);
            if (names_find(seen, key) >= 0)
                continue;
            PUSH(job, seen, key);
            PUSH(job, cells, heading.symbol);
            PUSH(job, cells,
                 text_replace(job,
                              text_replace(job, text_replace(job, meaning, "Temp.", "Temperature"),
                                           "evap.", "of evaporation"),
                              "subl.", "of sublimation"));
            PUSH(job, cells, column.property);
        }
    }
    prose_grid_across(prose, "lll", "Symbol | Meaning | Name in CSV", cells,
                      document->width > 450 && seen.count > 16 ? 2 : 1);
}

/* Works an interpolation, from the printed figures, at the first place from the middle of the table
 * where two rows of one phase stand together. */
static bool write_example(Document *document, const Exhibit *exhibit)
{
    Job *job = document->job;
    const Sheet *sheet = &exhibit->sheet;
    const Table *table = sheet->table;
    int argument = table->axes[ROWS].column, column = table->columns.count - 1,
        block = sheet->blocks / 2;
    for (int i = table->columns.count - 1; i >= 0; i--)
        if (table->columns.at[i].unit.quantity == Q_VOLUME &&
            !text_ends(table->columns.at[i].id, "_f"))
            column = i;
    Block place;
    if (argument < 0 || column == argument || table->columns.at[column].type != NUMBER_CELLS ||
        sweep_block(NULL, table, block, &place) != PRESENT)
        return false;
    for (int step = 0; step < sheet->slots - 1; step++) {
        int slot = (step + (sheet->slots - 1) / 2) % (sheet->slots - 1);
        const SheetRow *a = sheet_row(sheet, block, slot), *b = sheet_row(sheet, block, slot + 1);
        Row exact;
        if (!a || !b || a->phase != b->phase || !*a->cells[column] || !*b->cells[column] ||
            row_compute(NULL, table, &place, a->at + 0.4 * (b->at - a->at), &exact) != PRESENT)
            continue;
        const Column *value = &table->columns.at[column];
        const char *symbol = style_heading(job, table->style, value).symbol,
                   *first = typeset_number(document, a->cells[column]),
                   *last = typeset_number(document, b->cells[column]);
        double low = strtod(a->cells[column], NULL), high = strtod(b->cells[column], NULL);
        const char *at = typeset_number(
            document,
            figure_short(
                job, a->values[argument] + 0.4 * (b->values[argument] - a->values[argument]), 9));
        bool comma = document->book->decimal_comma;
        prose_add(
            &document->prose, PARAGRAPH,
            text_format(job,
                        "For example, to find %s at %s %s%s from %s, take the rows for %s and %s. "
                        "The point lies four tenths of the way from one to the other, so:",
                        symbol, at, table->columns.at[argument].unit.label,
                        table_is_two_way(table) && column_heads_block(table, 0)
                            ? text_format(job, " and %s", cell_with_unit(job, table, a, 0, comma))
                            : "",
                        *exhibit->label ? exhibit->label : "the table",
                        typeset_number(document, a->cells[argument]),
                        cell_with_unit(job, table, b, argument, comma)));
        prose_add(&document->prose, EQUATION,
                  text_format(job, "%s = %s + %s × (%s − %s) = %s", symbol, first,
                              comma ? "0,4" : "0.4", last,
                              low < 0 ? text_format(job, "(%s)", first) : first,
                              typeset_number(document, figure_text(job, low + 0.4 * (high - low),
                                                                   value->precision))));
        prose_add(&document->prose, PARAGRAPH,
                  text_format(job, "The equations themselves give %s %s.",
                              typeset_number(document, figure_text(job, exact.values[column],
                                                                   value->precision)),
                              value->unit.label));
        return true;
    }
    return false;
}

static void write_interpolation(Document *document)
{
    Prose *prose = &document->prose;
    Job *job = document->job;
    const Exhibit *all = document->exhibits.at, *end = all + document->exhibits.count;
    prose_add(prose, SUBHEADING, "Reading between the rows");
    prose_add(prose, PARAGRAPH,
              "Between two rows, take the value on a straight line from one to the other. Never do "
              "so across a change of phase: go to the saturated row instead.");
    for (const Exhibit *exhibit = all;
         exhibit < end && (exhibit->chart || !write_example(document, exhibit));)
        exhibit++;
    prose_add(prose, PARAGRAPH,
              "The error of such linear interpolation has been measured against the equations "
              "between every two neighboring rows, in every column. "
              "It is given as a share of the true value; one too small to show in the last printed "
              "figure counts as none. "
              "The worst error of each table, and the bound that nine intervals in ten keep "
              "within, are:");
    prose_grid(prose, "lrlr", "Table | Worst | Where it falls | Nine in ten");
    for (const Exhibit *exhibit = all; exhibit < end; exhibit++) {
        const InterpolationError *worst = &exhibit->error;
        if (exhibit->chart)
            continue;
        prose_cell(prose, text_replace(job, exhibit->label, " ", "\u00A0"));
        prose_cell(prose, worst->error > 0
                              ? typeset_number(document, percent_text(job, worst->error))
                          : worst->from ? "none"
                                        : "—");
        prose_cell(prose, worst->error > 0 ? error_place(document, exhibit)
                          : worst->from    ? ""
                                           : "no two rows stand together");
        prose_cell(prose, worst->usual > 0
                              ? typeset_number(document, percent_text(job, worst->usual))
                          : worst->from ? "none"
                                        : "—");
    }
}

static void write_preface(Document *document, const Section *preface)
{
    const Entry *title = section_entry(preface, "title");
    prose_add(&document->prose, CHAPTER, title ? title->text : "Preface");
    for (int i = 0; i < preface->entries.count; i++)
        if (&preface->entries.at[i] != title)
            prose_add(&document->prose, PARAGRAPH, preface->entries.at[i].text);
}

void introduction_write(Document *document)
{
    Names told = {0};
    bool tables = false;
    if (document->book->preface)
        write_preface(document, document->book->preface);
    if (!(document->book->matter & INTRODUCTION))
        return;
    prose_add(&document->prose, CHAPTER, "Introduction");
    prose_add_method(&document->prose, "opening");
    for (int i = 0; i < document->exhibits.count; i++)
        tables |= !document->exhibits.at[i].chart;
    if (tables) {
        write_notation(document);
        write_interpolation(document);
    }
    for (int i = 0; i < document->sources.count; i++)
        write_source(document, &document->sources.at[i], &told);
}
