#include "content/log_table.h"

#include "base/names.h"

#include <string.h>

enum { MOST_PRINTED_ROWS = 100000 };

/* A unit in brackets is not broken across lines. */
static const char *with_unit_whole(Job *job, const char *heading)
{
    size_t name = strcspn(heading, "[(");
    return strlen(heading + name) > 16
               ? heading
               : text_format(job, "%.*s%s", (int)name, heading,
                             text_replace(job, heading + name, " ", "\u00A0"));
}

static Column text_column(const char *heading)
{
    static const Property TEXT = {.id = "", .symbol = ""};
    return (Column){.id = heading,
                    .property = "",
                    .row = &TEXT,
                    .type = TEXT_CELLS,
                    .unit = {.quantity = Q_RATIO, .id = "", .label = ""},
                    .heading = heading};
}

void log_describe(const Log *log, const Style *style, Book *book)
{
    static const Kind LOG = {.name = "log", .columns = &STATE_COLUMNS};
    Job *job = log->job;
    const Entry *title = section_entry(book->settings.flags, "title");
    const char *own = title ? title->text : log->input.title;
    Table *table = NEW(job, Table, 1);
    PUSH(job, book->parts,
         ((Part){.id = "log",
                 .title = own ? text_on_one_line(job, own) : NULL,
                 .place = log->input.header->place,
                 .section = book->settings.flags,
                 .conditions = *log->conditions,
                 .style = style,
                 .is_table = true,
                 .kind = LOG.name,
                 .table = table}));
    *table = (Table){book->parts.at, &LOG, *log->conditions, .detail = log->question.detail};
    table->axes[ROWS].column = -1;
    for (int i = 0; i < log_width(log); i++)
        PUSH(job, table->columns, text_column(with_unit_whole(job, log_heading(log, i))));
    for (int i = 0; i < log->columns.count; i++)
        PUSH(job, table->columns, log->columns.at[i]);
    /* Where the readings are gauge pressures, the notes are to name the barometer. */
    for (const InputColumn *source = log->input.sources; source < log->input.sources + 2;
         source++) {
        if (source->field < 0 || source->field >= table->columns.count)
            continue;
        Unit *unit = &table->columns.at[source->field].unit;
        *unit = source->meaning.unit;
        unit->label = source->meaning.has_unit && !source->meaning.doubt &&
                              !section_entry(book->settings.flags, "given")
                          ? ""
                          : unit->label;
        unit->id = "";
    }
    book->lone = true;
}

const char *log_note_with_surplus(Buffer *room, const Log *log, const LogRow *row)
{
    room->length = 0;
    buffer_put(room, row->note);
    for (int i = log_width(log); i < row->record->filled; i++) {
        buffer_put(room, i == log_width(log) ? ": " : " | ");
        buffer_put(room, row->record->fields[i].text);
    }
    return buffer_text(room);
}

const char *log_page_cell(const Log *log, const LogRow *row, int field)
{
    char figure[FIGURE_SIZE];
    int length = log_own_figure(figure, log, row, field);
    if (length)
        return text_copy(log->job, figure, (size_t)length);
    /* A space keeps the page from setting 1.234, in a file of decimal commas, as one of our
     * figures. */
    const char *text = text_on_one_line(log->job, record_text(row->record, field));
    return figure_is_plain(text) && strchr(text, '.') ? text_format(log->job, "%s ", text) : text;
}

bool log_sheet(const Words *words, Log *log, const Book *book, Sheet *sheet)
{
    Job *job = log->job;
    Table *table = book->parts.at[0].table;
    const char *const notes[] = {"",
                                 SAY(words, "log.cautioned"),
                                 SAY(words, "log.unread"),
                                 SAY(words, "log.no_state"),
                                 SAY(words, "log.saturated"),
                                 SAY(words, "log.several")};
    int width = log_width(log), count = table->columns.count;
    LIST(SheetRow *) rows = {0};
    bool noted = false;
    if (count >= MOST_COLUMNS)
        return FAIL(
            job, table->part->place,
            "%d columns are more than a page's limit of %d; save fewer, or write CSV or XLSX",
            count + 1, MOST_COLUMNS);
    for (int slot = LIQUID_SLOT; slot < 0; slot++)
        PUSH(job, rows, NULL);
    for (const LogRow *row; (row = log_next(log));) {
        if (log->rows > MOST_PRINTED_ROWS)
            return FAIL(job, row->record->place,
                        "the log has more than the limit of 100,000 printed rows; divide it, or "
                        "write CSV or XLSX");
        SheetRow *kept = NEW(job, SheetRow, 1);
        *kept = (SheetRow){.cells = NEW(job, const char *, count + 1), .slot = (int)log->rows - 1};
        for (int i = 0; i < count; i++) {
            char figure[FIGURE_SIZE];
            kept->cells[i] =
                i < width ? log_page_cell(log, row, i)
                          : text_copy(job, figure, (size_t)log_cell(figure, log, row, i - width));
        }
        kept->cells[count] = notes[row->standing];
        noted |= row->standing != SOUND;
        if (row->standing == CAUTIONED)
            names_add(job, &table->notes, "log.caution");
        PUSH(job, rows, kept);
    }
    if (noted)
        PUSH(job, table->columns, text_column(SAY(words, "log.note")));
    *sheet = (Sheet){table, 1, (int)log->rows, rows.at};
    return job->status == STEAMTAB_OK &&
           (log->rows ||
            FAIL(job, table->part->place,
                 "there is no row under the header, and so nothing to print; add some"));
}
