#include "charts/deviation.h"

#include "charts/window.h"
#include "content/heads.h"
#include "content/notes.h"

#include "base/names.h"
#include "content/terms.h"
#include "units/quantity.h"
#include <math.h>
#include <stdlib.h>

enum { MOST_RIVALS = 6, POINTS = 300 };

typedef struct {
    Column column;
    Range span;
    double p;           /* of its isobar; 0 along the saturation line */
    const char *isobar; /* as it was written */
} Deviation;

static bool compare(Job *job, Part *part, const char *id, const Model *rival, Deviation chart)
{
    const Column *column = columns_find(
        columns_of(job, chart.p > 0 ? &STATE_COLUMNS : &SATURATED_COLUMNS, part->conditions.units),
        id);
    if (!column || column->type != NUMBER_CELLS || (chart.p > 0 && !rival->formulation->states) ||
        !column_is_given(column, part->conditions.model) || !column_is_given(column, rival))
        return false;
    Deviation *details = NEW(job, Deviation, 1);
    *details = chart;
    details->column = *column;
    part->chart = &DEVIATION_CHART;
    part->details = details;
    PUSH(job, part->compared, rival);
    return true;
}

bool deviation_compare(Job *job, Part *part, const char *id, const Model *rival, Range span)
{
    return compare(job, part, id, rival, (Deviation){.span = span});
}

static bool read_isobar(Job *job, const Part *part, Deviation *chart)
{
    const Entry *entry = section_entry(part->section, "p");
    const Model *model = part->conditions.model;
    Unit unit = unit_of(part->conditions.units, Q_PRESSURE);
    chart->span = model->line;
    if (!entry)
        return true;
    if (!quantity_parse(job, entry->place, entry->value, conditions_basis(&part->conditions), &unit,
                        &chart->p))
        return false;
    chart->isobar = quantity_text(job, &unit, chart->p);
    if (!model->formulation->states || !range_admit(model->pressures, &chart->p))
        return FAIL(job, entry->place,
                    "the model %s has no isobar of %s; give one in its range, or leave out p for "
                    "the saturation line",
                    model->name, chart->isobar);
    chart->span = model->formulation->temperatures(model, chart->p);
    return true;
}

static bool read_keys(Settings *settings, Part *part)
{
    Job *job = settings->job;
    const Entry *column = section_entry(part->section, "column"),
                *models = section_entry(part->section, "models");
    Names names = models ? text_split(job, models->value, ',') : (Names){0};
    Deviation chart = {0};
    if (!column || !names.count || names.count > MOST_RIVALS)
        return FAIL(job, part->place,
                    "a deviation chart needs a column and up to six models to compare; add, for "
                    "instance, column = p and models = marks, if97");
    if (!read_isobar(job, part, &chart) || !span_narrow(job, part, "t", Q_TEMPERATURE, &chart.span))
        return false;
    double hottest = chart.span.high;
    for (int i = 0; i < names.count; i++) {
        const Model *rival;
        if (!settings_model(settings, part->section, models->place, names.at[i],
                            part->conditions.units, &rival))
            return false;
        /* An isobar is drawn only as far as some rival goes. */
        if (chart.p > 0 && rival->formulation->states && !section_entry(part->section, "t"))
            chart.span.high =
                fmin(hottest, fmax(i ? chart.span.high : 0,
                                   rival->formulation->temperatures(rival, chart.p).high));
        if (!compare(job, part, column->value, rival, chart))
            return FAIL(job, column->place,
                        "%s and %s do not both give a %s column '%.60s'; 'steamtab list "
                        "columns --model %s' shows which they give",
                        part->conditions.model->name, rival->name,
                        chart.p > 0 ? "single-phase" : "saturated", column->value, rival->name);
    }
    return true;
}

/* NaN where the model has no state, or has one of another phase than `*side`. */
static double value_at(const Deviation *chart, const Model *model, double t, Phase *side)
{
    Saturation line;
    State state;
    if (chart->p == 0)
        return range_admit(model->line, &t) &&
                       model_saturation_at_t(model, t, chart->column.detail, &line)
                   ? column_read(&chart->column, &line)
                   : NAN;
    Divide divide = model_divide(model, chart->p);
    Phase own = t < divide.t ? LIQUID : VAPOR;
    *side = *side == TWO_PHASE ? own : *side;
    return (own == *side || !divide.boils) && (own == VAPOR || model->traits.liquid) &&
                   model_covers(model, chart->p, t) &&
                   model_state(model, chart->p, t, own, chart->column.detail, &state)
               ? column_read(&chart->column, &state)
               : NAN;
}

static double percent_off(const Deviation *chart, const Model *model, const Model *rival, double t)
{
    Phase side = TWO_PHASE;
    double own = value_at(chart, model, t, &side);
    return 100 * (value_at(chart, rival, t, &side) / own - 1);
}

/* The share of the way along a curve at which it is furthest from the others. All have their points
 * at the same temperatures. */
static double loneliest_place(const Plot *plot, const Curve *curve)
{
    double across = plot->size.x / (plot->x.range.high - plot->x.range.low),
           up = plot->size.y / (plot->y.range.high - plot->y.range.low);
    double length = 0, best = -1, place = 0;
    for (int k = 1; k < curve->points.count; k++) {
        XY here = curve->points.at[k], before = curve->points.at[k - 1];
        if (!(here.y >= plot->y.range.low && here.y <= plot->y.range.high) || isnan(before.y))
            continue;
        double apart = fmin(up * fabs(here.y), 25);
        for (const Curve *other = plot->curves.at; other < plot->curves.at + plot->curves.count;
             other++)
            apart = other == curve ? apart : fmin(apart, up * fabs(other->points.at[k].y - here.y));
        length += hypot(across * (here.x - before.x), up * (here.y - before.y));
        if (apart > best) {
            best = apart;
            place = length;
        }
    }
    return length > 0 ? place / length : 0.5;
}

/* A ratio runs wild where its base nears zero; the scale is not stretched for that. */
static Range usual_range(const Plot *plot)
{
    LIST(double) all = {0};
    for (int i = 0; i < plot->curves.count; i++)
        for (int k = 0; k <= POINTS; k++)
            if (isfinite(plot->curves.at[i].points.at[k].y))
                PUSH(plot->job, all, plot->curves.at[i].points.at[k].y);
    if (!all.count)
        return (Range){-1e-3, 1e-3};
    qsort(all.at, (size_t)all.count, sizeof(double), number_order);
    double low = all.at[all.count / 30], high = all.at[all.count - 1 - all.count / 30],
           slack = (high - low) / 2;
    Range whole = {all.at[0], all.at[all.count - 1]};
    if (whole.high - whole.low > 3 * (high - low))
        whole = (Range){fmax(whole.low, low - slack), fmin(whole.high, high + slack)};
    return (Range){fmin(whole.low, -1e-3), fmax(whole.high, 1e-3)};
}

/* Where the curve crosses the edge of the frame, between the point of that index and the one
 * before it. */
static double crossing(const Curve *curve, int index, double edge)
{
    XY here = curve->points.at[index], before = curve->points.at[index ? index - 1 : 0];
    double x = before.x + (here.x - before.x) * (edge - before.y) / (here.y - before.y);
    return x >= before.x && x <= here.x ? x : here.x;
}

/* An arrowhead at each place where a curve leaves the frame, with how far it then goes. */
static void mark_exits(Plot *plot, const Curve *curve)
{
    Range frame = plot->y.range;
    for (int k = 0; k < curve->points.count; k++) {
        double furthest = curve->points.at[k].y;
        if (!(furthest > frame.high || furthest < frame.low))
            continue;
        bool up = furthest > frame.high;
        double edge = up ? frame.high : frame.low, sense = up ? 1 : -1,
               x = crossing(curve, k, edge);
        for (; k + 1 < curve->points.count && sense * (curve->points.at[k + 1].y - edge) > 0; k++)
            furthest = sense * fmax(sense * furthest, sense * curve->points.at[k + 1].y);
        const char *label = SAY(
            plot->words, "plots.leaves", "percent",
            words_figure(plot->words, figure_text(plot->job, furthest, (Precision){AT_LEAST, 2})));
        PUSH(
            plot->job, plot->marks,
            ((Mark){{x, edge}, label, up ? LEAVES_UPWARD : LEAVES_DOWNWARD, curve->stroke.colour}));
    }
}

static const char *key_of(const Words *words, const Part *part, const Deviation *chart)
{
    const char *title = model_title(words, part->conditions.model),
               *key = chart->p > 0 ? SAY(words, "plots.deviation_isobar", "model", title,
                                         "pressure", words_figure(words, chart->isobar))
                                   : SAY(words, "plots.deviation", "model", title);
    for (int i = -1; i < part->compared.count; i++) {
        const Model *model = i < 0 ? part->conditions.model : part->compared.at[i];
        double limit = model->traits.conjecture_above,
               reach = chart->p > 0 && limit < model->line.high
                           ? model_divide(model, fmin(chart->p, model->pressures.high)).t
                           : chart->span.high;
        if (limit > 0 && reach > limit + 1e-6)
            key = text_format(words->job, "%s %s", key, doubt_note(words, model));
    }
    return key;
}

static const char *draw(const Part *part, Plot *plot)
{
    static const Stroke STROKES[MOST_RIVALS] = {{0.9, BLUE, 0, 0},      {0.9, RED, 5, 2},
                                                {0.9, GREEN, 1.2, 1.6}, {0.5, BLACK, 9, 2},
                                                {0.5, BLUE, 2.5, 2.5},  {0.9, RED, 12, 4}};
    Job *job = plot->job;
    const Deviation *chart = part->details;
    const Column *degrees =
        columns_find(columns_of(job, &SATURATED_COLUMNS, part->conditions.units), "t");
    for (int i = 0; i < part->compared.count; i++) {
        const Model *rival = part->compared.at[i];
        Curve curve = {.stroke = STROKES[i],
                       .label = model_short_title(plot->words, rival),
                       .standing = ALOOF};
        curve.stroke.colour = part->style->colour ? curve.stroke.colour : BLACK;
        for (int k = 0; k <= POINTS; k++) {
            double t = fmin(chart->span.low + (chart->span.high - chart->span.low) * k / POINTS,
                            chart->span.high);
            PUSH(job, curve.points,
                 ((XY){unit_from_inner(&degrees->unit, t),
                       percent_off(chart, part->conditions.model, rival, t)}));
        }
        PUSH(job, plot->curves, curve);
    }
    plot_scale_x(plot, column_range(degrees, chart->span), plot_title(plot, degrees));
    plot_scale_y(plot, usual_range(plot),
                 SAY(plot->words, "plots.deviation_axis", "symbol",
                     heading_of(plot->words, part->style, &chart->column).symbol));
    for (int i = 0; i < plot->curves.count; i++) {
        plot->curves.at[i].where = loneliest_place(plot, &plot->curves.at[i]);
        mark_exits(plot, &plot->curves.at[i]);
    }
    Curve zero = {.stroke = {.width = 0.5}};
    PUSH(job, zero.points, ((XY){plot->x.range.low, 0}));
    PUSH(job, zero.points, ((XY){plot->x.range.high, 0}));
    PUSH(job, plot->curves, zero);
    return key_of(plot->words, part, chart);
}

static const char *example(const Model *model)
{
    if (model->traits.other_substance)
        return NULL;
    if (same_name(model->name, USUAL_MODEL))
        return "column=p; models=iapws95, ifc67";
    return isnan(model->line_p.high) ? "column=h_fg; models=" USUAL_MODEL
                                     : "column=p; models=" USUAL_MODEL;
}

const ChartKind DEVIATION_CHART = {
    .example = example,
    .name = "deviation",
    .summary = "one column of other models, in per cent from the chart's own",
    .keys = "column, models, t, p",
    .half_page = true,
    .read = read_keys,
    .plot = draw,
};
