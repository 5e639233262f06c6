/* A workbook through libxlsxwriter, with every one of its failures failing the job. */
#ifndef STEAMTAB_EMIT_SPREADSHEET_H
#define STEAMTAB_EMIT_SPREADSHEET_H

#include "base/number.h"
#include "book/style.h"
#include "system/output.h"

enum { MOST_SHEET_ROWS = 1048576 };

typedef struct Spreadsheet Spreadsheet;
typedef enum {
    PLAIN_TEXT,
    STRONG_TEXT,
    HEADING_TEXT,
    LEFT_HEADING_TEXT,
    WRAPPED_TEXT,
    RIGHT_TEXT,
    NOTE_TEXT,
    TYPED_IN, /* marked as the user's to fill */
    TEXT_FORMS
} TextForm;

/* A formula without its '=', and what a viewer that does not calculate shows for it. */
typedef struct {
    const char *formula;
    double number;
    const char *text; /* takes the place of the number, unless it is NULL */
    TextForm form;
    const Precision *precision; /* or NULL */
} FormulaCell;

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

/* Makes the row that is about to begin high enough for so many lines of wrapped text. Not every
 * viewer does so by itself. */
void spreadsheet_height(Spreadsheet *book, int lines);

/* Shown to as many decimals as `figure` has, or as the spreadsheet chooses if that is NULL. */
void spreadsheet_number(Spreadsheet *book, double value, const char *figure);

/* A cell for the user to type in. It is empty if `value` is NaN. */
void spreadsheet_input(Spreadsheet *book, double value);

void spreadsheet_formula(Spreadsheet *book, FormulaCell cell);

/* Makes the cell of that index, from 0, the next of its row. */
void spreadsheet_skip_to(Spreadsheet *book, int column);

/* Groups columns, and folds them out of sight. The column after them unfolds them, and gets the
 * `width`. */
void spreadsheet_fold(Spreadsheet *book, int first, int count, double width);

/* Prints the sheet in hand one page wide, with its first `head_rows` on every page. `width` is that
 * of its columns together, in characters. */
void spreadsheet_print(Spreadsheet *book, Paper paper, int head_rows, double width);

/* Lets formulas call a range by a name. */
void spreadsheet_define(Spreadsheet *book, const char *name, const char *range);

/* "A" for 0; and the name of a sheet as it stands before a range, as in 'p,t'!. */
const char *column_letters(Job *job, int column);
const char *sheet_prefix(Job *job, const char *name);

/* Returns whether the job is still sound. */
bool spreadsheet_end_row(Spreadsheet *book);

/* Finishes the workbook, reads it back, and copies it to the sink only if it is whole. */
bool spreadsheet_close(Spreadsheet *book, Sink *sink);

#endif
