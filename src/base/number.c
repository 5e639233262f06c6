#include "base/number.h"

#include "base/text.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { EXACT_POWERS = 22 };

static const double TENS[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                              1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                              1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

double power_of_ten(int n)
{
    if (n > EXACT_POWERS || n < -EXACT_POWERS)
        return pow(10, n);
    return n >= 0 ? TENS[n] : 1 / TENS[-n];
}

double round_step(double size)
{
    double decade = power_of_ten((int)floor(log10(size)));
    double lead = size / decade * (1 - 1e-12);
    return decade * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
}

static const char *skip_digits(const char *text)
{
    while (is_digit(*text))
        text++;
    return text;
}

bool number_scan(const char **text, double *value)
{
    const char *digits = *text + (**text == '+' || **text == '-');
    if (!is_digit(digits[*digits == '.']) || (digits[0] == '0' && lower_case(digits[1]) == 'x'))
        return false;
    char *end;
    *value = strtod(*text, &end);
    *text = end;
    return isfinite(*value);
}

bool number_parse(Job *job, Place place, const char *what, const char *text, double *value)
{
    const char *rest = text_untypeset(job, text);
    bool scanned = number_scan(&rest, value);
    if (scanned && !*rest)
        return true;
    if (scanned && rest[0] == ',' && skip_digits(rest + 1) > rest + 1)
        return FAIL(
            job, place,
            "%s '%.80s' has a comma in it; write a decimal point, and no thousands separator", what,
            text);
    return FAIL(job, place, "%s '%.80s' is not a finite number; write one such as 12.5 or 1.2e-3",
                what, text);
}

/* Writes digits * 10^-decimals. */
static int place_point(char *figure, bool negative, const char *digits, int count, int decimals)
{
    char *at = figure;
    int whole = count - decimals;
    if (negative)
        *at++ = '-';
    if (whole <= 0)
        *at++ = '0';
    for (int i = 0; i < whole; i++)
        *at++ = (char)(i < count ? digits[i] : '0');
    if (decimals > 0)
        *at++ = '.';
    for (int i = whole; i < count; i++)
        *at++ = (char)(i < 0 ? '0' : digits[i]);
    *at = '\0';
    return (int)(at - figure);
}

/* Writes the last `count` digits of the number backwards from `end`, two at a time, and takes them
 * off it. Returns where they begin. */
static inline char *put_digits(char *end, uint64_t *number, int count)
{
    for (; count > 1; count -= 2, *number /= 100) {
        unsigned pair = (unsigned)(*number % 100);
        *--end = (char)('0' + pair % 10);
        *--end = (char)('0' + pair / 10);
    }
    if (count) {
        *--end = (char)('0' + *number % 10);
        *number /= 10;
    }
    return end;
}

/* Most of the time of a long CSV is spent here, so the digits are written straight into place. */
static int write_scaled(char *figure, bool negative, uint64_t scaled, int decimals)
{
    int highest = decimals > 0 ? decimals : 0; /* the power of ten of the first digit */
    while (highest < EXACT_POWERS && (double)(int64_t)scaled >= TENS[highest + 1])
        highest++;
    int count = highest + 1;
    int length = (negative && scaled) + count + (decimals > 0 ? 1 : -decimals);
    char *at = figure + length;
    *figure = '-';
    *at = '\0';
    for (int zeros = -decimals; zeros > 0; zeros--)
        *--at = '0';
    if (decimals > 0) {
        at = put_digits(at, &scaled, decimals);
        *--at = '.';
        count -= decimals;
    }
    (void)put_digits(at, &scaled, count);
    return length;
}

/* The slow way, for more digits than a scaled double holds safely. */
static int write_exactly(char *figure, double value, int significant)
{
    char text[40];
    (void)snprintf(text, sizeof text, "%#.*e", significant - 1, fabs(value));
    int exponent = (int)strtol(text + significant + 2, NULL, 10);
    text[1] = text[0];
    return place_point(figure, value < 0, text + 1, significant, significant - 1 - exponent);
}

static int trim_zeros(char *figure, int length)
{
    if (length < 2 || !strchr(figure, '.'))
        return length;
    while (length > 1 && figure[length - 1] == '0')
        length--;
    length -= figure[length - 1] == '.';
    figure[length] = '\0';
    return length;
}

static int write_full(char *figure, double value)
{
    for (int significant = 15;; significant++) {
        int length = write_exactly(figure, value, significant);
        if (significant == 17 || strtod(figure, NULL) == value)
            return trim_zeros(figure, length);
    }
}

/* The historical formulas are decimal, so they give true ties (1094.75) that binary arithmetic
 * misses by a few units in its last place, on either side. The nudge makes them all go up. */
static uint64_t rounded(double size, int decimals)
{
    double scaled = decimals >= 0 ? size * TENS[decimals] : size / TENS[-decimals];
    return (uint64_t)(int64_t)(scaled * (1 + 2e-15) + 0.5);
}

/* floor(log10(size)), from the binary exponent. */
static int decade_of(double size)
{
    uint64_t bits;
    memcpy(&bits, &size, sizeof bits);
    int decade = (((int)(bits >> 52) - 1023) * 1233 + 4096 * 400) / 4096 - 400;
    return decade + (size >= power_of_ten(decade + 1));
}

static int write_significant(char *figure, double value, int digits)
{
    double size = fabs(value);
    if (size == 0)
        return write_scaled(figure, false, 0, 0);
    if (digits > 10 || size < 1e-11 || size > 1e15)
        return write_exactly(figure, value, digits);
    int decimals = digits - 1 - decade_of(size);
    uint64_t scaled = rounded(size, decimals);
    if ((double)scaled >= TENS[digits])
        return write_scaled(figure, value < 0, scaled / 10, decimals - 1);
    return write_scaled(figure, value < 0, scaled, decimals);
}

int figure_write(char figure[FIGURE_SIZE], double value, Precision precision)
{
    figure[0] = '\0';
    if (!isfinite(value))
        return 0;
    if (precision.rounding == FULL)
        return write_full(figure, value);
    if (precision.rounding == AT_LEAST && fabs(value) >= TENS[precision.digits])
        precision = (Precision){DECIMALS, 0};
    if (precision.rounding != DECIMALS)
        return write_significant(figure, value, precision.digits);
    if (precision.digits > EXACT_POWERS || fabs(value) * TENS[precision.digits] > 1e13)
        return write_full(figure, value);
    return write_scaled(figure, value < 0, rounded(fabs(value), precision.digits),
                        precision.digits);
}

const char *figure_text(Job *job, double value, Precision precision)
{
    char figure[FIGURE_SIZE];
    return text_copy(job, figure, (size_t)figure_write(figure, value, precision));
}

int figure_write_short(char figure[FIGURE_SIZE], double value, int digits)
{
    return trim_zeros(figure, figure_write(figure, value, (Precision){SIGNIFICANT, digits}));
}

const char *figure_short(Job *job, double value, int digits)
{
    char figure[FIGURE_SIZE];
    return text_copy(job, figure, (size_t)figure_write_short(figure, value, digits));
}

double figure_resolution(double value, Precision precision)
{
    if (precision.rounding == DECIMALS)
        return power_of_ten(-precision.digits);
    if (precision.rounding == FULL || value == 0 || !isfinite(value))
        return 0;
    double unit = power_of_ten(decade_of(fabs(value)) + 1 - precision.digits);
    return precision.rounding == AT_LEAST ? fmin(unit, 1) : unit;
}

int number_order(const void *first, const void *second)
{
    double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}
