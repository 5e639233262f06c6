#include "emit/latex_long.h"

#include "content/heads.h"
#include "content/notes.h"
#include "emit/latex_escape.h"
#include "layout/document.h"

#include <math.h>
#include <string.h>

typedef struct {
    const Table *table;
    Buffer *out;
    bool decimal_comma;
    int whole[MOST_COLUMNS], fraction[MOST_COLUMNS];
    int block, in_group;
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
        buffer_put(writer->out, i ? " & " : "");
        buffer_put(writer->out, latex_figure(writer->out->job, figure, writer->decimal_comma));
        buffer_put(writer->out, i == 0 && row->conjecture ? "\\rlap{$^\\dagger$}" : "");
    }
    buffer_put(writer->out, " \\\\\n");
    return true;
}

static const char *long_head(const Words *words, const Table *table)
{
    Job *job = words->job;
    Buffer head = {.job = job};
    buffer_put(&head, "\\toprule\n");
    for (int tier = 0; tier < 3; tier++) {
        Names cells = {0};
        bool any = false;
        for (const Column *column = table->columns.at;
             column < table->columns.at + table->columns.count; column++) {
            Heading heading = heading_of(words, table->part->style, column);
            const char *text = tier == 0   ? column->other ? heading.words : ""
                               : tier == 1 ? *heading.symbol ? heading.symbol : heading.words
                                           : column->unit.label;
            any |= *text != '\0';
            PUSH(job, cells,
                 text_format(job, "\\multicolumn{1}{c}{%s}",
                             latex_text(job, table->part->place, text)));
        }
        if (any)
            buffer_format(&head, "%s \\\\\n", text_join(job, cells, "\n  & "));
    }
    buffer_put(&head, "\\midrule\n");
    return buffer_text(&head);
}

bool latex_longtable(const Words *words, const Table *table, Buffer *out)
{
    Job *job = words->job;
    bool decimal_comma = words->decimal_comma;
    Buffer rows = {.job = job};
    Longtable writer = {.table = table, .out = &rows, .decimal_comma = decimal_comma};
    if (table_states(table) > 60 * MOST_PAGES)
        return FAIL(job, table->axes[ROWS].grid.place,
                    "the table would fill more than the limit of 10,000 pages; use larger steps, "
                    "or write CSV");
    if (!sweep(job, table, put_long_row, &writer))
        return false;
    Names notes = table_notes(words, table);
    const char *head = long_head(words, table), *conjecture = conjecture_note(words, table);
    if (conjecture)
        PUSH(job, notes, text_format(job, "† %s", conjecture));
    buffer_put(out, "\\begin{longtable}{");
    for (int i = 0; i < table->columns.count; i++)
        buffer_put(out, table->columns.at[i].type != NUMBER_CELLS
                            ? "c"
                            : text_format(job, "D%s{%d.%d}", decimal_comma ? "{,}{{,}}" : "{.}{.}",
                                          writer.whole[i] + !writer.whole[i], writer.fraction[i]));
    buffer_format(out,
                  "}\n\\caption{%s}\\\\\n%s\\endfirsthead\n%s\\endhead\n\\bottomrule\n\\endfoot\n%"
                  "s\\end{longtable}\n",
                  latex_text(job, table->part->place, part_title(words, table->part)), head, head,
                  buffer_text(&rows));
    if (notes.count)
        buffer_format(out, "{\\raggedright %s\\par}\n",
                      latex_text(job, table->part->place, text_join(job, notes, " ")));
    return job->status == STEAMTAB_OK;
}
