#include "analysis/suspects.h"

#include "base/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { REACH = 6 };

/* One cell of a column. Volumes and pressures span decades, so theirs are differences of
 * logarithms. */
typedef struct {
    int row, run; /* a run is the cells along which the differences should be smooth */
    double place, difference, resolution;
    double trend; /* of the differences, where it is suspect */
    bool suspect;
} Datum;

typedef struct {
    Datum *at;
    int count;
} Series;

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
    double size = kink(series, i, &point->trend), left = roughness_without(series, i, i),
           coarsest = 0;
    for (int k = i < 2 ? 0 : i - 2; k <= i + 2 && k < series.count; k++) {
        if (series.at[k].run != point->run || series.at[k].suspect)
            continue;
        coarsest = abs(k - i) < 2 ? fmax(coarsest, series.at[k].resolution) : coarsest;
        if (k != i && roughness_without(series, i, k) < left)
            return false;
    }
    point->suspect = true;
    double scatter = scatter_round(series, i, true);
    point->suspect = false;
    return size > 2.5 * coarsest && size > 4 * scatter;
}

static bool is_wide(const PrintedColumn *column)
{
    return column->what == GIVEN_V || column->what == GIVEN_RHO ||
           (column->what == GIVEN_P && !unit_is_relative(&column->unit));
}

/* A run follows the argument that changes more often, and ends where the other changes. */
static Series series_of(Job *job, const Printed *printed, const double *values, int column)
{
    const PrintedRow *rows = printed->rows.at;
    int changes[2] = {0, 0}, run = 0;
    for (int i = 2; i < 2 * printed->rows.count; i++)
        changes[i % 2] += rows[i / 2].arguments[i % 2] != rows[i / 2 - 1].arguments[i % 2];
    int along = !printed->saturated && changes[1] >= changes[0];
    Series series = {NEW(job, Datum, printed->rows.count), 0};
    for (int i = 0; i < printed->rows.count; i++) {
        Reading cell = rows[i].cells[column];
        double value = values[i * printed->columns.count + column],
               place = rows[i].arguments[along];
        bool wide = is_wide(&printed->columns.at[column]) && value > 0 && cell.value > 0;
        run +=
            i && !printed->saturated && rows[i].arguments[!along] != rows[i - 1].arguments[!along];
        if (isfinite(cell.value + value))
            series.at[series.count++] =
                (Datum){i,
                        isnan(place) ? -1 - i : run,
                        printed->arguments[along].what == GIVEN_P ? log(place) : place,
                        wide ? log(cell.value / value) : cell.value - value,
                        cell.resolution / (wide ? value : 1),
                        0,
                        false};
    }
    return series;
}

static Slip slip_between(const char *printed, const char *expected)
{
    size_t length = strlen(printed), first = 0, differences = 0;
    if (strlen(expected) != length)
        return UNEXPLAINED;
    for (size_t i = length; i-- > 0;)
        if (printed[i] != expected[i])
            differences++, first = i;
    size_t second = first + 1 + (printed[first + (length > 0)] == '.');
    if (differences == 2 && second < length && printed[first] == expected[second] &&
        printed[second] == expected[first])
        return TRANSPOSED;
    return differences == 1 ? ONE_FIGURE : UNEXPLAINED;
}

/* The true figure is known only to within `slack` units of its last place. */
static Slip diagnose(Reading cell, double expected, int decimals, int slack)
{
    char printed[FIGURE_SIZE], wanted[FIGURE_SIZE];
    double power = rint(log10(fabs(cell.value / expected)));
    if (isfinite(power) && power != 0 &&
        fabs(cell.value - expected * pow(10, power)) <= (slack + 1) * cell.resolution)
        return POINT_MOVED;
    (void)figure_write(printed, cell.value, (Precision){DECIMALS, decimals});
    for (int i = 0; i <= 2 * slack; i++) {
        int off = i % 2 ? -(i + 1) / 2 : i / 2;
        (void)figure_write(wanted, expected + off * cell.resolution,
                           (Precision){DECIMALS, decimals});
        Slip slip = slip_between(printed, wanted);
        if (slip)
            return slip;
    }
    return UNEXPLAINED;
}

/* Whether the cell is what the model has for the row above or below, and far from its own. */
static bool is_shifted(const Printed *printed, const double *values, int row, int column,
                       double slack)
{
    int width = printed->columns.count;
    Reading cell = printed->rows.at[row].cells[column];
    for (int other = row - 1; other <= row + 1; other += 2)
        if (other >= 0 && other < printed->rows.count &&
            fabs(cell.value - values[other * width + column]) <= slack * cell.resolution &&
            fabs(cell.value - values[row * width + column]) > 5 * cell.resolution)
            return true;
    return false;
}

static void search_column(Job *job, const Printed *printed, const Ranking *ranking, int column,
                          Suspects *suspects)
{
    const double *values = ranking->contenders.at[0].values;
    Series series = series_of(job, printed, values, column);
    for (int i = 0; i < series.count && ranking->fits; i++)
        series.at[i].suspect = is_shifted(printed, values, series.at[i].row, column, 0.6);
    for (int i = 0; i < 2 * series.count; i++) {
        int k = i % series.count;
        Datum *point = &series.at[k];
        point->suspect =
            point->suspect ||
            (ranking->fits ? fabs(point->difference) >
                                 fmax(point->resolution, 2.5 * scatter_round(series, k, false))
                           : breaks_smoothness(series, k));
    }
    for (const Datum *point = series.at; point < series.at + series.count; point++) {
        if (!point->suspect)
            continue;
        Reading cell = printed->rows.at[point->row].cells[column];
        double value = values[point->row * printed->columns.count + column];
        bool wide = is_wide(&printed->columns.at[column]) && value > 0 && cell.value > 0;
        Suspect suspect = {point->row, column, SHIFTED,
                           wide ? value * exp(point->trend) : value + point->trend,
                           (int)fmin(fmax(-rint(log10(cell.resolution)), 0), 20)};
        if (!ranking->fits || !is_shifted(printed, values, point->row, column, 0.6))
            suspect.slip =
                diagnose(cell, suspect.expected, suspect.decimals, ranking->fits ? 1 : 2);
        PUSH(job, *suspects, suspect);
    }
    /* A scan reads 0 as O and 1 as l. A dash or a word is no slip. */
    for (int row = 0; row < printed->rows.count; row++) {
        const PrintedRow *own = &printed->rows.at[row];
        if (isnan(own->cells[column].value) && !isnan(own->arguments[0]) &&
            strpbrk(record_text(own->record, printed->columns.at[column].field), "0123456789"))
            PUSH(job, *suspects,
                 ((Suspect){row, column, NO_FIGURE, values[row * printed->columns.count + column],
                            4}));
    }
}

static int by_place(const void *first, const void *second)
{
    const Suspect *a = first, *b = second;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

Suspects suspects_find(Job *job, const Printed *printed, const Ranking *ranking)
{
    Suspects suspects = {0};
    for (int column = 0; column < printed->columns.count; column++)
        search_column(job, printed, ranking, column, &suspects);
    if (suspects.count)
        qsort(suspects.at, (size_t)suspects.count, sizeof(Suspect), by_place);
    return suspects;
}
