#include "book/grid.h"

#include "base/names.h"
#include "base/number.h"
#include "base/text.h"

#include "book/misreadings.h"
#include "units/parse.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char EXAMPLE[] = "write values and start:stop:step ranges, as in 1, 2, 5:50:5 bar";

static Point run_point(const Run *run, int index)
{
    Point point = run->first;
    if (index)
        point.value = (double)(run->start + index * run->step) / power_of_ten(point.decimals);
    return point;
}

Point grid_point(const Grid *grid, int index)
{
    int low = 0, high = grid->runs.count - 1;
    while (low < high) {
        int middle = (low + high + 1) / 2;
        if (grid->runs.at[middle].offset <= index)
            low = middle;
        else
            high = middle - 1;
    }
    return run_point(&grid->runs.at[low], index - grid->runs.at[low].offset);
}

/* In "0:100:10, 100:200:20" the 100 is one point. */
static void append_run(Job *job, Grid *grid, Run run)
{
    Point last = grid->count ? grid_point(grid, grid->count - 1) : (Point){.value = NAN};
    if (!run.automatic && last.value == run.first.value && last.landmark == run.first.landmark) {
        if (--run.count == 0)
            return;
        run.first = run_point(&run, 1);
        run.start += run.step;
    }
    run.offset = grid->count;
    grid->count += run.count;
    PUSH(job, grid->runs, run);
}

void grid_append(Job *job, Grid *grid, Point point)
{
    append_run(job, grid, (Run){.first = point, .count = 1});
}

bool grid_is_automatic(const Grid *grid)
{
    for (int i = 0; i < grid->runs.count; i++)
        if (grid->runs.at[i].automatic)
            return true;
    return false;
}

static bool scan_point(const char **text, Point *point)
{
    const char *start = *text = skip_blanks(*text);
    *point = (Point){0};
    if (!number_scan(text, &point->value))
        return false;
    size_t length = (size_t)(*text - start), dot = strcspn(start, "."),
           exponent = strcspn(start, "eE");
    double decimals =
        dot < length ? (double)((exponent < length ? exponent : length) - dot - 1) : 0;
    if (exponent < length)
        decimals -= strtod(start + exponent + 1, NULL);
    point->decimals = (int)fmin(fmax(decimals, 0), 99);
    point->value += 0.0;
    *text = skip_blanks(*text);
    return true;
}

static bool scan_word(const char **text, const char *word)
{
    const char *at = skip_blanks(*text);
    for (; *word; word++, at++)
        if (lower_case(*at) != *word)
            return false;
    if (is_letter(*at))
        return false;
    *text = skip_blanks(at);
    return true;
}

static bool parse_range(Job *job, Grid *grid, const char *item, const char **rest, Run *run)
{
    Point stop, step = {0};
    ++*rest;
    if (!scan_point(rest, &stop) || *(*rest)++ != ':' ||
        !((run->automatic = scan_word(rest, "auto")) || scan_point(rest, &step)))
        return FAIL(
            job, grid->place,
            "'%.60s' is not a range; write start:stop:step with three numbers, as in 100:800:50",
            item);
    int decimals = run->first.decimals > step.decimals ? run->first.decimals : step.decimals;
    int finest = decimals > stop.decimals ? decimals : stop.decimals;
    if (finest > 18 || fmax(fmax(fabs(run->first.value), fabs(stop.value)), fabs(step.value)) *
                               power_of_ten(finest) >
                           1e15)
        return FAIL(job, grid->place,
                    "'%.60s' needs more than 15 figures; use fewer decimals or a smaller range",
                    item);
    run->first.decimals = run->automatic ? finest : decimals;
    double scale = power_of_ten(run->first.decimals);
    int64_t span = llround(stop.value * power_of_ten(finest)) -
                   llround(run->first.value * power_of_ten(finest));
    int64_t stride = run->automatic ? span : llround(step.value * power_of_ten(finest));
    bool sound = stride != 0 && (span == 0 || (span < 0) == (stride < 0));
    const char *reordered =
        run->automatic
            ? NULL
            : range_reordered(
                  job, run->first.value, stop.value, step.value,
                  sound ? (int)fmin(floor((double)span / (double)stride), MOST_STATES) + 1 : 0);
    const char *hint =
        reordered ? text_format(job, "; if you meant start:step:stop, write %s", reordered) : "";
    if (stride == 0)
        return FAIL(job, grid->place, "'%.60s' has a %s; %s%s", item,
                    run->automatic ? "length of zero" : "step of zero",
                    run->automatic ? "give two different ends"
                                   : "give a step such as 10, or 0.5 with a decimal point",
                    hint);
    if (!sound)
        return FAIL(job, grid->place,
                    "the step of '%.60s' leads backward, away from its stop; change the step's "
                    "sign, or swap the ends%s",
                    item, hint);
    if (span / stride >= MOST_STATES - grid->count)
        return FAIL(job, grid->place,
                    "'%.60s' makes more than the limit of 100 million states; use a larger step",
                    item);
    run->start = llround(run->first.value * scale);
    run->step = run->automatic ? span : llround(step.value * scale);
    run->count = (int)(span / stride) + 1;
    if (reordered)
        job_note(job, grid->place,
                 text_format(job, "'%.60s' is read as start:stop:step, and gives %d value%s%s",
                             item, run->count, run->count == 1 ? "" : "s", hint));
    return true;
}

/* Parses one value, range or landmark, and returns what follows it in `rest`. */
static bool parse_item(Job *job, Grid *grid, const char *item, const char **rest)
{
    Run run = {.count = 1};
    *rest = item;
    if (scan_word(rest, "triple"))
        run.first.landmark = TRIPLE_POINT;
    else if (scan_word(rest, "critical"))
        run.first.landmark = CRITICAL_POINT;
    else if (is_letter(*item) && strlen(item) > 3 && !strchr(item, ':'))
        return FAIL_UNKNOWN(job, grid->place, "grid point", item,
                            text_split(job, "triple, critical, a number", ','));
    else if (!scan_point(rest, &run.first))
        return FAIL(job, grid->place, "'%.60s' is not a finite number; %s", item, EXAMPLE);
    if (**rest == ':' && run.first.landmark)
        return FAIL(job, grid->place,
                    "a range runs between numbers; write triple and critical as points of their "
                    "own, as in triple, 5:370:5, critical");
    if (**rest == ':' && !parse_range(job, grid, item, rest, &run))
        return false;
    append_run(job, grid, run);
    return true;
}

static bool take_unit(Job *job, Grid *grid, const char *item, const char *name, UnitBasis basis)
{
    Unit unit;
    if (is_digit(*name) || strchr(":;.+-", *name))
        return FAIL(job, grid->place,
                    "'%.60s' is not one value or range; put commas between them: %s", item,
                    EXAMPLE);
    if (!unit_parse(job, grid->place, name, grid->unit.quantity, basis, &unit))
        return false;
    if (grid->has_unit && strcmp(unit.id, grid->unit.id) != 0)
        return FAIL(job, grid->place, "the grid mixes %s and %s; write one unit, at the end",
                    grid->unit.id, unit.id);
    grid->unit = unit;
    grid->has_unit = true;
    return true;
}

static bool turns_back(const Grid *grid)
{
    bool rises = false, falls = false;
    for (int i = 1; i < grid->runs.count; i++) {
        int at = grid->runs.at[i].offset;
        rises |= grid_point(grid, at).value > grid_point(grid, at - 1).value;
        falls |= grid_point(grid, at).value < grid_point(grid, at - 1).value;
    }
    return rises && falls;
}

bool grid_parse(Job *job, const Entry *entry, Unit unit, UnitBasis basis, Grid *grid)
{
    *grid = (Grid){.unit = unit, .place = entry->place};
    const char *text = text_untypeset(job, entry->value);
    if (strlen(text) > 100000)
        return FAIL(job, grid->place,
                    "the grid is longer than the limit of 100,000 characters; write it as ranges");
    if (!commas_check(job, grid->place, text))
        return false;
    Names items = text_split(job, text, ',');
    bool bare_after_unit = false;
    for (int i = 0; i < items.count; i++) {
        const char *rest;
        if (!parse_item(job, grid, items.at[i], &rest) ||
            (*rest && !take_unit(job, grid, items.at[i], rest, basis)))
            return false;
        if (*rest || !is_letter(*items.at[i]))
            bare_after_unit = grid->has_unit && !*rest;
    }
    if (bare_after_unit)
        return FAIL(job, grid->place,
                    "the unit %s stands in the middle of the grid; write it at the end, where it "
                    "applies to all",
                    grid->unit.id);
    commas_note(job, grid->place, text, turns_back(grid));
    return grid->count || FAIL(job, grid->place, "the grid '%s' is empty; %s", entry->key, EXAMPLE);
}
