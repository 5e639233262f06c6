#include "solve/start.h"

#include <math.h>

/* An isobar so far from one of the mesh's to the next. */
typedef struct {
    const float (*low)[NODES], (*high)[NODES];
    float share;
    int index;
} Between;

static float node_at(Between isobar, Coordinate which, int node)
{
    return isobar.low[which][node] +
           isobar.share * (isobar.high[which][node] - isobar.low[which][node]);
}

static float bounded(float share, float least, float most)
{
    return share > least ? share < most ? share : most : least;
}

static float share_between(float value, float low, float high)
{
    return high != low ? (value - low) / (high - low) : 0;
}

/* Four floats, at any address; and the outcomes of comparing them, of which each is -1 or 0. */
typedef float Four
    __attribute__((vector_size(4 * sizeof(float)), aligned(sizeof(float)), may_alias));
typedef int Outcomes __attribute__((vector_size(4 * sizeof(int))));

/* Of `count` rising nodes, a multiple of four, the last that is not above `value`, short of the
 * end. To count those below takes more operations than halving, but none waits for another. */
static inline int interval_on(Between isobar, Coordinate which, int first, int count, float value)
{
    Outcomes below = {0};
    for (int node = first; node < first + count; node += 4) {
        Four low = *(const Four *)&isobar.low[which][node],
             high = *(const Four *)&isobar.high[which][node];
        below -= low + isobar.share * (high - low) <= value;
    }
    int last = below[0] + below[1] + below[2] + below[3] - 1;
    return first + (last < 0 ? 0 : last > count - 2 ? count - 2 : last);
}

static Between isobar_between(const Mesh *mesh, int index, float share)
{
    return (Between){mesh->nodes[index], mesh->nodes[index + 1], bounded(share, 0, 1), index};
}

static Between isobar_at(const Mesh *mesh, float log_p)
{
    int i = 0;
    for (int inner = 1; inner < ISOBARS - 1; inner++)
        i += mesh->log_p[inner] <= log_p;
    return isobar_between(mesh, i, share_between(log_p, mesh->log_p[i], mesh->log_p[i + 1]));
}

/* What the mesh's isobar has less of the logarithm of pressure than the true one. */
static float shortfall(const Mesh *mesh, float log_p)
{
    return log_p < mesh->log_p[0] ? log_p - mesh->log_p[0] : 0;
}

static inline __attribute__((always_inline)) Start on_isobar(Between isobar, Coordinate which,
                                                             float value, int first, int count)
{
    first = interval_on(isobar, which, first, count, value);
    float share = bounded(
        share_between(value, node_at(isobar, which, first), node_at(isobar, which, first + 1)), -1,
        4);
    float t = node_at(isobar, OF_T, first), v = node_at(isobar, OF_V, first),
          next_v = node_at(isobar, OF_V, first + 1);
    Start start = {.t = t + share * (node_at(isobar, OF_T, first + 1) - t), .x = share};
    start.branch = first == LIQUID_NODES - 1 ? TWO_PHASE : first < LIQUID_NODES ? LIQUID : VAPOR;
    if (start.branch == TWO_PHASE)
        start.rho[LIQUID] = expf(-v), start.rho[VAPOR] = expf(-next_v);
    else
        start.rho[LIQUID] = start.rho[VAPOR] = expf(-(v + share * (next_v - v)));
    return start;
}

Start start_on_branch(const Mesh *mesh, double p, double t, Phase branch)
{
    float log_p = logf((float)p);
    bool boils = p < mesh->model->line_p.high;
    int first = boils && branch == VAPOR ? LIQUID_NODES : 0,
        end = boils && branch == LIQUID ? LIQUID_NODES : NODES;
    Start start = on_isobar(isobar_at(mesh, log_p), OF_T, (float)t, first, end - first);
    if (shortfall(mesh, log_p) < 0)
        start.rho[LIQUID] = start.rho[VAPOR] *= expf(shortfall(mesh, log_p));
    start.p = p, start.t = t, start.branch = branch;
    return start;
}

static Between isobar_boiling(const Mesh *mesh, double t)
{
    int i = 0;
    for (int left = BOILING_ISOBARS - 1; left > 1; left -= left / 2)
        i += mesh->nodes[i + left / 2][OF_T][LIQUID_NODES] <= t ? left / 2 : 0;
    /* The logarithm of the vapor's volume is nearly straight against 1/T. */
    return isobar_between(mesh, i,
                          share_between((float)(1 / t), 1 / mesh->nodes[i][OF_T][LIQUID_NODES],
                                        1 / mesh->nodes[i + 1][OF_T][LIQUID_NODES]));
}

Start start_boiling(const Mesh *mesh, double t)
{
    Between isobar = isobar_boiling(mesh, t);
    return (Start){TWO_PHASE,
                   NAN,
                   t,
                   {expf(-node_at(isobar, OF_V, LIQUID_NODES - 1)),
                    expf(-node_at(isobar, OF_V, LIQUID_NODES))},
                   0.5};
}

/* The second coordinate at the point of one of the mesh's isobars that has the first. */
static float probe(const Mesh *mesh, int isobar, Aim aim)
{
    const float *along = mesh->nodes[isobar][aim.first], *across = mesh->nodes[isobar][aim.second];
    Between alone = {mesh->nodes[isobar], mesh->nodes[isobar], 0, isobar};
    int i = interval_on(alone, aim.first, 0, NODES, (float)aim.a);
    float share = share_between((float)aim.a, along[i], along[i + 1]);
    if (i == LIQUID_NODES - 1 && aim.second == OF_V)
        return across[i] + logf(1 + share * (expf(across[i + 1] - across[i]) - 1));
    return across[i] + share * (across[i + 1] - across[i]);
}

/* With rising pressure the volume falls, and so does the entropy of an isotherm; the rest rise. */
static Start across_isobars(const Mesh *mesh, Aim aim, int lowest, int highest)
{
    float sense = aim.second == OF_V || aim.second == OF_S ? -1 : 1, value = (float)aim.b;
    int i = lowest;
    for (int left = highest - lowest; left > 1; left -= left / 2)
        i += sense * (probe(mesh, i + left / 2, aim) - value) <= 0 ? left / 2 : 0;
    float share = share_between(value, probe(mesh, i, aim), probe(mesh, i + 1, aim));
    float log_p = mesh->log_p[i] + bounded(share, -20, 1) * (mesh->log_p[i + 1] - mesh->log_p[i]);
    if (aim.first == OF_T)
        return (Start){.p = expf(log_p)};
    Start start = on_isobar(isobar_between(mesh, i, share), aim.first, (float)aim.a, 0, NODES);
    start.p = expf(start.branch == VAPOR || share > 0 ? log_p : mesh->log_p[i]);
    return start;
}

/* An isotherm is followed on one side of its saturated states, if it has them. */
static Start on_isotherm(const Mesh *mesh, Aim aim)
{
    int lowest = 0, highest = ISOBARS - 1;
    Phase branch = VAPOR;
    if (aim.a < mesh->model->line.high) {
        Between line = isobar_boiling(mesh, aim.a);
        int below = line.index;
        branch = aim.b < node_at(line, aim.second, LIQUID_NODES - 1) ? LIQUID
                 : aim.b > node_at(line, aim.second, LIQUID_NODES)   ? VAPOR
                                                                     : TWO_PHASE;
        if (branch == TWO_PHASE)
            return start_boiling(mesh, aim.a);
        lowest = branch == LIQUID ? below + 1 : 0;
        highest = branch == LIQUID ? highest : below + !below;
    }
    double p = across_isobars(mesh, aim, lowest, highest).p;
    return start_on_branch(mesh, p, aim.a, branch);
}

Start start_find(const Mesh *mesh, Aim aim)
{
    double volume = aim.b;
    aim.b = aim.second == OF_V ? logf((float)aim.b) : aim.b;
    Start start;
    if (aim.first == OF_P) {
        float log_p = logf((float)aim.a), rarer = shortfall(mesh, log_p);
        /* Below the lowest isobar the vapor is an ideal gas. */
        aim.b += aim.second == OF_V ? rarer : aim.second == OF_S ? mesh->model->gas * rarer : 0;
        start = on_isobar(isobar_at(mesh, log_p), aim.second, (float)aim.b, 0, NODES);
        start.rho[VAPOR] *= rarer < 0 ? expf(rarer) : 1;
        start.p = aim.a;
    } else {
        start =
            aim.first == OF_T ? on_isotherm(mesh, aim) : across_isobars(mesh, aim, 0, ISOBARS - 1);
    }
    if (start.branch != TWO_PHASE && aim.second == OF_V)
        start.rho[LIQUID] = start.rho[VAPOR] = 1 / volume;
    return start;
}
