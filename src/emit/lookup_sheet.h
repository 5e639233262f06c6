/* A workbook's last sheet, on which the user interpolates in its tables. */
#ifndef STEAMTAB_EMIT_LOOKUP_SHEET_H
#define STEAMTAB_EMIT_LOOKUP_SHEET_H

#include "emit/format.h"
#include "emit/lookup_formulas.h"
#include "emit/spreadsheet.h"

typedef LIST(WrittenTable) WrittenTables;

/* Adds no sheet if none of the tables can be looked up. */
void lookup_sheet_write(const Edition *edition, Spreadsheet *book, WrittenTables tables);

#endif
