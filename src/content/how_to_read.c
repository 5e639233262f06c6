#include "content/how_to_read.h"

#include "base/names.h"
#include "content/errors.h"
#include "content/heads.h"
#include "content/notes.h"
#include "engine/rivals.h"

#include <stdlib.h>

static void write_notation(Prose *prose, Exhibits tables)
{
    const Words *words = prose->words;
    Names seen = {0};
    PROSE_SAY(prose, SUBHEADING, "notation.title");
    PROSE_SAY(prose, PARAGRAPH, "notation.text");
    Passage *grid = prose_grid(prose, "lll", SAY(words, "notation.heads"));
    for (int k = 0; k < tables.count; k++) {
        const Part *part = tables.at[k].part;
        for (int i = 0; i < part->table->columns.count; i++) {
            const Column *column = &part->table->columns.at[i];
            const char *name = column_name(words, part->style, column);
            const char *key = text_format(prose->job, "%s %s", column->property, name);
            if (names_find(seen, key) >= 0)
                continue;
            PUSH(prose->job, seen, key);
            prose_cell(prose, heading_of(words, part->style, column).symbol);
            prose_cell(prose, name);
            prose_cell(prose, column->property);
        }
    }
    grid->most_lengths = seen.count > 16 ? 2 : 1;
    grid->length_width = 225;
    for (int k = 0, told = 0; k < tables.count; k++)
        if (table_has_calories(words, tables.at[k].sheet.table) && !told++)
            PROSE_SAY(prose, PARAGRAPH, "notation.calorie");
}

/* How far between its two rows the example lies. Its sentence says the same in words. */
#define SHARE 0.4

/* The example is worked from the printed figures, as a reader would work it. */
static void tell_example(Prose *prose, const Exhibit *exhibit, const SheetRow *a, const SheetRow *b,
                         int index, double exact)
{
    Job *job = prose->job;
    const Words *words = prose->words;
    const Table *table = exhibit->sheet.table;
    const Column *column = &table->columns.at[index];
    int argument = table->axes[ROWS].column;
    double at = a->values[argument] + SHARE * (b->values[argument] - a->values[argument]);
    double low = strtod(a->cells[index], NULL), high = strtod(b->cells[index], NULL);
    const char *symbol = heading_of(words, table->part->style, column).symbol;
    const char *point =
        words_quantity(words, figure_short(job, at, 9), table->columns.at[argument].unit.label);
    if (table->heads & 1)
        point = SAY(words, "reading.example_point", "row", point, "block",
                    cell_with_unit(words, table, a, 0));
    PROSE_SAY(prose, PARAGRAPH, "reading.example", "symbol", symbol, "point", point, "table",
              *exhibit->label ? exhibit->label : SAY(words, "reading.the_table"), "first",
              words_figure(words, a->cells[argument]), "last",
              cell_with_unit(words, table, b, argument));
    const char *sum =
        text_format(job, low < 0 ? "%s + %g × (%s − (%s)) = %s" : "%s + %g × (%s − %s) = %s",
                    a->cells[index], SHARE, b->cells[index], a->cells[index],
                    figure_text(job, low + SHARE * (high - low), column->precision));
    prose_add(prose, EQUATION, text_format(job, "%s = %s", symbol, words_figure(words, sum)));
    PROSE_SAY(
        prose, PARAGRAPH, "reading.exact", "value",
        words_quantity(words, figure_text(job, exact, column->precision), column->unit.label));
}

/* A volume of the vapor bends most, and so shows the error best. */
static int example_column(const Table *table)
{
    for (int i = 0; i < table->columns.count; i++)
        if (table->columns.at[i].unit.quantity == Q_VOLUME &&
            !text_ends(table->columns.at[i].id, "_f"))
            return i;
    return table->columns.count - 1;
}

/* Takes the first place from the middle of the table where two rows of one phase stand together. */
static bool write_example(Prose *prose, const Exhibit *exhibit)
{
    const Sheet *sheet = &exhibit->sheet;
    const Table *table = sheet->table;
    int argument = table->axes[ROWS].column, column = example_column(table),
        block = sheet->blocks / 2;
    Block place;
    if (argument < 0 || column == argument || table->columns.at[column].type != NUMBER_CELLS ||
        sweep_block(NULL, table, block, &place) != PRESENT)
        return false;
    for (int step = 0; step < sheet->slots - 1; step++) {
        int slot = (step + (sheet->slots - 1) / 2) % (sheet->slots - 1);
        const SheetRow *a = sheet_row(sheet, block, slot), *b = sheet_row(sheet, block, slot + 1);
        Row exact;
        if (a && b && a->phase == b->phase && *a->cells[column] && *b->cells[column] &&
            row_compute(NULL, table, &place, a->at + SHARE * (b->at - a->at), &exact) == PRESENT) {
            rivals_fill(table, &place, slot, &exact);
            tell_example(prose, exhibit, a, b, column, exact.values[column]);
            return true;
        }
    }
    return false;
}

static void write_errors(Prose *prose, Exhibits tables)
{
    const Exhibit *steepest = tables.at;
    int intervals = 0;
    for (const Exhibit *at = tables.at; at < tables.at + tables.count; at++) {
        intervals += at->surveys[0].intervals + at->surveys[1].intervals;
        steepest = at->surveys[1].plain_volume.error > steepest->surveys[1].plain_volume.error
                       ? at
                       : steepest;
    }
    const char *advice = volume_advice(prose->words, steepest->sheet.table, &steepest->surveys[1]);
    if (*advice)
        prose_add(prose, PARAGRAPH, advice);
    if (!intervals)
        return;
    PROSE_SAY(prose, PARAGRAPH, "reading.errors");
    prose_grid(prose, "llll", SAY(prose->words, "reading.heads"));
    for (const Exhibit *at = tables.at; at < tables.at + tables.count; at++)
        errors_add_rows(prose, at->label, at->sheet.table, at->surveys);
}

void how_to_read_write(Prose *prose, Exhibits exhibits)
{
    Exhibits tables = {0};
    for (int i = 0; i < exhibits.count; i++)
        if (exhibits.at[i].part->table)
            PUSH(prose->job, tables, exhibits.at[i]);
    if (!tables.count)
        return;
    write_notation(prose, tables);
    PROSE_SAY(prose, SUBHEADING, "reading.title");
    PROSE_SAY(prose, PARAGRAPH, "reading.rule");
    for (int i = 0; i < tables.count && !write_example(prose, &tables.at[i]);)
        i++;
    write_errors(prose, tables);
}
