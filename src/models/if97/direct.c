/* Scattered states from p and t. No search is needed: they are sorted by region, and those of one
 * region go through its sums together. Each has the bits that it would have in a table. */
#include "models/if97/if97.h"
#include "models/water.h"

/* The places of the states that are in one region. */
typedef struct {
    int at[MOST_SIDE_BY_SIDE + LANES], count;
} Members;

/* TWO_PHASE if the state is out of range, or too near the saturation line to be sure of. */
static Phase branch_at(const Model *model, double p, double t)
{
    const double margin = 1e-4;
    if (!(t >= ICE_POINT && t <= TOP_OF_REGION5 && p > 2 * LOWEST_P &&
          p <= (t > TOP_OF_REGION2 ? REGION5_CEILING : model->pressures.high)))
        return TWO_PHASE;
    if (t > CRITICAL_T + 0.3)
        return VAPOR;
    if (p > CRITICAL_P + 0.1)
        return t < CRITICAL_T ? LIQUID : VAPOR;
    double boiling = if97_saturation_pressure(model, t);
    if (t > CRITICAL_T - 0.3 || fabs(p - boiling) < margin * boiling)
        return TWO_PHASE;
    return p > boiling ? LIQUID : VAPOR;
}

static void by_gibbs(const Model *model, int region, Members *members, State *states)
{
    const If97 *if97 = model->data;
    if (members->count == 1) {
        State *state = &states[members->at[0]];
        if97->gibbs(if97, region, BASIC, state, 1);
        state->rho = 1 / state->v;
        return;
    }
    for (int i = 0; i < LANES; i++)
        members->at[members->count + i] = members->at[0];
    for (int first = 0; first < members->count; first += LANES) {
        const int *at = members->at + first;
        double p[LANES], t[LANES];
        Potential potentials[LANES];
        for (int i = 0; i < LANES; i++)
            p[i] = states[at[i]].p, t[i] = states[at[i]].t;
        if97_scattered(model, region, false, p, t, potentials);
        for (int i = 0; i < LANES; i++) {
            state_from_gibbs(&states[at[i]], &potentials[i], if97->gas);
            states[at[i]].rho = 1 / states[at[i]].v;
        }
    }
}

uint32_t if97_direct(const Model *model, int count, const double *p, const double *t, State *states)
{
    Members regions[6];
    uint32_t found = 0;
    for (int region = 0; region < COUNT(regions); region++)
        regions[region].count = 0;
    for (int i = 0; i < count; i++) {
        Phase branch = branch_at(model, p[i], t[i]);
        if (branch == TWO_PHASE)
            continue;
        Members *members = &regions[if97_region_of(model, branch, p[i], t[i])];
        members->at[members->count++] = i;
        states[i] = BLANK_STATE;
        states[i].model = model, states[i].p = p[i], states[i].t = t[i];
        states[i].phase = p[i] >= CRITICAL_P && t[i] >= CRITICAL_T ? SUPERCRITICAL : branch;
        found |= UINT32_C(1) << i;
    }
    for (int region = 1; region < COUNT(regions); region++) {
        Members *members = &regions[region];
        if (members->count && region != 3)
            by_gibbs(model, region, members, states);
        else if (members->count)
            found &= ~if97_region3_many(model->data, states, members->at, members->count);
    }
    return found;
}
