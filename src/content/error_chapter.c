#include "content/error_chapter.h"

#include "content/errors.h"
#include "content/heads.h"

/* Each bound and each spot has a line to itself. */
static void add_rows(Prose *prose, const char *label, const Table *table, const Survey surveys[2])
{
    const Words *words = prose->words;
    for (int i = 0; i < 2; i++) {
        Names bounds = usual_bounds(words, &surveys[i]),
              spots = spot_texts(words, table, &surveys[i]);
        if (!bounds.count)
            PUSH(prose->job, bounds, SAY(words, "reading.none"));
        for (int line = 0; surveys[i].intervals && (line < bounds.count || line < spots.count);
             line++) {
            prose_cell(prose, text_replace(prose->job, label, " ", "\u00A0"));
            prose_cell(prose, line ? "" : column_symbol(words, table, argument_of(table, i)));
            prose_cell(prose, line < bounds.count ? bounds.at[line] : "");
            prose_cell(prose, line < spots.count ? spots.at[line] : "");
            label = "";
        }
    }
}

void error_chapter_write(Prose *prose, Exhibits exhibits)
{
    Exhibits tables = exhibits_tables(prose->job, exhibits);
    int intervals = 0;
    for (int i = 0; i < tables.count; i++)
        intervals += tables.at[i].surveys[0].intervals + tables.at[i].surveys[1].intervals;
    if (!intervals)
        return;
    PROSE_SAY(prose, CHAPTER, "reading.errors_title");
    PROSE_SAY(prose, PARAGRAPH, "reading.errors");
    prose_grid(prose, "llll", SAY(prose->words, "reading.heads"));
    for (int i = 0; i < tables.count; i++)
        add_rows(prose, tables.at[i].label, tables.at[i].sheet.table, tables.at[i].surveys);
}
