/* A workbook's number formats, as far as they change what a stored number means. */
#ifndef STEAMTAB_READINGS_CELL_FORMATS_H
#define STEAMTAB_READINGS_CELL_FORMATS_H

#include "base/number.h"

typedef enum { AS_NUMBER, AS_PERCENT, AS_DATE, AS_DATE_AND_TIME, AS_TIME, AS_DURATION } Shown;

typedef struct {
    Shown shown;
    int decimals; /* that a number or a percentage is shown with; -1 if the format leaves it open */
} CellFormat;

/* One of the formats that a workbook knows by number alone; and one that it spells out, as "0.00%".
 */
CellFormat cell_format_built_in(int id);
CellFormat cell_format_parse(const char *code);

/* How to write a cell's number. */
typedef struct {
    bool from_1904; /* the workbook counts its days from 1904, as old ones of the Macintosh do */
    bool rounded;   /* a number is cut to the decimals that it is shown with */
} CellReading;

/* The number as text: a date as 2026-01-05 06:00:00, and 0.97 as 97% if it is shown so. Any other
 * has all its figures, and at least the decimals that it is shown with. */
void cell_number_write(char text[FIGURE_SIZE], double value, CellFormat format,
                       CellReading reading);

#endif
