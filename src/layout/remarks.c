#include "layout/remarks.h"

#include "base/text.h"
#include "layout/leading.h"

#include <string.h>

/* The most of the page's width that one cell may take. */
#define WIDEST_SHARE 0.36

int remark_extra_lines(const char *cell)
{
    int count = 0;
    for (; cell && (cell = strchr(cell, '\n')); cell++)
        count++;
    return count;
}

static const char *wrapped(const Sheet *sheet, Type type, XY room, const char *cell)
{
    Job *job = type.face->job;
    double width = WIDEST_SHARE * room.x;
    if (type_width(type, cell) <= width)
        return cell;
    /* A page must hold the fewest rows, under its caption and heads, even if all are this tall. */
    int most = (int)fmax(1, room.y / type.face->style->leading / (2 * FEWEST_LINES));
    Names lines = type_wrap(type, cell, width);
    if (lines.count > most) {
        const char *rest = text_format(job, "%s %s…", lines.at[most - 1], lines.at[most]);
        lines.at[most - 1] = type_shorten(type, rest, width);
        lines.count = most;
        job_note(job, (Place){sheet->table->part->place.file, 0},
                 text_format(job,
                             "a cell of more than %d printed lines is cut short with '…'; CSV and "
                             "XLSX keep it whole",
                             most));
    }
    return text_join(job, lines, "\n");
}

void remarks_wrap(const Sheet *sheet, Typeface *face, XY room)
{
    const Table *table = sheet->table;
    for (int column = 0; column < table->columns.count; column++) {
        if (table->columns.at[column].type != TEXT_CELLS)
            continue;
        Type type = {face, column == table->stub ? BOLD : REGULAR, face->style->figure_size};
        for (int i = 0; i < sheet->blocks * (sheet->slots - LIQUID_SLOT); i++)
            if (sheet->rows[i])
                sheet->rows[i]->cells[column] =
                    wrapped(sheet, type, room, sheet->rows[i]->cells[column]);
    }
}
