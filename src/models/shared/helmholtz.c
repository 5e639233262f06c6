#include "models/shared/helmholtz.h"

#include <math.h>

/* `whole` holds τ to each whole power. */
static double tau_to(const double *whole, double exponent)
{
    bool listed = exponent >= 0 && exponent <= HIGHEST_T && exponent == (int)exponent;
    return listed ? whole[(int)exponent] : pow(whole[1], exponent);
}

static Potential bell_factor(const BellTerm *term, const double *whole)
{
    double tau = whole[1], lag = tau - term->gamma, size = term->n * tau_to(whole, term->t);
    if (term->b == 0)
        return (Potential){.f = size * exp(-term->beta * lag * lag),
                           .t = term->t - 2 * term->beta * tau * lag,
                           .tt = -term->t - 2 * term->beta * tau * tau};
    double peak = 1 / (term->beta * lag * lag + term->b), pull = 2 * term->beta * tau * peak * peak;
    return (Potential){.f = size * exp(peak),
                       .t = term->t - pull * lag,
                       .tt = -term->t - pull * tau * (1 - 4 * term->beta * lag * lag * peak)};
}

void helmholtz_isotherm(const Helmholtz *equation, double t, Isotherm *isotherm)
{
    double tau = equation->reducing_t / t, whole[HIGHEST_T + 1];
    whole[0] = 1;
    whole[1] = tau;
    for (int j = 2; j <= HIGHEST_T; j++)
        whole[j] = whole[j / 2] * whole[j - j / 2];
    isotherm->equation = equation;
    isotherm->t = t;
    isotherm->tau = tau;
    for (int k = 0; k < equation->power_count; k++)
        isotherm->power[k] = equation->powers[k].n * tau_to(whole, equation->powers[k].t);
    for (int k = 0; k < equation->bell_count; k++)
        isotherm->bell[k] = bell_factor(&equation->bells[k], whole);
}

/* Adds a term from the scaled derivatives of its logarithm, held in `ln` (whose f is the term). */
static inline void add_term(Potential *sum, Potential ln)
{
    sum->f += ln.f;
    sum->x += ln.f * ln.x;
    sum->t += ln.f * ln.t;
    sum->xx += ln.f * (ln.x * ln.x + ln.xx);
    sum->xt += ln.f * (ln.x * ln.t + ln.xt);
    sum->tt += ln.f * (ln.t * ln.t + ln.tt);
}

/* n·Δ^b·δ·ψ. It vanishes at the critical point, with every derivative but that twice by τ. */
static void add_critical_term(Potential *sum, const CriticalTerm *term, double delta, double tau)
{
    double d = delta - 1, d2 = d * d, e = tau - 1;
    double fall = term->big_c * d2 + term->big_d * e * e;
    if (fall > 70)
        return;
    double m = 1 / term->beta;
    double bend = term->big_a * pow(d2, m / 2 - 1), wall = term->big_b * pow(d2, term->a - 1);
    double theta = bend * d2 - e, distance = theta * theta + wall * d2;
    if (distance == 0)
        return;
    /* The derivatives of Δ, each over Δ. */
    double by_d = 2 * d * (theta * m * bend + term->a * wall) / distance;
    double by_dd = 2 *
                   (m * m * bend * bend * d2 + theta * m * (m - 1) * bend +
                    term->a * (2 * term->a - 1) * wall) /
                   distance;
    double by_t = -2 * theta / distance, by_tt = 2 / distance, by_dt = -2 * m * bend * d / distance;
    add_term(sum, (Potential){
                      .f = term->n * pow(distance, term->b) * delta * exp(-fall),
                      .x = 1 + delta * (term->b * by_d - 2 * term->big_c * d),
                      .t = tau * (term->b * by_t - 2 * term->big_d * e),
                      .xx = delta * delta * (term->b * (by_dd - by_d * by_d) - 2 * term->big_c) - 1,
                      .xt = delta * tau * term->b * (by_dt - by_d * by_t),
                      .tt = tau * tau * (term->b * (by_tt - by_t * by_t) - 2 * term->big_d)});
}

Potential helmholtz_residual(const Isotherm *isotherm, double delta)
{
    const Helmholtz *equation = isotherm->equation;
    double power[HIGHEST_D + 1] = {1, delta}, decay[HIGHEST_L + 1] = {1};
    for (int i = 2; i <= HIGHEST_D; i++)
        power[i] = power[i / 2] * power[i - i / 2];
    Potential sum = {0};
    for (int k = 0; k < equation->power_count; k++) {
        int l = equation->powers[k].l, d = equation->powers[k].d;
        double t = equation->powers[k].t, steep = l * power[l];
        if (decay[l] == 0)
            decay[l] = exp(-power[l]);
        add_term(&sum, (Potential){isotherm->power[k] * power[d] * decay[l], d - steep, t,
                                   -d - (l - 1) * steep, 0, -t});
    }
    for (int k = 0; k < equation->bell_count; k++) {
        const BellTerm *term = &equation->bells[k];
        double off = delta - term->epsilon;
        Potential ln = isotherm->bell[k];
        ln.f = ln.f * power[term->d] * exp(-term->eta * off * off);
        ln.x = term->d - 2 * term->eta * delta * off;
        ln.xx = -term->d - 2 * term->eta * delta * delta;
        add_term(&sum, ln);
    }
    for (int k = 0; k < equation->critical_count; k++)
        add_critical_term(&sum, &equation->criticals[k], delta, isotherm->tau);
    return sum;
}

static void add_ideal_part(Potential *f, const Helmholtz *equation, double delta, double tau)
{
    f->f += log(delta) + equation->a1 + equation->a2 * tau + equation->c * log(tau);
    f->x += 1;
    f->xx -= 1;
    f->t += equation->a2 * tau + equation->c;
    f->tt -= equation->c;
    for (int k = 0; k < equation->ideal_power_count; k++) {
        const PowerTerm *term = &equation->ideal_powers[k];
        add_term(f, (Potential){.f = term->n * pow(tau, term->t), .t = term->t, .tt = -term->t});
    }
    for (int k = 0; k < equation->vibration_count; k++) {
        double n = equation->vibrations[k].n, z = equation->vibrations[k].gamma * tau,
               decay = exp(-z);
        f->f += n * log1p(-decay);
        f->t += n * z * decay / (1 - decay);
        f->tt -= n * z * z * decay / ((1 - decay) * (1 - decay));
    }
}

void helmholtz_state(const Isotherm *isotherm, double delta, State *state)
{
    const Helmholtz *equation = isotherm->equation;
    Potential residual = helmholtz_residual(isotherm, delta), f = residual;
    add_ideal_part(&f, equation, delta, isotherm->tau);
    state->rho = delta * equation->reducing_rho;
    if (isnan(state->p))
        state->p = 1e-3 * state->rho * equation->gas * state->t * f.x;
    state_from_helmholtz(state, &f, equation->gas);
    if (state->rho < THIN_GAS)
        joule_thomson_from_residual(state, &residual, equation->gas);
    if (delta != equation->critical_delta ||
        fabs(isotherm->t - equation->critical_t) > equation->blur)
        return;
    state_mark_critical(state);
    if (equation->critical_count) {
        /* These terms make cv infinite too, and so the speed of sound is zero. */
        state->cv = NAN;
        state->w = state->isentropic_exponent = 0;
        state->joule_thomson = 1e3 / (state->rho * equation->gas * (f.x - f.xt));
    }
}
