/* A user's file as a book of one table, for its title, notes and method, and for its pages. */
#ifndef STEAMTAB_CONTENT_LOG_TABLE_H
#define STEAMTAB_CONTENT_LOG_TABLE_H

#include "content/words.h"
#include "engine/sheet.h"
#include "readings/log.h"

/* Gives the book a table of the file's own columns, and returns it. `book` has its settings and
 * design already, and `title` may be NULL. */
Table *input_describe(const InputTable *input, const Conditions *conditions, const char *title,
                      Book *book);

/* The same for a log, with our columns after the user's. */
void log_describe(const Log *log, Book *book);

/* One of the user's fields as a page has it. */
const char *input_page_cell(const InputTable *input, const Record *record, int field);

/* Reads all the rows. Their notes are cut down to what a column has room for. */
bool log_sheet(const Words *words, Log *log, const Book *book, Sheet *sheet);

/* The user's fields beyond the header's, on one line after the row's note; or the note alone. */
const char *log_note_with_surplus(Buffer *room, const Log *log, const LogRow *row);

#endif
