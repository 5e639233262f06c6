#include "models/shared/scattered.h"

#include "models/shared/lanes.h"

/* The powers of τ stand in numbered places. These are found first, and each of the others is a
 * product of two before it, or else an exponential. */
enum { ONE, TAU, HALF, QUARTER, EIGHTH, INVERSE, FIRST_STEP, MOST_PLACES = 256, NO_FACTOR = -1 };

/* A power term; `x` and `t` are its exponents. */
typedef struct {
    int d, place;
    double n, x, t;
} PlannedTerm;

typedef struct Plan {
    struct {
        double exponent;
        int first, second;
    } places[MOST_PLACES];
    int place_count, highest_d;
    bool needs_roots;
    PlannedTerm terms[MOST_TERMS]; /* by rising l */
    int ends[HIGHEST_L + 1];       /* where those of each l end */
    int ideal_places[MOST_OTHER_TERMS];
} Plan;

/* The part of an exponent, a multiple of an eighth, that is split off as one of its two factors. */
static double split(double exponent)
{
    if (exponent < 0)
        return -1;
    if (exponent < 1)
        return exponent > 0.5 ? 0.5 : 0.25;
    return exponent > floor(exponent) ? floor(exponent) : floor(exponent / 2);
}

static int place_of(Plan *plan, double exponent)
{
    plan->needs_roots |= exponent != floor(exponent) && 8 * exponent == floor(8 * exponent);
    for (int i = 0; i < plan->place_count; i++)
        if (plan->places[i].exponent == exponent)
            return i;
    /* A product takes up to a dozen places more, and each term still to come needs one. */
    bool product = 8 * exponent == floor(8 * exponent) && exponent > -4 && exponent <= HIGHEST_T &&
                   plan->place_count < MOST_PLACES - 2 * MOST_TERMS;
    int first = product ? place_of(plan, split(exponent)) : NO_FACTOR,
        second = product ? place_of(plan, exponent - split(exponent)) : NO_FACTOR;
    plan->places[plan->place_count].exponent = exponent;
    plan->places[plan->place_count].first = first;
    plan->places[plan->place_count].second = second;
    return plan->place_count++;
}

const Plan *helmholtz_plan(Job *job, const Helmholtz *equation)
{
    static const double FIRST[FIRST_STEP] = {0, 1, 0.5, 0.25, 0.125, -1};
    Plan *plan = NEW(job, Plan, 1);
    int count = 0;
    for (; plan->place_count < FIRST_STEP; plan->place_count++)
        plan->places[plan->place_count].exponent = FIRST[plan->place_count];
    plan->highest_d = HIGHEST_L;
    for (int l = 0; l <= HIGHEST_L; l++) {
        for (int k = 0; k < equation->power_count; k++) {
            const PowerTerm *term = &equation->powers[k];
            if (term->l == l)
                plan->terms[count++] =
                    (PlannedTerm){term->d, place_of(plan, term->t), term->n, term->d, term->t};
            plan->highest_d = term->d > plan->highest_d ? term->d : plan->highest_d;
        }
        plan->ends[l] = count;
    }
    for (int k = 0; k < equation->bell_count; k++)
        if (equation->bells[k].d > plan->highest_d)
            plan->highest_d = equation->bells[k].d;
    for (int k = 0; k < equation->ideal_power_count; k++)
        plan->ideal_places[k] = place_of(plan, equation->ideal_powers[k].t);
    return plan;
}

typedef struct {
    Lanes delta[HIGHEST_D + 1], tau[MOST_PLACES], log_tau;
    Lanes decay[HIGHEST_L + 1]; /* exp(-δ^l), for each l that has terms */
} Powers;

INLINE void find_powers(const Plan *plan, Lanes delta, Lanes tau, Powers *power)
{
    power->delta[0] = power->tau[ONE] = lanes_of(1);
    power->delta[1] = delta;
    for (int d = 2; d <= plan->highest_d; d++)
        power->delta[d] = power->delta[d / 2] * power->delta[d - d / 2];
    power->decay[0] = lanes_of(1);
    for (int l = 1; l <= HIGHEST_L; l++)
        if (plan->ends[l] > plan->ends[l - 1])
            power->decay[l] = lanes_exp(-power->delta[l]);
    power->log_tau = lanes_log(tau);
    power->tau[TAU] = tau;
    power->tau[INVERSE] = 1 / tau;
    for (int root = HALF; root <= EIGHTH && plan->needs_roots; root++)
        power->tau[root] = lanes_sqrt(power->tau[root - 1]);
    for (int i = FIRST_STEP; i < plan->place_count; i++)
        power->tau[i] =
            plan->places[i].first == NO_FACTOR
                ? lanes_exp(plan->places[i].exponent * power->log_tau)
                : power->tau[plan->places[i].first] * power->tau[plan->places[i].second];
}

/* Adds a term from the scaled derivatives of its logarithm, held in `ln` (whose f is the term). */
INLINE void add_term(Sums *sum, Sums ln)
{
    sum->f += ln.f;
    sum->x += ln.f * ln.x;
    sum->t += ln.f * ln.t;
    sum->xx += ln.f * (ln.x * ln.x + ln.xx);
    sum->xt += ln.f * (ln.x * ln.t + ln.xt);
    sum->tt += ln.f * (ln.t * ln.t + ln.tt);
}

/* The terms that share exp(-δ^l) are summed first, and multiplied by it once. */
INLINE void add_power_terms(Sums *sum, const Plan *plan, const Powers *power, int l)
{
    const PlannedTerm *at = plan->terms + (l ? plan->ends[l - 1] : 0),
                      *end = plan->terms + plan->ends[l];
    Sums own = {.f = {0}};
    if (at == end)
        return;
    Lanes decay = power->decay[l], steep = (double)l * power->delta[l];
    for (; at < end; at++) {
        Lanes term = at->n * power->delta[at->d] * power->tau[at->place];
        Lanes by_x = at->x * term, by_t = at->t * term;
        own.f += term;
        own.x += by_x;
        own.t += by_t;
        own.xx += at->x * by_x;
        own.xt += at->t * by_x;
        own.tt += at->t * by_t;
    }
    own.xx -= own.x;
    own.tt -= own.t;
    sum->f += decay * own.f;
    sum->x += decay * (own.x - steep * own.f);
    sum->t += decay * own.t;
    sum->xx += decay * (own.xx + steep * ((steep - (double)(l - 1)) * own.f - 2 * own.x));
    sum->xt += decay * (own.xt - steep * own.t);
    sum->tt += decay * own.tt;
}

/* Below this exponent a narrow term is less than 10⁻¹⁹ of its coefficient, and is taken as zero.
 * That is decided lane by lane. */
#define NEGLIGIBLE (-45.0)

INLINE bool any_of(LaneBits mask)
{
    return mask[0] | mask[1] | mask[2] | mask[3];
}

INLINE void add_bell_term(Sums *sum, const BellTerm *term, const Powers *power)
{
    Lanes delta = power->delta[1], tau = power->tau[TAU], off = delta - term->epsilon,
          lag = tau - term->gamma, spread = term->beta * lag * lag;
    Lanes exponent = -term->eta * off * off, pull = 2 * term->beta * tau, bend = tau;
    double d = term->d, t = term->t;
    if (term->b == 0) {
        exponent -= spread;
    } else {
        Lanes peak = 1 / (spread + term->b);
        exponent += peak;
        pull *= peak * peak;
        bend *= 1 - 4 * spread * peak;
    }
    LaneBits counts = (LaneBits)(exponent > NEGLIGIBLE);
    if (!any_of(counts))
        return;
    Lanes size = term->n * power->delta[term->d] * lanes_exp(exponent + t * power->log_tau);
    add_term(sum, (Sums){.f = lanes_choose(counts, size, lanes_of(0)),
                         .x = d - 2 * term->eta * delta * off,
                         .t = t - pull * lag,
                         .xx = -d - 2 * term->eta * delta * delta,
                         .tt = -t - pull * bend});
}

/* The logarithm of a critical term's Δ, and the derivatives of Δ, each over Δ. */
typedef struct {
    Lanes log, by_d, by_dd, by_t, by_tt, by_dt;
} Distance;

INLINE Distance distance_of(const CriticalTerm *term, Lanes d, Lanes e)
{
    double m = 1 / term->beta, a = term->a;
    Lanes d2 = d * d + 1e-40, log_d2 = lanes_log(d2),
          bend = term->big_a * lanes_exp((m / 2 - 1) * log_d2),
          wall = term->big_b * lanes_exp((a - 1) * log_d2);
    Lanes theta = bend * d2 - e, distance = theta * theta + wall * d2, by_tt = 2 / distance;
    return (Distance){
        .log = lanes_log(distance),
        .by_d = d * (theta * m * bend + a * wall) * by_tt,
        .by_dd = (m * m * bend * bend * d2 + theta * m * (m - 1) * bend + a * (2 * a - 1) * wall) *
                 by_tt,
        .by_t = -theta * by_tt,
        .by_tt = by_tt,
        .by_dt = -m * bend * d * by_tt};
}

INLINE bool share_distance(const CriticalTerm *a, const CriticalTerm *b)
{
    return a->a == b->a && a->beta == b->beta && a->big_a == b->big_a && a->big_b == b->big_b;
}

INLINE void add_critical_terms(Sums *sum, const Helmholtz *equation, Lanes delta, Lanes tau)
{
    const CriticalTerm *measured = NULL;
    Lanes d = delta - 1, e = tau - 1;
    Distance at = {.log = {0}};
    for (int k = 0; k < equation->critical_count; k++) {
        const CriticalTerm *term = &equation->criticals[k];
        double b = term->b, big_c = term->big_c, big_d = term->big_d;
        Lanes exponent = -big_c * d * d - big_d * e * e;
        LaneBits counts = (LaneBits)(exponent > NEGLIGIBLE);
        if (!any_of(counts))
            continue;
        if (!measured || !share_distance(measured, term))
            at = distance_of(term, d, e);
        measured = term;
        Lanes size = term->n * delta * lanes_exp(b * at.log + exponent);
        add_term(sum,
                 (Sums){.f = lanes_choose(counts, size, lanes_of(0)),
                        .x = 1 + delta * (b * at.by_d - 2 * big_c * d),
                        .t = tau * (b * at.by_t - 2 * big_d * e),
                        .xx = delta * delta * (b * (at.by_dd - at.by_d * at.by_d) - 2 * big_c) - 1,
                        .xt = delta * tau * b * (at.by_dt - at.by_d * at.by_t),
                        .tt = tau * tau * (b * (at.by_tt - at.by_t * at.by_t) - 2 * big_d)});
    }
}

/* ln(1 - x). For most vibrations x is so small that nine terms of the series are exact. */
INLINE Lanes log_of_rest(Lanes x)
{
    Lanes x2 = x * x, x4 = x2 * x2;
    Lanes low = 1.0 / 2 + x * (1.0 / 3) + x2 * (1.0 / 4 + x * (1.0 / 5));
    Lanes high = 1.0 / 6 + x * (1.0 / 7) + x2 * (1.0 / 8 + x * (1.0 / 9));
    Lanes series = -x - x2 * (low + x4 * high);
    LaneBits large = (LaneBits)(x > 1.0 / 64);
    return any_of(large) ? lanes_choose(large, lanes_log(1 - x), series) : series;
}

INLINE void add_ideal_part(Sums *sum, const Helmholtz *equation, const Powers *power)
{
    /* The vibrations whose n is 1 go into the logarithm of δ, as factors. */
    Lanes tau = power->tau[TAU], product = power->delta[1];
    Lanes decays[MOST_OTHER_TERMS];
    for (int k = 0; k < equation->vibration_count; k++)
        decays[k] = lanes_exp(-equation->vibrations[k].gamma * tau);
    for (int k = 0; k < equation->vibration_count; k++) {
        double n = equation->vibrations[k].n;
        Lanes decay = decays[k], share = equation->vibrations[k].gamma * tau / (1 - decay);
        if (n == 1)
            product *= 1 - decay;
        else
            sum->f += n * log_of_rest(decay);
        sum->t += n * decay * share;
        sum->tt -= n * decay * share * share;
    }
    for (int k = 0; k < equation->ideal_power_count; k++) {
        double t = equation->ideal_powers[k].t;
        Lanes term = equation->ideal_powers[k].n * power->tau[equation->plan->ideal_places[k]];
        sum->f += term;
        sum->t += t * term;
        sum->tt += t * (t - 1) * term;
    }
    sum->f += lanes_log(product) + equation->a1 + equation->a2 * tau + equation->c * power->log_tau;
    sum->x += 1;
    sum->xx -= 1;
    sum->t += equation->a2 * tau + equation->c;
    sum->tt -= equation->c;
}

INLINE void evaluate(const Helmholtz *equation, const double *rho, const double *t,
                     Potential *potentials)
{
    Lanes delta = lanes_load(rho) / equation->reducing_rho,
          tau = equation->reducing_t / lanes_load(t);
    Powers power;
    Sums sum = {.f = {0}};
    find_powers(equation->plan, delta, tau, &power);
    UNROLLED
    for (int l = 0; l <= HIGHEST_L; l++)
        add_power_terms(&sum, equation->plan, &power, l);
    for (int k = 0; k < equation->bell_count; k++)
        add_bell_term(&sum, &equation->bells[k], &power);
    add_critical_terms(&sum, equation, delta, tau);
    add_ideal_part(&sum, equation, &power);
    sums_store(&sum, potentials);
}

WITH_AVX2 static void with_avx2(const Helmholtz *equation, const double *rho, const double *t,
                                Potential *potentials)
{
    evaluate(equation, rho, t, potentials);
}

static void portably(const Helmholtz *equation, const double *rho, const double *t,
                     Potential *potentials)
{
    evaluate(equation, rho, t, potentials);
}

void helmholtz_scattered(const Model *model, int region, bool second, const double rho[LANES],
                         const double t[LANES], Potential potentials[LANES])
{
    (void)region, (void)second;
    (HAS_AVX2() ? with_avx2 : portably)(model->data, rho, t, potentials);
}
