#include "charts/lines.h"

#include "engine/row.h"
#include "solve/isobar.h"
#include "solve/solve.h"

#include <math.h>

enum { STEPS = 90 };

/* One line of the diagram, as a function of a parameter. */
typedef struct Trace {
    const Diagram *diagram;
    bool (*find)(struct Trace *trace, double parameter, State *state);
    Known held;
    double fixed;
    Isobar isobar;
} Trace;

static bool by_entropy(Trace *trace, double s, State *state)
{
    Answers answers;
    answers_clear(&answers);
    isobar_find(&trace->isobar, (Given){GIVEN_S, s}, &answers);
    if (answers.count)
        *state = answers.states[0];
    return answers.count;
}

/* The parameter runs from 1 at the cold end to 0 at the critical point, where the steps close up.
 */
static bool by_quality(Trace *trace, double parameter, State *state)
{
    Range line = trace->diagram->model->line;
    Saturation saturation;
    if (!model_saturation_at_t(trace->diagram->model,
                               line.high - (line.high - line.low) * pow(parameter, 3), BASIC,
                               &saturation))
        return false;
    *state = state_wet(&saturation, trace->fixed);
    return true;
}

static bool by_pair(const Trace *trace, Given first, Given second, State *state)
{
    Answers answers;
    (void)solve_state(trace->diagram->model, first, second, BASIC, &answers);
    if (answers.count)
        *state = answers.states[0];
    return answers.count;
}

static bool by_temperature(Trace *trace, double s, State *state)
{
    return by_pair(trace, (Given){GIVEN_T, trace->fixed}, (Given){GIVEN_S, s}, state);
}

static bool by_volume(Trace *trace, double log_v, State *state)
{
    return by_pair(trace, (Given){GIVEN_T, trace->fixed}, (Given){GIVEN_V, exp(log_v)}, state);
}

static bool by_held_volume(Trace *trace, double s, State *state)
{
    return by_pair(trace, (Given){GIVEN_V, trace->fixed}, (Given){GIVEN_S, s}, state);
}

static bool by_dry_volume(Trace *trace, double t, State *state)
{
    return by_pair(trace, (Given){GIVEN_T, t}, (Given){GIVEN_V, trace->fixed}, state) &&
           state->phase != TWO_PHASE;
}

static bool by_pressure(Trace *trace, double log_p, State *state)
{
    return by_pair(trace, (Given){GIVEN_P, exp(log_p)}, (Given){trace->held, trace->fixed}, state);
}

/* NaN where there is no state to be drawn. `phase` receives that of the state. */
static XY point_at(Trace *trace, double parameter, Phase *phase)
{
    const Diagram *diagram = trace->diagram;
    State state;
    if (!trace->find(trace, parameter, &state) || state.t > diagram->hottest + 1e-6)
        return (XY){NAN, NAN};
    *phase = state.phase;
    return diagram_place(diagram, &state);
}

typedef enum { NO_STATE, DRY, IN_THE_DOME } Region;

static Region region_at(Trace *trace, double parameter, XY *point)
{
    Phase phase = VAPOR;
    *point = point_at(trace, parameter, &phase);
    if (isnan(point->x))
        return NO_STATE;
    return phase == TWO_PHASE ? IN_THE_DOME : DRY;
}

/* The last point of a region, between a parameter that is in it and one that is not. */
static XY edge_of(Trace *trace, Region region, double inside, double outside)
{
    XY point;
    for (int round = 0; round < 14; round++) {
        double middle = (inside + outside) / 2;
        *(region_at(trace, middle, &point) == region ? &inside : &outside) = middle;
    }
    (void)region_at(trace, inside, &point);
    return point;
}

/* Where the line ends between two steps, or turns a corner at the dome, that point is added. */
static void follow(Trace *trace, double from, double to, Curve *curve)
{
    Job *job = trace->diagram->plot->job;
    Region last = NO_STATE;
    for (int step = 0; step <= STEPS; step++) {
        double here = step == STEPS ? to : from + (to - from) * step / STEPS,
               before = here - (to - from) / STEPS;
        XY point;
        Region region = region_at(trace, here, &point);
        if (step && region != last)
            PUSH(job, curve->points,
                 last == NO_STATE ? edge_of(trace, region, here, before)
                                  : edge_of(trace, last, before, here));
        last = region;
        PUSH(job, curve->points, point);
    }
}

static Stroke stroke_of(const Diagram *diagram, double width, Colour colour, double dash,
                        double gap)
{
    return (Stroke){width, diagram->plot->face->style->colour ? colour : BLACK, dash, gap};
}

static const char *label_of(const Diagram *diagram, double value, const Unit *unit)
{
    return text_format(diagram->plot->job, "%s %s", plot_number(diagram->plot, value), unit->label);
}

/* The user's own lines; or else, in a narrowed diagram, round values of what it shows; or none. */
static Values lines_of(const Diagram *diagram, Known what, const Unit *unit, Values own, int about)
{
    Range seen = diagram->seen[what];
    return own.count || !diagram->narrowed
               ? own
               : round_values(
                     diagram->plot->job,
                     (Range){unit_from_inner(unit, seen.low), unit_from_inner(unit, seen.high)},
                     about, what == GIVEN_P || what == GIVEN_V);
}

/* The logarithms of the pressures or volumes over which a line is followed. */
static Range followed(const Diagram *diagram, Known what, double low, double high)
{
    Range seen = diagram->seen[what];
    return diagram->narrowed
               ? (Range){log(fmax(low, seen.low / 1.3)), log(fmin(high, seen.high * 1.3))}
               : (Range){log(low), log(high)};
}

static Values isotherms_of(const Diagram *diagram, bool thinning)
{
    Values values = lines_of(diagram, GIVEN_T, &diagram->window->t, diagram->window->isotherms, 14);
    const Frames *frames = &diagram->model->frames;
    int step = (int)frames->isotherm_step * (diagram->t.factor == 1 ? 1 : 2),
        first = step * (int)floor(unit_from_inner(&diagram->t, frames->coldest) / step + 1);
    bool usual = !values.count && !diagram->narrowed;
    /* Those above the critical point are evenly spread, and half of them will do. */
    for (int value = first; usual && unit_to_inner(&diagram->t, value) <= diagram->hottest + 1e-6;
         value += step)
        if (!thinning || value % (2 * step) == 0 ||
            unit_to_inner(&diagram->t, value) <
                diagram->model->line.high + 0.6 * frames->isotherm_step)
            PUSH(diagram->plot->job, values, value);
    return values;
}

static Standing standing_of(Values own)
{
    return own.count ? KEPT : EXPENDABLE;
}

static void add_isobar(const Diagram *diagram, double value, bool major)
{
    Plot *plot = diagram->plot;
    Trace trace = {.diagram = diagram, .find = by_entropy};
    Curve curve = {.stroke = stroke_of(diagram, major ? 0.8 : 0.4, BLUE, 0, 0),
                   .label = label_of(diagram, value, &diagram->window->p),
                   .where = 0.8,
                   /* On a Mollier diagram, below where turbines end. */
                   .wet_where = known_of(diagram->y) == GIVEN_H ? 0.05 : 0.55,
                   .standing = standing_of(diagram->window->isobars)};
    isobar_lay(diagram->model, unit_to_inner(&diagram->window->p, value), &trace.isobar);
    /* The line goes knot by knot, so that it turns its corners exactly; wet steam is one straight
     * stroke. */
    for (const Knot *knot = trace.isobar.knots; knot + 1 < trace.isobar.knots + trace.isobar.count;
         knot++) {
        bool cut = diagram->x->unit.quantity == Q_ENTROPY;
        double end = fmin(knot[1].state.s,
                          cut ? unit_to_inner(&diagram->x->unit, plot->x.range.high) : INFINITY);
        double start = fmax(knot->state.s,
                            cut ? unit_to_inner(&diagram->x->unit, plot->x.range.low) : -INFINITY);
        for (int i = 0; i < 2 && knot->next == WET; i++) {
            curve.wet_end = curve.points.count;
            PUSH(plot->job, curve.points, diagram_place(diagram, &knot[i].state));
        }
        if (knot->next == SMOOTH && start < end - 1e-3)
            follow(&trace, start, end, &curve);
    }
    if (curve.points.count)
        PUSH(plot->job, plot->curves, curve);
}

void diagram_add_isobars(const Diagram *diagram, Density density)
{
    static const struct {
        double lead;
        Density from;
    } LEADS[] = {{1, SPARSE}, {1.2, FINE}, {1.5, DENSE}, {2, SPARSE}, {2.5, FINE}, {3, DENSE},
                 {4, FINE},   {5, SPARSE}, {6, FINE},    {7, DENSE},  {8, FINE}};
    const Model *model = diagram->model;
    Values own = lines_of(diagram, GIVEN_P, &diagram->window->p, diagram->window->isobars,
                          density == SPARSE ? 14 : 24);
    for (int i = 0; i < own.count; i++)
        add_isobar(diagram, own.at[i], false);
    for (int i = 0; i < 15 * COUNT(LEADS) && !own.count; i++) {
        double lead = LEADS[i % COUNT(LEADS)].lead,
               value = lead * power_of_ten(i / COUNT(LEADS) - 5),
               p = unit_to_inner(&diagram->p, value);
        if (LEADS[i % COUNT(LEADS)].from <= density && !(density == FINE && lead == 7) &&
            p >= 0.9 * model->frames.pressures.low && p <= 2 * model->frames.pressures.high &&
            range_admit(model->formulation->states ? model->pressures : model->line_p, &p))
            add_isobar(diagram, value, lead == 1);
    }
}

void diagram_add_isotherms(const Diagram *diagram, Density density)
{
    Plot *plot = diagram->plot;
    Values values = isotherms_of(diagram, false);
    int named = values.count;
    /* Four lighter ones, without labels, stand between each two. */
    for (int i = 0;
         density == FINE && !diagram->narrowed && !diagram->window->isotherms.count && i < named;
         i++)
        for (int fifth = 1; fifth < 5; fifth++)
            PUSH(plot->job, values, values.at[i] - fifth * (values.at[1] - values.at[0]) / 5);
    for (int i = 0; i < values.count; i++) {
        double value = values.at[i];
        Trace trace = {.diagram = diagram,
                       .find = by_temperature,
                       .fixed = unit_to_inner(&diagram->window->t, value)};
        Curve curve = {.stroke = stroke_of(diagram,
                                           i >= named             ? 0.2
                                           : named < values.count ? 0.6
                                                                  : 0.45,
                                           RED, diagram->plot->face->style->colour ? 0 : 6, 1.5),
                       .label = i < named ? label_of(diagram, value, &diagram->window->t) : NULL,
                       .where = 0.93,
                       .standing = standing_of(diagram->window->isotherms)};
        Saturation line;
        double start = saturation_at(diagram->model, false, trace.fixed, BASIC, &line) == PRESENT
                           ? line.vapor.s
                           : -INFINITY;
        follow(&trace, fmax(start, unit_to_inner(&diagram->x->unit, plot->x.range.low)),
               unit_to_inner(&diagram->x->unit, plot->x.range.high), &curve);
        PUSH(plot->job, plot->curves, curve);
    }
}

/* The liquid is followed by its pressure, and the vapor by its volume. */
void diagram_add_whole_isotherms(const Diagram *diagram)
{
    Plot *plot = diagram->plot;
    const Model *model = diagram->model;
    Values values = isotherms_of(diagram, true);
    for (int i = 0; i < values.count; i++) {
        double value = values.at[i];
        Trace trace = {
            diagram, by_pressure, GIVEN_T, unit_to_inner(&diagram->window->t, value), {.count = 0}};
        Curve curve = {.stroke =
                           stroke_of(diagram, 0.45, RED, plot->face->style->colour ? 0 : 6, 1.5),
                       .label = label_of(diagram, value, &diagram->window->t),
                       .where = 0.85,
                       .standing = standing_of(diagram->window->isotherms)};
        Saturation line;
        bool boils = saturation_at(model, false, trace.fixed, BASIC, &line) == PRESENT;
        if (boils && model->traits.liquid)
            follow(&trace, log(fmin(model->pressures.high, 100)), log(line.p) + 1e-6, &curve);
        if (boils)
            PUSH(plot->job, curve.points, diagram_place(diagram, &line.liquid));
        trace.find = by_volume;
        if (boils && model->frames.worked_on_ph) {
            curve.wet_end = curve.points.count;
            curve.wet_where = 0.5;
        }
        if (boils)
            PUSH(plot->job, curve.points, diagram_place(diagram, &line.vapor));
        Range volumes =
            followed(diagram, GIVEN_V, boils ? line.vapor.v : 1.1 * model->frames.volumes.low,
                     30 * model->frames.volumes.high);
        if (volumes.low < volumes.high)
            follow(&trace, volumes.low, volumes.high, &curve);
        PUSH(plot->job, plot->curves, curve);
    }
}

void diagram_add_isentropes(const Diagram *diagram)
{
    Plot *plot = diagram->plot;
    const Model *model = diagram->model;
    Unit unit = unit_of(model->units, Q_ENTROPY);
    Range seen = diagram->narrowed ? diagram->seen[GIVEN_S] : model->frames.isentropes,
          pressures = followed(diagram, GIVEN_P, model->line_p.low * 1.000001,
                               fmin(model->pressures.high, 100));
    double step =
        round_step((seen.high - seen.low) / (model->frames.worked_on_ph ? 24 : 13) / unit.factor);
    for (int i = (int)ceil(seen.low / unit.factor / step); i * step * unit.factor < seen.high;
         i++) {
        Trace trace = {diagram, by_pressure, GIVEN_S, unit_to_inner(&unit, i * step), {.count = 0}};
        Curve curve = {.stroke = stroke_of(diagram, 0.4, BLUE, 0, 0),
                       .label = label_of(diagram, i * step, &unit),
                       .where = 0.75,
                       .standing = EXPENDABLE};
        follow(&trace, pressures.low, pressures.high, &curve);
        PUSH(plot->job, plot->curves, curve);
    }
}

void diagram_add_quality(const Diagram *diagram, double percent, double where)
{
    Plot *plot = diagram->plot;
    Trace trace = {.diagram = diagram, .find = by_quality, .fixed = percent / 100.0};
    Curve curve = {.stroke = stroke_of(diagram, 0.45, GREEN, 2, 1.5),
                   .where = where,
                   .standing = EXPENDABLE,
                   .label =
                       SAY(plot->words, "plots.quality", "percent", plot_number(plot, percent))};
    if (percent == 0 || percent == 100) {
        const char *name = percent == 0 ? SAY(plot->words, "plots.saturated_liquid")
                                        : SAY(plot->words, "plots.saturated_vapor");
        curve.label = SAY(plot->words, "account.with_unit", "meaning", name, "unit", curve.label);
        curve.stroke = (Stroke){.width = 1.2};
        curve.standing = KEPT;
    }
    Range line = diagram->model->line, seen = diagram->narrowed ? diagram->seen[GIVEN_T] : line;
    double margin = 0.1 * (seen.high - seen.low);
    follow(&trace, cbrt(fmin((line.high - seen.low + margin) / (line.high - line.low), 1)),
           cbrt(fmax((line.high - seen.high - margin) / (line.high - line.low), 0)), &curve);
    PUSH(plot->job, plot->curves, curve);
}

void diagram_add_qualities(const Diagram *diagram, int first, int step, double where)
{
    Range seen = diagram->seen[GIVEN_X];
    Values own =
        diagram->narrowed
            ? round_values(diagram->plot->job, (Range){100 * seen.low, 100 * seen.high}, 12, false)
            : (Values){0};
    for (int percent = first; percent < 100 && !diagram->narrowed; percent += step)
        PUSH(diagram->plot->job, own, percent);
    for (int i = 0; i < own.count; i++)
        if (own.at[i] > 0 && own.at[i] < 100)
            diagram_add_quality(diagram, own.at[i], where);
}

static void add_isochore(Trace trace, const char *label, Range along)
{
    Plot *plot = trace.diagram->plot;
    Curve curve = {
        .stroke = {0.5, BLACK, 0.5, 1.5}, .label = label, .where = 0.97, .standing = EXPENDABLE};
    follow(&trace, along.low, along.high, &curve);
    PUSH(plot->job, plot->curves, curve);
}

void diagram_add_isochores(const Diagram *diagram)
{
    Plot *plot = diagram->plot;
    Unit unit = unit_of(diagram->model->units, Q_VOLUME);
    Range entropies = {unit_to_inner(&diagram->x->unit, plot->x.range.low),
                       unit_to_inner(&diagram->x->unit, plot->x.range.high)};
    Values values = lines_of(diagram, GIVEN_V, &unit, (Values){0}, 8);
    for (int decade = -2; decade < 4 && !diagram->narrowed; decade++)
        PUSH(plot->job, values, power_of_ten(decade));
    for (int i = 0; i < values.count; i++)
        add_isochore(
            (Trace){
                diagram, by_held_volume, GIVEN_V, unit_to_inner(&unit, values.at[i]), {.count = 0}},
            label_of(diagram, values.at[i], &unit), entropies);
}

/* Each begins at the saturation line, and is followed by its temperature. */
void diagram_add_vapor_isochores(const Diagram *diagram)
{
    Plot *plot = diagram->plot;
    const Model *model = diagram->model;
    Unit unit = unit_of(model->units, Q_VOLUME);
    Range seen = diagram->narrowed ? diagram->seen[GIVEN_V] : model->frames.volumes;
    seen.low = fmax(seen.low, 1.5 / model->landmarks.critical_rho);
    Values values = seen.low < seen.high ? round_values(plot->job,
                                                        (Range){unit_from_inner(&unit, seen.low),
                                                                unit_from_inner(&unit, seen.high)},
                                                        10, true)
                                         : (Values){0};
    for (int i = 0; i < values.count; i++)
        add_isochore(
            (Trace){
                diagram, by_dry_volume, GIVEN_V, unit_to_inner(&unit, values.at[i]), {.count = 0}},
            label_of(diagram, values.at[i], &unit), (Range){model->line.low, diagram->hottest});
}

void diagram_add_isenthalps(const Diagram *diagram)
{
    Plot *plot = diagram->plot;
    Range usual = diagram->model->frames.isenthalps,
          seen = diagram->narrowed ? diagram->seen[GIVEN_H] : usual,
          pressures = followed(diagram, GIVEN_P, fmax(diagram->model->pressures.low, 1e-4),
                               fmin(diagram->model->pressures.high, 100));
    double step =
        round_step((seen.high - seen.low) / (diagram->narrowed ? 8 : 20) / diagram->h.factor);
    for (int i = (int)ceil(seen.low / diagram->h.factor / step);
         i * step * diagram->h.factor < seen.high; i++) {
        Trace trace = {.diagram = diagram,
                       .find = by_pressure,
                       .held = GIVEN_H,
                       .fixed = unit_to_inner(&diagram->h, i * step)};
        Curve curve = {
            .stroke =
                stroke_of(diagram, 0.45, RED, diagram->plot->face->style->colour ? 0 : 6, 1.5),
            .label = label_of(diagram, i * step, &diagram->h),
            .where = i * step * diagram->h.factor < usual.low + 0.6 * (usual.high - usual.low)
                         ? 0.35
                         : 0.14,
            .standing = EXPENDABLE};
        follow(&trace, pressures.low, pressures.high, &curve);
        PUSH(plot->job, plot->curves, curve);
    }
}
