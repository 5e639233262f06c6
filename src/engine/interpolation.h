/* How far a straight line between two rows strays from the model, and grids that keep it close.
 *
 * The error is a fraction of the true value. One under half a unit of the column's last printed
 * place counts as none, since the figures could not show it. */
#ifndef STEAMTAB_ENGINE_INTERPOLATION_H
#define STEAMTAB_ENGINE_INTERPOLATION_H

#include "engine/sheet.h"

typedef struct {
    double error;
    int column, block;
    const SheetRow *from, *to; /* NULL if no two rows of the table can be interpolated */
    double usual;              /* nine intervals in ten do no worse */
} InterpolationError;

InterpolationError interpolation_error(Job *job, const Sheet *sheet);

/* Replaces each start:stop:auto by round steps that keep within the table's tolerance. */
bool table_fill_automatic(Job *job, Table *table);

#endif
