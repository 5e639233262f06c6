/* A Helmholtz energy of today's kind, a sum of terms in τ = T_r/T and δ = ρ/ρ_r, and the states
 * that follow from it. IAPWS-95 and the other fluids are all evaluated here. */
#ifndef STEAMTAB_MODELS_SHARED_HELMHOLTZ_H
#define STEAMTAB_MODELS_SHARED_HELMHOLTZ_H

#include "models/shared/potential.h"

enum { MOST_TERMS = 64, MOST_OTHER_TERMS = 16, HIGHEST_D = 16, HIGHEST_L = 6, HIGHEST_T = 64 };

/* n·δ^d·τ^t, times exp(−δ^l) unless l is 0. In the ideal part, d and l are 0. */
typedef struct {
    int l, d;
    double t, n;
} PowerTerm;

/* n·ln(1 − exp(−γτ)) */
typedef struct {
    double n, gamma;
} Vibration;

/* n·δ^d·τ^t·exp(−η(δ − ε)² − β(τ − γ)²). In a term of association, which has a b, the last part
 * of the exponent is + 1/(β(τ − γ)² + b) instead. */
typedef struct {
    int d;
    double t, n, eta, beta, gamma, epsilon, b;
} BellTerm;

/* n·Δ^b·δ·exp(−C(δ − 1)² − D(τ − 1)²), with Δ = θ² + B((δ − 1)²)^a and
 * θ = 1 − τ + A((δ − 1)²)^(1/2β). */
typedef struct {
    double a, b, big_b, n, big_c, big_d, big_a, beta;
} CriticalTerm;

/* The reduced densities of the two phases, MPa, and MPa/K. */
typedef struct {
    double liquid, vapor, p, slope;
} Equilibrium;

typedef struct Helmholtz {
    double gas, reducing_t, reducing_rho; /* kJ/(kg·K), K and kg/m³ */
    double a1, a2, c;                     /* the ideal part begins ln δ + a1 + a2·τ + c·ln τ */
    PowerTerm ideal_powers[MOST_OTHER_TERMS], powers[MOST_TERMS];
    Vibration vibrations[MOST_OTHER_TERMS];
    BellTerm bells[MOST_OTHER_TERMS];
    CriticalTerm criticals[MOST_OTHER_TERMS];
    int ideal_power_count, power_count, vibration_count, bell_count, critical_count;

    /* What the solvers must know of its shape. */
    double critical_t, critical_p, critical_delta;
    double blur;    /* this near to the critical temperature, the two phases are one; K */
    double densest; /* a δ above that of any state */
    /* Good enough to start from; only the densities are needed. */
    Equilibrium (*rough)(const struct Helmholtz *equation, double t);
    const struct Outline *outline; /* what `rough` reads, if anything */
    const struct Plan *plan;       /* of helmholtz_scattered() */
} Helmholtz;

/* The parts of the residual sums that depend on temperature alone. */
typedef struct {
    const Helmholtz *equation;
    double t, tau;
    double power[MOST_TERMS];
    Potential bell[MOST_OTHER_TERMS]; /* the factor, and the scaled derivatives of its logarithm */
} Isotherm;

/* Prepares the sums for one temperature, K. */
void helmholtz_isotherm(const Helmholtz *equation, double t, Isotherm *isotherm);

/* The residual part φʳ at reduced density δ. */
Potential helmholtz_residual(const Isotherm *isotherm, double delta);

/* Completes a state, up to DERIVATIVES, from its density. Its p is computed if it is NaN. */
void helmholtz_state(const Isotherm *isotherm, double delta, State *state);

#endif
