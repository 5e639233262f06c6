/* A log as a book of one table, for its title, notes and method, and for its pages. */
#ifndef STEAMTAB_CONTENT_LOG_TABLE_H
#define STEAMTAB_CONTENT_LOG_TABLE_H

#include "content/words.h"
#include "engine/sheet.h"
#include "readings/log.h"

/* `book` has its settings and design already. */
void log_describe(const Log *log, const Style *style, Book *book);

/* One of the user's fields as a page has it. */
const char *log_page_cell(const Log *log, const LogRow *row, int field);

/* Reads all the rows. Their notes are cut down to what a column has room for. */
bool log_sheet(const Words *words, Log *log, const Book *book, Sheet *sheet);

/* The user's fields beyond the header's, on one line after the row's note; or the note alone. */
const char *log_note_with_surplus(Buffer *room, const Log *log, const LogRow *row);

#endif
