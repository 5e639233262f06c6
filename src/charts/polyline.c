#include "charts/polyline.h"

double polyline_length(Polyline line)
{
    double length = 0;
    for (int i = 1; i < line.count; i++)
        length += xy_distance(line.at[i - 1], line.at[i]);
    return length;
}

XY polyline_point(Polyline line, double length)
{
    length = fmax(length, 0);
    for (int i = 1; i < line.count; i++) {
        XY run = {line.at[i].x - line.at[i - 1].x, line.at[i].y - line.at[i - 1].y};
        double step = sqrt(run.x * run.x + run.y * run.y);
        if (length <= step && step > 0)
            return (XY){line.at[i - 1].x + run.x * length / step,
                        line.at[i - 1].y + run.y * length / step};
        length -= step;
    }
    return line.at[line.count - 1];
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

Polylines polyline_clip(Job *job, const XY *points, int count, Box frame)
{
    Polylines runs = {0};
    Polyline run = {0};
    for (int i = 1; i <= count; i++) {
        XY from = points[i - 1], to = i < count ? points[i] : PEN_UP;
        bool visible = clip(frame, &from, &to);
        if (run.count && (!visible || xy_distance(run.at[run.count - 1], from) > 1e-6)) {
            PUSH(job, runs, run);
            run = (Polyline){0};
        }
        if (visible && !run.count)
            PUSH(job, run, from);
        if (visible)
            PUSH(job, run, to);
    }
    return runs;
}

Polyline polylines_longest(Polylines lines)
{
    Polyline longest = {0};
    for (int i = 0; i < lines.count; i++)
        if (polyline_length(lines.at[i]) > polyline_length(longest))
            longest = lines.at[i];
    return longest;
}
