#include "analysis/accuracy.h"

#include "analysis/consistency.h"
#include "book/columns.h"
#include "content/terms.h"

#include <math.h>

enum { MOST_COMPARED = 6, POINTS = 40 };

typedef struct {
    const Model *model, *standard;
    Column columns[MOST_COMPARED];
    int count;
    double worst[MOST_COMPARED]; /* the greatest deviation in the range in hand, as a fraction */
} Comparison;

/* Chooses those of the columns `ids` that the model gives, and heads the report's grid with them.
 */
static void start_grid(Prose *report, Comparison *comparison, const ColumnSet *set, const char *ids)
{
    Job *job = report->job;
    Columns catalogue = columns_of(job, set, comparison->model->units);
    Names wanted = text_split(job, ids, ',');
    Buffer heads = {.job = job};
    buffer_put(&heads, SAY(report->words, "check.range"));
    comparison->count = 0;
    for (int i = 0; i < wanted.count; i++) {
        const Column *column = columns_find(catalogue, wanted.at[i]);
        if (column_is_given(column, comparison->model)) {
            comparison->columns[comparison->count++] = *column;
            buffer_format(&heads, "| %s", column->id);
        }
    }
    prose_grid(report, text_format(job, "l%.*s", comparison->count, "rrrrrr"), buffer_text(&heads));
}

/* `own` and `standard` are both States or both Saturations. */
static void compare(Comparison *comparison, const void *own, const void *standard)
{
    for (int i = 0; i < comparison->count; i++) {
        const Column *column = &comparison->columns[i];
        double deviation = column_read(column, own) / column_read(column, standard) - 1;
        if (fabs(deviation) > fabs(comparison->worst[i]) && isfinite(deviation))
            comparison->worst[i] = deviation;
    }
}

/* Reports the deviations of one range, and starts afresh for the next. */
static void end_row(Prose *report, Comparison *comparison, Quantity quantity, Range range)
{
    Job *job = report->job;
    Unit unit = unit_of(comparison->model->units, quantity);
    const char *first = figure_short(job, unit_from_inner(&unit, range.low), 4);
    const char *last = figure_short(job, unit_from_inner(&unit, range.high), 4);
    prose_cell(report, SAY(report->words, "captions.range", "first", first, "last",
                           words_quantity(report->words, last, unit.label)));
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
    PROSE_SAY(report, PARAGRAPH, "check.on_line", "model", model_title(report->words, standard));
    start_grid(report, comparison, &SATURATED_COLUMNS, "p, v_g, h_fg, h_g, s_g");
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
    PROSE_SAY(report, PARAGRAPH, "check.superheated");
    start_grid(report, comparison, &STATE_COLUMNS, "v, h, s, cp");
    double top = fmin(model->pressures.high, standard->pressures.high);
    for (int decade = -2; 2 * power_of_ten(decade) < top; decade++) {
        /* The last range takes in what little is left. */
        double next = power_of_ten(decade + 1);
        Range range = {power_of_ten(decade), 2 * next < top ? next : top};
        for (int i = 0; i <= 10; i++) {
            double p = fmin(range.low * pow(range.high / range.low, i / 10.0), range.high);
            double low = fmax(model_divide(model, p).t, model_divide(standard, p).t) + 1;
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
    PROSE_SAY(report, SUBHEADING, "check.accuracy");
    if (model->traits.other_substance) {
        PROSE_SAY(report, PARAGRAPH, "check.other_substance", "substance",
                  words_term(report->words, model->substance));
        return;
    }
    compare_line(report, &comparison);
    if (model->formulation->states)
        compare_steam(report, &comparison);
}
