#include "charts/diagram.h"

#include "content/notes.h"
#include "cycles/plant.h"
#include "solve/solve.h"

#include <math.h>

bool diagram_read_window(Settings *settings, Part *part)
{
    Job *job = settings->job;
    Window *window = NEW(job, Window, 1);
    part->details = window;
    window->p = unit_of(part->conditions.units, Q_PRESSURE);
    window->t = unit_of(part->conditions.units, Q_TEMPERATURE);
    for (int i = 0; i < KNOWN_COUNT; i++)
        if (!span_read(job, part, KNOWNS[i].id, KNOWNS[i].quantity, &window->spans[i]))
            return false;
    if (!lines_read(job, part, "isobars", &window->p, &window->isobars) ||
        !lines_read(job, part, "isotherms", &window->t, &window->isotherms))
        return false;
    return !unit_is_relative(&window->p) ||
           FAIL(job, section_entry(part->section, "isobars")->place,
                "a diagram's isobars are of absolute pressure; write them so");
}

bool diagram_read(Settings *settings, Part *part)
{
    const Model *model = part->conditions.model;
    const Entry *kind = section_entry(part->section, "kind");
    return model->frames.hottest_celsius > 0
               ? diagram_read_window(settings, part)
               : FAIL(settings->job, kind ? kind->place : part->place,
                      "the model %s gives no enthalpy and entropy of superheated steam; chart "
                      "one that does, such as if97",
                      model->name);
}

const char *diagram_example(const Model *model)
{
    return model->frames.hottest_celsius > 0 ? "" : NULL;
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
                       part->cycle,
                       part->details,
                       false,
                       {{0, 0}}};
    const Frames *frames = &diagram.model->frames;
    diagram.hottest = frames->hottest_celsius == 0 ? diagram.model->line.high
                      : diagram.t.factor == 1      ? frames->hottest_celsius
                                                   : frames->hottest_fahrenheit;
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
    Range own = diagram->window->spans[known_of(column)];
    inner = own.high > own.low ? own : inner;
    return (Range){coordinate(diagram, column, inner.low), coordinate(diagram, column, inner.high)};
}

static Given given_across(const Column *column, const Scale *scale, double share)
{
    double value = scale->range.low + share * (scale->range.high - scale->range.low);
    return (Given){known_of(column),
                   unit_to_inner(&column->unit, scale->logarithmic ? pow(10, value) : value)};
}

/* Samples the frame for what its states have. With none there, it keeps its usual lines. */
static void look_within(Diagram *diagram)
{
    enum { ACROSS = 17 };
    for (int k = 0; k < KNOWN_COUNT; k++)
        diagram->seen[k] = (Range){INFINITY, -INFINITY};
    for (int i = 0; i < ACROSS * ACROSS; i++) {
        int row = i / ACROSS;
        Answers answers;
        (void)solve_state(diagram->model,
                          given_across(diagram->x, &diagram->plot->x, i % ACROSS / (ACROSS - 1.0)),
                          given_across(diagram->y, &diagram->plot->y, row / (ACROSS - 1.0)), BASIC,
                          &answers);
        for (Known k = 0; k < KNOWN_COUNT && answers.count && answers.states[0].p > 1e-4; k++) {
            double value = state_known(answers.states, k);
            diagram->seen[k] =
                (Range){fmin(diagram->seen[k].low, value), fmax(diagram->seen[k].high, value)};
        }
    }
    diagram->narrowed = diagram->seen[GIVEN_S].high > diagram->seen[GIVEN_S].low &&
                        diagram->seen[GIVEN_H].high > diagram->seen[GIVEN_H].low;
    diagram->hottest = diagram->narrowed ? diagram->seen[GIVEN_T].high + 1 : diagram->hottest;
}

static void mark_critical_point(const Diagram *diagram)
{
    const Model *model = diagram->model;
    Saturation top;
    if (model->traits.critical && model_saturation_at_t(model, model->line.high, BASIC, &top))
        PUSH(diagram->plot->job, diagram->plot->marks,
             ((Mark){diagram_place(diagram, &top.vapor),
                     SAY(diagram->plot->words, "plots.critical_point"), LANDMARK_MARK, BLACK}));
}

void diagram_frame(Diagram *diagram, Range across, Range upright)
{
    Plot *plot = diagram->plot;
    across = span_of(diagram, diagram->x, across);
    upright = span_of(diagram, diagram->y, upright);
    plot_scale_x(plot, across, plot_title(plot, diagram->x));
    plot_scale_y(plot, upright, plot_title(plot, diagram->y));
    if (is_logarithmic(diagram, diagram->x))
        plot->x = scale_of_decades(across, plot->x.title);
    if (is_logarithmic(diagram, diagram->y))
        plot->y = (diagram->model->frames.worked_on_ph ? scale_of_leads
                                                       : scale_of_decades)(upright, plot->y.title);
    const Range *spans = diagram->window->spans, x = spans[known_of(diagram->x)],
                y = spans[known_of(diagram->y)];
    if (x.high > x.low || y.high > y.low)
        look_within(diagram);
    diagram_add_quality(diagram, 100, 0.42);
    diagram_add_quality(diagram, 0, 0.42);
    mark_critical_point(diagram);
}

double diagram_most_enthalpy(const Diagram *diagram)
{
    State top;
    (void)model_state(diagram->model, diagram->model->frames.pressures.low, diagram->hottest, VAPOR,
                      BASIC, &top);
    return top.h;
}

const char *diagram_key(const Diagram *diagram, const char *lines)
{
    double limit = diagram->model->traits.conjecture_above;
    return limit == 0 || limit > diagram->hottest
               ? lines
               : text_format(diagram->plot->job, "%s %s", lines,
                             doubt_note(diagram->plot->words, diagram->model));
}
