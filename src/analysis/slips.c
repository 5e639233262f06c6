#include "analysis/slips.h"

#include "base/number.h"

#include <math.h>
#include <string.h>

int cell_decimals(PrintedCell cell)
{
    return (int)fmin(fmax(-rint(log10(cell.resolution)), 0), 20);
}

static Slip slip_between(const char *printed, const char *expected)
{
    size_t length = strlen(printed), first = 0, differences = 0;
    if (strlen(expected) != length)
        return UNEXPLAINED;
    for (size_t i = length; i-- > 0;) {
        if (printed[i] != expected[i]) {
            differences++;
            first = i;
        }
    }
    if (differences != 2)
        return differences == 1 ? ONE_FIGURE : UNEXPLAINED;
    size_t second = first + 1 + (printed[first + 1] == '.');
    return second < length && printed[first] == expected[second] &&
                   printed[second] == expected[first]
               ? TRANSPOSED
               : UNEXPLAINED;
}

/* Whether the cell is the right figure less one of its digits, as 0.04383 is of 0.040383. */
static bool lacks_a_figure(PrintedCell cell, double expected)
{
    /* The cell may have been filled up with a zero, or the digit may be from before the point. */
    for (int decimals = cell_decimals(cell); decimals <= cell_decimals(cell) + 1; decimals++) {
        char right[FIGURE_SIZE], shorter[FIGURE_SIZE];
        (void)figure_write(right, expected, (Precision){DECIMALS, decimals});
        size_t length = strlen(right);
        for (size_t at = 0; at + 2 < length; at++) {
            Reading reading;
            memcpy(shorter, right, at);
            memcpy(shorter + at, right + at + 1, length - at);
            if (is_digit(right[at]) &&
                reading_parse(shorter, (Decimals){'.', true, false}, &reading) &&
                fabs(reading.value - cell.value) < 0.01 * cell.resolution)
                return true;
        }
    }
    return false;
}

Slip slip_diagnose(PrintedCell cell, double expected, int slack)
{
    Precision precision = {DECIMALS, cell_decimals(cell)};
    char printed[FIGURE_SIZE], wanted[FIGURE_SIZE];
    double power = rint(log10(fabs(cell.value / expected)));
    if (isfinite(power) && power != 0 &&
        fabs(cell.value - expected * pow(10, power)) <= (slack + 1) * cell.resolution)
        return POINT_MOVED;
    (void)figure_write(printed, cell.value, precision);
    /* The nearest figures first: 0, -1, 1, -2, 2 units off. */
    for (int i = 0; i <= 2 * slack; i++) {
        int off = i % 2 ? -(i + 1) / 2 : i / 2;
        (void)figure_write(wanted, expected + off * cell.resolution, precision);
        Slip slip = slip_between(printed, wanted);
        if (slip)
            return slip;
    }
    return lacks_a_figure(cell, expected) ? FIGURE_DROPPED : UNEXPLAINED;
}
