/* Figures in a user's file, with a decimal point or a decimal comma and any thousands separator. */
#ifndef STEAMTAB_BASE_DECIMALS_H
#define STEAMTAB_BASE_DECIMALS_H

#include "base/job.h"

/* What a file's figures have shown of its decimal mark. */
typedef struct {
    char mark;         /* the one to write, and to read 1.234 or 1,234 by */
    bool point, comma; /* some figure can only have it as its decimal mark */
} Decimals;

/* A figure that has been read, in whatever unit it was written. */
typedef struct {
    double value;
    double resolution; /* the worth of a unit in its last place */
} Reading;

/* Whether `mark` can only be a decimal mark in this figure, and not one of thousands. */
bool is_surely_decimal(const char *figure, char mark);

/* Reads a figure that is the whole of `text`. One such as 1.234 is read only if the file's mark is
 * known, or is the one that it has. Allocates nothing. */
bool reading_parse(const char *text, Decimals decimals, Reading *reading);

/* Whether the text is a figure, with either a point or a comma as its decimal mark. */
bool is_figure(const char *text);

#endif
