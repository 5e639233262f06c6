/* IF97 as a model: its constants, its range, and which region a state is in. */
#include "models/if97/if97.h"

#include "base/text.h"
#include "models/shared/dielectric.h"
#include "models/water.h"

#include <math.h>

static void declare_sum(Job *job, Model *model, const char *name, const Term *terms, double *n,
                        int count)
{
    bool of_pressure = terms[count - 1].i != 0, of_temperature = terms[count - 1].j != 0;
    for (int k = 0; k < count; k++) {
        Constant constant = {.name = text_format(job, "%s_n%d", name, k + 1 + (terms == REGION3)),
                             .series = name};
        if (of_pressure)
            constant.meaning = text_format(job, "I = %d, J = %d", terms[k].i, terms[k].j);
        else if (of_temperature)
            constant.meaning = text_format(job, "J = %d", terms[k].j);
        constants_declare(job, &model->constants, constant, &n[k], terms[k].n);
    }
}

static void declare(Job *job, Model *model)
{
    If97 *if97 = model->data = NEW(job, If97, 1);
    constants_declare(job, &model->constants,
                      (Constant){.name = "R", .symbol = "R", .unit = "kJ/(kg·K)"}, &if97->gas,
                      GAS_CONSTANT97);
    declare_sum(job, model, "region1", REGION1, if97->region1, COUNT(REGION1));
    declare_sum(job, model, "ideal2", IDEAL2, if97->ideal2, COUNT(IDEAL2));
    declare_sum(job, model, "region2", RESIDUAL2, if97->residual2, COUNT(RESIDUAL2));
    constants_declare(job, &model->constants, (Constant){.name = "region3_n1", .series = "region3"},
                      &if97->log3, REGION3_LOG);
    declare_sum(job, model, "region3", REGION3, if97->region3, COUNT(REGION3));
    declare_sum(job, model, "region4", REGION4, if97->region4, COUNT(REGION4));
    declare_sum(job, model, "ideal5", IDEAL5, if97->ideal5, COUNT(IDEAL5));
    declare_sum(job, model, "region5", RESIDUAL5, if97->residual5, COUNT(RESIDUAL5));
    declare_sum(job, model, "b23", BOUNDARY23, if97->boundary23, COUNT(BOUNDARY23));
    transport_declare(job, &model->constants, &if97->transport, true);
    dielectric_declare(job, model);
}

static bool prepare(Job *job, Model *model)
{
    (void)job;
    ((If97 *)model->data)->gibbs = if97_gibbs_fast;
    model->gas = ((If97 *)model->data)->gas;
    model->line = (Range){ICE_POINT, CRITICAL_T};
    model->joins = (Seams){{TOP_OF_REGION1}, 1};
    model->pressures = (Range){LOWEST_P, 100};
    return true;
}

static bool states(const Model *model, Phase branch, Detail detail, State *state, int count)
{
    const If97 *if97 = model->data;
    for (int first = 0, run; first < count; first += run) {
        int region = if97_region_of(model, branch, state[first].p, state[first].t);
        for (run = 1;
             region != 3 && first + run < count &&
             if97_region_of(model, branch, state[first].p, state[first + run].t) == region;)
            run++;
        if (region != 3)
            if97->gibbs(if97, region, detail, state + first, run);
        else if (!if97_region3(if97, branch, state + first))
            return false;
    }
    for (int i = 0; detail == TRANSPORT && i < count; i++)
        transport_industrial(&if97->transport, &state[i]);
    return true;
}

static bool saturation(const Model *model, Detail detail, Saturation *line)
{
    if (isnan(line->p))
        line->p = line->liquid.p = line->vapor.p = if97_saturation_pressure(model, line->t);
    line->dpdt = if97_saturation_slope(model, line->t);
    line->surface_tension = surface_tension(&((const If97 *)model->data)->transport, line->t);
    return states(model, LIQUID, detail, &line->liquid, 1) &&
           states(model, VAPOR, detail, &line->vapor, 1);
}

static Range temperatures(const Model *model, double p)
{
    (void)model;
    return (Range){ICE_POINT, p <= REGION5_CEILING * (1 + 1e-14) ? TOP_OF_REGION5 : TOP_OF_REGION2};
}

static Seams isobar_seams(const Model *model, double p)
{
    const If97 *if97 = model->data;
    const double *n = if97->boundary23;
    Seams seams = {0};
    if (p > if97_boundary_pressure(if97, TOP_OF_REGION1)) {
        seams.at[seams.count++] = TOP_OF_REGION1;
        seams.at[seams.count++] = (sqrt(n[1] * n[1] - 4 * n[2] * (n[0] - p)) - n[1]) / (2 * n[2]);
    }
    seams.at[seams.count++] = TOP_OF_REGION2;
    return seams;
}

/* The regions disagree at their seams by what a tenth of a kelvin makes up at most. */
static bool is_clear(const Model *model, double p, double t)
{
    const double margin = 0.25, hair = 1e-7;
    double boundary = if97_boundary_pressure(model->data, t), boundary_rise = 0.0021 * (t - 560);
    if (fabs(t - TOP_OF_REGION1) < 2 && p > 16 && (p < 17 || fabs(t - TOP_OF_REGION1) < margin))
        return false;
    if (t > TOP_OF_REGION1 && fabs(p - boundary) < margin * boundary_rise)
        return false;
    return fabs(t - TOP_OF_REGION2) > margin && t > ICE_POINT * (1 + hair) &&
           t < TOP_OF_REGION5 * (1 - hair) && p > 2 * LOWEST_P &&
           p < (t < TOP_OF_REGION2 ? 100 : REGION5_CEILING) * (1 - hair);
}

static void add_transport(const Model *model, State *state)
{
    transport_industrial(&((const If97 *)model->data)->transport, state);
}

static const Surfaces SURFACES = {.by_density = 1 << 3,
                                  .region = if97_region_of,
                                  .is_clear = is_clear,
                                  .evaluate = if97_scattered,
                                  .direct = if97_direct,
                                  .add_transport = add_transport,
                                  .line_slope = if97_saturation_slope};

const Formulation IF97_FORMULATION = {.name = "if97",
                                      .traits = {.liquid = true,
                                                 .critical = true,
                                                 .consistent = true,
                                                 .ice = "iapws95",
                                                 .molar_mass = 18.015257,
                                                 .fitted_to = "iapws95",
                                                 .charted = {800, 1400, 5.03}},
                                      .declare = declare,
                                      .prepare = prepare,
                                      .saturation_pressure = if97_saturation_pressure,
                                      .saturation_temperature = if97_saturation_temperature,
                                      .saturation = saturation,
                                      .states = states,
                                      .temperatures = temperatures,
                                      .isobar_seams = isobar_seams,
                                      .surfaces = &SURFACES,
                                      .formulas = &IF97_FORMULAS};
