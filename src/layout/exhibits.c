/* Each table and chart gets its figures, its number, its captions and its note. */
#include "base/letters.h"
#include "base/rich.h"
#include "base/text.h"
#include "layout/charts.h"
#include "layout/document.h"

#include <math.h>
#include <string.h>

double caption_height(const Caption *caption)
{
    double height = 0;
    for (int i = 0; caption && i < caption->count; i++)
        height += 1.4 * caption->at[i].type.size;
    return height + (height > 0 ? 3 : 0);
}

Type note_type(const Exhibit *exhibit)
{
    return (Type){exhibit->face, REGULAR,
                  fmax(exhibit->face->style->head_size - 0.5, SMALLEST_FIGURES)};
}

double note_height(const Exhibit *exhibit)
{
    return exhibit->note_lines.count
               ? NOTE_GAP + lines_height(note_type(exhibit), exhibit->note_lines)
               : 0;
}

static void add_caption_lines(const Document *document, Caption *caption, Type type,
                              const char *text)
{
    Names lines = type_wrap(type, text, document->width);
    for (int i = 0; i < lines.count; i++)
        PUSH(document->job, *caption, ((CaptionLine){type, lines.at[i]}));
}

static const char *in_capitals(Job *job, const char *text)
{
    return *text ? text_format(job, "%s%s", text_upper(job, text), text_ends(text, ".") ? "" : ".")
                 : "";
}

static void set_captions(const Document *document, Exhibit *exhibit, const UnitSystem *units)
{
    Job *job = document->job;
    const Style *style = exhibit->face->style;
    Type type = {exhibit->face, style->caption == CAPITAL_CAPTION ? REGULAR : BOLD,
                 style->caption_size},
         small = {exhibit->face, REGULAR, fmax(0.75 * type.size, SMALLEST_FIGURES)};
    const char *joint = !*exhibit->label                  ? ""
                        : style->caption == FLUSH_CAPTION ? "\u00A0\u00A0 "
                                                          : ". ";
    const char *whole = text_format(job, "%s%s%s", exhibit->label, joint, exhibit->title);
    if (style->caption != CAPITAL_CAPTION) {
        add_caption_lines(document, &exhibit->captions[0], type, whole);
        add_caption_lines(
            document, &exhibit->captions[1], type,
            text_format(job, "%s %s", whole, rich_span(job, RICH_ITALIC, "(continued)")));
        return;
    }
    for (int i = 0; i < 2; i++) {
        const char *label = in_capitals(job, exhibit->label);
        add_caption_lines(document, &exhibit->captions[i],
                          (Type){exhibit->face, REGULAR, 0.9 * type.size},
                          i && *label ? text_format(job, "%s—%s", label,
                                                    rich_span(job, RICH_ITALIC, "Continued."))
                                      : label);
        add_caption_lines(document, &exhibit->captions[i], type, in_capitals(job, exhibit->title));
        add_caption_lines(document, &exhibit->captions[i], small, in_capitals(job, units->title));
    }
}

const char *error_place(const Document *document, const Exhibit *exhibit)
{
    Job *job = document->job;
    const InterpolationError *worst = &exhibit->error;
    const Table *table = exhibit->sheet.table;
    bool comma = document->book->decimal_comma;
    const Column *column = &table->columns.at[worst->column];
    int argument = table->axes[ROWS].column < 0 ? table->stub : table->axes[ROWS].column;
    const char *place =
        text_format(job, "%s%s between %s and %s", style_heading(job, table->style, column).symbol,
                    column->other ? text_format(job, " (%s)", column->other->short_title) : "",
                    figure_as_text(job, worst->from->cells[argument], comma),
                    cell_with_unit(job, table, worst->to, argument, comma));
    for (int i = 0; i < table->columns.count; i++)
        if (column_heads_block(table, i))
            return text_format(job, "%s, at %s", place,
                               cell_with_unit(job, table, worst->to, i, comma));
    return place;
}

/* The columns of a two-way table are headed by symbols alone, so the note spells them out. */
static const char *legend(Job *job, const Table *table)
{
    Names entries = {0};
    for (int i = 0; i < table->columns.count; i++) {
        Heading heading = style_heading(job, table->style, &table->columns.at[i]);
        if (i == table->stub || column_heads_block(table, i) || !*heading.symbol || !*heading.words)
            continue;
        char *words = text_replace(job, heading.words, "Temp.", "Temperature");
        if (!text_starts(words, "Joule") && !text_starts(words, "Prandtl"))
            words[0] = lower_case(words[0]);
        for (char *space = words; table->style->turned_heads && (space = strchr(space, ' '));
             space++)
            space[1] = lower_case(space[1]);
        PUSH(job, entries, text_format(job, "%s, %s", heading.symbol, words));
    }
    return entries.count ? text_format(job, "%s.", text_join(job, entries, "; ")) : "";
}

static const char *table_note(const Document *document, const Exhibit *exhibit, Extras extras)
{
    Job *job = document->job;
    const Sheet *sheet = &exhibit->sheet;
    Names notes = {0}, own = table_notes(job, sheet->table);
    if (extras.note)
        PUSH(job, notes, extras.note);
    if (table_is_two_way(sheet->table))
        PUSH(job, notes, legend(job, sheet->table));
    for (int i = 0; i < own.count; i++)
        PUSH(job, notes, own.at[i]);
    if (document->book->matter & INTRODUCTION || extras.note)
        return text_join(job, notes, " ");
    /* With no introduction to say so, the table names its source and its error itself. */
    PUSH(job, notes, text_format(job, "From %s.", sheet->table->conditions.model->title));
    if (exhibit->error.error > 0)
        PUSH(job, notes,
             text_format(job, "Linear interpolation errs by up to %s (%s).",
                         figure_as_text(job, percent_text(job, exhibit->error.error),
                                        document->book->decimal_comma),
                         error_place(document, exhibit)));
    return text_join(job, notes, " ");
}

static bool has_conjecture(const Sheet *sheet)
{
    for (int i = 0; i < sheet->blocks * (sheet->slots - LIQUID_SLOT); i++)
        if (sheet->rows[i] && sheet->rows[i]->conjecture)
            return true;
    return false;
}

static void draw_chart(const Document *document, Exhibit *exhibit)
{
    Job *job = document->job;
    const Chart *chart = exhibit->chart;
    const char *changes = changes_text(job, chart->conditions.model);
    double page = document->bottom - document->top,
           masthead = exhibit == document->exhibits.at && document_has_masthead(document)
                          ? masthead_set(document, &(Canvas){.job = job})
                          : 0;
    double height = chart->kind == DEVIATION_CHART && page > 400 ? page / 2 - 12 : page - masthead;
    Plot plot = {
        .job = job,
        .face = exhibit->face,
        .decimal_comma = document->book->decimal_comma,
        .size = {document->width, fmax(height - caption_height(&exhibit->captions[0]) - 24, 80)}};
    exhibit->note = text_format(
        job, "%s%s",
        (chart->kind == DEVIATION_CHART ? plot_deviations : plot_diagram)(chart, &plot),
        changes ? text_format(job, " Computed with changed constants: %s.", changes) : "");
    exhibit->note_lines = type_wrap(note_type(exhibit), exhibit->note, document->width);
    plot.size.y =
        fmax(height - caption_height(&exhibit->captions[0]) - note_height(exhibit) - 0.1, 80);
    exhibit->size = plot.size;
    exhibit->drawing.job = job;
    plot_draw(&plot, &exhibit->drawing);
}

static bool in_appendix(const Part *part)
{
    return part->table ? part->table->appendix : part->chart->appendix;
}

static const char *id_of(const Part *part)
{
    return part->table ? part->table->id : part->chart->id;
}

/* Tables and charts are counted apart, and so are those of the appendix. */
static const char *label_in(const Document *document, const Book *book, const Part *part)
{
    Job *job = document->job;
    bool appendix = in_appendix(part);
    int number = 1;
    for (const Part *earlier = book->parts.at; strcmp(id_of(earlier), id_of(part)) != 0; earlier++)
        number += !earlier->table == !part->table && in_appendix(earlier) == appendix;
    const char *word = part->table ? "Table" : "Chart";
    if (document->book->lone)
        return "";
    if (appendix || !document->book->style->roman_numbers)
        return text_format(job, "%s %s%d", word, appendix ? "A" : "", number);
    return text_format(job, "%s %s", word, text_upper(job, roman_numeral(job, number)));
}

/* The fewest pages that the table could take, found before any row is computed. */
static double least_pages(const Document *document, const Table *table)
{
    double lines = (document->bottom - document->top) / (1.1 * SMALLEST_FIGURES);
    return table_is_two_way(table) ? 0 : table_states(table) / lines;
}

bool exhibits_prepare(Document *document, Extras extras)
{
    Job *job = document->job;
    const Book *book = document->book;

    double pages = 0;
    for (const Part *part = book->parts.at; part < book->parts.at + book->parts.count; part++) {
        const Table *table = part->table;
        Exhibit exhibit = {
            .label = label_in(document, extras.numbered_as ? extras.numbered_as : book, part),
            .title = table ? table->title : part->chart->title,
            .chart = part->chart};
        pages += table ? least_pages(document, table) : 0;
        if (table && !pages_admit(job, table, pages))
            return false;
        if (!fonts_typeface(document->fonts, table ? table->style : part->chart->style,
                            &exhibit.face))
            return false;
        set_captions(document, &exhibit,
                     table ? table->conditions.units : part->chart->conditions.units);
        PUSH(job, document->exhibits, exhibit);
    }
    for (int i = 0; i < book->parts.count; i++) {
        Exhibit *exhibit = &document->exhibits.at[i];
        if (exhibit->chart) {
            draw_chart(document, exhibit);
            continue;
        }
        if (extras.sheets)
            exhibit->sheet = extras.sheets[i];
        else if (!sheet_compute(job, book->parts.at[i].table, &exhibit->sheet))
            return false;
        exhibit->error = interpolation_error(job, &exhibit->sheet);
        exhibit->note = exhibit->daggered_note = table_note(document, exhibit, extras);
        if (has_conjecture(&exhibit->sheet))
            exhibit->daggered_note =
                text_format(job, "†\u00A0%s %s", CONJECTURE_NOTE, exhibit->note);
        exhibit->note_lines =
            type_wrap(note_type(exhibit), exhibit->daggered_note, document->width);
    }
    return job->status == STEAMTAB_OK;
}
