#include "models/shared/dielectric.h"

#include "base/text.h"
#include "models/water.h"

/* The sum of the Harris-Alder factor g. The last coefficient has a term of its own. */
static const struct {
    double n, i, j;
} TERMS[] = {{0.978224486826, 1, 0.25},   {-0.957771379375, 1, 1},      {0.237511794148, 1, 2.5},
             {0.714692244396, 2, 1.5},    {-0.298217036956, 3, 1.5},    {-0.108863472196, 3, 2.5},
             {0.949327488264e-1, 4, 2},   {-0.980469816509e-2, 5, 2},   {0.165167634970e-4, 6, 5},
             {0.937359795772e-4, 7, 0.5}, {-0.123179218720e-9, 10, 10}, {0.196096504426e-2, 0, 0}};

/* The release's own values of the physical constants, in SI. */
#define BOLTZMANN 1.380658e-23
#define AVOGADRO 6.0221367e23
#define PERMITTIVITY 8.854187817e-12

void dielectric_declare(Job *job, Model *model)
{
    Dielectric *own = NEW(job, Dielectric, 1);
    Constants *constants = &model->constants;
    constants_declare(job, constants,
                      (Constant){.name = "dielectric_alpha",
                                 .symbol = "α",
                                 .unit = "C²·m²/J",
                                 .topic = TOPIC_DIELECTRIC},
                      &own->polarizability, 1.636e-40);
    constants_declare(
        job, constants,
        (Constant){
            .name = "dielectric_mu", .symbol = "μ", .unit = "C·m", .topic = TOPIC_DIELECTRIC},
        &own->dipole, 6.138e-30);
    for (int k = 0; k < COUNT(TERMS); k++)
        constants_declare(
            job, constants,
            (Constant){.name = text_format(job, "dielectric_n%d", k + 1),
                       .meaning = text_format(job, "I = %g, J = %g", TERMS[k].i, TERMS[k].j),
                       .series = "dielectric",
                       .topic = TOPIC_DIELECTRIC},
            &own->n[k], TERMS[k].n);
    model->dielectric = own;
}

bool dielectric_covers(double p, double t)
{
    return p <= 1000 && t >= 238 && t <= 873.15 * (1 + 1e-12);
}

double dielectric_constant(const State *state)
{
    const Dielectric *own = state->model->dielectric;
    const int last = COUNT(TERMS) - 1;
    if (!own || state->phase == TWO_PHASE || !dielectric_covers(state->p, state->t))
        return NAN;
    double delta = state->rho / CRITICAL_RHO, tau = CRITICAL_T / state->t,
           g = 1 + own->n[last] * delta * pow(state->t / 228 - 1, -1.2);
    for (int k = 0; k < last; k++)
        g += own->n[k] * pow(delta, TERMS[k].i) * pow(tau, TERMS[k].j);
    double molecules = AVOGADRO * 1e3 * state->rho / MOLAR_MASS,
           a = molecules * own->dipole * own->dipole * g / (PERMITTIVITY * BOLTZMANN * state->t),
           b = molecules * own->polarizability / (3 * PERMITTIVITY);
    return (1 + a + 5 * b + sqrt(9 + 2 * a + 18 * b + a * a + 10 * a * b + 9 * b * b)) /
           (4 - 4 * b);
}
