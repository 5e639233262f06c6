#include "content/worked_examples.h"

#include "base/rich.h"
#include "content/errors.h"
#include "content/heads.h"

#include "engine/rivals.h"

#include <stdlib.h>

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
    const char *point = words_quantity(words, figure_short(job, at, 9),
                                       words_unit(words, &table->columns.at[argument].unit));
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

void interpolation_example_write(Prose *prose, Exhibits tables)
{
    const Exhibit *steepest = tables.at;
    for (const Exhibit *at = tables.at; at < tables.at + tables.count; at++)
        if (at->surveys[1].plain_volume.error > steepest->surveys[1].plain_volume.error)
            steepest = at;
    PROSE_SAY(prose, SUBHEADING, "reading.title");
    PROSE_SAY(prose, PARAGRAPH, "reading.rule");
    for (int i = 0; i < tables.count && !write_example(prose, &tables.at[i]);)
        i++;
    const char *advice = volume_advice(prose->words, steepest->sheet.table, &steepest->surveys[1]);
    if (*advice)
        prose_add(prose, PARAGRAPH, advice);
}

/* The quality of the wet example. */
#define QUALITY 0.9

static int index_of(const Table *table, const char *id)
{
    const Column *column = columns_find(table->columns, id);
    return column ? (int)(column - table->columns.at) : -1;
}

/* By the heat of the liquid and the latent heat; or, if that is not printed, the heat of the vapor.
 */
static bool write_wet(Prose *prose, const Exhibit *exhibit)
{
    Job *job = prose->job;
    const Words *words = prose->words;
    const Table *table = exhibit->sheet.table;
    int liquid = index_of(table, "h_f") < 0 ? index_of(table, "q") : index_of(table, "h_f"),
        latent = index_of(table, "h_fg"), other = latent < 0 ? index_of(table, "h_g") : latent;
    if (liquid < 0 || other < 0 ||
        table->columns.at[liquid].unit.factor != table->columns.at[other].unit.factor)
        return false;
    const SheetRow *row = sheet_row(&exhibit->sheet, 0, exhibit->sheet.slots / 3);
    if (!row || !*row->cells[liquid] || !*row->cells[other])
        return false;
    const char *symbols[] = {column_symbol(words, table, liquid),
                             column_symbol(words, table, other)},
               *x = rich_of(job, "$x$");
    double base = strtod(row->cells[liquid], NULL),
           rise = strtod(row->cells[other], NULL) - (latent < 0 ? base : 0);
    const char *formula =
        latent < 0 ? text_format(job, "%s + %s(%s − %s)", symbols[0], x, symbols[1], symbols[0])
                   : text_format(job, "%s + %s %s", symbols[0], x, symbols[1]);
    const Column *column = &table->columns.at[other];
    const char *sum =
        text_format(job, "%s + %g × %s = %s", row->cells[liquid], QUALITY,
                    latent < 0 ? figure_text(job, rise, column->precision) : row->cells[other],
                    figure_text(job, base + QUALITY * rise, column->precision));
    PROSE_SAY(prose, PARAGRAPH, "use.wet", "quality",
              words_figure(words, text_format(job, "%g", QUALITY)), "point",
              cell_with_unit(words, table, row, table->stub), "table", exhibit->label);
    prose_add(prose, EQUATION,
              text_format(job, "%s = %s", formula, words_quantity(words, sum, column->unit.label)));
    return true;
}

void wet_example_write(Prose *prose, Exhibits tables)
{
    for (int i = 0; i < tables.count && !write_wet(prose, &tables.at[i]);)
        i++;
}
