/* The key `columns`. */
#ifndef STEAMTAB_BOOK_COLUMN_LIST_H
#define STEAMTAB_BOOK_COLUMN_LIST_H

#include "book/settings.h"

enum { MOST_COLUMNS = 64 };

/* Parses "p[psig], t, h_g" against the columns that `conditions` gives. A column of another
 * model, as h@ifc67, needs a `section`. */
bool columns_parse(Settings *settings, const Section *section, const Entry *entry,
                   const ColumnSet *set, const Conditions *conditions, Columns *columns);

/* Gives a column of exergy the dead state of the conditions, or fails if the model has none there.
 * Any other column is left as it is. columns_parse() does this itself. */
bool column_take_ambient(Job *job, Place place, const Conditions *conditions, Column *column);

#endif
