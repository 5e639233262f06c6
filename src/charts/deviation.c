#include "charts/deviation.h"

#include "book/grid.h"
#include "content/heads.h"
#include "content/notes.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_RIVALS = 6, POINTS = 300 };

typedef struct {
    Column column;
    Range span;
} Deviation;

bool deviation_compare(Job *job, Part *part, const char *id, const Model *rival, Range span)
{
    const Column *column =
        columns_find(columns_of(job, &SATURATED_COLUMNS, part->conditions.units), id);
    if (!column || !column_is_given(column, part->conditions.model) ||
        !column_is_given(column, rival))
        return false;
    Deviation *details = NEW(job, Deviation, 1);
    *details = (Deviation){*column, span};
    part->chart = &DEVIATION_CHART;
    part->details = details;
    PUSH(job, part->compared, rival);
    return true;
}

static bool read_span(Job *job, const Part *part, Range *span)
{
    const Entry *entry = section_entry(part->section, "t");
    Range line = *span = part->conditions.model->line;
    Grid ends;
    if (!entry)
        return true;
    if (!grid_parse(job, entry, unit_of(part->conditions.units, Q_TEMPERATURE), 0, &ends))
        return false;
    *span = (Range){unit_to_inner(&ends.unit, grid_point(&ends, 0).value),
                    unit_to_inner(&ends.unit, grid_point(&ends, ends.count - 1).value)};
    return (range_admit(line, &span->low) && range_admit(line, &span->high) &&
            span->high - span->low >= 1) ||
           FAIL(job, entry->place,
                "the chart's t is not a range of the model; give two rising numbers from %s to %s",
                quantity_text(job, &ends.unit, line.low),
                quantity_text(job, &ends.unit, line.high));
}

static bool read_keys(Settings *settings, Part *part)
{
    Job *job = settings->job;
    const Entry *column = section_entry(part->section, "column"),
                *models = section_entry(part->section, "models");
    Names names = models ? text_split(job, models->value, ',') : (Names){0};
    Range span;
    if (!column || !names.count || names.count > MOST_RIVALS)
        return FAIL(job, part->place,
                    "a deviation chart needs a column and up to six models to compare; add, for "
                    "instance, column = p and models = marks, if97");
    if (!read_span(job, part, &span))
        return false;
    for (int i = 0; i < names.count; i++) {
        const Model *rival;
        if (!settings_model(settings, part->section, models->place, names.at[i],
                            part->conditions.units, &rival))
            return false;
        if (!deviation_compare(job, part, column->value, rival, span))
            return FAIL(job, column->place,
                        "%s and %s do not both give a saturated column '%.60s'; 'steamtab list "
                        "columns --model %s' shows which they give",
                        part->conditions.model->name, rival->name, column->value, rival->name);
    }
    return true;
}

static int compare_sizes(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double percent_off(const Column *column, const Model *model, const Model *rival, double t)
{
    Saturation own, other;
    if (!range_admit(rival->line, &t) || !model_saturation_at_t(model, t, column->detail, &own) ||
        !model_saturation_at_t(rival, t, column->detail, &other))
        return NAN;
    return 100 * (column_read(column, &other) / column_read(column, &own) - 1);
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
    qsort(all.at, (size_t)all.count, sizeof(double), compare_sizes);
    double low = all.at[all.count / 30], high = all.at[all.count - 1 - all.count / 30],
           slack = (high - low) / 2;
    return (Range){fmin(fmax(all.at[0], low - slack), -1e-3),
                   fmax(fmin(all.at[all.count - 1], high + slack), 1e-3)};
}

static const char *key_of(const Words *words, const Part *part, Range span)
{
    const char *key = SAY(words, "plots.deviation", "model", part->conditions.model->title);
    for (int i = -1; i < part->compared.count; i++) {
        const Model *model = i < 0 ? part->conditions.model : part->compared.at[i];
        if (model->traits.conjecture_above > 0 && span.high > model->traits.conjecture_above + 1e-6)
            key = text_format(words->job, "%s %s", key,
                              SAY(words, "plots.deviation_doubt", "temperature",
                                  conjecture_limit(words, model), "model", model->short_title));
    }
    return key;
}

static const char *draw(const Part *part, Plot *plot)
{
    static const Stroke STROKES[MOST_RIVALS] = {{0.9, BLUE, 0, 0},      {0.9, RED, 5, 2},
                                                {0.9, GREEN, 1.2, 1.6}, {0.5, BLACK, 9, 2},
                                                {0.5, BLUE, 2.5, 2.5},  {0.5, RED, 0, 0}};
    Job *job = plot->job;
    const Deviation *chart = part->details;
    const Column *degrees =
        columns_find(columns_of(job, &SATURATED_COLUMNS, part->conditions.units), "t");
    for (int i = 0; i < part->compared.count; i++) {
        const Model *rival = part->compared.at[i];
        Curve curve = {.stroke = STROKES[i], .label = rival->short_title};
        curve.stroke.colour = part->style->colour ? curve.stroke.colour : BLACK;
        for (int k = 0; k <= POINTS; k++) {
            double t = fmin(chart->span.low + (chart->span.high - chart->span.low) * k / POINTS,
                            chart->span.high);
            PUSH(job, curve.points,
                 ((XY){unit_from_inner(&degrees->unit, t),
                       percent_off(&chart->column, part->conditions.model, rival, t)}));
        }
        PUSH(job, plot->curves, curve);
    }
    plot_scale_x(plot, column_range(degrees, chart->span), plot_title(plot, degrees));
    plot_scale_y(plot, usual_range(plot),
                 SAY(plot->words, "plots.deviation_axis", "symbol",
                     heading_of(plot->words, part->style, &chart->column).symbol));
    for (int i = 0; i < plot->curves.count; i++)
        plot->curves.at[i].where = loneliest_place(plot, &plot->curves.at[i]);
    Curve zero = {.stroke = {.width = 0.5}};
    PUSH(job, zero.points, ((XY){plot->x.range.low, 0}));
    PUSH(job, zero.points, ((XY){plot->x.range.high, 0}));
    PUSH(job, plot->curves, zero);
    return key_of(plot->words, part, chart->span);
}

const ChartKind DEVIATION_CHART = {
    .name = "deviation",
    .summary = "one saturated column of other models, in per cent from the chart's own",
    .keys = "column, models, t",
    .half_page = true,
    .read = read_keys,
    .plot = draw,
};
