#include "charts/diagram.h"

#include "content/notes.h"
#include "solve/isobar.h"
#include "solve/solve.h"

#include "engine/cycle.h"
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

static bool by_pressure(Trace *trace, double log_p, State *state)
{
    return by_pair(trace, (Given){GIVEN_P, exp(log_p)}, (Given){trace->held, trace->fixed}, state);
}

static bool is_logarithmic(const Column *column)
{
    return column->unit.quantity == Q_PRESSURE || column->unit.quantity == Q_VOLUME;
}

static double coordinate(const Column *column, double inner)
{
    double value = unit_from_inner(&column->unit, inner);
    return is_logarithmic(column) ? log10(value) : value;
}

XY diagram_place(const Diagram *diagram, const State *state)
{
    return (XY){coordinate(diagram->x, column_read(diagram->x, state)),
                coordinate(diagram->y, column_read(diagram->y, state))};
}

static XY point_at(Trace *trace, double parameter)
{
    const Diagram *diagram = trace->diagram;
    State state;
    if (!trace->find(trace, parameter, &state) || state.t > diagram->hottest + 1e-6)
        return (XY){NAN, NAN};
    return diagram_place(diagram, &state);
}

/* Where the line leaves the model between two steps, its end is found by bisection. */
static void follow(Trace *trace, double from, double to, Curve *curve)
{
    Job *job = trace->diagram->plot->job;
    bool was_inside = false;
    for (int step = 0; step <= STEPS; step++) {
        double here = step == STEPS ? to : from + (to - from) * step / STEPS,
               before = here - (to - from) / STEPS;
        XY point = point_at(trace, here);
        if (step && was_inside == (bool)isnan(point.x)) {
            double inside = was_inside ? before : here, outside = was_inside ? here : before;
            for (int round = 0; round < 14; round++)
                *(isnan(point_at(trace, (inside + outside) / 2).x) ? &outside : &inside) =
                    (inside + outside) / 2;
            PUSH(job, curve->points, point_at(trace, inside));
        }
        was_inside = !isnan(point.x);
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

static void add_isobar(const Diagram *diagram, double value, bool major)
{
    Plot *plot = diagram->plot;
    Trace trace = {.diagram = diagram, .find = by_entropy};
    Curve curve = {.stroke = stroke_of(diagram, major ? 0.8 : 0.4, BLUE, 0, 0),
                   .label = label_of(diagram, value, &diagram->p),
                   .where = 0.8};
    isobar_lay(diagram->model, unit_to_inner(&diagram->p, value), &trace.isobar);
    /* The line goes knot by knot, so that it turns its corners exactly; wet steam is one straight
     * stroke. */
    for (const Knot *knot = trace.isobar.knots; knot + 1 < trace.isobar.knots + trace.isobar.count;
         knot++) {
        bool cut = diagram->x->unit.quantity == Q_ENTROPY;
        double end = fmin(knot[1].state.s,
                          cut ? unit_to_inner(&diagram->x->unit, plot->x.range.high) : INFINITY);
        double start = fmax(knot->state.s,
                            cut ? unit_to_inner(&diagram->x->unit, plot->x.range.low) : -INFINITY);
        for (int i = 0; i < 2 && knot->next == WET; i++)
            PUSH(plot->job, curve.points, point_at(&trace, knot[i].state.s));
        if (knot->next == SMOOTH && start < end - 1e-3)
            follow(&trace, start, end, &curve);
    }
    if (curve.points.count)
        PUSH(plot->job, plot->curves, curve);
}

void diagram_add_isobars(const Diagram *diagram, bool dense)
{
    static const double LEADS[] = {1, 1.5, 2, 3, 5, 7};
    for (int i = 0; i < 15 * COUNT(LEADS); i += dense ? 1 : 2) {
        double value = LEADS[i % COUNT(LEADS)] * power_of_ten(i / COUNT(LEADS) - 5),
               p = unit_to_inner(&diagram->p, value);
        if (p >= 9e-4 && p <= 100 &&
            range_admit(diagram->model->formulation->states ? diagram->model->pressures
                                                            : diagram->model->line_p,
                        &p))
            add_isobar(diagram, value, i % COUNT(LEADS) == 0);
    }
}

void diagram_add_isotherms(const Diagram *diagram)
{
    Plot *plot = diagram->plot;
    int step = diagram->t.factor == 1 ? 50 : 100;
    for (int value = step; unit_to_inner(&diagram->t, value) <= diagram->hottest + 1e-6;
         value += step) {
        Trace trace = {
            .diagram = diagram, .find = by_temperature, .fixed = unit_to_inner(&diagram->t, value)};
        Curve curve = {.stroke = stroke_of(diagram, 0.45, RED,
                                           diagram->plot->face->style->colour ? 0 : 4, 1.5),
                       .label = label_of(diagram, value, &diagram->t),
                       .where = 0.93};
        Saturation line;
        double start = trace.fixed < diagram->model->line.high &&
                               model_saturation_at_t(diagram->model, trace.fixed, BASIC, &line)
                           ? line.vapor.s
                           : 0;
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
    int step = diagram->t.factor == 1 ? 50 : 100;
    for (int value = step; unit_to_inner(&diagram->t, value) <= diagram->hottest + 1e-6;
         value += value < 8 * step ? step : 2 * step) {
        Trace trace = {
            diagram, by_pressure, GIVEN_T, unit_to_inner(&diagram->t, value), {.count = 0}};
        Curve curve = {.stroke =
                           stroke_of(diagram, 0.45, RED, plot->face->style->colour ? 0 : 4, 1.5),
                       .label = label_of(diagram, value, &diagram->t),
                       .where = 0.85};
        Saturation line;
        bool boils = trace.fixed < model->line.high &&
                     model_saturation_at_t(model, trace.fixed, BASIC, &line);
        if (boils && model->traits.liquid)
            follow(&trace, log(fmin(model->pressures.high, 100)), log(line.p) + 1e-6, &curve);
        if (boils)
            PUSH(plot->job, curve.points, diagram_place(diagram, &line.liquid));
        trace.find = by_volume;
        follow(&trace, log(boils ? line.vapor.v : 1e-3), log(3000), &curve);
        PUSH(plot->job, plot->curves, curve);
    }
}

void diagram_add_isentropes(const Diagram *diagram)
{
    Plot *plot = diagram->plot;
    const Model *model = diagram->model;
    Unit unit = unit_of(model->units, Q_ENTROPY);
    double step = round_step(0.8 / unit.factor);
    for (int i = 1; i * step * unit.factor < 10.5; i++) {
        Trace trace = {diagram, by_pressure, GIVEN_S, unit_to_inner(&unit, i * step), {.count = 0}};
        Curve curve = {.stroke = stroke_of(diagram, 0.4, BLUE, 0, 0),
                       .label = label_of(diagram, i * step, &unit),
                       .where = 0.75};
        follow(&trace, log(model->line_p.low) + 1e-6, log(fmin(model->pressures.high, 100)),
               &curve);
        PUSH(plot->job, plot->curves, curve);
    }
}

void diagram_add_quality(const Diagram *diagram, int percent, double where)
{
    Plot *plot = diagram->plot;
    bool edge = percent % 100 == 0;
    Trace trace = {.diagram = diagram, .find = by_quality, .fixed = percent / 100.0};
    Curve curve = {
        .stroke = edge ? (Stroke){.width = 1.2} : stroke_of(diagram, 0.45, GREEN, 2, 1.5),
        .where = where,
        .label = percent == 0 ? SAY(plot->words, "plots.saturated_liquid")
                 : percent == 100
                     ? SAY(plot->words, "plots.saturated_vapor")
                     : SAY(plot->words, "plots.quality", "percent", plot_number(plot, percent))};
    follow(&trace, 1, 0, &curve);
    PUSH(plot->job, plot->curves, curve);
}

void diagram_add_isenthalps(const Diagram *diagram)
{
    Plot *plot = diagram->plot;
    double step = round_step(190 / diagram->h.factor),
           lowest = fmax(diagram->model->pressures.low, 1e-4);
    for (int i = (int)ceil(2600 / diagram->h.factor / step); i * step * diagram->h.factor < 4100;
         i++) {
        Trace trace = {.diagram = diagram,
                       .find = by_pressure,
                       .held = GIVEN_H,
                       .fixed = unit_to_inner(&diagram->h, i * step)};
        Curve curve = {.stroke = stroke_of(diagram, 0.45, RED,
                                           diagram->plot->face->style->colour ? 0 : 4, 1.5),
                       .label = label_of(diagram, i * step, &diagram->h),
                       .where = 0.08};
        follow(&trace, log(lowest), log(fmin(diagram->model->pressures.high, 100)), &curve);
        PUSH(plot->job, plot->curves, curve);
    }
}

bool diagram_read(Settings *settings, Part *part)
{
    const Model *model = part->conditions.model;
    const Entry *kind = section_entry(part->section, "kind");
    return model->traits.charted.celsius > 0 ||
           FAIL(settings->job, kind ? kind->place : part->place,
                "the model %s gives no enthalpy and entropy of superheated steam; chart "
                "one that does, such as if97",
                model->name);
}

Diagram diagram_open(const Part *part, Plot *plot, const char *across, const char *upright)
{
    const UnitSystem *units = part->conditions.units;
    Columns columns = columns_of(plot->job, &STATE_COLUMNS, units);
    Diagram diagram = {part->conditions.model,
                       plot,
                       columns_find(columns, across),
                       columns_find(columns, upright),
                       unit_of(units, Q_PRESSURE),
                       unit_of(units, Q_TEMPERATURE),
                       unit_of(units, Q_ENERGY),
                       0,
                       part->cycle};
    Reach reach = diagram.model->traits.charted;
    diagram.hottest =
        reach.celsius == 0
            ? diagram.model->line.high
            : unit_to_inner(&diagram.t, diagram.t.factor == 1 ? reach.celsius : reach.fahrenheit);
    for (int i = 0; part->cycle && i < part->cycle->stations.count; i++)
        diagram.hottest = fmax(diagram.hottest, part->cycle->stations.at[i].state.t);
    return diagram;
}

static Range span_of(const Diagram *diagram, const Column *column, Range inner)
{
    for (int i = 0; diagram->cycle && i < diagram->cycle->stations.count; i++) {
        double value = column_read(column, &diagram->cycle->stations.at[i].state);
        inner = (Range){fmin(inner.low, value), fmax(inner.high, value)};
    }
    return (Range){coordinate(column, inner.low), coordinate(column, inner.high)};
}

void diagram_frame(const Diagram *diagram, Range across, Range upright)
{
    Plot *plot = diagram->plot;
    across = span_of(diagram, diagram->x, across);
    upright = span_of(diagram, diagram->y, upright);
    plot_scale_x(plot, across, plot_title(plot, diagram->x));
    plot_scale_y(plot, upright, plot_title(plot, diagram->y));
    if (is_logarithmic(diagram->x))
        plot->x = scale_of_decades(across, plot->x.title);
    if (is_logarithmic(diagram->y))
        plot->y = scale_of_decades(upright, plot->y.title);
    diagram_add_quality(diagram, 100, 0.42);
    diagram_add_quality(diagram, 0, 0.42);
}

const char *diagram_key(const Diagram *diagram, const char *lines)
{
    double limit = diagram->model->traits.conjecture_above;
    return limit == 0 || limit > diagram->hottest
               ? lines
               : text_format(diagram->plot->job, "%s %s", lines,
                             doubt_note(diagram->plot->words, diagram->model));
}
