/* IFC-67 as a model: its constants, its range, and which sub-region a state is in. */
#include "models/ifc67/ifc67.h"

#include "models/shared/potential.h"
#include "models/water.h"

static void declare(Job *job, Model *model)
{
    Ifc67 *c = model->data = NEW(job, Ifc67, 1);
    DECLARE_SERIES(job, model, "k_function", "sat", K_FUNCTION, c->k);
    DECLARE_SERIES(job, model, "l_function", "border", L_FUNCTION, c->l);
    DECLARE_SERIES(job, model, "sub1", "sub1", SUB1, c->sub1);
    DECLARE_SERIES(job, model, "inner1", "inner1", INNER1, c->inner1);
    DECLARE_SERIES(job, model, "sub2", "sub2", IDEAL_SUB2, c->ideal2);
    DECLARE_SERIES(job, model, "sub2", "sub2", SUB2, c->sub2);
    DECLARE_SERIES(job, model, "sub2", "sub2", BORDER2, c->border2);
    DECLARE_SERIES(job, model, "inner2", "inner2", INNER2, c->inner2);
    DECLARE_SERIES(job, model, "sub3", "sub3", SUB3, c->sub3);
    DECLARE_SERIES(job, model, "sub4", "sub4", SUB4, c->sub4);
}

static bool prepare(Job *job, Model *model)
{
    (void)job;
    model->gas = ((const Ifc67 *)model->data)->ideal2[1] * IFC_ENERGY / IFC_T;
    model->line = (Range){TRIPLE_T, IFC_T};
    model->joins = (Seams){{IFC_T1}, 1};
    model->pressures = (Range){LOWEST_P, 100};
    return true;
}

static Jet reduced(Jet t)
{
    return (Jet){.f = t.f / IFC_T, .t = t.t / IFC_T};
}

static double saturation_pressure(const Model *model, double t)
{
    return IFC_P * ifc67_saturation(model->data, reduced(jet_t(t))).f;
}

static Jet sub_region3(const Model *model, Jet rho, Jet t)
{
    return jet_line(IFC_ENERGY,
                    ifc67_psi_c(model->data, jet_inverse(jet_line(IFC_V, rho, 0)), reduced(t)), 0);
}

static Jet sub_region4(const Model *model, Jet rho, Jet t)
{
    return jet_add(sub_region3(model, rho, t), IFC_ENERGY,
                   ifc67_psi_d(model->data, jet_inverse(jet_line(IFC_V, rho, 0)), reduced(t)));
}

static double border_pressure(const Ifc67 *c, double t)
{
    return IFC_P * jet_polynomial(c->l, COUNT(c->l), reduced(jet_t(t))).f;
}

static bool one_state(const Model *model, Phase branch, State *state)
{
    const Ifc67 *c = model->data;
    bool liquid = branch == LIQUID && state->t < IFC_T;
    if (state->t > IFC_T1 && (branch == LIQUID || state->p > border_pressure(c, state->t)))
        return fluid_state(&(Fluid){liquid ? sub_region4 : sub_region3,
                                    model,
                                    {1 / (3 * IFC_V), 1 / (0.4 * IFC_V)},
                                    1 / IFC_V,
                                    NULL},
                           branch, state);
    Jet beta = jet_line(1 / IFC_P, jet_x(state->p), 0), theta = reduced(jet_t(state->t));
    gibbs_state(jet_line(IFC_ENERGY, (liquid ? ifc67_zeta_a : ifc67_zeta_b)(c, beta, theta), 0),
                state);
    if (state->v > 1 / THIN_GAS)
        joule_thomson_from_gibbs(jet_line(IFC_ENERGY, ifc67_zeta_b_residual(c, beta, theta), 0),
                                 state);
    return true;
}

static bool states(const Model *model, Phase branch, Detail detail, State *state, int count)
{
    (void)detail;
    for (int i = 0; i < count; i++)
        if (!one_state(model, branch, &state[i]))
            return false;
    return true;
}

/* The saturated states are the two neighboring sub-regions, at the pressure of the K-function. */
static bool saturation(const Model *model, Detail detail, Saturation *line)
{
    (void)detail;
    Jet beta = ifc67_saturation(model->data, reduced(jet_t(line->t)));
    if (isnan(line->p))
        line->p = line->liquid.p = line->vapor.p = IFC_P * beta.f;
    line->dpdt = IFC_P * beta.t;
    return one_state(model, LIQUID, &line->liquid) && one_state(model, VAPOR, &line->vapor);
}

static Range temperatures(const Model *model, double p)
{
    (void)model, (void)p;
    return (Range){TRIPLE_T, 1073.15};
}

static Seams isobar_seams(const Model *model, double p)
{
    const double *l = ((const Ifc67 *)model->data)->l;
    if (!(p > border_pressure(model->data, IFC_T1)))
        return (Seams){.count = 0};
    return (Seams){
        {IFC_T1, IFC_T * (sqrt(l[1] * l[1] - 4 * l[2] * (l[0] - p / IFC_P)) - l[1]) / (2 * l[2])},
        2};
}

const Formulation IFC67_FORMULATION = {.name = "ifc67",
                                       .traits = {.liquid = true,
                                                  .critical = true,
                                                  .consistent = true,
                                                  .loose_line = true,
                                                  .charted = {800, 1400, 5.03}},
                                       .declare = declare,
                                       .prepare = prepare,
                                       .saturation_pressure = saturation_pressure,
                                       .saturation = saturation,
                                       .states = states,
                                       .temperatures = temperatures,
                                       .isobar_seams = isobar_seams};
