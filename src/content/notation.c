#include "content/notation.h"

#include "base/names.h"
#include "content/heads.h"
#include "content/notes.h"

static void list_symbols(Prose *prose, const Table *table, Names *seen)
{
    const Style *style = table->part->style;
    for (int i = 0; i < table->columns.count; i++) {
        const Column *column = &table->columns.at[i];
        const char *name = column_name(prose->words, style, column),
                   *symbol = heading_of(prose->words, style, column).symbol,
                   *key = text_format(prose->job, "%s %s", symbol, name);
        if (!*symbol || names_find(*seen, key) >= 0)
            continue;
        PUSH(prose->job, *seen, key);
        prose_cell(prose, symbol);
        prose_cell(prose, name);
    }
}

void notation_write(Prose *prose, Exhibits exhibits)
{
    Exhibits tables = exhibits_tables(prose->job, exhibits);
    Names seen = {0};
    bool calories = false;
    if (!tables.count)
        return;
    PROSE_SAY(prose, SUBHEADING, "notation.title");
    PROSE_SAY(prose, PARAGRAPH, "notation.text");
    Passage *grid = prose_grid(prose, "ll", SAY(prose->words, "notation.heads"));
    for (int i = 0; i < tables.count; i++) {
        list_symbols(prose, tables.at[i].sheet.table, &seen);
        calories |= table_has_calories(prose->words, tables.at[i].sheet.table);
    }
    grid->most_lengths = seen.count > 12 ? 2 : 1;
    grid->length_width = 175;
    if (calories)
        PROSE_SAY(prose, PARAGRAPH, "notation.calorie");
}
