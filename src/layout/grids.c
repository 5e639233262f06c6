#include "layout/grids.h"

#include <math.h>
#include <string.h>

#include "base/text.h"

void grid_fold(Job *job, Passage *grid, double width)
{
    int across =
        grid->most_lengths > 1 ? (int)fmin(width / grid->length_width, grid->most_lengths) : 1;
    if (across < 2)
        return;
    Passage folded = {
        .kind = GRID, .columns = across * grid->columns, .text = "", .title = grid->title};
    int down = (grid->cells.count / grid->columns - 1 + across - 1) / across;
    for (int place = 0; place < (1 + down) * across; place++) {
        int row = place < across ? 0 : place % across * down + place / across;
        for (int i = row * grid->columns; i < (row + 1) * grid->columns; i++)
            PUSH(job, folded.cells, i < grid->cells.count ? grid->cells.at[i] : "");
    }
    for (int i = 0; i < across; i++)
        folded.text = text_format(job, "%s%s", folded.text, grid->text);
    *grid = folded;
}

size_t grid_whole_length(const char *cell)
{
    size_t sign = text_starts(cell, "−") ? strlen("−") : 0;
    return sign + strspn(cell + sign, "0123456789");
}

static double whole_width(const char *cell, Typeface *face)
{
    return type_width((Type){face, REGULAR, 1},
                      text_copy(face->job, cell, grid_whole_length(cell)));
}

double grid_whole_width(const Passage *grid, int column, Typeface *face)
{
    double widest = 0;
    for (int i = grid->columns + column; i < grid->cells.count && grid->text[column] == 'd';
         i += grid->columns)
        widest = fmax(widest, whole_width(grid->cells.at[i], face));
    return widest;
}

double grid_indent(const char *cell, double widest, Typeface *face)
{
    return widest > 0 ? widest - whole_width(cell, face) : 0;
}

double grid_measure(const Passage *grid, Typeface *face, double width,
                    double widths[MOST_GRID_COLUMNS])
{
    int count = grid->columns;
    double full[MOST_GRID_COLUMNS] = {0}, least[MOST_GRID_COLUMNS] = {0}, sum_full = 0,
           sum_least = 0;
    double wholes[MOST_GRID_COLUMNS] = {0};
    for (int i = 0; i < count; i++)
        wholes[i] = grid_whole_width(grid, i, face);
    for (int i = 0; i < grid->cells.count; i++) {
        Type em = {face, i < count ? ITALIC : REGULAR, 1};
        const char *cell = grid->cells.at[i];
        double indent = i < count ? 0 : grid_indent(cell, wholes[i % count], face);
        full[i % count] = fmax(full[i % count], indent + type_width(em, cell));
        least[i % count] = fmax(least[i % count], indent + fmin(type_least_width(em, cell), 14));
    }
    for (int i = 0; i < count; i++) {
        sum_full += full[i];
        sum_least += least[i];
    }
    double room = width - GRID_GUTTER * (count - 1);
    double size = fmax(fmin(face->style->text_size - 1.5, room / fmin(sum_full, 1.6 * sum_least)),
                       SMALLEST_FIGURES);
    /* Each column gets its longest word; what is left goes to the short ones first, so that only
     * the long ones wrap. */
    if (sum_least * size > room) {
        /* Not even the words fit, and the longest must be broken. */
        memcpy(full, least, sizeof full);
        memset(least, 0, sizeof least);
    }
    double low = 0, high = 2 * room / size + sum_full;
    for (int round = 0; round < 40; round++) {
        double cap = (low + high) / 2, sum = 0;
        for (int i = 0; i < count; i++)
            sum += fmax(least[i], fmin(full[i], cap));
        *(sum * size > room ? &high : &low) = cap;
    }
    for (int i = 0; i < count; i++)
        widths[i] = size * fmax(least[i], fmin(full[i], low));
    return size;
}
