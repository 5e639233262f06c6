/* The thermodynamic relations, measured by numerical differences of a model's finished properties.
 * Nothing here shares a model's algebra; a historical model is held to its own J and absolute zero.
 */
#include "analysis/consistency.h"

#include "base/number.h"
#include "models/sanity.h"

#include <math.h>

/* The relations must hold to 0.3 %. Formulas may join with steps of 0.5 % in pressure and 3 % in
 * the rest: several times what the built-in models show, and far less than a wrong constant makes.
 */
#define RELATION_LIMIT 3e-3
#define PRESSURE_STEP_LIMIT 5e-3
#define STEP_LIMIT 3e-2

/* For the last 50 K of a line that is known to be loose. */
#define LOOSE_LIMIT 5e-2

/* In the order of the phrase check.relations. */
enum {
    CLAPEYRON,
    GIBBS,
    ENTHALPY,
    CLAUSIUS,
    SPECIFIC_HEAT,
    ENTROPY_RISE,
    LOOSE_CLAPEYRON,
    RELATIONS
};

typedef struct {
    double size, t, p; /* the size is negative until the relation has been measured */
} Worst;

const char *deviation_text(Job *job, double fraction)
{
    if (fabs(fraction) < 5e-9)
        return "0 %";
    return text_format(
        job, "%s %%",
        text_replace(job, figure_text(job, 100 * fraction, (Precision){SIGNIFICANT, 2}), "-", "−"));
}

/* `ratio` is that of the two sides of a relation, and so should be 1. */
static void note(Worst *worst, double ratio, double t, double p)
{
    if (fabs(ratio - 1) > worst->size)
        *worst = (Worst){fabs(ratio - 1), t, p};
}

static bool near_seam(Seams seams, double at, double reach)
{
    for (int i = 0; i < seams.count; i++)
        if (fabs(seams.at[i] - at) <= reach)
            return true;
    return false;
}

static void measure_line(const Model *model, Worst worst[RELATIONS])
{
    const double step = 1e-3;
    for (int i = 0; i < 200; i++) {
        double t = model->line.low + (model->line.high - model->line.low) * (i + 0.5) / 200;
        double absolute = t + model->own_zero;
        Saturation line, below, above;
        if (near_seam(model->joins, t, 2 * step) ||
            !model_saturation_at_t(model, t, BASIC, &line) ||
            !model_saturation_at_t(model, t - step, BASIC, &below) ||
            !model_saturation_at_t(model, t + step, BASIC, &above))
            continue;
        double growth = line.vapor.v - line.liquid.v, work = model->own_work * line.p;
        bool loose = model->traits.loose_line && t > model->line.high - 50;
        note(&worst[loose ? LOOSE_CLAPEYRON : CLAPEYRON],
             model->own_work * absolute * growth * (above.p - below.p) / (2 * step) / line.change.h,
             t, NAN);
        note(&worst[GIBBS], absolute * (line.vapor.s - line.liquid.s) / line.change.h, t, NAN);
        note(&worst[ENTHALPY], (line.change.u + work * growth) / line.change.h, t, NAN);
        note(&worst[ENTHALPY], (line.vapor.u + work * line.vapor.v) / line.vapor.h, t, NAN);
    }
}

static void measure_state(const Model *model, double p, double t, Phase branch,
                          Worst worst[RELATIONS])
{
    const double dt = 0.05, dp = 1e-3 * p;
    enum { HERE, COLDER, HOTTER, LOWER, HIGHER };
    const double moves[][2] = {[HERE] = {0, 0},
                               [COLDER] = {0, -dt},
                               [HOTTER] = {0, dt},
                               [LOWER] = {-dp, 0},
                               [HIGHER] = {dp, 0}};
    State at[COUNT(moves)];
    if (model->formulation->isobar_seams &&
        near_seam(model->formulation->isobar_seams(model, p), t, 1))
        return;
    for (int i = 0; i < COUNT(moves); i++)
        if (!model_covers(model, p + moves[i][0], t + moves[i][1]) ||
            !model_state(model, p + moves[i][0], t + moves[i][1], branch, DERIVATIVES, &at[i]))
            return;
    double absolute = t + model->own_zero;
    const State *here = &at[HERE];
    /* Clausius: dcp/dp = −T·d²v/dT². Where both sides are nearly zero their ratio means nothing, so
     * their difference is measured against a floor. */
    double curvature =
        -model->own_work * absolute * (at[COLDER].v - 2 * here->v + at[HOTTER].v) / (dt * dt);
    double slope = (at[HIGHER].cp - at[LOWER].cp) / (2 * dp);
    note(&worst[CLAUSIUS], 1 + (curvature - slope) / (fabs(slope) + 1e-3 * here->cp / p), t, p);
    double dh = at[HOTTER].h - at[COLDER].h, ds = at[HOTTER].s - at[COLDER].s;
    note(&worst[SPECIFIC_HEAT], dh / (2 * dt) / here->cp, t, p);
    note(&worst[ENTROPY_RISE], absolute * ds / dh, t, p);
    double surplus = here->u + model->own_work * p * here->v - here->h;
    note(&worst[ENTHALPY], 1 + surplus / (fabs(here->h) + 100), t, p);
}

static void measure_states(const Model *model, Worst worst[RELATIONS])
{
    double least = 0.01, most = 0.99 * model->pressures.high;
    for (int i = 0; i < 16; i++) {
        double p = least * pow(most / least, i / 15.0);
        Divide divide = model_divide(model, p);
        Range range = model->formulation->temperatures(model, p);
        for (int k = 0; k < 30; k++) {
            double t = range.low + (range.high - range.low) * pow((k + 0.5) / 30, 1.5);
            if (fabs(t - divide.t) > 3 && (t > divide.t || model->traits.liquid))
                measure_state(model, p, t, t < divide.t ? LIQUID : VAPOR, worst);
        }
    }
}

static const char *place_text(Job *job, const Model *model, double t, double p)
{
    Unit degrees = unit_of(model->units, Q_TEMPERATURE),
         pressure = unit_of(model->units, Q_PRESSURE);
    const char *text = text_format(job, "%s %s", figure_short(job, unit_from_inner(&degrees, t), 4),
                                   degrees.label);
    return isnan(p)
               ? text
               : text_format(job, "%s, %s %s", text,
                             figure_short(job, unit_from_inner(&pressure, p), 4), pressure.label);
}

/* Adds a row to the report's grid, and returns whether `size` is within `limit`. */
static bool add_finding(Prose *report, const char *what, double size, const char *where,
                        double limit)
{
    bool passes = fabs(size) <= limit;
    const char *row[] = {
        what, deviation_text(report->job, size), where,
        isinf(limit) ? SAY(report->words, "check.no_limit") : deviation_text(report->job, limit),
        passes ? SAY(report->words, "check.within") : SAY(report->words, "check.beyond")};
    for (int i = 0; i < COUNT(row); i++)
        prose_cell(report, row[i]);
    return passes;
}

static bool report_relations(Prose *report, const Model *model)
{
    const char *names = SAY(report->words, "check.relations");
    Worst worst[RELATIONS];
    Names untested = {0};
    bool passes = true;
    for (int i = 0; i < RELATIONS; i++)
        worst[i] = (Worst){-1, NAN, NAN};
    measure_line(model, worst);
    if (model->formulation->states)
        measure_states(model, worst);
    prose_grid(report, "lrlrl", SAY(report->words, "check.relation_heads"));
    int count = model->traits.loose_line ? RELATIONS : LOOSE_CLAPEYRON;
    for (int i = 0; i < count; i++) {
        if (worst[i].size < 0)
            PUSH(report->job, untested, phrase_part(report->words, names, i));
        else
            passes &= add_finding(report, phrase_part(report->words, names, i), worst[i].size,
                                  place_text(report->job, model, worst[i].t, worst[i].p),
                                  i == LOOSE_CLAPEYRON ? LOOSE_LIMIT : RELATION_LIMIT);
    }
    /* A grid with nothing under its heads is taken out again. */
    if (untested.count == count)
        report->passages.count--;
    if (untested.count)
        PROSE_SAY(report, PARAGRAPH, "check.untested", "relations",
                  text_join(report->job, untested, "; "));
    return passes;
}

static void add_join(const Words *words, const Model *model, double t, JoinSteps *list)
{
    Saturation below, above;
    bool found = model_saturation_at_t(model, t - 1e-7, BASIC, &below) &&
                 model_saturation_at_t(model, t + 1e-7, BASIC, &above);
    if (!found)
        below = above = (Saturation){0};
    const struct {
        double ratio, limit;
    } steps[] = {{above.p / below.p, PRESSURE_STEP_LIMIT},
                 {above.dpdt / below.dpdt, INFINITY},
                 {above.change.h / below.change.h, STEP_LIMIT},
                 {above.vapor.v / below.vapor.v, STEP_LIMIT},
                 {above.liquid.v / below.liquid.v, STEP_LIMIT},
                 {above.liquid.h / below.liquid.h, STEP_LIMIT},
                 {above.liquid.s / below.liquid.s, STEP_LIMIT}};
    for (int i = 0; i < COUNT(steps); i++)
        PUSH(words->job, *list,
             ((JoinStep){phrase_part(words, SAY(words, "check.steps"), i),
                         place_text(words->job, model, t, NAN),
                         found ? steps[i].ratio - 1 : INFINITY, steps[i].limit}));
}

static void add_region_steps(const Words *words, const Model *model, JoinSteps *list)
{
    const char *names = SAY(words, "check.region_steps");
    Worst worst[3] = {{0}};
    for (int i = 1; i < model->pressures.high; i++) {
        double p = i;
        Seams seams = model->formulation->isobar_seams(model, p);
        for (int k = 0; k < seams.count; k++) {
            double t = seams.at[k];
            State below, above;
            if (!model_astride(model, p, t, &below, &above))
                continue;
            note(&worst[0], above.v / below.v, t, p);
            note(&worst[1], above.h / below.h, t, p);
            note(&worst[2], above.s / below.s, t, p);
        }
    }
    for (int i = 0; i < COUNT(worst); i++)
        PUSH(words->job, *list,
             ((JoinStep){phrase_part(words, names, i),
                         place_text(words->job, model, worst[i].t, worst[i].p), worst[i].size,
                         RELATION_LIMIT}));
}

JoinSteps join_steps(const Words *words, const Model *model)
{
    JoinSteps list = {0};
    for (int i = 0; i < model->joins.count; i++)
        add_join(words, model, model->joins.at[i], &list);
    if (model->joins.count && model->formulation->isobar_seams)
        add_region_steps(words, model, &list);
    return list;
}

bool check_consistency(Prose *report, const Model *model)
{
    const char *nonsense = model_nonsense(report->job, model);
    PROSE_SAY(report, SUBHEADING, "check.consistency");
    if (nonsense) {
        PROSE_SAY(report, PARAGRAPH, "check.nonsense", "fault", nonsense);
        return false;
    }
    PROSE_SAY(report, PARAGRAPH, "check.method");
    bool passes = report_relations(report, model);
    if (!model->joins.count)
        return passes;
    PROSE_SAY(report, PARAGRAPH, "check.joins");
    prose_grid(report, "lrlrl", SAY(report->words, "check.join_heads"));
    JoinSteps steps = join_steps(report->words, model);
    for (const JoinStep *step = steps.at; step < steps.at + steps.count; step++)
        if (fabs(step->size) > 1e-7)
            passes &= add_finding(report, step->what, step->size, step->where, step->limit);
    return passes;
}
