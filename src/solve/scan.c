#include "solve/scan.h"

#include "base/roots.h"

#include <float.h>
#include <math.h>

/* Real lines take a few hundred probes. Nonsense constants could make one take any number. */
enum { MOST_PROBES = 20000, DEEPEST = 8 };

/* One pass along a stretch of the line, with the last two probes that it has met. */
typedef struct {
    const Scan *scan;
    int *probes_left;
    int depth;
    bool combing;
    int seen;
    Probe before, last;
} Walk;

static void walk_to(Walk *walk, const Probe *next);
static void walk_over(const Walk *outer, const Probe *first, const Probe *middle,
                      const Probe *last);

static Probe probe_at(const Walk *walk, double at)
{
    Probe probe = {.at = at, .piece = -1, .miss = NAN};
    if (--*walk->probes_left < 0) {
        walk->scan->answers->failed = true;
        return probe;
    }
    walk->scan->probe(walk->scan, &probe);
    if (probe.piece >= 0) {
        probe.miss = given_miss(walk->scan->given, &probe.state);
        probe.piece = isnan(probe.miss) ? -1 : probe.piece;
    }
    return probe;
}

/* More than any step between two formulas. */
static double reach_of(Given given)
{
    return given.what == GIVEN_V ? 0.05 : given.what == GIVEN_S ? 0.03 : 15;
}

static void accept(const Walk *walk, const Probe *a, const Probe *b, bool stepped)
{
    State state =
        state_blend(&a->state, &b->state, a->miss == b->miss ? 0 : a->miss / (a->miss - b->miss));
    (stepped || a->stepped || b->stepped ? answers_add_across : answers_add)(walk->scan->answers,
                                                                             state);
}

/* Two probes that are as close as doubles can be, on either side of what is given. */
static void accept_between(const Walk *walk, const Probe *a, const Probe *b)
{
    Given given = walk->scan->given;
    bool steps = fmin(fabs(a->miss), fabs(b->miss)) > 1e3 * given_slack(given) &&
                 (a->piece % 2 || a->piece != b->piece);
    if (!steps || fabs(a->miss - b->miss) < reach_of(given))
        accept(walk, a, b, steps);
}

typedef struct {
    const Walk *walk;
    Probe ends[2], stray; /* below and above what is given; and one of another piece */
} Narrowing;

static double narrow(double at, void *context)
{
    Narrowing *narrowing = context;
    Probe probe = narrowing->stray = probe_at(narrowing->walk, at);
    if (probe.piece != narrowing->ends[0].piece)
        return NAN;
    narrowing->ends[probe.miss >= 0] = probe;
    return probe.miss;
}

/* A line that grazes a seam may cross it and come back between two probes. So round an answer that
 * is close to one, it is probed at distances that shrink by halves. */
static void comb(const Walk *outer, const Probe *a, double at, const Probe *b)
{
    enum { TEETH = 12 };
    Walk walk = {outer->scan, outer->probes_left, .depth = outer->depth, true};
    walk_to(&walk, a);
    for (int i = 1; i <= 2 * TEETH; i++) {
        Probe tooth = probe_at(&walk, at + (i <= TEETH ? ldexp(a->at - at, -i)
                                                       : ldexp(b->at - at, i - 1 - 2 * TEETH)));
        walk_to(&walk, &tooth);
    }
    walk_to(&walk, b);
}

static void find_crossing(const Walk *walk, const Probe *a, const Probe *b)
{
    Narrowing narrowing = {walk, {a->miss < 0 ? *a : *b, a->miss < 0 ? *b : *a}, *a};
    Bracket root = {a->at, a->miss, b->at, b->miss};
    if (!solve_bracket(narrow, &narrowing, &root))
        walk_over(walk, a, &narrowing.stray, b);
    else if (a->piece % 2 && !walk->combing)
        comb(walk, a, root.a, b);
    else
        accept_between(walk, &narrowing.ends[0], &narrowing.ends[1]);
}

/* Whether the line comes nearest at b, and so steeply that it could reach zero close by. */
static bool may_turn(const Probe *a, const Probe *b, const Probe *c)
{
    double steepest =
        fmax(fabs(a->miss - b->miss) / (b->at - a->at), fabs(c->miss - b->miss) / (c->at - b->at));
    return a->piece == b->piece && b->piece == c->piece && a->miss * b->miss > 0 &&
           b->miss * c->miss > 0 && fabs(b->miss) < fabs(a->miss) &&
           fabs(b->miss) <= fabs(c->miss) && fabs(b->miss) < steepest * (c->at - a->at);
}

/* Closes on the turn by golden sections, until it finds the other sign or another piece. */
static void look_round_turn(const Walk *walk, Probe a, Probe b, Probe c)
{
    for (int round = 0; round < 60 && may_turn(&a, &b, &c); round++) {
        bool above = c.at - b.at > b.at - a.at;
        Probe probe = probe_at(walk, b.at + 0.382 * ((above ? c.at : a.at) - b.at));
        if (probe.piece != b.piece || probe.miss * b.miss <= 0) {
            walk_over(walk, above ? &b : &a, &probe, above ? &c : &b);
            return;
        }
        bool nearer = fabs(probe.miss) < fabs(b.miss);
        *(above == nearer ? &a : &c) = nearer ? b : probe;
        b = nearer ? probe : b;
    }
    if (b.piece >= 0 && fabs(b.miss) <= 10 * given_slack(walk->scan->given))
        accept(walk, &b, &b, false);
}

static bool are_neighbors(const Probe *a, const Probe *b)
{
    return b->at - a->at <= DBL_EPSILON * (fabs(a->at) + fabs(b->at) + 1e-2);
}

/* Takes in the next probe, which is of the last one's piece, or its neighbor, or out of reach. */
static void meet(Walk *walk, const Probe *next)
{
    const Probe *last = &walk->last;
    double slack = given_slack(walk->scan->given);
    bool edge = walk->seen && last->piece != next->piece && are_neighbors(last, next);
    if (walk->seen >= 2 && may_turn(&walk->before, last, next) &&
        (last->piece < 0 || !walk->scan->sense))
        look_round_turn(walk, walk->before, *last, *next);
    bool crosses =
        walk->seen && last->piece >= 0 && next->piece >= 0 && last->miss * next->miss < 0;
    if (crosses && edge)
        accept_between(walk, last, next);
    else if (crosses && last->piece == next->piece && fabs(last->miss) > slack &&
             fabs(next->miss) > slack)
        find_crossing(walk, last, next);
    if (edge && last->piece >= 0 && fabs(last->miss) <= 100 * slack)
        accept(walk, last, last, false);
    if (next->piece >= 0 && fabs(next->miss) <= (edge ? 100 : 1) * slack)
        accept(walk, next, next, false);
    walk->before = walk->last;
    walk->last = *next;
    walk->seen++;
}

static bool is_out_of_reach(const Scan *scan, const Probe *a, const Probe *b)
{
    double reach = reach_of(scan->given);
    return (a->piece >= 0 && scan->sense * a->miss > reach) ||
           (b->piece >= 0 && scan->sense * b->miss < -reach);
}

/* Goes on to the next probe, by way of both sides of every change of piece. */
static void walk_to(Walk *walk, const Probe *next)
{
    while (walk->seen && walk->last.piece != next->piece && !are_neighbors(&walk->last, next) &&
           !is_out_of_reach(walk->scan, &walk->last, next) && *walk->probes_left >= 0) {
        Probe middle = probe_at(walk, (walk->last.at + next->at) / 2);
        walk_to(walk, &middle);
    }
    meet(walk, next);
}

static void walk_over(const Walk *outer, const Probe *first, const Probe *middle, const Probe *last)
{
    Walk walk = {outer->scan, outer->probes_left, .depth = outer->depth + 1, outer->combing};
    const Probe *const probes[] = {first, middle, last};
    for (int i = 0; i < COUNT(probes) && walk.depth < DEEPEST; i++)
        walk_to(&walk, probes[i]);
}

void samples_add(Samples *samples, double at)
{
    int place = samples->count;
    for (int i = 0; i < samples->count; i++)
        if (samples->at[i] == at || samples->count == MOST_SAMPLES)
            return;
    for (; place > 0 && samples->at[place - 1] > at; place--)
        samples->at[place] = samples->at[place - 1];
    samples->at[place] = at;
    samples->count++;
}

/* A turn close to an end shows only between that end and a probe just inside it. */
void scan_run(const Scan *scan, const Samples *samples)
{
    Samples all = *samples;
    const double *first = samples->at, *last = first + samples->count - 1;
    if (!scan->sense && samples->count > 1) {
        samples_add(&all, first[0] + 1e-4 * (first[1] - first[0]));
        samples_add(&all, last[0] + 1e-4 * (last[-1] - last[0]));
    }
    Walk walk = {scan, &(int){MOST_PROBES}, .depth = 0};
    for (int i = 0; i < all.count; i++) {
        Probe probe = probe_at(&walk, all.at[i]);
        walk_to(&walk, &probe);
    }
}
