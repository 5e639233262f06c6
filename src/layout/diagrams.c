/* The Mollier and temperature-entropy diagrams. Their lines are found by the solver of `state`. */
#include "layout/charts.h"

#include "base/text.h"
#include "solve/path.h"
#include "solve/solve.h"

#include <math.h>

enum { STEPS = 90 };

typedef struct {
    const Chart *chart;
    const Model *model;
    Plot *plot;
    Unit p, t, h, s;
    double hottest;
} Diagram;

/* One line of the diagram, as a function of a parameter. */
typedef struct Trace {
    const Diagram *diagram;
    bool (*find)(struct Trace *trace, double parameter, State *state);
    double fixed;
    Path path;
} Trace;

static bool by_entropy(Trace *trace, double s, State *state)
{
    Answers answers;
    (void)path_find(&trace->path, (Given){GIVEN_S, s}, &answers);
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

static bool by_enthalpy(Trace *trace, double log_p, State *state)
{
    Answers answers;
    (void)solve_state(trace->diagram->model, (Given){GIVEN_P, exp(log_p)},
                      (Given){GIVEN_H, trace->fixed}, BASIC, &answers);
    if (answers.count)
        *state = answers.states[0];
    return answers.count;
}

static XY point_at(Trace *trace, double parameter)
{
    const Diagram *diagram = trace->diagram;
    State state;
    if (!trace->find(trace, parameter, &state) || state.t > diagram->hottest + 1e-6)
        return (XY){NAN, NAN};
    bool mollier = diagram->chart->kind == MOLLIER_CHART;
    return (XY){unit_from_inner(&diagram->s, state.s), mollier
                                                           ? unit_from_inner(&diagram->h, state.h)
                                                           : unit_from_inner(&diagram->t, state.t)};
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
    return (Stroke){width, diagram->chart->style->colour ? colour : BLACK, dash, gap};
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
    path_along_isobar(diagram->model, unit_to_inner(&diagram->p, value), &trace.path);
    /* The line goes knot by knot, so that it turns its corners exactly; wet steam is one straight
     * stroke. */
    for (const Knot *knot = trace.path.knots; knot + 1 < trace.path.knots + trace.path.count;
         knot++) {
        double end = fmin(knot[1].state.s, unit_to_inner(&diagram->s, plot->x.range.high));
        double start = fmax(knot->state.s, unit_to_inner(&diagram->s, plot->x.range.low));
        for (int i = 0; i < 2 && knot->next == WET; i++)
            PUSH(plot->job, curve.points, point_at(&trace, knot[i].state.s));
        if (knot->next == SMOOTH && start < end - 1e-3)
            follow(&trace, start, end, &curve);
    }
    if (curve.points.count)
        PUSH(plot->job, plot->curves, curve);
}

static void add_isobars(const Diagram *diagram)
{
    /* An expansion is read from the Mollier diagram, so it has twice as many. */
    static const double LEADS[] = {1, 1.5, 2, 3, 5, 7};
    for (int i = 0; i < 15 * COUNT(LEADS);
         i += diagram->chart->kind == MOLLIER_CHART && diagram->plot->size.y > 450 ? 1 : 2) {
        double value = LEADS[i % COUNT(LEADS)] * power_of_ten(i / COUNT(LEADS) - 5),
               p = unit_to_inner(&diagram->p, value);
        if (p >= 9e-4 && p <= 100 && range_admit(diagram->model->pressures, &p))
            add_isobar(diagram, value, i % COUNT(LEADS) == 0);
    }
}

static void add_isotherms(const Diagram *diagram)
{
    Plot *plot = diagram->plot;
    int step = diagram->t.factor == 1 ? 50 : 100;
    for (int value = step; unit_to_inner(&diagram->t, value) <= diagram->hottest + 1e-6;
         value += step) {
        Trace trace = {.diagram = diagram, .find = by_entropy};
        Curve curve = {
            .stroke = stroke_of(diagram, 0.45, RED, diagram->chart->style->colour ? 0 : 4, 1.5),
            .label = label_of(diagram, value, &diagram->t),
            .where = 0.93};
        double t = unit_to_inner(&diagram->t, value);
        path_along_isotherm(diagram->model, t, &trace.path);
        double start = t < diagram->model->line.high ? trace.path.line.vapor.s : 0;
        follow(&trace, fmax(start, unit_to_inner(&diagram->s, plot->x.range.low)),
               unit_to_inner(&diagram->s, plot->x.range.high), &curve);
        PUSH(plot->job, plot->curves, curve);
    }
}

static void add_quality(const Diagram *diagram, int percent)
{
    Plot *plot = diagram->plot;
    bool edge = percent % 100 == 0;
    Trace trace = {.diagram = diagram, .find = by_quality, .fixed = percent / 100.0};
    Curve curve = {.stroke =
                       edge ? (Stroke){.width = 1.2} : stroke_of(diagram, 0.45, GREEN, 2, 1.5),
                   .where = edge                                    ? 0.42
                            : diagram->chart->kind == MOLLIER_CHART ? 0.3
                                                                    : 0.2,
                   .label = edge ? percent ? "saturated vapor" : "saturated liquid"
                                 : text_format(plot->job, "%d %%", percent)};
    follow(&trace, 1, 0, &curve);
    PUSH(plot->job, plot->curves, curve);
}

static void add_isenthalps(const Diagram *diagram)
{
    Plot *plot = diagram->plot;
    double step = round_step(190 / diagram->h.factor),
           lowest = fmax(diagram->model->pressures.low, 1e-4);
    for (int i = (int)ceil(2600 / diagram->h.factor / step); i * step * diagram->h.factor < 4100;
         i++) {
        Trace trace = {
            .diagram = diagram, .find = by_enthalpy, .fixed = unit_to_inner(&diagram->h, i * step)};
        Curve curve = {
            .stroke = stroke_of(diagram, 0.45, RED, diagram->chart->style->colour ? 0 : 4, 1.5),
            .label = label_of(diagram, i * step, &diagram->h),
            .where = 0.08};
        follow(&trace, log(lowest), log(fmin(diagram->model->pressures.high, 100)), &curve);
        PUSH(plot->job, plot->curves, curve);
    }
}

const char *axis_title(const Chart *chart, Job *job, const char *id)
{
    const Column *column =
        columns_find(columns_of(job, STATE_COLUMNS, chart->conditions.units), id);
    Heading heading = style_heading(job, chart->style, column);
    return text_format(job, "%s %s, %s", *id == 't' ? "Temperature" : heading.words, heading.symbol,
                       style_unit(chart->style, &column->unit));
}

Scale scale_in(const Unit *unit, double low, double high, double length, const char *title)
{
    return scale_for((Range){unit_from_inner(unit, low), unit_from_inner(unit, high)}, length,
                     title);
}

const char *plot_diagram(const Chart *chart, Plot *plot)
{
    Job *job = plot->job;
    const Model *model = chart->conditions.model;
    const UnitSystem *units = chart->conditions.units;
    Diagram diagram = {chart,
                       model,
                       plot,
                       unit_of(units, Q_PRESSURE),
                       unit_of(units, Q_TEMPERATURE),
                       unit_of(units, Q_ENERGY),
                       unit_of(units, Q_ENTROPY),
                       0};
    bool mollier = chart->kind == MOLLIER_CHART, celsius = diagram.t.factor == 1;
    /* As hot as the steam of the model's day. */
    diagram.hottest = unit_to_inner(&diagram.t, celsius ? model->traits.charted.celsius
                                                        : model->traits.charted.fahrenheit);
    State hottest;
    (void)model_state(model, 1e-3, diagram.hottest, VAPOR, BASIC, &hottest);
    plot->x = scale_in(&diagram.s, mollier ? model->traits.charted.least_entropy : 0,
                       mollier ? 9.0 : 9.2, plot->size.x - 50, axis_title(chart, job, "s"));
    plot->y = mollier ? scale_in(&diagram.h, 2000, hottest.h, plot->size.y - 35,
                                 axis_title(chart, job, "h"))
                      : scale_in(&diagram.t, ICE_POINT, diagram.hottest, plot->size.y - 35,
                                 axis_title(chart, job, "t"));
    add_quality(&diagram, 100);
    add_quality(&diagram, 0);
    add_isobars(&diagram);
    (mollier ? add_isotherms : add_isenthalps)(&diagram);
    for (int percent = mollier ? 60 : 10; percent < 100; percent += mollier ? 5 : 10)
        add_quality(&diagram, percent);
    return text_format(
        job,
        "Lines of constant absolute pressure, of constant %s, and of quality (the share of vapor "
        "by mass, short dashes). From %s.%s",
        mollier ? "temperature" : "enthalpy", model->title,
        model->traits.conjecture_above == 0
            ? ""
            : " Above 600 °F the saturation line is the author’s conjecture.");
}
