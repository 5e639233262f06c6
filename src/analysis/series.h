/* The differences between one printed column and a model, and which of them stand out. */
#ifndef STEAMTAB_ANALYSIS_SERIES_H
#define STEAMTAB_ANALYSIS_SERIES_H

#include "analysis/printed.h"

/* One cell. Volumes and pressures span decades, so theirs are differences of logarithms. */
typedef struct {
    int row;
    int run;      /* a run is the cells along which the differences should be smooth */
    double place; /* along it */
    double difference;
    double worth; /* of the cell, in the measure of its difference */
    bool logarithmic;
    double trend; /* what its neighbors make of its difference, once that has been asked */
    bool suspect;
} Datum;

typedef struct {
    Datum *at;
    int count;
} Series;

/* Of the cells that have both a figure and a value. `values` are as printed_values() gives them. */
Series series_of(Job *job, const Printed *printed, const double *values, int column);

/* If the differences are small and have no trend, as those of a column with too many places, the
 * step to which the column is good; else 0. */
double series_noise(Job *job, Series series);

/* Marks as suspect the cells that are far from a model which made the table. */
void series_mark_far(Series series);

/* Marks those that break the smoothness of the differences from a model which did not. Returns how
 * many cells it could not judge, since their runs are too short. */
int series_mark_rough(Series series);

#endif
