#include "solve/lines.h"

#include "solve/isobar.h"
#include "solve/scan.h"

#include <math.h>

/* As ln(p/unit). Only the ends and a few between, unless they must be `close`. */
static Samples pressure_samples(const Model *model, Range range, double unit, bool close)
{
    const double marks[] = {range.low,
                            range.high,
                            model->line_p.low,
                            1,
                            close ? model->line_p.high : 0,
                            close ? model->traits.coldest_liquid : 0};
    Samples samples = {.count = 0};
    for (int i = 0; i < COUNT(marks); i++)
        if (marks[i] >= range.low && marks[i] <= range.high)
            samples_add(&samples, log(marks[i] / unit));
    for (int step = -96; close && step < 24; step += step < -24 ? 6 : 1) {
        double p = pow(10, step / 6.0);
        if (p > 1.001 * range.low && p < 0.999 * range.high)
            samples_add(&samples, log(p / unit));
    }
    return samples;
}

static void probe_state(const Scan *scan, double p, double t, Phase branch, Probe *probe)
{
    const Model *model = scan->model;
    if (!model_covers(model, p, t))
        return;
    (void)range_admit(model->pressures, &p);
    if (model_state(model, p, t, branch, BASIC, &probe->state))
        probe->piece = formula_of(model, &probe->state);
    else
        scan->answers->failed = true;
}

/* One branch of an isotherm, in ln(p/unit). If it has a saturated end, that is at the unit. */
typedef struct {
    double unit;
    Phase branch;
    const State *saturated;
} Branch;

static void probe_isotherm(const Scan *scan, Probe *probe)
{
    const Branch *branch = scan->context;
    if (probe->at == 0 && branch->saturated) {
        probe->state = *branch->saturated;
        probe->piece =
            formula_of(scan->model, &(State){.t = probe->state.t, .p = probe->state.p, .x = NAN});
        return;
    }
    probe_state(scan, branch->unit * exp(probe->at), scan->fixed.value, branch->branch, probe);
}

static void find_on_branch(Scan scan, Branch branch, Range pressures)
{
    const Model *model = scan.model;
    double t = scan.fixed.value;
    bool expands = branch.branch == VAPOR || t > model->landmarks.densest_below + 2,
         falls = scan.given.what == GIVEN_V || (scan.given.what == GIVEN_S && expands);
    if (!model->formulation->states || !(pressures.low < pressures.high) ||
        (branch.branch == LIQUID && !model->traits.liquid))
        return;
    Samples samples =
        pressure_samples(model, pressures, branch.unit, !falls || t < model->line.low);
    scan.sense = falls ? -1 : 0;
    scan.context = &branch;
    scan_run(&scan, &samples);
}

void find_on_isotherm(const Model *model, double t, Given given, Answers *answers)
{
    Saturation line = {.p = t < model->line.low ? model->line_p.low : model->pressures.high};
    bool boils = range_admit(model->line, &t);
    Scan scan = {probe_isotherm, model, {GIVEN_T, t}, given, .answers = answers};
    if (boils && !model_saturation_at_t(model, t, BASIC, &line)) {
        answers->failed = true;
        return;
    }
    find_on_branch(scan, (Branch){line.p, VAPOR, boils ? &line.vapor : NULL},
                   (Range){model->pressures.low, fmin(line.p, model->pressures.high)});
    if (boils)
        answers_add_wet(answers, &line, given);
    find_on_branch(scan, (Branch){line.p, LIQUID, boils ? &line.liquid : NULL},
                   (Range){line.p, model->pressures.high});
    if (boils)
        answers_add_ends(answers, &line, given);
}

/* The place is the saturation temperature. */
static void probe_beside_line(const Scan *scan, Probe *probe)
{
    const Model *model = scan->model;
    Saturation line;
    if (scan->fixed.what == GIVEN_SUPERHEAT) {
        probe_state(scan, model->formulation->saturation_pressure(model, probe->at),
                    probe->at + scan->fixed.value, VAPOR, probe);
    } else if (model_saturation_at_t(model, probe->at, BASIC, &line)) {
        probe->state = state_wet(&line, scan->fixed.value);
        probe->piece = formula_of(model, &probe->state);
    } else {
        scan->answers->failed = true;
    }
}

/* The samples crowd toward the critical point, and round the greatest density. */
void find_beside_line(const Model *model, Given fixed, Given given, Answers *answers)
{
    enum { STEPS = 64 };
    Range line = model->line;
    Samples samples = {{line.low}, 1};
    for (int i = 0; i < STEPS; i++)
        samples_add(&samples, line.high - (line.high - line.low) * pow((double)i / STEPS, 4));
    for (int degrees = 1; degrees < 20 && line.low + degrees < line.high; degrees += 2)
        samples_add(&samples, line.low + degrees);
    if (fixed.what == GIVEN_X || model->formulation->states)
        scan_run(&(Scan){probe_beside_line, model, fixed, given, .answers = answers}, &samples);
}

/* Where formulas overlap, an isobar has several states with what is fixed. The line is followed
 * once through the coldest of them, once through the next, and so on. */
typedef struct {
    int taken, most_met;
} Overlap;

/* The place is ln p. */
static void probe_isobar(const Scan *scan, Probe *probe)
{
    enum { TOO_COLD = -2, TOO_HOT = -3, STEPPED = 101 };
    Overlap *overlap = scan->context;
    Isobar isobar;
    Answers found;
    answers_clear(&found);
    isobar_lay(scan->model, exp(probe->at), &isobar);
    isobar_find(&isobar, scan->fixed, &found);
    scan->answers->failed |= found.failed;
    if (!found.count && isobar.count) {
        double cold = given_miss(scan->fixed, &isobar.knots[0].state);
        probe->piece = cold > 0 ? TOO_COLD : TOO_HOT;
        probe->miss =
            cold > 0 ? cold : given_miss(scan->fixed, &isobar.knots[isobar.count - 1].state);
    }
    if (!found.count)
        return;
    overlap->most_met = found.count > overlap->most_met ? found.count : overlap->most_met;
    probe->state = found.states[overlap->taken < found.count ? overlap->taken : found.count - 1];
    probe->stepped = found.stepped;
    probe->piece = found.stepped ? STEPPED : formula_of(scan->model, &probe->state);
    /* A line that turns may do so sharply, where it enters the dome. */
    probe->piece += !scan->sense && probe->state.phase == TWO_PHASE ? 2 * STEPPED : 0;
}

/* A line that cannot turn has one answer within one formula. Any more are made by rounding. */
static void keep_nearest(Given given, Answers *answers)
{
    for (; answers->count > 1; answers->count--) {
        const State *last = &answers->states[answers->count - 1];
        if (fabs(given_miss(given, last)) < fabs(given_miss(given, answers->states)))
            answers->states[0] = *last;
    }
}

/* As the pressure rises, h and u rise along an isentrope (dh = v·dp, du = −p·dv), and v falls along
 * any of these lines. Only h along a line of u can turn back, or any line of a model whose formulas
 * do not quite agree. */
void find_across_isobars(const Model *model, Given fixed, Given given, Answers *answers)
{
    Overlap overlap = {0, 1};
    Scan scan = {probe_isobar, model, fixed, given, 0, &overlap, answers};
    if (model->traits.consistent)
        scan.sense = given.what == GIVEN_V ? -1 : fixed.what == GIVEN_S;
    Range all = model->line_p;
    if (model->formulation->states)
        all = (Range){model->pressures.low, fmax(model->pressures.high, all.high)};
    for (bool close = !scan.sense;; close = true) {
        Samples samples = pressure_samples(model, all, 1, close);
        for (overlap.taken = 0; overlap.taken < overlap.most_met; overlap.taken++)
            scan_run(&scan, &samples);
        if (answers->count || close)
            break;
    }
    if (scan.sense && answers->count > 1 && formula_of(model, answers->states) % 2 == 0)
        keep_nearest(given, answers);
}
