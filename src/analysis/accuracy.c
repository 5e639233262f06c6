/* A model's greatest deviation from a standard, range by range, taken at face value. */
#include "analysis/check.h"
#include "base/text.h"

#include <math.h>

enum { MOST_COMPARED = 6, POINTS = 40 };

typedef struct {
    const Model *model, *standard;
    Column columns[MOST_COMPARED];
    int count;
    double worst[MOST_COMPARED];
} Comparison;

static void start_grid(Prose *report, Comparison *comparison, Family family, const char *ids)
{
    Job *job = report->job;
    Columns catalogue = columns_of(job, family, comparison->model->units);
    Names wanted = text_split(job, ids, ',');
    Buffer heads = {.job = job};
    buffer_put(&heads, "Range");
    comparison->count = 0;
    for (int i = 0; i < wanted.count; i++) {
        const Column *column = columns_find(catalogue, wanted.at[i]);
        if (column_is_given(column, family, comparison->model)) {
            comparison->columns[comparison->count++] = *column;
            buffer_format(&heads, "| %s", column->id);
        }
    }
    prose_grid(report, text_format(job, "l%.*s", comparison->count, "rrrrrr"), buffer_text(&heads));
}

static void compare(Comparison *comparison, const void *own, const void *standard)
{
    for (int i = 0; i < comparison->count; i++) {
        double deviation = column_read(&comparison->columns[i], own) /
                               column_read(&comparison->columns[i], standard) -
                           1;
        if (fabs(deviation) > fabs(comparison->worst[i]) && isfinite(deviation))
            comparison->worst[i] = deviation;
    }
}

static void end_row(Prose *report, Comparison *comparison, Quantity quantity, Range range)
{
    Job *job = report->job;
    Unit unit = unit_of(comparison->model->units, quantity);
    prose_cell(report,
               text_format(job, "%s to %s %s",
                           figure_short(job, unit_from_inner(&unit, range.low), 4),
                           figure_short(job, unit_from_inner(&unit, range.high), 4), unit.label));
    for (int i = 0; i < comparison->count; i++) {
        prose_cell(report, deviation_text(job, comparison->worst[i]));
        comparison->worst[i] = 0;
    }
}

static void compare_line(Prose *report, Comparison *comparison)
{
    const Model *model = comparison->model, *standard = comparison->standard;
    /* Within a few degrees of the critical point a ratio of latent heats means nothing. */
    Range common = {fmax(model->line.low, standard->line.low),
                    fmin(model->line.high, from_celsius(370))};
    prose_add(report, PARAGRAPH,
              text_format(report->job, "The greatest deviation from %s along the saturation line:",
                          standard->title));
    start_grid(report, comparison, SATURATED_COLUMNS, "p, v_g, h_fg, h_g, s_g");
    for (int celsius = 0; celsius < 370; celsius += 50) {
        Range range = {fmax(from_celsius(celsius), common.low),
                       fmin(from_celsius(celsius + 50), common.high)};
        for (int i = 0; i <= POINTS && range.low < range.high; i++) {
            double t = fmin(range.low + (range.high - range.low) * i / POINTS, range.high);
            Saturation own, other;
            if (model_saturation_at_t(model, t, BASIC, &own) &&
                model_saturation_at_t(standard, t, BASIC, &other))
                compare(comparison, &own, &other);
        }
        if (range.low < range.high)
            end_row(report, comparison, Q_TEMPERATURE, range);
    }
}

static void compare_steam(Prose *report, Comparison *comparison)
{
    const Model *model = comparison->model, *standard = comparison->standard;
    prose_add(
        report, PARAGRAPH,
        "The same for superheated steam, from one degree above saturation to 550 °C (1022 °F):");
    start_grid(report, comparison, STATE_COLUMNS, "v, h, s, cp");
    double top = fmin(model->pressures.high, standard->pressures.high);
    for (int decade = -2; 2 * power_of_ten(decade) < top; decade++) {
        /* The last range takes in what little is left. */
        double next = power_of_ten(decade + 1);
        Range range = {power_of_ten(decade), 2 * next < top ? next : top};
        for (int i = 0; i <= 10; i++) {
            double p = fmin(range.low * pow(range.high / range.low, i / 10.0), range.high),
                   low = fmax(model_divide(model, p).t, model_divide(standard, p).t) + 1;
            for (int k = 0; k <= POINTS; k++) {
                double t = low + (from_celsius(550) - low) * k / POINTS;
                State own, other;
                if (model_state(model, p, t, VAPOR, DERIVATIVES, &own) &&
                    model_state(standard, p, t, VAPOR, DERIVATIVES, &other))
                    compare(comparison, &own, &other);
            }
        }
        end_row(report, comparison, Q_PRESSURE, range);
    }
}

void check_accuracy(Prose *report, const Model *model, const Model *standard)
{
    Comparison comparison = {.model = model, .standard = standard};
    prose_add(report, SUBHEADING, "Accuracy");
    if (model->traits.other_substance) {
        prose_add(
            report, PARAGRAPH,
            text_format(report->job,
                        "Not measured: IF97 is a standard for water, and this model is of %s.",
                        model->substance));
        return;
    }
    compare_line(report, &comparison);
    if (model->formulation->states)
        compare_steam(report, &comparison);
}
