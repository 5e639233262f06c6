/* A printed table that someone has typed or scanned, and what a model has for its cells. */
#ifndef STEAMTAB_ANALYSIS_PRINTED_H
#define STEAMTAB_ANALYSIS_PRINTED_H

#include "readings/input_table.h"

typedef struct {
    int field;
    Known what;
    const char *id; /* of our column */
    Unit unit;
} PrintedColumn;

typedef struct {
    const Record *record;
    double arguments[2]; /* in inner units; NaN if it has none, and the second also for "Sat." */
    Reading *cells;      /* as printed, one for each column; NaN where there is no figure */
} PrintedRow;

typedef struct {
    InputTable input;
    bool saturated; /* and so of one argument */
    PrintedColumn arguments[2];
    LIST(PrintedColumn) columns;
    LIST(PrintedRow) rows;
    int figures;
} Printed;

bool printed_read(Job *job, Stream stream, const Entry *given, const Conditions *conditions,
                  Printed *printed);

/* Row by row, in the printed units; NaN where the model has nothing. */
double *printed_compute(Job *job, const Printed *printed, const Model *model);

#endif
