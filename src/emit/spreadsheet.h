/* A workbook through libxlsxwriter, with every one of its failures failing the job. */
#ifndef STEAMTAB_EMIT_SPREADSHEET_H
#define STEAMTAB_EMIT_SPREADSHEET_H

#include "system/output.h"

enum { MOST_SHEET_ROWS = 1048576 };

typedef struct Spreadsheet Spreadsheet;
typedef enum { PLAIN_TEXT, STRONG_TEXT, HEADING_TEXT, TEXT_FORMS } TextForm;

/* NULL if the job has failed. The job frees it. */
Spreadsheet *spreadsheet_open(Job *job, const char *title, const char *author);

/* A name that a sheet may have, and that none has been given. It is `stem` and then `ending`; the
 * stem is cut if both together are too long. */
const char *spreadsheet_name(Spreadsheet *book, const char *stem, const char *ending);

/* Starts a sheet. Its cells are then given from left to right, row by row. Once the job has failed
 * these do nothing. */
void spreadsheet_sheet(Spreadsheet *book, const char *name, int frozen_rows, int frozen_columns);
void spreadsheet_width(Spreadsheet *book, double characters); /* of the next cell's column */
void spreadsheet_text(Spreadsheet *book, const char *text, TextForm form); /* never a formula */

/* Shown to as many decimals as `figure` has, or as the spreadsheet chooses if that is NULL. */
void spreadsheet_number(Spreadsheet *book, double value, const char *figure);

/* Returns whether the job is still sound. */
bool spreadsheet_end_row(Spreadsheet *book);

/* Finishes the workbook, reads it back, and copies it to the sink only if it is whole. */
bool spreadsheet_close(Spreadsheet *book, Sink *sink);

#endif
