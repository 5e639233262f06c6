#include "readings/header_rows.h"

#include "base/decimals.h"
#include "readings/printed_heading.h"

#include <string.h>

enum { MOST_ROWS_ABOVE = 3, MOST_ROWS_BELOW = 4 };

static bool is_filled(const Record *row, int field)
{
    return *skip_blanks(record_text(row, field));
}

int count_figures(const Record *record)
{
    int count = 0;
    for (int i = 0; i < record->filled; i++)
        count += is_figure(record->fields[i].text);
    return count;
}

/* The unit of a pure number may be written "1". */
static bool has_readings(const Record *row)
{
    for (int i = 0; i < row->filled; i++)
        if (is_figure(row->fields[i].text) && strcmp(row->fields[i].text, "1") != 0)
            return true;
    return false;
}

bool is_row_of_units(Job *job, const Conditions *conditions, const Record *row)
{
    static const Quantity TELLING[] = {Q_PRESSURE, Q_TEMPERATURE, Q_ENERGY,
                                       Q_ENTROPY,  Q_VOLUME,      Q_DENSITY};
    bool any = false;
    for (int i = 0; i < row->filled && !any && (i || !has_readings(row)); i++) {
        const char *cell = skip_blanks(row->fields[i].text);
        /* A lone r is the latent heat, and no degree of Rankine's. */
        for (int k = 0; k < COUNT(TELLING) && *cell && strcmp(cell, "r") != 0 && !any; k++)
            any = is_unit_cell(job, conditions, cell, TELLING[k]);
    }
    return any;
}

/* A row of a printed table's head, such as "Sat. liquid, Evap." or "p = 1 MPa". */
static bool heads_print(Job *job, const Conditions *conditions, const Record *row)
{
    for (int i = 0; i < row->filled; i++) {
        IsobarLabel label;
        ColumnTitle title = column_title_plain(job, row->fields[i].text);
        PrintedHeading heading = printed_heading(job, conditions, &title);
        if (heading.meaning.evidence || heading.side ||
            isobar_label_read(job, conditions, row->fields[i].text, &label))
            return true;
    }
    return false;
}

/* Whether no blank row lies between the two. A quoted cell may itself take several lines. */
static bool are_adjacent(const Record *above, const Record *below)
{
    int lines = 1;
    for (size_t i = 0; i < above->fields[above->count - 1].end; i++)
        lines += above->raw[i] == '\n';
    return below->place.line <= above->place.line + lines;
}

/* The index after the header's last row. It goes down to the row of units; in print, through every
 * row of further headings. */
static int find_end(Job *job, const InputRequest *request, RecordList rows, int names,
                    const Record **units)
{
    int end = names + 1;
    for (int i = end; i < rows.count && i <= names + MOST_ROWS_BELOW && !has_readings(rows.at[i]);
         i++) {
        if (!*units && is_row_of_units(job, request->conditions, rows.at[i])) {
            *units = rows.at[i];
            end = i + 1;
        } else if (request->purpose == FOR_A_PROOF &&
                   heads_print(job, request->conditions, rows.at[i])) {
            end = i + 1;
        } else if (i > end || !are_adjacent(rows.at[i - 1], rows.at[i])) {
            break;
        }
    }
    return end;
}

static bool has_twins(const Record *row)
{
    for (int i = 0; i < row->filled && i < 200; i++)
        for (int k = 0; k < i && is_filled(row, i); k++)
            if (strcmp(row->fields[i].text, row->fields[k].text) == 0)
                return true;
    return false;
}

/* Whether the row above is filled where the names are blank. */
static bool fills_blanks(const Record *above, const Record *names)
{
    for (int i = 0; i < above->filled; i++)
        if (is_filled(above, i) && !is_filled(names, i))
            return true;
    return false;
}

/* Whether a row groups the columns under it, and is no title. A title stands in the first cell,
 * though its commas may have spread it over several. */
static bool groups_columns(const Record *above, const Record *below, const Record *names)
{
    int texts = 0;
    bool gapped = false, like_prose = false;
    for (int i = 0; i < above->filled; i++) {
        bool repeats = i && strcmp(above->fields[i].text, above->fields[i - 1].text) == 0;
        texts += is_filled(above, i) && !repeats;
        gapped |= !is_filled(above, i);
        like_prose |= i && *above->fields[i].text == ' ' && *record_text(names, i) != ' ';
    }
    bool labelled = text_ends(above->fields[0].text, ":") || *above->raw == '#';
    if (!are_adjacent(above, below) || has_readings(above) || like_prose || labelled)
        return false;
    if (texts == 1)
        return !is_filled(above, 0);
    return texts >= 3 || gapped || has_twins(names) || fills_blanks(above, names);
}

/* The cell of a header's row over a column. In CSV, a merged cell is saved as its text and then
 * blanks, so a group reaches to the right for as long as the rows under it are filled. */
static const char *cell_over(const FileHeader *header, int row, int field, bool of_sheet)
{
    const Record *own = header->rows.at[row];
    int next = row + 1;
    while (next < header->rows.count && !is_filled(header->rows.at[next], field))
        next++;
    bool spreads = next < header->rows.count && header->rows.at[next] != header->units;
    if (is_filled(own, field) || !spreads || (of_sheet && has_twins(own)))
        return record_text(own, field);
    for (int left = field - 1; left >= 0; left--) {
        /* A higher group that begins here ends this one. */
        for (int higher = 0; higher < row; higher++)
            if (is_filled(header->rows.at[higher], left + 1) && own != header->units)
                return "";
        if (is_filled(own, left))
            return record_text(own, left);
    }
    return "";
}

static ColumnTitle title_over(Job *job, const InputRequest *request, const FileHeader *header,
                              int field, bool of_sheet)
{
    Names lines = {0};
    const char *unit = "";
    for (int row = 0; row < header->rows.count; row++) {
        const char *cell = text_on_one_line(job, cell_over(header, row, field, of_sheet));
        IsobarLabel label;
        if (request->purpose == FOR_A_PROOF &&
            isobar_label_read(job, request->conditions, cell, &label))
            cell = label.rest;
        if (lines.count && strcmp(lines.at[lines.count - 1], cell) == 0)
            continue;
        if (header->rows.at[row] == header->units)
            unit = cell;
        else if (*cell)
            PUSH(job, lines, cell);
    }
    /* "Temp." may stand in the row of units, beside the others' units. */
    if (!lines.count && *unit)
        return column_title_plain(job, unit);
    return column_title_of(job, lines, unit);
}

FileHeader file_header_at(Job *job, const InputRequest *request, RecordList rows, int names,
                          bool of_sheet)
{
    const Record *own = rows.at[names];
    FileHeader header = {.place = own->place, .first = names, .width = own->count};
    header.end = find_end(job, request, rows, names, &header.units);
    while (header.first > 0 && names - header.first < MOST_ROWS_ABOVE &&
           groups_columns(rows.at[header.first - 1], rows.at[header.first], own))
        header.first--;
    header.names = names - header.first;
    header.needs_groups = header.names && (has_twins(own) || fills_blanks(rows.at[names - 1], own));
    for (int i = header.first; i < header.end; i++) {
        PUSH(job, header.rows, rows.at[i]);
        if (rows.at[i]->filled > header.width)
            header.width = rows.at[i]->filled;
    }
    header.titles = NEW(job, ColumnTitle, header.width);
    for (int i = 0; i < header.width; i++)
        header.titles[i] = title_over(job, request, &header, i, of_sheet);
    return header;
}

FileHeader file_header_absent(Job *job, RecordList rows, int first_reading)
{
    const Record *row = rows.at[first_reading];
    FileHeader header = {
        .place = row->place, .first = first_reading, .end = first_reading, .width = row->count};
    header.titles = NEW(job, ColumnTitle, header.width);
    for (int i = 0; i < header.width; i++)
        header.titles[i] = column_title_plain(job, text_format(job, "#%d", i + 1));
    return header;
}
