#include "charts/sites.h"

enum { MOST_SQUARES_A_SIDE = 1200, MOST_COVERED = 24 };

/* The least space between two labels, in points. */
#define CLEARANCE 0.8

void patch_corners(Patch patch, XY corners[4])
{
    for (int i = 0; i < 4; i++) {
        double along = i % 3 ? patch.half.x : -patch.half.x,
               across = i < 2 ? patch.half.y : -patch.half.y;
        corners[i] = (XY){patch.middle.x + along * patch.way.x - across * patch.way.y,
                          patch.middle.y + along * patch.way.y + across * patch.way.x};
    }
}

Sites sites_new(Job *job, Box frame)
{
    double width = fmax(frame.right - frame.left, 1), height = fmax(frame.bottom - frame.top, 1);
    Sites sites = {
        .job = job, .frame = frame, .square = fmax(1, fmax(width, height) / MOST_SQUARES_A_SIDE)};
    sites.across = (int)(width / sites.square) + 1;
    sites.down = (int)(height / sites.square) + 1;
    sites.lines =
        job_allocate(job, (size_t)sites.across * (size_t)sites.down * sizeof *sites.lines);
    return sites;
}

/* NULL outside the frame. */
static uint16_t *square_at(const Sites *sites, double x, double y)
{
    double column = (x - sites->frame.left) / sites->square,
           row = (y - sites->frame.top) / sites->square;
    if (!(column >= 0 && column < sites->across && row >= 0 && row < sites->down))
        return NULL;
    return sites->lines[(int)row * sites->across + (int)column];
}

static void enter(Sites *sites, double x, double y, int index)
{
    uint16_t *square = square_at(sites, x, y), mark = (uint16_t)(index + 1);
    if (square && !square[0])
        square[0] = mark;
    else if (square && square[0] != mark && !square[1])
        square[1] = mark;
}

void sites_add_line(Sites *sites, Polyline line, int index, double width)
{
    for (int i = 1; i < line.count; i++) {
        XY from = line.at[i - 1], run = {line.at[i].x - from.x, line.at[i].y - from.y};
        double length = hypot(run.x, run.y), edge = fmax(width / 2, 0.3);
        int steps = (int)ceil(2 * length / sites->square);
        for (int step = 0; step <= steps && length > 0; step++) {
            XY at = {from.x + run.x * step / steps, from.y + run.y * step / steps};
            for (int side = -1; side <= 1; side++)
                enter(sites, at.x - side * edge * run.y / length,
                      at.y + side * edge * run.x / length, index);
        }
    }
}

/* Half the patch's extent along a unit vector. */
static double reach_along(Patch patch, XY axis)
{
    return patch.half.x * fabs(patch.way.x * axis.x + patch.way.y * axis.y) +
           patch.half.y * fabs(patch.way.x * axis.y - patch.way.y * axis.x);
}

/* Judged by their upright boxes. That keeps slanted labels further apart than they need be, which
 * staggers them, and lets a PDF viewer tell one from the next when it searches or selects. */
static bool overlap(Patch a, Patch b)
{
    const XY across = {1, 0}, down = {0, 1};
    return fabs(b.middle.x - a.middle.x) <
               reach_along(a, across) + reach_along(b, across) + CLEARANCE &&
           fabs(b.middle.y - a.middle.y) < reach_along(a, down) + reach_along(b, down) + CLEARANCE;
}

bool site_is_free(const Sites *sites, Patch patch)
{
    Box frame = sites->frame;
    double wide = reach_along(patch, (XY){1, 0}) + 1, high = reach_along(patch, (XY){0, 1}) + 1;
    if (patch.middle.x - wide < frame.left || patch.middle.x + wide > frame.right ||
        patch.middle.y - high < frame.top || patch.middle.y + high > frame.bottom)
        return false;
    for (int i = 0; i < sites->taken.count; i++)
        if (overlap(patch, sites->taken.at[i]))
            return false;
    return true;
}

typedef struct {
    uint16_t lines[MOST_COVERED];
    int count;
} Covered;

static bool is_new(Covered *covered, uint16_t line)
{
    for (int i = 0; i < covered->count; i++)
        if (covered->lines[i] == line)
            return false;
    if (covered->count < MOST_COVERED)
        covered->lines[covered->count++] = line;
    return true;
}

/* A line that the patch covers must cross its edge, so only the edge is walked. */
double site_cost(const Sites *sites, Patch patch, const double *weights)
{
    Covered covered = {.count = 0};
    XY corners[4];
    double cost = 0;
    patch_corners(patch, corners);
    for (int side = 0; side < 4 && isfinite(cost); side++) {
        XY from = corners[side], to = corners[(side + 1) % 4];
        int steps = (int)ceil(xy_distance(from, to) / (0.6 * sites->square));
        for (int step = 0; step < steps; step++) {
            const uint16_t *square = square_at(sites, from.x + (to.x - from.x) * step / steps,
                                               from.y + (to.y - from.y) * step / steps);
            for (int k = 0; square && k < 2 && square[k]; k++)
                cost += is_new(&covered, square[k]) ? weights[square[k] - 1] : 0;
        }
    }
    return cost;
}

void site_take(Sites *sites, Patch patch)
{
    PUSH(sites->job, sites->taken, patch);
}
