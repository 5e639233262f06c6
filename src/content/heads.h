/* What names a table's columns, blocks and rows. */
#ifndef STEAMTAB_CONTENT_HEADS_H
#define STEAMTAB_CONTENT_HEADS_H

#include "content/words.h"
#include "engine/sheet.h"

/* As the style has it, or else the catalogue. `style` may be NULL. */
Heading heading_of(const Words *words, const Style *style, const Column *column);

/* As the style prints the unit; its own label if the style does not say. */
const char *unit_label(const Words *words, const Style *style, const Unit *unit);

/* The same as it stands on the table's pages. */
Heading heading_on_page(const Words *words, const Table *table, int column);

/* Group and words on one line: "Enthalpy, evap." */
const char *heading_line(const Words *words, Heading heading);

/* Spelled out: "Enthalpy, of evaporation". */
const char *column_name(const Words *words, const Style *style, const Column *column);

/* To name a column in passing: its symbol if it has one, and its model if that is another. */
const char *column_symbol(const Words *words, const Table *table, int index);

/* The columns of a two-way table are headed by symbols alone, so its note spells them out. */
const char *table_legend(const Words *words, const Table *table);

/* An isobar is headed by its pressure over its boiling point; lines are parted by '\n'. */
const char *block_title(const Words *words, const Sheet *sheet, int block);

/* Of an isobar's saturated row: on a page, and in plain text. */
const char *row_label(const Words *words, const Table *table, int slot);
const char *row_label_in_text(const Words *words, int slot);

/* "10 bar" */
const char *cell_with_unit(const Words *words, const Table *table, const SheetRow *row, int column);

/* "10 to 20 bar", for a running head. */
const char *rows_range(const Words *words, const Table *table, const SheetRow *first,
                       const SheetRow *last, int column);

/* Of the property alone, whatever its phase and style, as a sentence has it. */
const char *property_name(const Words *words, const Column *column);

#endif
