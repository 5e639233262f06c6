#include "charts/plot.h"

#include "content/heads.h"

#include <math.h>

#define LABEL_SIZE 7.0
#define TICK_SIZE 8.0

enum { MINOR_GREY = 0xE2E2E2, MAJOR_GREY = 0xB0B0B0 };

typedef LIST(XY) Polyline;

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
        false};
}

Scale scale_of_decades(Range range, const char *title)
{
    /* The liquid lies just at a power of ten, and is not worth a decade to its left. */
    double low = floor(range.low + 1e-6), close = low + log10(7);
    return (Scale){
        {range.low >= close ? close : low, ceil(range.high - 1e-6)}, 1, 1.0 / 9, title, true};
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
        return plot_number(plot, pow(10, rint(value)));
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
        for (int i = 0; i <= lround((scale->range.high - start) / step); i++) {
            int decade = i / 9;
            double value =
                start + (scale->logarithmic && !major ? decade + log10(1 + i % 9) : i * step);
            if (value < scale->range.low - 1e-9)
                continue;
            XY at = to_page(plot, frame, (XY){value, value});
            XY from = upright ? (XY){at.x, frame.top} : (XY){frame.left, at.y};
            XY to = upright ? (XY){at.x, frame.bottom} : (XY){frame.right, at.y};
            canvas_path(canvas, stroke, (XY[]){from, to}, 2);
            if (major)
                canvas_text(canvas, type,
                            upright ? (XY){at.x, frame.bottom + 12}
                                    : (XY){frame.left - 4, at.y + 2.6},
                            upright ? CENTRE : RIGHT, tick_text(plot, scale, value));
        }
    }
}

/* Liang and Barsky's clipping of a segment to the frame. */
static bool clip(Box frame, XY *from, XY *to)
{
    XY start = *from, run = {to->x - from->x, to->y - from->y};
    const double toward[] = {-run.x, run.x, -run.y, run.y};
    const double room[] = {start.x - frame.left, frame.right - start.x, start.y - frame.top,
                           frame.bottom - start.y};
    double enter = 0, leave = 1;
    if (!isfinite(run.x + run.y))
        return false;
    for (int side = 0; side < 4; side++) {
        if (toward[side] == 0 && room[side] < -1e-9)
            return false;
        if (toward[side] < 0)
            enter = fmax(enter, room[side] / toward[side]);
        if (toward[side] > 0)
            leave = fmin(leave, room[side] / toward[side]);
    }
    *from = (XY){start.x + enter * run.x, start.y + enter * run.y};
    *to = (XY){start.x + leave * run.x, start.y + leave * run.y};
    return enter < leave;
}

static double distance(XY a, XY b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

static double length_of(Polyline line)
{
    double length = 0;
    for (int i = 1; i < line.count; i++)
        length += distance(line.at[i - 1], line.at[i]);
    return length;
}

/* Draws what is inside the frame, and returns the longest stretch of it. */
static Polyline draw_curve(const Plot *plot, Box frame, const Curve *curve, Canvas *canvas)
{
    Polyline longest = {0}, run = {0};
    for (int i = 1; i <= curve->points.count; i++) {
        XY from = to_page(plot, frame, curve->points.at[i - 1]),
           to =
               i < curve->points.count ? to_page(plot, frame, curve->points.at[i]) : (XY){NAN, NAN};
        bool visible = clip(frame, &from, &to);
        if (run.count && (!visible || distance(run.at[run.count - 1], from) > 1e-6)) {
            canvas_path(canvas, curve->stroke, run.at, run.count);
            longest = length_of(run) > length_of(longest) ? run : longest;
            run = (Polyline){0};
        }
        if (visible && !run.count)
            PUSH(plot->job, run, from);
        if (visible)
            PUSH(plot->job, run, to);
    }
    return longest;
}

static XY point_along(Polyline line, double length)
{
    for (int i = 1; i < line.count; i++) {
        double step = distance(line.at[i - 1], line.at[i]);
        if (length <= step && step > 0)
            return (XY){line.at[i - 1].x + (line.at[i].x - line.at[i - 1].x) * length / step,
                        line.at[i - 1].y + (line.at[i].y - line.at[i - 1].y) * length / step};
        length -= step;
    }
    return line.at[line.count - 1];
}

/* The label takes the place of a stretch of its line, if that is straight enough and free. */
static bool try_label(Type type, const Curve *curve, Polyline line, double along, Sites *sites,
                      Canvas *canvas)
{
    double half = type_width(type, curve->label) / 2 + 1.5, tall = 0.5 * LABEL_SIZE;
    XY a = point_along(line, along - half), b = point_along(line, along + half),
       middle = {(a.x + b.x) / 2, (a.y + b.y) / 2};
    if (along < half || distance(a, b) < 1.97 * half ||
        distance(middle, point_along(line, along)) > 1.2)
        return false;
    double sense = b.x < a.x ? -1 : 1, cosine = sense * (b.x - a.x) / distance(a, b),
           sine = sense * (a.y - b.y) / distance(a, b);
    double wide = half * cosine + (tall + 2) * fabs(sine),
           high = half * fabs(sine) + (tall + 2) * cosine;
    Box box = {middle.x - wide, middle.y - high, middle.x + wide, middle.y + high};
    if (!site_is_free(sites, box))
        return false;
    site_take(sites, box);
    XY corners[4];
    for (int i = 0; i < 4; i++) {
        double u = i % 3 ? half : -half, v = i < 2 ? tall : -tall;
        corners[i] = (XY){middle.x + u * cosine - v * sine, middle.y - u * sine - v * cosine};
    }
    canvas_path(canvas, (Stroke){.colour = WHITE}, corners, 4);
    Item *label =
        canvas_text(canvas, type,
                    (XY){middle.x + 0.3 * LABEL_SIZE * sine, middle.y + 0.3 * LABEL_SIZE * cosine},
                    CENTRE, curve->label);
    label->angle = atan2(sine, cosine) * 180 / PI;
    label->stroke.colour = curve->stroke.colour;
    return true;
}

static void keep_clear(Polyline line, Sites *sites)
{
    double length = length_of(line);
    for (int step = 0; line.count > 1 && step < length; step += 4) {
        XY at = point_along(line, step);
        site_take(sites, (Box){at.x, at.y, at.x, at.y});
    }
}

/* In the middle of the line, if that is long enough to bear one. */
static void draw_arrow(Polyline line, Colour colour, Sites *sites, Canvas *canvas)
{
    double length = length_of(line), half = 4;
    if (length < 4 * half)
        return;
    XY tail = point_along(line, length / 2 - half), tip = point_along(line, length / 2 + half);
    XY across = {0.4 * (tip.y - tail.y), 0.4 * (tail.x - tip.x)},
       middle = point_along(line, length / 2);
    canvas_path(
        canvas, (Stroke){.colour = colour},
        (XY[]){tip, {tail.x + across.x, tail.y + across.y}, {tail.x - across.x, tail.y - across.y}},
        3);
    site_take(sites, (Box){middle.x - half, middle.y - half, middle.x + half, middle.y + half});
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
    Polyline *lines = NEW(plot->job, Polyline, plot->curves.count);
    for (int i = plot->curves.count - 1; i >= 0; i--)
        lines[i] = draw_curve(plot, frame, &plot->curves.at[i], canvas);
    canvas_box(canvas, (Stroke){.width = 0.8}, frame);
    Type label = {typeface_unkerned(plot->face), REGULAR, LABEL_SIZE};
    Sites sites = {.job = plot->job, .frame = frame};
    Marks marks = {0};
    for (int i = 0; i < plot->curves.count && plot->marks.count; i++) {
        if (plot->curves.at[i].stroke.width > 1)
            keep_clear(lines[i], &sites);
        if (plot->curves.at[i].arrow)
            draw_arrow(lines[i], plot->curves.at[i].stroke.colour, &sites, canvas);
    }
    for (int i = 0; i < plot->marks.count; i++)
        PUSH(plot->job, marks,
             ((Mark){to_page(plot, frame, plot->marks.at[i].at), plot->marks.at[i].label}));
    marks_draw(marks, (Type){plot->face, BOLD, TICK_SIZE + 1}, &sites, canvas);
    for (int i = 0; i < plot->curves.count; i++) {
        const Curve *curve = &plot->curves.at[i];
        double length = length_of(lines[i]);
        /* Outward from the best place, by turns on each side. */
        for (int step = 0; curve->label && lines[i].count > 1 && step < length; step++) {
            double along = curve->where * length + (step % 2 ? step + 1 : -step);
            if (along > 0 && along < length &&
                try_label(label, curve, lines[i], along, &sites, canvas))
                break;
            if (along > length && 2 * curve->where * length - along < 0)
                break;
        }
        /* No later label may blot out a heavy line. */
        if (curve->stroke.width > 1)
            keep_clear(lines[i], &sites);
    }
}
