#include "base/text.h"
#include "book/column_list.h"
#include "charts/chart.h"
#include "charts/window.h"
#include "content/heads.h"
#include "content/notes.h"
#include "content/terms.h"

#include <stdlib.h>

enum { POINTS = 150 };

typedef struct {
    Column column;
    Unit unit; /* of the isobars */
    Values isobars;
    Range span;
} Along;

static bool read_keys(Settings *settings, Part *part)
{
    Job *job = settings->job;
    const Model *model = part->conditions.model;
    const Entry *column = section_entry(part->section, "column");
    Along *chart = NEW(job, Along, 1);
    Columns columns;
    part->details = chart;
    chart->unit = unit_of(part->conditions.units, Q_PRESSURE);
    if (!column || !model->formulation->states)
        return FAIL(job, part->place,
                    "a property chart needs a column, and a model with superheated steam; add, for "
                    "instance, column = cp and p = 1, 10, 100 bar");
    if (!columns_parse(settings, NULL, column, &STATE_COLUMNS, &part->conditions, &columns) ||
        !lines_read(job, part, "p", &chart->unit, &chart->isobars))
        return false;
    if (columns.count > 1 || columns.at[0].type != NUMBER_CELLS)
        return FAIL(job, column->place,
                    "a property chart shows one column of numbers; name one, such as cp");
    chart->column = columns.at[0];
    if (!chart->isobars.count)
        chart->isobars = round_values(job,
                                      (Range){0.09 / chart->unit.factor,
                                              fmin(model->pressures.high, 11) / chart->unit.factor},
                                      6, true);
    chart->span = (Range){INFINITY, 0};
    for (int i = 0; i < chart->isobars.count; i++) {
        double p = unit_to_inner(&chart->unit, chart->isobars.at[i]);
        if (!range_admit(model->pressures, &p))
            return FAIL(job, part->place, "the model %s has no isobar of %s; keep from %s to %s",
                        model->name, quantity_text(job, &chart->unit, p),
                        quantity_text(job, &chart->unit, model->pressures.low),
                        quantity_text(job, &chart->unit, model->pressures.high));
        Range range = model->formulation->temperatures(model, p);
        chart->span = (Range){fmin(chart->span.low, range.low), fmax(chart->span.high, range.high)};
    }
    if (section_entry(part->section, "t"))
        return span_narrow(job, part, "t", Q_TEMPERATURE, &chart->span);
    /* Unless it is asked for, the liquid is left out. */
    double coolest = INFINITY;
    for (int i = 0; i < chart->isobars.count; i++)
        coolest =
            fmin(coolest, model_divide(model, unit_to_inner(&chart->unit, chart->isobars.at[i])).t);
    chart->span = (Range){fmax(chart->span.low, coolest),
                          fmin(chart->span.high, model->frames.hottest_celsius > 0
                                                     ? model->frames.hottest_celsius
                                                     : from_celsius(550))};
    return true;
}

static void add_branch(const Part *part, Plot *plot, const Column *degrees, double value,
                       Phase branch)
{
    const Along *chart = part->details;
    const Model *model = part->conditions.model;
    double p = unit_to_inner(&chart->unit, value), divide = model_divide(model, p).t;
    Range own = model->formulation->temperatures(model, p),
          span = {fmax(chart->span.low, branch == LIQUID ? own.low : fmax(own.low, divide)),
                  fmin(chart->span.high, branch == LIQUID ? divide : own.high)};
    Curve curve = {
        .stroke = {0.9, part->style->colour ? BLUE : BLACK, 0, 0},
        .where = 0.2,
        .label = words_quantity(plot->words, figure_short(plot->job, value, 6), chart->unit.label)};
    for (int k = 0; k <= POINTS && span.low < span.high; k++) {
        /* The steps close up at the saturation line, where a property changes fastest. */
        double share = pow((double)k / POINTS, 2) * (span.high - span.low),
               t = branch == LIQUID ? span.high - share : span.low + share;
        State state;
        bool found = model_state(model, p, t, branch, chart->column.detail, &state);
        state.superheat = branch == VAPOR && p < model->line_p.high ? t - divide : NAN;
        PUSH(plot->job, curve.points,
             ((XY){unit_from_inner(&degrees->unit, t),
                   found ? unit_from_inner(&chart->column.unit, column_read(&chart->column, &state))
                         : NAN}));
    }
    if (curve.points.count)
        PUSH(plot->job, plot->curves, curve);
}

/* The peak of an isobar near the critical point is let run off the scale. */
static Range range_of(const Plot *plot)
{
    Values all = {0};
    for (int i = 0; i < plot->curves.count; i++)
        for (int k = 0; k < plot->curves.at[i].points.count; k++)
            if (isfinite(plot->curves.at[i].points.at[k].y))
                PUSH(plot->job, all, plot->curves.at[i].points.at[k].y);
    if (!all.count)
        return (Range){0, 1};
    qsort(all.at, (size_t)all.count, sizeof(double), number_order);
    double low = all.at[0], usual = all.at[all.count * 3 / 4],
           high = fmin(all.at[all.count - 1], low + 10 * (usual - low));
    return (Range){low, fmax(high, low + 1e-3 * fabs(low) + 1e-12)};
}

static const char *draw(const Part *part, Plot *plot)
{
    const Along *chart = part->details;
    const Model *model = part->conditions.model;
    const Column *degrees =
        columns_find(columns_of(plot->job, &STATE_COLUMNS, part->conditions.units), "t");
    bool liquid = model->traits.liquid && section_entry(part->section, "t"), doubted = false;
    for (int i = chart->isobars.count - 1; i >= 0; i--) {
        double p = unit_to_inner(&chart->unit, chart->isobars.at[i]);
        State hottest;
        add_branch(part, plot, degrees, chart->isobars.at[i], VAPOR);
        if (liquid)
            add_branch(part, plot, degrees, chart->isobars.at[i], LIQUID);
        doubted |= chart->span.high > model_divide(model, p).t &&
                   model_state(model, p, chart->span.high, VAPOR, BASIC, &hottest) &&
                   hottest.conjecture;
    }
    plot_scale_x(plot, column_range(degrees, chart->span), plot_title(plot, degrees));
    plot_scale_y(plot, range_of(plot), plot_title(plot, &chart->column));
    const char *key = SAY(plot->words, "plots.property", "model", model_title(plot->words, model));
    if (chart->column.row->range && chart->span.low < chart->column.row->range->extrapolated_below)
        key = text_format(plot->job, "%s %s", key, SAY(plot->words, "notes.too_cold"));
    return doubted ? text_format(plot->job, "%s %s", key, doubt_note(plot->words, model)) : key;
}

static const char *example(const Model *model)
{
    if (!model->formulation->states)
        return NULL;
    return isnan(model_midway(model, DERIVATIVES).vapor.cp) ? "column=v" : "column=cp";
}

const ChartKind PROPERTY_CHART = {
    .example = example,
    .name = "property",
    .summary = "any column against t, along isobars",
    .keys = "column, p, t",
    .read = read_keys,
    .plot = draw,
};
