#include "analysis/series.h"

#include "analysis/agreement.h"

#include <math.h>
#include <stdlib.h>

/* How many cells on either side are a cell's neighbors; and the fewest that show a trend. */
enum { REACH = 6, SHORTEST_RUN = 4 };

static bool spans_decades(const PrintedColumn *column)
{
    Quantity quantity = column->true_unit.quantity;
    return quantity == Q_VOLUME || quantity == Q_DENSITY ||
           (quantity == Q_PRESSURE && !unit_is_relative(&column->true_unit));
}

/* The index of the argument that changes more often from row to row. */
static int running_argument(const Printed *printed, int block)
{
    int changes[2] = {0, 0};
    Given own[2], above[2] = {{0}, {0}};
    for (int i = 0; i < printed->rows.count; i++) {
        (void)printed_arguments(printed, &printed->rows.at[i], block, own);
        for (int k = 0; k < 2; k++) {
            changes[k] += own[k].value != above[k].value;
            above[k] = own[k];
        }
    }
    return !printed->saturated && changes[1] >= changes[0];
}

/* A run follows that argument, and ends where the other changes. A "Sat." row is one by itself. */
Series series_of(Job *job, const Printed *printed, const double *values, int column)
{
    const PrintedColumn *own = &printed->columns.at[column];
    int along = running_argument(printed, own->block), run = 0;
    double held = NAN;
    Series series = {NEW(job, Datum, printed->rows.count), 0};
    for (int i = 0; i < printed->rows.count; i++) {
        PrintedCell cell = printed->rows.at[i].cells[column];
        double value = values[i * printed->columns.count + column];
        Given given[2];
        (void)printed_arguments(printed, &printed->rows.at[i], own->block, given);
        run += !printed->saturated && given[!along].value != held;
        held = given[!along].value;
        if (!isfinite(cell.value + value))
            continue;
        double place = given[along].value;
        bool logarithmic = spans_decades(own) && value > 0 && cell.value > 0;
        series.at[series.count++] =
            (Datum){.row = i,
                    .run = isnan(place) ? -1 - i : run,
                    .place = given[along].what == GIVEN_P ? log(place) : place,
                    .difference = logarithmic ? log(cell.value / value) : cell.value - value,
                    .worth = logarithmic ? cell.worth / value : cell.worth,
                    .logarithmic = logarithmic};
    }
    return series;
}

/* The next cell of the same run that is not suspect, or -1. */
static int neighbor(Series series, int from, int step)
{
    int i = from + step;
    while (i >= 0 && i < series.count && series.at[i].suspect)
        i += step;
    return i >= 0 && i < series.count && series.at[i].run == series.at[from].run ? i : -1;
}

/* How far a difference leaves the line through two neighbors, scaled so that rounding weighs the
 * same at the end of a run as in its middle. */
static double kink(Series series, int i, double *trend)
{
    int a = neighbor(series, i, -1), b = neighbor(series, i, 1);
    if (a < 0 && b >= 0)
        a = neighbor(series, b, 1);
    else if (b < 0 && a >= 0)
        b = neighbor(series, a, -1);
    *trend = series.at[i].difference;
    if (a < 0 || b < 0 || series.at[a].place == series.at[b].place)
        return 0;
    double share =
        (series.at[i].place - series.at[a].place) / (series.at[b].place - series.at[a].place);
    *trend = series.at[a].difference + share * (series.at[b].difference - series.at[a].difference);
    return 2 * fabs(series.at[i].difference - *trend) / (1 + fabs(share) + fabs(1 - share));
}

double series_noise(Job *job, Series series)
{
    if (series.count < SHORTEST_RUN)
        return 0;
    double *sizes = NEW(job, double, series.count), *kinks = NEW(job, double, series.count), trend;
    for (int i = 0; i < series.count; i++) {
        sizes[i] = fabs(series.at[i].difference);
        kinks[i] = kink(series, i, &trend);
    }
    double size = median_of(sizes, series.count);
    /* The errors of rounding to a step have a quarter of it for their median. */
    return size <= 2 * median_of(kinks, series.count) ? 4 * size : 0;
}

/* The second greatest among the cells round one, so that one more slip there does not hide it. */
static double scatter_round(Series series, int i, bool of_kinks)
{
    double greatest[2] = {0, 0}, trend;
    int reach = of_kinks ? 2 * REACH : REACH;
    for (int k = i < reach ? 0 : i - reach; k <= i + reach && k < series.count; k++) {
        if (k == i || series.at[k].suspect)
            continue;
        double size = of_kinks ? kink(series, k, &trend) : fabs(series.at[k].difference);
        greatest[1] = fmax(greatest[1], fmin(greatest[0], size));
        greatest[0] = fmax(greatest[0], size);
    }
    return greatest[1];
}

static bool is_exact(const Datum *point)
{
    return fabs(point->difference) <= 0.500001 * point->worth;
}

static int exact_neighbors(Series series, int i)
{
    int count = 0;
    for (int k = i < REACH ? 0 : i - REACH; k <= i + REACH && k < series.count; k++)
        count += is_exact(&series.at[k]);
    return count;
}

void series_mark_far(Series series)
{
    int exact = 0;
    for (int i = 0; i < series.count; i++)
        exact += is_exact(&series.at[i]);
    /* Gross slips go first, for several together would excuse one another. */
    for (int i = 0; i < series.count; i++) {
        Datum *point = &series.at[i];
        point->suspect |= fabs(point->difference) > 10 * point->worth &&
                          (exact >= EXACT_SHARE * series.count || exact_neighbors(series, i) >= 3);
    }
    /* The second pass finds what a slip of the first was hiding. */
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < series.count; i++) {
            Datum *point = &series.at[i];
            point->suspect |=
                fabs(point->difference) > fmax(point->worth, 2.5 * scatter_round(series, i, false));
        }
    }
}

/* The kinks that are left round a cell once another is taken out. */
static double roughness_without(Series series, int middle, int out)
{
    double sum = 0, trend;
    series.at[out].suspect = true;
    for (int k = middle < 4 ? 0 : middle - 4; k <= middle + 4 && k < series.count; k++)
        sum += series.at[k].suspect ? 0 : kink(series, k, &trend);
    series.at[out].suspect = false;
    return sum;
}

/* A slip bends its neighbors' lines too, so it is the cell without which they are straightest. */
static bool breaks_smoothness(Series series, int i)
{
    Datum *point = &series.at[i];
    double size = kink(series, i, &point->trend), left = roughness_without(series, i, i);
    double coarsest = 0;
    for (int k = i < 2 ? 0 : i - 2; k <= i + 2 && k < series.count; k++) {
        if (series.at[k].run != point->run || series.at[k].suspect)
            continue;
        if (abs(k - i) < 2)
            coarsest = fmax(coarsest, series.at[k].worth);
        if (k != i && roughness_without(series, i, k) < left)
            return false;
    }
    point->suspect = true;
    double scatter = scatter_round(series, i, true);
    point->suspect = false;
    return size > 2.5 * coarsest && size > 4 * scatter;
}

int series_mark_rough(Series series)
{
    for (int pass = 0; pass < 2; pass++)
        for (int i = 0; i < series.count; i++)
            series.at[i].suspect = series.at[i].suspect || breaks_smoothness(series, i);
    int unjudged = 0;
    for (int start = 0, end = 0; start < series.count; start = end) {
        while (end < series.count && series.at[end].run == series.at[start].run)
            end++;
        for (int i = start; i < end && end - start < SHORTEST_RUN; i++)
            unjudged += !series.at[i].suspect;
    }
    return unjudged;
}
