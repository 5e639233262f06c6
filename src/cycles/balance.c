#include "cycles/balance.h"

#include <math.h>
#include <string.h>

/* The share of a factor that arithmetic alone may leave in a sum. */
#define NOISE 1e-10

Balance balance_new(Job *job, int unknowns)
{
    Balance balance = {unknowns, NEW(job, double *, unknowns), 0,
                       NEW(job, const Equation *, unknowns)};
    for (int i = 0; i < unknowns; i++)
        balance.vectors[i] = NEW(job, double, unknowns);
    return balance;
}

static double sum_of(const Equation *equation, const double *values)
{
    double sum = 0;
    for (const Term *term = equation->terms.at; term < equation->terms.at + equation->terms.count;
         term++)
        sum += term->factor * values[term->unknown];
    return sum;
}

/* How far that sum may be from zero. No value is over 1. */
static double slack_of(const Equation *equation, const double *values)
{
    double slack = 0;
    for (const Term *term = equation->terms.at; term < equation->terms.at + equation->terms.count;
         term++)
        slack += term->slack * fabs(values[term->unknown]) + NOISE * fabs(term->factor);
    return slack;
}

/* How many times its slack the equation misses the solutions that are left, at the worst. */
static double sureness(const Balance *balance, const Equation *equation, int *worst)
{
    double miss = 0, slack = 0;
    for (int k = 0; k < balance->freedoms; k++) {
        double own = fabs(sum_of(equation, balance->vectors[k]));
        *worst = own > miss ? k : *worst;
        miss = fmax(miss, own);
        slack = fmax(slack, slack_of(equation, balance->vectors[k]));
    }
    return miss > 0 ? miss / slack : 0;
}

/* So that its greatest value is +1. */
static void normalize(double *vector, int count)
{
    double greatest = 0;
    for (int i = 0; i < count; i++)
        greatest = fabs(vector[i]) > fabs(greatest) ? vector[i] : greatest;
    for (int i = 0; i < count; i++)
        vector[i] /= greatest;
}

/* Takes the vector `worst` out of the solutions, and mends the others with it. */
static void rule_out(Balance *balance, const Equation *equation, int worst)
{
    double *gone = balance->vectors[worst], miss = sum_of(equation, gone);
    balance->freedoms--;
    balance->vectors[worst] = balance->vectors[balance->freedoms];
    balance->vectors[balance->freedoms] = gone;
    balance->ruled_by[balance->freedoms] = equation;
    for (int k = 0; k < balance->freedoms; k++) {
        double *vector = balance->vectors[k], share = sum_of(equation, vector) / miss;
        if (share == 0)
            continue;
        for (int i = 0; i < balance->unknowns; i++)
            vector[i] -= share * gone[i];
        normalize(vector, balance->unknowns);
    }
}

static bool is_exact(const Equation *equation)
{
    for (int i = 0; i < equation->terms.count; i++)
        if (equation->terms.at[i].slack > 0)
            return false;
    return true;
}

void balance_solve(Balance *balance, Equations equations)
{
    const Equation *end = equations.at + equations.count;
    int worst = 0;
    balance->freedoms = balance->unknowns;
    for (int k = 0; k < balance->unknowns; k++) {
        memset(balance->vectors[k], 0, (size_t)balance->unknowns * sizeof(double));
        balance->vectors[k][k] = 1;
    }
    for (const Equation *equation = equations.at; equation < end; equation++)
        if (balance->freedoms > 1 && is_exact(equation) && sureness(balance, equation, &worst) > 1)
            rule_out(balance, equation, worst);
    while (balance->freedoms > 1) {
        const Equation *surest = NULL;
        double most = 1;
        int its_worst = 0;
        for (const Equation *equation = equations.at; equation < end; equation++) {
            double own = is_exact(equation) ? 0 : sureness(balance, equation, &worst);
            if (own > most) {
                most = own;
                surest = equation;
                its_worst = worst;
            }
        }
        if (!surest)
            return;
        rule_out(balance, surest, its_worst);
    }
}

/* The equation is, but for its miss, a sum of multiples of those that were used. Their slack adds
 * to its own in the same proportions. The multiples are found from the latest to the earliest. */
bool balance_meets(Job *job, const Balance *balance, const Equation *equation, Equations *blamed)
{
    const double *solution = balance->vectors[0];
    double miss = sum_of(equation, solution), slack = slack_of(equation, solution);
    *blamed = (Equations){0};
    if (fabs(miss) <= slack)
        return true;
    double *rest = NEW(job, double, balance->unknowns);
    int greatest = 0;
    for (int i = 0; i < equation->terms.count; i++)
        rest[equation->terms.at[i].unknown] += equation->terms.at[i].factor;
    while (solution[greatest] != 1)
        greatest++;
    rest[greatest] -= miss;
    for (int k = 1; k < balance->unknowns; k++) {
        const Equation *used = balance->ruled_by[k];
        double multiple = 0;
        for (int i = 0; i < balance->unknowns; i++)
            multiple += rest[i] * balance->vectors[k][i];
        multiple /= sum_of(used, balance->vectors[k]);
        double weight = 0;
        for (const Term *term = used->terms.at; term < used->terms.at + used->terms.count; term++) {
            rest[term->unknown] -= multiple * term->factor;
            weight += fabs(multiple * term->factor);
        }
        slack += fabs(multiple) * slack_of(used, solution);
        /* One that only changes the scale a little is not to blame. */
        if (weight > 2 * fabs(miss))
            PUSH(job, *blamed, *used);
    }
    return fabs(miss) <= slack;
}
