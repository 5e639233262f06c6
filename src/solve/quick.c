#include "solve/quick.h"

#include "solve/trial.h"

#include <math.h>

/* The pairs that stability makes unique: of t with h or u, of u with h, and of x with any but p and
 * t, a state may have a twin anywhere. And s with u hardly fixes the pressure of a liquid. */
static bool coordinates_of(Known first, Known second, Aim *aim)
{
    static const Coordinate OF[KNOWN_COUNT] = {
        [GIVEN_P] = OF_P, [GIVEN_T] = OF_T, [GIVEN_X] = OF_X, [GIVEN_S] = OF_S,
        [GIVEN_U] = OF_U, [GIVEN_H] = OF_H, [GIVEN_V] = OF_V};
    *aim = (Aim){OF[first], OF[second], 0, 0};
    if (first == second || first == GIVEN_SUPERHEAT || second == GIVEN_SUPERHEAT ||
        first == GIVEN_X)
        return false;
    return (second != GIVEN_U && second != GIVEN_H) || first == GIVEN_P ||
           (first == GIVEN_S && second == GIVEN_H);
}

static bool is_moderate(const Model *model, Aim aim)
{
    bool positive = aim.second == OF_V || aim.second == OF_T;
    return fabs(aim.a) < 1e5 &&
           (aim.first == OF_P ? aim.a > 1e-12
                              : aim.first != OF_T || aim.a > 0.75 * model->line.low) &&
           (aim.second == OF_X ? aim.b >= 0 && aim.b <= 1
                               : aim.b < 1e12 && aim.b > (positive ? 1e-4 : -1e3));
}

static uint32_t by_trials(const Model *model, Aim aim, int count, const double *a, const double *b,
                          State *states)
{
    Trial trials[MOST_AT_ONCE];
    uint32_t going = 0, found = 0;
    for (int i = 0; i < count; i++)
        trial_aim(model, (Aim){aim.first, aim.second, a[i], b[i]}, &trials[i]);
    for (int i = 0; i < count; i++)
        going |=
            (uint32_t)(is_moderate(model, trials[i].aim) && trial_begin(model, &trials[i]) == GOING)
            << i;
    while (going) {
        SurfacePoint *points[2 * MOST_AT_ONCE];
        int used = 0;
        for (uint32_t left = going; left; left &= left - 1) {
            Trial *trial = &trials[__builtin_ctz(left)];
            points[used++] = &trial->points[0];
            points[used] = &trial->points[1];
            used += trial->branch == TWO_PHASE;
        }
        points_evaluate(model, aim.second != OF_T && aim.second != OF_X, points, used);
        for (uint32_t left = going; left; left &= left - 1) {
            int i = __builtin_ctz(left);
            Progress progress = trial_step(model, &trials[i], &states[i]);
            going &= ~((uint32_t)(progress != GOING) << i);
            found |= (uint32_t)(progress == FOUND) << i;
        }
    }
    return found;
}

uint32_t quick_solve_many(const Model *model, Known first, Known second, int count, const double *a,
                          const double *b, State *states)
{
    Aim aim;
    if (!model->mesh)
        return 0;
    if (first == GIVEN_P && second == GIVEN_T && model->formulation->surfaces->direct)
        return model->formulation->surfaces->direct(model, count, a, b, states);
    return coordinates_of(first, second, &aim) ? by_trials(model, aim, count, a, b, states) : 0;
}

static void add_transport(const Model *model, Detail detail, State *state)
{
    if (detail == TRANSPORT && model->formulation->surfaces->add_transport)
        model->formulation->surfaces->add_transport(model, state);
}

void quick_add_detail(const Model *model, Detail detail, uint32_t which, State *states)
{
    SurfacePoint points[MOST_AT_ONCE], *list[MOST_AT_ONCE];
    State *owners[MOST_AT_ONCE];
    int used = 0;
    for (; which && detail > BASIC; which &= which - 1) {
        State *state = &states[__builtin_ctz(which)];
        if (state->phase == TWO_PHASE)
            continue;
        if (!isnan(state->cp)) {
            add_transport(model, detail, state);
            continue;
        }
        point_place(model, state->phase == LIQUID ? LIQUID : VAPOR, state->p, state->t, state->rho,
                    &points[used]);
        list[used] = &points[used];
        owners[used++] = state;
    }
    if (used)
        points_evaluate(model, true, list, used);
    for (int i = 0; i < used; i++) {
        State *state = owners[i], found = *state;
        (points[i].by_density ? state_from_helmholtz : derivatives_from_gibbs)(state, &points[i].f,
                                                                               model->gas);
        state->v = found.v, state->u = found.u, state->h = found.h, state->s = found.s;
        /* A surface does not keep its residual part apart, as the model itself does. */
        State thin;
        if (points[i].by_density && state->rho < THIN_GAS &&
            model_state(model, state->p, state->t, VAPOR, DERIVATIVES, &thin))
            state->joule_thomson = thin.joule_thomson;
        add_transport(model, detail, state);
    }
}

void quick_add_superheat(const Model *model, State *state)
{
    State dry;
    if (state->phase != VAPOR || !isnan(state->x))
        return;
    const Given boiling[] = {{GIVEN_P, state->p}, {GIVEN_X, 1}};
    Divide divide = !model->formulation->surfaces->line_slope && quick_solve(model, boiling, &dry)
                        ? (Divide){dry.t, true}
                        : model_divide(model, state->p);
    state->superheat = divide.boils ? state->t - divide.t : NAN;
}
