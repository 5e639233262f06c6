/* From the errors of every interval to what a reader is told: the usual error, and where it is
 * worse. */
#ifndef STEAMTAB_INTERPOLATION_SPOTS_H
#define STEAMTAB_INTERPOLATION_SPOTS_H

#include "engine/sheet.h"

enum { MOST_SCALES = 6, MOST_SPOTS = 2 };

/* An error is a fraction of the true value. But a unit in which some column passes through zero is
 * a scale of its own, on which errors are in that unit. */
typedef struct {
    const Unit *unit; /* NULL for fractions */
    double slight;    /* an error below this is not worth a mark */
    double usual;     /* nine intervals in ten do no worse, in any column of the scale */
} Measure;

/* The error of one column, in the interval between two rows. */
typedef struct {
    double error;
    int column;
    const Unit *unit; /* of the error, as above */
    const SheetRow *from, *to;
    int block, slot;
} Miss;

/* A patch of the table where the errors are well over the usual. */
typedef struct {
    Miss worst;
    const SheetRow *rows[2], *blocks[2]; /* at its ends, down and across */
} Spot;

/* What is known of interpolation along one axis of a table. */
typedef struct {
    int intervals; /* none if no two neighbors can be interpolated */
    Measure scales[MOST_SCALES];
    int scale_count;
    Spot spots[MOST_SPOTS]; /* the worst first */
    int rough_count;        /* how many intervals down the rows are marked */
    int spot_count;         /* which may be more than are kept */
    /* Between isobars the volume of a vapor is taken through p·v. This is how v itself would do. */
    Miss plain_volume;
} Survey;

/* One interval, and its worst column on each scale. */
typedef struct {
    const SheetRow *from, *to; /* NULL if there is no such interval */
    float errors[MOST_SCALES];
    unsigned char columns[MOST_SCALES];
    bool taken;
} IntervalErrors;

/* The errors of all a table's intervals along one axis. */
typedef struct {
    IntervalErrors *intervals; /* block by block */
    int blocks, slots;
    int step; /* from a block to its neighbor */
} ErrorMap;

/* Completes a survey whose scales are chosen. */
void error_map_summarise(Job *job, ErrorMap map, Survey *survey);

/* Whether the interval's error is well over the usual, and not slight. */
bool interval_is_rough(const Survey *survey, const IntervalErrors *interval);

#endif
