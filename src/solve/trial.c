#include "solve/trial.h"

#include <math.h>

enum { MOST_STEPS = 14, MOST_CHANGES = 3 };

/* A step below this, as a fraction, is the last, since its square is lost in rounding. A potential
 * in pressure is never used near the critical point, and so bends much less. */
#define SETTLED 1e-9
#define SETTLED_BY_PRESSURE 1e-8

static double within(double value, double least, double most)
{
    return value < least ? least : value > most ? most : value;
}

/* 0 below the triple point, and the critical temperature above the critical pressure. */
static double guide_boiling(const Model *model, double p)
{
    const Model *guide = model->mesh->model;
    const Surfaces *surfaces = model->formulation->surfaces;
    if (!(p > guide->line_p.low) || p >= guide->line_p.high)
        return p >= guide->line_p.high ? guide->line.high : 0;
    return surfaces->rough_boiling ? surfaces->rough_boiling(model, p)
                                   : guide->formulation->saturation_temperature(guide, p);
}

static Progress go_single(const Model *model, Trial *trial, Phase branch, double p, double t,
                          double rho)
{
    trial->branch = t >= model->line.high ? VAPOR : branch;
    point_place(model, trial->branch, p, t, rho, &trial->points[0]);
    trial->steps = 0;
    return trial->changes++ <= MOST_CHANGES ? GOING : GIVEN_UP;
}

/* Close to the critical point the two phases are told apart only by the careful search. */
static Progress go_wet(const Model *model, Trial *trial, double t)
{
    const Surfaces *surfaces = model->formulation->surfaces;
    const Model *guide = model->mesh->model;
    Aim aim = trial->aim;
    t = aim.first == OF_P   ? trial->boiling
        : aim.first == OF_T ? aim.a
                            : within(t, model->line.low + 0.1, model->line.high - 1);
    if (!(t > model->line.low + surfaces->guide_error + 1e-4 && t < model->line.high - 0.3))
        return GIVEN_UP;
    double p = aim.first == OF_P          ? aim.a
               : surfaces->rough_pressure ? surfaces->rough_pressure(model, t)
                                          : guide->formulation->saturation_pressure(guide, t);
    for (Phase side = LIQUID; side <= VAPOR; side++)
        point_place(model, side, p, t, NAN, &trial->points[side]);
    if (trial->points[LIQUID].by_density || trial->points[VAPOR].by_density) {
        Start start = start_boiling(model->mesh, t);
        for (Phase side = LIQUID; side <= VAPOR; side++)
            if (trial->points[side].by_density)
                trial->points[side].x = start.rho[side];
    }
    trial->branch = TWO_PHASE;
    trial->steps = 0;
    return trial->changes++ <= MOST_CHANGES ? GOING : GIVEN_UP;
}

/* TWO_PHASE where the guide's line cannot tell. */
static Phase side_of(const Model *model, double boiling, double t)
{
    double margin = model->formulation->surfaces->guide_error + 1e-6 * t;
    if (boiling == model->line.high)
        return t < boiling ? LIQUID : VAPOR;
    return t < boiling - margin                                             ? LIQUID
           : t > boiling + margin && t > model->landmarks.triple_t + margin ? VAPOR
                                                                            : TWO_PHASE;
}

static bool is_clear(const Model *model, double p, double t)
{
    return (fabs(t - model->line.high) > 0.3 || fabs(p - model->line_p.high) > 0.1) &&
           model->formulation->surfaces->is_clear(model, p, t);
}

static Progress begin_at_p_and_t(const Model *model, Trial *trial)
{
    double p = trial->aim.a, t = trial->aim.b;
    trial->branch = side_of(model, trial->boiling, t);
    if (trial->branch == TWO_PHASE || !is_clear(model, p, t))
        return GIVEN_UP;
    point_place(model, trial->branch, p, t, NAN, &trial->points[0]);
    if (trial->points[0].by_density)
        trial->points[0].x = start_on_branch(model->mesh, p, t, trial->branch).rho[VAPOR];
    return GOING;
}

void trial_aim(const Model *model, Aim aim, Trial *trial)
{
    trial->aim = aim;
    trial->steps = trial->changes = 0;
    trial->boiling = aim.first == OF_P ? guide_boiling(model, aim.a) : NAN;
}

Progress trial_begin(const Model *model, Trial *trial)
{
    Aim aim = trial->aim;
    if (aim.second == OF_X)
        return go_wet(model, trial, NAN);
    if (aim.second == OF_T)
        return begin_at_p_and_t(model, trial);
    Start start = start_find(model->mesh, aim);
    /* The mesh is too coarse to tell a barely compressed liquid from one that has begun to boil. */
    bool barely = start.x < 0.003 && aim.first != OF_P && aim.second != OF_V;
    if (start.branch == TWO_PHASE && !barely && start.t < model->line.high - 0.3)
        return go_wet(model, trial, start.t);
    Phase branch = start.branch != TWO_PHASE ? start.branch : start.x < 0.5 ? LIQUID : VAPOR;
    if (start.p >= model->line_p.high)
        branch = LIQUID;
    return go_single(model, trial, branch, start.p, start.t,
                     start.rho[start.branch == TWO_PHASE ? branch : VAPOR]);
}

/* Inside the dome a potential in density may have loops, with roots that are no state. They lie
 * nearer to the critical density than these bounds, and the saturated states further. */
static bool is_on_branch(const Model *model, const SurfacePoint *point, const Patch *patch,
                         Phase branch)
{
    double excess = point->x / model->landmarks.critical_rho - 1, cube = excess * excess * excess,
           depth = 1 - point->t / model->line.high;
    return !point->by_density ||
           (patch->by_x[OF_P] > 0 && patch->by_t[OF_U] > 0 &&
            (depth <= 0 || (branch == LIQUID ? cube > 3 * depth : cube < -1.5 * depth)));
}

/* Round a liquid's greatest density, v on an isobar and s on an isotherm may turn back. */
static bool may_turn_back(const Model *model, Aim aim, double t)
{
    return t < model->landmarks.densest_below + 7 &&
           ((aim.first == OF_P && aim.second == OF_V) || (aim.first == OF_T && aim.second == OF_S));
}

static Progress judge_single(const Model *model, Trial *trial, Patch *patch, State *state)
{
    const SurfacePoint *point = trial->points;
    patch->at[trial->aim.first] = trial->aim.a;
    patch->at[trial->aim.second] = trial->aim.b;
    double p = patch->at[OF_P], t = patch->at[OF_T];
    Phase side =
        side_of(model, trial->aim.first == OF_P ? trial->boiling : guide_boiling(model, p), t);
    if (side == TWO_PHASE || !is_on_branch(model, point, patch, side))
        return go_wet(model, trial, t);
    if (model->formulation->surfaces->region(model, side, p, t) != point->region) {
        bool crossed = side != trial->branch && p < model->line_p.high && t < model->line.high;
        return crossed ? go_wet(model, trial, t)
                       : go_single(model, trial, side, p, t, 1 / patch->at[OF_V]);
    }
    if (!is_clear(model, p, t) || may_turn_back(model, trial->aim, t))
        return GIVEN_UP;
    state_of_patch(model, patch, side, state);
    return FOUND;
}

static void point_move(const Model *model, SurfacePoint *point, Phase branch, double dx, double dt)
{
    bool dense = point->by_density && point->x > model->landmarks.critical_rho / 2;
    point->x *= 1 + (dense                                    ? within(dx, -0.15, 0.15)
                     : !point->by_density && branch == LIQUID ? within(dx, -0.9, 100 / point->x)
                                                              : within(dx, -0.6, 1.5));
    point->t *= 1 + dt;
}

static Progress step_single(const Model *model, Trial *trial, State *state)
{
    Aim aim = trial->aim;
    SurfacePoint *point = trial->points;
    Patch patch;
    patch_of(point, model->gas, &patch);

    double a = aim.a - patch.at[aim.first], b = aim.b - patch.at[aim.second];
    double scale = 1 / (patch.by_x[aim.first] * patch.by_t[aim.second] -
                        patch.by_t[aim.first] * patch.by_x[aim.second]);
    double dx = (a * patch.by_t[aim.second] - b * patch.by_t[aim.first]) * scale,
           dt = (b * patch.by_x[aim.first] - a * patch.by_x[aim.second]) * scale;
    double settled = point->by_density ? SETTLED : SETTLED_BY_PRESSURE;
    if (fabs(dx * patch.by_x[OF_V]) < SETTLED * patch.at[OF_V] && fabs(dt) < settled) {
        patch_move(&patch, dx, dt);
        return judge_single(model, trial, &patch, state);
    }
    /* A liquid that wants a negative pressure would rather boil. */
    bool stretched = !point->by_density && dx < -1 && trial->steps > 1;
    if (++trial->steps > MOST_STEPS || stretched || !isfinite(dx + dt))
        return aim.second == OF_T ? GIVEN_UP : go_wet(model, trial, point->t);
    point_move(model, point, trial->branch, dx, within(dt, -0.1, 0.1));
    return GOING;
}

/* The pressure of the line at the patches' temperature, and its slope against the logarithm of
 * that.
 */
static double line_pressure(const Model *model, const Aim *aim, const Patch sides[2], double *slope)
{
    const Formulation *formulation = model->formulation;
    const double *liquid = sides[LIQUID].at, *vapor = sides[VAPOR].at;
    double t = liquid[OF_T];
    if (formulation->surfaces->line_slope) {
        bool fixed = aim->first == OF_P || aim->first == OF_T;
        *slope = fixed ? 1 : t * formulation->surfaces->line_slope(model, t);
        return aim->first == OF_P ? aim->a : formulation->saturation_pressure(model, t);
    }
    double swelling = 1e3 * (vapor[OF_V] - liquid[OF_V]), heat = t * (vapor[OF_S] - liquid[OF_S]);
    *slope = heat / swelling;
    return vapor[OF_P] + (heat - (vapor[OF_H] - liquid[OF_H]) +
                          1e3 * liquid[OF_V] * (vapor[OF_P] - liquid[OF_P])) /
                             swelling;
}

static double quality_of(const Patch sides[2], Coordinate which, double value)
{
    return (value - sides[LIQUID].at[which]) / (sides[VAPOR].at[which] - sides[LIQUID].at[which]);
}

/* The step in temperature that makes both coordinates ask for the same quality. `along` is how each
 * side's x follows the line. */
static double step_between(const Aim *aim, const Patch sides[2], const double along[2])
{
    double x = quality_of(sides, aim->first, aim->a), rise[2], span[2];
    for (int i = 0; i < 2; i++) {
        Coordinate k = i ? aim->second : aim->first;
        span[i] = sides[VAPOR].at[k] - sides[LIQUID].at[k];
        rise[i] = (1 - x) * (sides[LIQUID].by_x[k] * along[LIQUID] + sides[LIQUID].by_t[k]) +
                  x * (sides[VAPOR].by_x[k] * along[VAPOR] + sides[VAPOR].by_t[k]);
    }
    return (aim->b - sides[LIQUID].at[aim->second] - x * span[1]) /
           (rise[1] - span[1] * rise[0] / span[0]);
}

static Progress judge_wet(const Model *model, Trial *trial, Patch sides[2], double p, State *state)
{
    Aim aim = trial->aim;
    double t = sides[LIQUID].at[OF_T],
           x = aim.second == OF_X ? aim.b : quality_of(sides, aim.second, aim.b);
    Saturation line;
    for (Phase side = LIQUID; side <= VAPOR; side++) {
        if (!is_on_branch(model, &trial->points[side], &sides[side], side))
            return GIVEN_UP;
        if (model->formulation->surfaces->region(model, side, p, t) != trial->points[side].region)
            return go_wet(model, trial, t);
    }
    if (aim.second != OF_X && !(x > 1e-6 && x < 1 - 1e-9))
        return go_single(model, trial, x < 0.5 ? LIQUID : VAPOR, p, t,
                         1 / sides[x >= 0.5].at[OF_V]);
    if (!(t > model->line.low + 1e-4 && t < model->line.high - 0.3) ||
        may_turn_back(model, aim, t) || (aim.second != OF_X && !is_clear(model, p, t)))
        return GIVEN_UP;
    sides[LIQUID].at[OF_P] = sides[VAPOR].at[OF_P] = line.p = p;
    line.t = t;
    line.conjecture = false;
    state_of_patch(model, &sides[LIQUID], LIQUID, &line.liquid);
    state_of_patch(model, &sides[VAPOR], VAPOR, &line.vapor);
    line.liquid.x = line.liquid.superheat = line.vapor.superheat = 0;
    line.vapor.x = 1;
    line.liquid.heat = line.liquid.u;
    line.vapor.heat = line.liquid.u + (line.vapor.h - line.liquid.h);
    *state = state_wet(&line, x);
    return FOUND;
}

static Progress step_wet(const Model *model, Trial *trial, State *state)
{
    const Aim *aim = &trial->aim;
    Patch sides[2];
    double slope, onto[2], along[2];
    patch_of(&trial->points[LIQUID], model->gas, &sides[LIQUID]);
    patch_of(&trial->points[VAPOR], model->gas, &sides[VAPOR]);
    double p = line_pressure(model, aim, sides, &slope);
    for (int i = 0; i < 2; i++) {
        onto[i] = (p - sides[i].at[OF_P]) / sides[i].by_x[OF_P];
        along[i] = (slope - sides[i].by_t[OF_P]) / sides[i].by_x[OF_P];
        patch_move(&sides[i], onto[i], 0);
    }
    double dt = aim->first == OF_P   ? (aim->a - p) / slope
                : aim->first == OF_T ? 0
                                     : step_between(aim, sides, along);
    if (fabs(onto[LIQUID]) + fabs(onto[VAPOR]) + fabs(along[VAPOR] * dt) < SETTLED) {
        patch_move(&sides[LIQUID], along[LIQUID] * dt, dt);
        patch_move(&sides[VAPOR], along[VAPOR] * dt, dt);
        return judge_wet(model, trial, sides, aim->first == OF_P ? aim->a : p + slope * dt, state);
    }
    double t = sides[LIQUID].at[OF_T], room = (model->line.high - t) / t;
    dt = within(dt, -0.03, fmin(0.03, room / 2));
    if (++trial->steps > MOST_STEPS || !isfinite(dt + onto[LIQUID] + onto[VAPOR]) ||
        t < model->line.low - 10)
        return GIVEN_UP;
    for (Phase side = LIQUID; side <= VAPOR; side++)
        point_move(model, &trial->points[side], side, onto[side] + along[side] * dt, dt);
    return GOING;
}

Progress trial_step(const Model *model, Trial *trial, State *state)
{
    return (trial->branch == TWO_PHASE ? step_wet : step_single)(model, trial, state);
}
