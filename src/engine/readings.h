/* A user's file of readings, as it was saved: its dialect, its header, and the two properties of
 * each row. */
#ifndef STEAMTAB_ENGINE_READINGS_H
#define STEAMTAB_ENGINE_READINGS_H

#include "base/decimals.h"
#include "engine/header.h"

typedef struct {
    Records records;
    const char *title;            /* the first thing above the header, or NULL */
    const Record *header, *units; /* the second is NULL if there is no row of units */
    Instrument sources[2];
    Decimals decimals;
} Readings;

/* Finds the header, and notes whatever it had to assume. The rows are then in `records`. */
bool readings_open(Job *job, Stream stream, const Wishes *wishes, Readings *readings);

/* Passes over comments. NULL at the end, or if the job has failed. */
const Record *readings_next(Readings *readings);

/* One of the two properties of a row, in inner units. */
bool readings_take(const Readings *readings, const Record *record, int which, Reading *reading);

#endif
