#include "charts/labels.h"

#include "base/number.h"

/* What a place costs: for each line that the label would cover, and for each point of length that
 * it lies from the best place. */
#define OWN_FAMILY 6.0
#define OTHER_FAMILY 0.3
#define MINOR_LINE 0.02
#define STRAYING (1 / 70.0)

/* The search's step along a line, and how far beside it a label may stand; in points. */
#define STRIDE 1.5
static const double OFFSETS[] = {6.5, 9, 15, 23, 33};

typedef struct {
    Curves curves;
    Type type;
    Sites *sites;
    Canvas *canvas;
    double *weights; /* of covering each curve, for the label in hand */
} Labeller;

typedef struct {
    Patch patch;
    XY anchor; /* on the line */
    double cost;
} Site;

static bool of_one_family(const Curve *a, const Curve *b)
{
    return a->stroke.colour == b->stroke.colour && a->stroke.dash == b->stroke.dash;
}

/* A label that covers a second line of its own family could be taken for either's. */
static void weigh(const Labeller *labeller, const Curve *own, double family)
{
    for (int i = 0; i < labeller->curves.count; i++) {
        const Curve *other = &labeller->curves.at[i];
        double *weight = &labeller->weights[i];
        if (other->stroke.width > HEAVY_LINE)
            *weight = INFINITY;
        else if (other == own)
            *weight = 0;
        else if (!other->label)
            *weight = MINOR_LINE;
        else
            *weight = own->standing == ALOOF || of_one_family(own, other) ? family : OTHER_FAMILY;
    }
}

/* The label on the chord at that place, and `offset` to one side. On the line itself it needs a
 * stretch that is nearly straight. */
static bool site_at(Polyline line, double along, XY half, double offset, Site *site)
{
    XY a = polyline_point(line, along - half.x), b = polyline_point(line, along + half.x),
       middle = {(a.x + b.x) / 2, (a.y + b.y) / 2};
    double chord = xy_distance(a, b), sense = b.x < a.x ? -1 : 1;
    site->anchor = polyline_point(line, along);
    if (chord == 0 ||
        (offset == 0 && (chord < 1.97 * half.x || xy_distance(middle, site->anchor) > 1.1)))
        return false;
    XY way = {sense * (b.x - a.x) / chord, sense * (b.y - a.y) / chord};
    if (offset != 0)
        middle = (XY){site->anchor.x - offset * way.y, site->anchor.y + offset * way.x};
    site->patch = (Patch){middle, half, way};
    return true;
}

/* Goes outward from the best place, by turns on each side, for as long as it may still do better.
 */
static void search(const Labeller *labeller, Polyline line, double where, XY half, double offset,
                   Site *best)
{
    double length = polyline_length(line), aside = fabs(offset) / 4;
    for (int step = 0; line.count > 1 && step * STRIDE < 2 * length; step++) {
        int stride = (step + 1) / 2;
        double along = where * length + (step % 2 ? 1 : -1) * stride * STRIDE,
               cost = aside + stride * STRIDE * STRAYING;
        Site site;
        if (cost >= best->cost)
            return;
        if (along < 0 || along > length || !site_at(line, along, half, offset, &site) ||
            !site_is_free(labeller->sites, site.patch))
            continue;
        site.cost = cost + site_cost(labeller->sites, site.patch, labeller->weights);
        if (site.cost < best->cost)
            *best = site;
    }
}

static void search_beside(const Labeller *labeller, Polyline line, double where, XY half,
                          Site *best)
{
    for (int i = 0; i < COUNT(OFFSETS); i++) {
        search(labeller, line, where, half, -OFFSETS[i], best);
        search(labeller, line, where, half, OFFSETS[i], best);
    }
}

/* One that stands well off its line has a fine line to it. */
static void draw_label(const Labeller *labeller, const Curve *curve, Site site)
{
    Patch patch = site.patch;
    XY corners[4];
    if (xy_distance(site.anchor, patch.middle) > 10)
        canvas_path(labeller->canvas, (Stroke){.width = 0.25, .colour = curve->stroke.colour},
                    (XY[]){site.anchor, patch.middle}, 2);
    site_take(labeller->sites, patch);
    patch_corners(patch, corners);
    canvas_path(labeller->canvas, (Stroke){.colour = WHITE}, corners, 4);
    XY baseline = {patch.middle.x - 0.3 * LABEL_SIZE * patch.way.y,
                   patch.middle.y + 0.3 * LABEL_SIZE * patch.way.x};
    Item *label = canvas_text(labeller->canvas, labeller->type, baseline, CENTRE, curve->label);
    label->angle = atan2(-patch.way.y, patch.way.x) * 180 / PI + 0.0;
    label->stroke.colour = curve->stroke.colour;
}

static Polyline visible(const Labeller *labeller, const Curve *curve, int first, int end)
{
    return polylines_longest(polyline_clip(labeller->sites->job, curve->points.at + first,
                                           end - first, labeller->sites->frame));
}

static XY half_of(const Labeller *labeller, const Curve *curve)
{
    return (XY){type_width(labeller->type, curve->label) / 2 + 1.5, 0.5 * LABEL_SIZE};
}

/* On the line itself, between two of its points. */
static bool label_on(const Labeller *labeller, const Curve *curve, int first, int end, double where,
                     double family)
{
    Site best = {.cost = INFINITY};
    weigh(labeller, curve, family);
    search(labeller, visible(labeller, curve, first, end), where, half_of(labeller, curve), 0,
           &best);
    if (isfinite(best.cost))
        draw_label(labeller, curve, best);
    return isfinite(best.cost);
}

static bool label_beside(const Labeller *labeller, const Curve *curve, double family)
{
    Site best = {.cost = INFINITY};
    weigh(labeller, curve, family);
    labeller->weights[curve - labeller->curves.at] += family;
    search_beside(labeller, visible(labeller, curve, 0, curve->points.count), curve->where,
                  half_of(labeller, curve), &best);
    if (isfinite(best.cost))
        draw_label(labeller, curve, best);
    return isfinite(best.cost);
}

/* For a curve that found no clear place on itself. */
static bool label_somehow(const Labeller *labeller, const Curve *curve)
{
    int count = curve->points.count;
    if (label_on(labeller, curve, 0, count, curve->where, INFINITY))
        return true;
    if (curve->standing == EXPENDABLE)
        return false;
    return label_beside(labeller, curve, INFINITY) ||
           label_on(labeller, curve, 0, count, curve->where, OWN_FAMILY) ||
           label_beside(labeller, curve, OWN_FAMILY);
}

void labels_draw(Curves curves, Type type, Sites *sites, bool *omitted, Canvas *canvas)
{
    Labeller labeller = {curves, type, sites, canvas, NEW(sites->job, double, curves.count)};
    bool *named = NEW(sites->job, bool, curves.count);
    for (int i = 0; i < curves.count; i++) {
        const Curve *curve = &curves.at[i];
        if (!curve->label)
            named[i] = true;
        else if (curve->stroke.width > HEAVY_LINE)
            named[i] = label_beside(&labeller, curve, OTHER_FAMILY);
        else
            named[i] = label_on(&labeller, curve, curve->wet_end, curve->points.count, curve->where,
                                INFINITY);
    }
    /* A second label, in the wet region, must not take the place of another line's first. */
    for (int i = 0; i < curves.count; i++) {
        const Curve *curve = &curves.at[i];
        if (curve->wet_end)
            named[i] |= label_on(&labeller, curve, curve->wet_end - 1, curve->wet_end + 1,
                                 curve->wet_where, INFINITY);
    }
    for (int i = 0; i < curves.count; i++)
        if (!named[i] && !label_somehow(&labeller, &curves.at[i]))
            omitted[i] = curves.at[i].standing == EXPENDABLE;
}
