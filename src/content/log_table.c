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

Table *input_describe(const InputTable *input, const Conditions *conditions, const char *title,
                      Book *book)
{
    static const Kind LOG = {.name = "log", .columns = &STATE_COLUMNS};
    Job *job = input->records.job;
    Table *table = NEW(job, Table, 1);
    PUSH(job, book->parts,
         ((Part){.id = "log",
                 .title = title ? text_on_one_line(job, title) : NULL,
                 .place = input->header.place,
                 .section = book->settings.flags,
                 .conditions = *conditions,
                 .style = book->style,
                 .is_table = true,
                 .kind = LOG.name,
                 .table = table}));
    *table = (Table){.part = book->parts.at, .kind = &LOG, .conditions = *conditions};
    table->axes[ROWS].column = -1;
    for (int i = 0; i < input->header.width; i++)
        PUSH(job, table->columns, text_column(with_unit_whole(job, input_table_title(input, i))));
    book->lone = true;
    return table;
}

/* The column takes the unit that it was read in, so that the notes name the barometer of a gauge.
 * The page shows that unit only where the user's own heading may not. */
static void set_unit_as_read(Table *table, const InputColumn *source, bool user_gave_units)
{
    if (source->field < 0 || source->field >= table->columns.count || !table->columns.at)
        return;
    Unit *unit = &table->columns.at[source->field].unit;
    *unit = source->meaning.unit;
    unit->id = "";
    if (source->meaning.has_unit && !source->meaning.doubt && !user_gave_units)
        unit->label = "";
}

void log_describe(const Log *log, Book *book)
{
    const Entry *title = section_entry(book->settings.flags, "title");
    const HeaderMatch *match = &log->input.match;
    Table *table =
        input_describe(&log->input, log->conditions, title ? title->text : log->input.title, book);
    table->detail = columns_detail(log->added.columns);
    for (int i = 0; i < log->added.columns.count; i++)
        PUSH(log->job, table->columns, log->added.columns.at[i]);
    for (int i = 0; i < match->point_count; i++)
        for (int k = 0; k < 2; k++)
            set_unit_as_read(table, &match->points[i].sources[k],
                             section_entry(book->settings.flags, "given"));
    if (match->barometer.meaning.evidence)
        table->conditions.barometer_column = log->input.header.titles[match->barometer.field].text;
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

const char *input_page_cell(const InputTable *input, const Record *record, int field)
{
    Job *job = input->records.job;
    char figure[FIGURE_SIZE];
    int length = own_figure(figure, input, record, field);
    if (length)
        return text_copy(job, figure, (size_t)length);
    /* A space keeps the page from setting 1.234, in a file of decimal commas, as one of our
     * figures. */
    const char *text = text_on_one_line(job, record_text(record, field));
    return figure_is_plain(text) && strchr(text, '.') ? text_format(job, "%s ", text) : text;
}

bool log_sheet(const Words *words, Log *log, const Book *book, Sheet *sheet)
{
    Job *job = log->job;
    Table *table = book->parts.at[0].table;
    const char *const notes[] = {[SOUND] = "",
                                 [NEAR_LINE] = SAY(words, "log.near_line"),
                                 [CAUTIONED] = SAY(words, "log.cautioned"),
                                 [ASIDE] = SAY(words, "log.no_reading"),
                                 [UNREAD] = SAY(words, "log.unread"),
                                 [NO_STATE] = SAY(words, "log.no_state"),
                                 [SATURATED] = SAY(words, "log.saturated"),
                                 [SEVERAL] = SAY(words, "log.several")};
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
                i < width ? input_page_cell(&log->input, row->record, i)
                          : text_copy(job, figure, (size_t)log_cell(figure, log, row, i - width));
        }
        kept->cells[count] = notes[row->standing];
        noted |= row->standing != SOUND;
        if (row->standing == CAUTIONED)
            names_add(job, &table->notes, "log.caution");
        if (row->standing == NEAR_LINE)
            names_add(job, &table->notes, "log.near_caution");
        PUSH(job, rows, kept);
    }
    if (noted)
        PUSH(job, table->columns, text_column(SAY(words, "log.note")));
    *sheet = (Sheet){table, 1, (int)log->rows, rows.at, false};
    return job->status == STEAMTAB_OK &&
           (log->rows ||
            FAIL(job, table->part->place,
                 "there is no row under the header, and so nothing to print; add some"));
}
