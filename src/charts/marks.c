#include "charts/marks.h"

#include "base/number.h"

/* In points: the size of a dot, and how near two must be for the eye to need their order. */
#define DOT 2.2
#define CROWDED 9.0

#define NAME_SIZE 9.0

enum { DIRECTIONS = 16, RINGS = 10 };

typedef struct {
    Marks marks;
    Typeface *face;
    Sites *sites;
    const double *weights;
    XY *middles; /* of the names that are placed; NaN for the others */
} Namer;

static bool is_inside(Box frame, XY at)
{
    return at.x >= frame.left - 0.5 && at.x <= frame.right + 0.5 && at.y >= frame.top - 0.5 &&
           at.y <= frame.bottom + 0.5;
}

static void draw_circle(Canvas *canvas, Stroke stroke, XY at, double radius)
{
    XY points[25];
    for (int i = 0; i < COUNT(points); i++)
        points[i] = (XY){at.x + radius * cos(i * PI / 12), at.y + radius * sin(i * PI / 12)};
    canvas_path(canvas, stroke, points, COUNT(points));
}

/* How far `to` lies beyond `from`, along the axis and in the sense in which `own` lies beyond
 * `other`. */
static double lead(XY own, XY other, XY to, XY from)
{
    XY way = {own.x - other.x, own.y - other.y};
    /* Up and down is read first, so it counts unless the two are almost level. */
    if (3 * fabs(way.y) >= fabs(way.x))
        return copysign(1, way.y) * (to.y - from.y);
    return copysign(1, way.x) * (to.x - from.x);
}

/* How poorly a name whose middle is there would point to its own mark. */
static double cost_of(const Namer *namer, int index, XY middle)
{
    XY own = namer->marks.at[index].at;
    double cost = xy_distance(own, middle);
    for (int i = 0; i < namer->marks.count; i++) {
        XY other = namer->marks.at[i].at;
        double gap = xy_distance(own, other);
        if (gap >= CROWDED && xy_distance(other, middle) < xy_distance(own, middle))
            cost += 20;
        if (gap >= CROWDED || gap < 1e-9 || namer->marks.at[i].shape != STATE_MARK)
            continue;
        if (!isnan(namer->middles[i].x) &&
            lead(own, other, middle, namer->middles[i]) < 1.05 * NAME_SIZE)
            cost += 200;
        /* A name that keeps to its own side leaves the other side to its neighbor. */
        if (lead(own, other, middle, own) < 0.3 * NAME_SIZE)
            cost += 8;
    }
    return cost;
}

static XY best_middle(const Namer *namer, int index, XY half)
{
    XY at = namer->marks.at[index].at, best = at;
    double least = INFINITY;
    for (int ring = 0; ring < RINGS; ring++) {
        for (int turn = 0; turn < DIRECTIONS; turn++) {
            /* Of places that are as good, the upper left is tried first. */
            double angle = 0.75 * PI - turn * 2 * PI / DIRECTIONS, reach = 4 + 3.5 * ring;
            XY middle = {at.x + (half.x + reach) * cos(angle),
                         at.y - (half.y + reach) * sin(angle)};
            double cost = cost_of(namer, index, middle);
            Patch patch = patch_level(middle, half);
            if (cost < least - 0.5)
                cost += site_is_free(namer->sites, patch)
                            ? fmin(site_cost(namer->sites, patch, namer->weights), 500)
                            : 1000;
            if (cost < least - 0.5) {
                least = cost;
                best = middle;
            }
        }
    }
    return best;
}

/* A name that had to go far has a fine line to its point. */
static void draw_name(Namer *namer, int index, Canvas *canvas)
{
    const Mark *mark = &namer->marks.at[index];
    Type type = mark->shape == STATE_MARK ? (Type){namer->face, BOLD, NAME_SIZE}
                                          : (Type){namer->face, REGULAR, SMALLEST_FIGURES};
    XY half = {type_width(type, mark->label) / 2 + 1, 0.5 * type.size};
    XY middle = namer->middles[index] = best_middle(namer, index, half);
    Box box = {middle.x - half.x, middle.y - half.y, middle.x + half.x, middle.y + half.y};
    XY nearest = {fmin(fmax(mark->at.x, box.left), box.right),
                  fmin(fmax(mark->at.y, box.top), box.bottom)};
    if (xy_distance(nearest, mark->at) > 8)
        canvas_rule(canvas, 0.25, mark->at, nearest);
    site_take(namer->sites, patch_level(middle, half));
    canvas_box(canvas, (Stroke){.colour = WHITE}, box);
    canvas_text(canvas, type, (XY){middle.x, middle.y + 0.33 * type.size}, CENTRE, mark->label)
        ->stroke.colour = mark->colour;
}

static void draw_shape(const Mark *mark, Sites *sites, Canvas *canvas)
{
    XY at = mark->at;
    if (mark->shape == LEAVES_UPWARD || mark->shape == LEAVES_DOWNWARD) {
        double back = mark->shape == LEAVES_UPWARD ? 6 : -6;
        canvas_path(canvas, (Stroke){.colour = mark->colour},
                    (XY[]){at, {at.x - 2.5, at.y + back}, {at.x + 2.5, at.y + back}}, 3);
        site_take(sites, patch_level((XY){at.x, at.y + back / 2}, (XY){2.5, 3}));
        return;
    }
    draw_circle(canvas, (Stroke){.colour = BLACK}, at, DOT);
    site_take(sites, patch_level(at, (XY){DOT, DOT}));
    if (mark->shape == LANDMARK_MARK)
        draw_circle(canvas, (Stroke){.colour = WHITE}, at, DOT - 0.8);
    /* One with no name to draw the eye has a wide ring. */
    if (!*mark->label)
        draw_circle(canvas, (Stroke){.width = 1.2}, at, 6);
}

void marks_draw(Marks marks, Typeface *face, Sites *sites, const double *weights, Canvas *canvas)
{
    Namer namer = {{0}, face, sites, weights, NEW(canvas->job, XY, marks.count)};
    for (int i = 0; i < marks.count; i++)
        if (is_inside(sites->frame, marks.at[i].at))
            PUSH(canvas->job, namer.marks, marks.at[i]);
    for (int i = 0; i < namer.marks.count; i++) {
        namer.middles[i] = (XY){NAN, NAN};
        draw_shape(&namer.marks.at[i], sites, canvas);
    }
    for (int i = 0; i < namer.marks.count; i++)
        if (*namer.marks.at[i].label)
            draw_name(&namer, i, canvas);
}
