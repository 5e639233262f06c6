#include "charts/plot.h"

#include "charts/labels.h"
#include "content/heads.h"

#include <math.h>

#define TICK_SIZE 8.0

enum { MINOR_GREY = 0xE2E2E2, MAJOR_GREY = 0xB0B0B0 };

static Scale scale_for(Range range, double length, const char *title)
{
    double span = range.high - range.low, major = round_step(span * 30 / length),
           minor = round_step(span * 4 / length);
    while (fabs(remainder(major / minor, 1)) > 1e-6)
        minor = round_step(minor * 1.1);
    return (Scale){
        {floor(range.low / major + 1e-6) * major, ceil(range.high / major - 1e-6) * major},
        major,
        minor,
        title,
        false,
        false};
}

Scale scale_of_decades(Range range, const char *title)
{
    /* The liquid lies just at a power of ten, and is not worth a decade to its left. */
    double low = floor(range.low + 1e-6), close = low + log10(7);
    return (Scale){{range.low >= close ? close : low, ceil(range.high - 1e-6)},
                   1,
                   1.0 / 9,
                   title,
                   true,
                   false};
}

/* The logarithm of the nearest figure that begins with 1, 2 or 5, at or above this logarithm. */
static double lead_above(double logarithm)
{
    double decade = floor(logarithm), lead = pow(10, logarithm - decade - 1e-9);
    return decade + log10(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
}

Scale scale_of_leads(Range range, const char *title)
{
    return (Scale){
        {-lead_above(-range.low), lead_above(range.high)}, 1, 1.0 / 9, title, true, true};
}

void plot_scale_x(Plot *plot, Range range, const char *title)
{
    plot->x = scale_for(range, plot->size.x - 50, title);
}

void plot_scale_y(Plot *plot, Range range, const char *title)
{
    plot->y = scale_for(range, plot->size.y - 35, title);
}

const char *plot_title(const Plot *plot, const Column *column)
{
    const Style *style = plot->face->style;
    return SAY(plot->words, "heads.axis", "name", column_name(plot->words, style, column), "symbol",
               heading_of(plot->words, style, column).symbol, "unit",
               unit_label(plot->words, style, &column->unit));
}

Range column_range(const Column *column, Range inner)
{
    return (Range){unit_from_inner(&column->unit, inner.low),
                   unit_from_inner(&column->unit, inner.high)};
}

const char *plot_number(const Plot *plot, double value)
{
    return words_figure(plot->words, figure_short(plot->job, value, 6));
}

static const char *tick_text(const Plot *plot, const Scale *scale, double value)
{
    if (scale->logarithmic)
        return plot_number(plot, pow(10, value));
    int decimals = (int)fmax(-floor(log10(scale->major) + 1e-9), 0);
    return words_figure(plot->words,
                        figure_text(plot->job, value, (Precision){DECIMALS, decimals}));
}

static XY to_page(const Plot *plot, Box frame, XY point)
{
    return (XY){
        frame.left + (point.x - plot->x.range.low) / (plot->x.range.high - plot->x.range.low) *
                         (frame.right - frame.left),
        frame.bottom - (point.y - plot->y.range.low) / (plot->y.range.high - plot->y.range.low) *
                           (frame.bottom - frame.top)};
}

static void draw_grid(const Plot *plot, Box frame, bool major, Canvas *canvas)
{
    Stroke stroke = {major ? 0.3 : 0.2, major ? MAJOR_GREY : MINOR_GREY, 0, 0};
    Type type = {plot->face, REGULAR, TICK_SIZE};
    for (int upright = 0; upright < 2; upright++) {
        const Scale *scale = upright ? &plot->x : &plot->y;
        double step = major ? scale->major : scale->minor;
        double start = scale->logarithmic ? floor(scale->range.low) : scale->range.low;
        double end = scale->logarithmic ? ceil(scale->range.high - 1e-9) : scale->range.high;
        for (int i = 0; i <= lround((end - start) / step); i++) {
            int decade = i / 9, lead = 1 + i % 9;
            double value = start + (scale->logarithmic && !major ? decade + log10(lead) : i * step);
            if (value < scale->range.low - 1e-9 ||
                (scale->logarithmic && value > scale->range.high + 1e-9))
                continue;
            XY at = to_page(plot, frame, (XY){value, value});
            XY from = upright ? (XY){at.x, frame.top} : (XY){frame.left, at.y};
            XY to = upright ? (XY){at.x, frame.bottom} : (XY){frame.right, at.y};
            canvas_path(canvas, stroke, (XY[]){from, to}, 2);
            if (major || (scale->with_leads && (lead == 2 || lead == 5)))
                canvas_text(canvas, type,
                            upright ? (XY){at.x, frame.bottom + 12}
                                    : (XY){frame.left - 4, at.y + 2.6},
                            upright ? CENTRE : RIGHT, tick_text(plot, scale, value));
        }
    }
}

/* In the middle of the line, if that is long enough to bear one. */
static void draw_arrow(Polyline line, Colour colour, Sites *sites, Canvas *canvas)
{
    double length = polyline_length(line), half = 4;
    if (length < 4 * half)
        return;
    XY tail = polyline_point(line, length / 2 - half),
       tip = polyline_point(line, length / 2 + half);
    XY across = {0.4 * (tip.y - tail.y), 0.4 * (tail.x - tip.x)};
    canvas_path(
        canvas, (Stroke){.colour = colour},
        (XY[]){tip, {tail.x + across.x, tail.y + across.y}, {tail.x - across.x, tail.y - across.y}},
        3);
    site_take(sites, patch_level(polyline_point(line, length / 2), (XY){half, half}));
}

static Curves curves_on_page(const Plot *plot, Box frame)
{
    Curves curves = {0};
    for (int i = 0; i < plot->curves.count; i++) {
        Curve curve = plot->curves.at[i];
        curve.points = (Polyline)RESERVED(plot->job, XY, curve.points.count);
        for (int k = 0; k < plot->curves.at[i].points.count; k++)
            PUSH(plot->job, curve.points, to_page(plot, frame, plot->curves.at[i].points.at[k]));
        PUSH(plot->job, curves, curve);
    }
    return curves;
}

static void draw_marks(const Plot *plot, Sites *sites, Canvas *canvas)
{
    double *weights = NEW(plot->job, double, plot->curves.count);
    Marks marks = {0};
    for (int i = 0; i < plot->curves.count; i++) {
        const Curve *curve = &plot->curves.at[i];
        weights[i] = curve->stroke.width > HEAVY_LINE || curve->standing == ALOOF ? INFINITY : 1;
    }
    for (int i = 0; i < plot->marks.count; i++) {
        PUSH(plot->job, marks, plot->marks.at[i]);
        marks.at[i].at = to_page(plot, sites->frame, marks.at[i].at);
    }
    marks_draw(marks, plot->face, sites, weights, canvas);
}

/* The marks and labels are placed first, since a line that gets no label may be left out; but they
 * are drawn last. */
static void draw_curves(const Plot *plot, Box frame, Canvas *canvas)
{
    Job *job = plot->job;
    Curves curves = curves_on_page(plot, frame);
    Polylines *visible = NEW(job, Polylines, curves.count);
    bool *omitted = NEW(job, bool, curves.count);
    Sites sites = sites_new(job, frame);
    Canvas over = {.job = job};
    for (int i = 0; i < curves.count; i++) {
        visible[i] = polyline_clip(job, curves.at[i].points.at, curves.at[i].points.count, frame);
        /* Only the longest stretch of a line bears its label, so the others go if they may. */
        if (curves.at[i].standing == EXPENDABLE && visible[i].count > 1) {
            visible[i].at[0] = polylines_longest(visible[i]);
            visible[i].count = 1;
        }
        for (int k = 0; k < visible[i].count; k++)
            sites_add_line(&sites, visible[i].at[k], i, curves.at[i].stroke.width);
        if (curves.at[i].arrow)
            draw_arrow(polylines_longest(visible[i]), curves.at[i].stroke.colour, &sites, &over);
    }
    draw_marks(plot, &sites, &over);
    labels_draw(curves, (Type){typeface_unkerned(plot->face), REGULAR, LABEL_SIZE}, &sites, omitted,
                &over);
    for (int i = curves.count - 1; i >= 0; i--)
        for (int k = 0; k < visible[i].count && !omitted[i]; k++)
            canvas_path(canvas, curves.at[i].stroke, visible[i].at[k].at, visible[i].at[k].count);
    canvas_box(canvas, (Stroke){.width = 0.8}, frame);
    canvas_include(canvas, &over, (XY){0, 0});
}

void plot_draw(const Plot *plot, Canvas *canvas)
{
    Type type = {plot->face, REGULAR, TICK_SIZE}, title = {plot->face, REGULAR, TICK_SIZE + 1};
    double ticks = fmax(type_width(type, tick_text(plot, &plot->y, plot->y.range.low)),
                        type_width(type, tick_text(plot, &plot->y, plot->y.range.high)));
    double beside = type_line_height(title, plot->y.title);
    Box frame = {beside + ticks + 10, 5,
                 plot->size.x - type_width(type, tick_text(plot, &plot->x, plot->x.range.high)) / 2,
                 plot->size.y - 30};
    draw_grid(plot, frame, false, canvas);
    draw_grid(plot, frame, true, canvas);
    canvas_text(canvas, title, (XY){(frame.left + frame.right) / 2, plot->size.y - 4}, CENTRE,
                type_shorten(title, plot->x.title, frame.right - frame.left));
    canvas_text(canvas, title, (XY){beside / 2 + 0.3 * title.size, (frame.top + frame.bottom) / 2},
                CENTRE, type_shorten(title, plot->y.title, frame.bottom - frame.top))
        ->angle = 90;
    draw_curves(plot, frame, canvas);
}
