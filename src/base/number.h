/* Numbers from text, and figures from numbers. Every printed figure is rounded here. */
#ifndef STEAMTAB_BASE_NUMBER_H
#define STEAMTAB_BASE_NUMBER_H

#include "base/job.h"

#define PI 3.14159265358979323846
#define LN_10 2.30258509299404568402

/* Room for any double in positional notation. */
enum { FIGURE_SIZE = 352 };

/* AT_LEAST is SIGNIFICANT, but gives all of a long whole number rather than pad it with zeros. */
typedef enum { DECIMALS, SIGNIFICANT, AT_LEAST, FULL } Rounding;

/* `digits` counts decimals or significant figures, as `rounding` says. FULL ignores it. */
typedef struct {
    Rounding rounding;
    int digits;
} Precision;

/* Reads a finite decimal number and steps past it; returns false if none stands there.
 * Hexadecimal, "nan" and "inf" are not numbers. */
bool number_scan(const char **text, double *value);

/* Reads a number that is the whole of `text`. `what` names it in the message. */
bool number_parse(Job *job, Place place, const char *what, const char *text, double *value);

/* Writes `value` without an exponent and never as -0; a tie goes away from zero. What is not finite
 * is written as "". FULL is the shortest text that reads back the same. Returns the length. */
int figure_write(char figure[FIGURE_SIZE], double value, Precision precision);

/* The same as a new string. */
const char *figure_text(Job *job, double value, Precision precision);

/* At most `digits` significant figures, without trailing zeros after the point. */
int figure_write_short(char figure[FIGURE_SIZE], double value, int digits);

/* The same as a new string. */
const char *figure_short(Job *job, double value, int digits);

/* Whether `text` is a figure as these write one. */
static inline bool figure_is_plain(const char *text)
{
    const char *first = text + (*text == '-'), *at = first, *point = NULL;
    for (; (*at >= '0' && *at <= '9') || (*at == '.' && !point && at > first); at++)
        point = *at == '.' ? at : point;
    return !*at && at > first && at - 1 != point;
}

/* The worth of a unit in the last place that `precision` prints of `value`. */
double figure_resolution(double value, Precision precision);

/* 10^n, exact for 0 <= n <= 22. */
double power_of_ten(int n);

/* The least of 1, 2, 5, 10, 20 ... (or 0.5, 0.2 ...) that is not below `size`. */
double round_step(double size);

/* Of two doubles, for qsort(). */
int number_order(const void *first, const void *second);

#endif
