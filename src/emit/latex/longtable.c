#include "emit/latex/longtable.h"

#include "content/heads.h"
#include "content/notes.h"
#include "content/terms.h"
#include "emit/latex/escape.h"
#include "layout/document.h"

#include <math.h>
#include <string.h>

typedef struct {
    const Table *table;
    Buffer *out;
    const Words *words;
    int whole[MOST_COLUMNS],
        fraction[MOST_COLUMNS];       /* the most digits before and after the point */
    const char *widest[MOST_COLUMNS]; /* of a column of words */
    int block;                        /* of the last row */
    int in_group;                     /* how many rows the group of five in hand has */
} Longtable;

static bool put_long_row(void *context, const Row *row)
{
    Longtable *writer = context;
    char figure[FIGURE_SIZE];
    if (writer->in_group && (row->block != writer->block || writer->in_group == 5)) {
        buffer_put(writer->out, row->block != writer->block ? "\\midrule\n" : "\\addlinespace\n");
        writer->in_group = 0;
    }
    writer->block = row->block;
    writer->in_group++;
    for (int i = 0; i < writer->table->columns.count; i++) {
        int length = cell_write(figure, writer->table, row, i), whole = (int)strcspn(figure, ".");
        writer->whole[i] = (int)fmax(writer->whole[i], whole + (*figure == '-'));
        writer->fraction[i] = (int)fmax(writer->fraction[i], length - whole - 1);
        const Column *column = &writer->table->columns.at[i];
        const char *cell =
            latex_cell(writer->words, column, words_cell(writer->words, column, figure));
        if (column->type != NUMBER_CELLS && strlen(cell) > strlen(or_else(writer->widest[i], "")))
            writer->widest[i] = text_copy(writer->out->job, cell, strlen(cell));
        buffer_put(writer->out, i ? " & " : "");
        buffer_put(writer->out, cell);
        buffer_put(writer->out, i == 0 && row->conjecture ? "\\rlap{$^\\dagger$}" : "");
    }
    buffer_put(writer->out, " \\\\\n");
    return true;
}

/* The rows of a head, from the top. */
typedef enum { MODEL_TIER, SYMBOL_TIER, UNIT_TIER, TIERS } Tier;

static const char *tier_text(const Column *column, Heading heading, Tier tier)
{
    if (tier == MODEL_TIER)
        return column->other ? heading.words : "";
    if (tier == SYMBOL_TIER)
        return *heading.symbol ? heading.symbol : heading.words;
    return column->unit.label;
}

static const char *long_head(const Words *words, const Table *table)
{
    Job *job = words->job;
    Buffer head = {.job = job};
    for (Tier tier = 0; tier < TIERS; tier++) {
        Names cells = {0};
        bool any = false;
        for (const Column *column = table->columns.at;
             column < table->columns.at + table->columns.count; column++) {
            Heading heading = heading_of(words, table->part->style, column);
            const char *text = tier_text(column, heading, tier);
            any |= *text != '\0';
            PUSH(
                job, cells,
                text_format(job, "\\steamtabhead{%d}{%s}", cells.count + 1, latex_text(job, text)));
        }
        if (any)
            buffer_format(&head, "%s \\\\\n", text_join(job, cells, "\n  & "));
    }
    return buffer_text(&head);
}

/* How many columns each part repeats, if the table is too wide and LaTeX cuts it. */
static int count_stubs(const Table *table)
{
    int stubs = 1;
    while (stubs + 1 < table->columns.count && !column_in_body(table, stubs))
        stubs++;
    return table->columns.count > 1 ? stubs : 0;
}

/* The column's letter in a tabular's preamble: centred, or aligned on the decimal mark. */
static const char *column_type(const Longtable *writer, int index)
{
    if (writer->table->columns.at[index].type != NUMBER_CELLS)
        return "c";
    const char *marks = writer->words->decimal_comma ? "{,}{{,}}" : "{.}{.}";
    int whole = writer->whole[index] > 0 ? writer->whole[index] : 1;
    return text_format(writer->out->job, "D%s{%d.%d}", marks, whole, writer->fraction[index]);
}

static void put_columns(const Longtable *writer, Buffer *out)
{
    const Table *table = writer->table;
    buffer_put(out, "\\def\\steamtabcolumns{%\n");
    for (int i = 0; i < table->columns.count; i++)
        buffer_format(out, "  \\steamtabcolumn{%d}{%s}%%\n", i + 1, column_type(writer, i));
    buffer_put(out, "}\n\\def\\steamtabwidest{");
    for (int i = 0; i < table->columns.count; i++)
        buffer_format(out, "%s%s", i ? "&" : "", or_else(writer->widest[i], "0"));
    buffer_format(out, "}\n\\def\\steamtabheads{%%\n%s}\n", long_head(writer->words, table));
}

bool latex_longtable(const Words *words, const Table *table, const char *label, Buffer *out)
{
    Job *job = words->job;
    Buffer rows = {.job = job};
    Longtable writer = {.table = table, .out = &rows, .words = words};
    if (table_states(table) > 60 * MOST_PAGES)
        return FAIL(job, table->axes[ROWS].grid.place,
                    "the table would fill more than the limit of 10,000 pages; use larger steps, "
                    "or write CSV");
    if (!sweep(job, table, put_long_row, &writer))
        return false;
    Names notes = table_notes(words, table);
    const char *title = part_title(words, table->part), *conjecture = conjecture_note(words, table);
    if (conjecture)
        PUSH(job, notes, text_format(job, "† %s", conjecture));
    if (table->part->number)
        buffer_format(out, "\\def\\thetable{%s}\n", latex_text(job, table->part->number));
    put_columns(&writer, out);
    buffer_format(
        out,
        "\\def\\steamtabrows#1{\\begin{longtable}{#1}\n\\steamtabcaption{%s}{tab:%s}{%s}\\\\\n"
        "\\steamtabwidest\\kill\n\\toprule\\steamtabheads\\midrule\\endfirsthead\n"
        "\\toprule\\steamtabheads\\midrule\\endhead\n\\bottomrule\\endfoot\n%s\\end{longtable}}"
        "\n\\steamtabset{%d}{%d}\n",
        latex_text(job, title), label,
        latex_text(job, SAY(words, "captions.continued", "caption", title)), buffer_text(&rows),
        count_stubs(table), table->columns.count);
    if (notes.count)
        buffer_format(out, "{\\raggedright %s\\par}\n",
                      latex_text(job, text_join(job, notes, " ")));
    return job->status == STEAMTAB_OK;
}
