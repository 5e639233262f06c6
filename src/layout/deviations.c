/* How far other models lie from one, along the saturation line. */
#include "base/text.h"
#include "layout/charts.h"

#include <math.h>
#include <stdlib.h>

static int compare_sizes(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double deviation(const Chart *chart, const Model *rival, double t)
{
    Saturation own, other;
    if (!range_admit(rival->line, &t) ||
        !model_saturation_at_t(chart->conditions.model, t, chart->column.detail, &own) ||
        !model_saturation_at_t(rival, t, chart->column.detail, &other))
        return NAN;
    return 100 * (column_read(&chart->column, &other) / column_read(&chart->column, &own) - 1);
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

const char *plot_deviations(const Chart *chart, Plot *plot)
{
    enum { POINTS = 300 };
    static const Stroke STROKES[] = {{0.9, BLUE, 0, 0},      {0.9, RED, 5, 2},
                                     {0.9, GREEN, 1.2, 1.6}, {0.5, BLACK, 9, 2},
                                     {0.5, BLUE, 2.5, 2.5},  {0.5, RED, 0, 0}};
    Job *job = plot->job;
    Unit degrees = unit_of(chart->conditions.units, Q_TEMPERATURE);
    LIST(double) all = {0};
    for (int i = 0; i < chart->rivals.count; i++) {
        Curve curve = {
            .stroke = STROKES[i],
            .label = chart->rivals.at[i]->short_title,
        };
        curve.stroke.colour = chart->style->colour ? curve.stroke.colour : BLACK;
        for (int k = 0; k <= POINTS; k++) {
            double t = fmin(chart->span.low + (chart->span.high - chart->span.low) * k / POINTS,
                            chart->span.high),
                   percent = deviation(chart, chart->rivals.at[i], t);
            PUSH(job, curve.points, ((XY){unit_from_inner(&degrees, t), percent}));
            if (isfinite(percent))
                PUSH(job, all, percent);
        }
        PUSH(job, plot->curves, curve);
    }
    /* A ratio runs wild where its base nears zero; the scale is not stretched for that. */
    Range range = {-1e-3, 1e-3};
    if (all.count) {
        qsort(all.at, (size_t)all.count, sizeof(double), compare_sizes);
        double low = all.at[all.count / 30], high = all.at[all.count - 1 - all.count / 30],
               slack = (high - low) / 2;
        range = (Range){fmin(fmax(all.at[0], low - slack), range.low),
                        fmax(fmin(all.at[all.count - 1], high + slack), range.high)};
    }
    Heading heading = style_heading(job, chart->style, &chart->column);
    plot->x = scale_in(&degrees, chart->span.low, chart->span.high, plot->size.x - 50,
                       axis_title(chart, job, "t"));
    plot->y = scale_for(range, plot->size.y - 35,
                        text_format(job, "Deviation of %s, per cent", heading.symbol));
    for (int i = 0; i < plot->curves.count; i++)
        plot->curves.at[i].where = loneliest_place(plot, &plot->curves.at[i]);
    Curve zero = {.stroke = {.width = 0.5}};
    PUSH(job, zero.points, ((XY){plot->x.range.low, 0}));
    PUSH(job, zero.points, ((XY){plot->x.range.high, 0}));
    PUSH(job, plot->curves, zero);
    return text_format(job, "How far each lies above or below %s, along the saturation line.",
                       chart->conditions.model->title);
}
