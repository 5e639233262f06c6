#include "analysis/ranking.h"

#include "analysis/printed_values.h"
#include "analysis/series.h"
#include "base/number.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

/* The one that has the least share of its cells within a unit comes first. */
static int by_nearness(const void *first, const void *second)
{
    const Agreement *a = first, *b = second;
    double shares[2] = {(double)a->near / a->compared, (double)b->near / b->compared};
    return number_order(shares, shares + 1);
}

/* A column that is wholly wrong, or printed to too many places, says nothing of the model. Of the
 * others, the worst third may be left out, so that their slips do not hide the model either. */
static bool made_table(Job *job, const Printed *printed, const double *values)
{
    Agreement telling[MOST_PROOFED_COLUMNS], sum = {0};
    int count = 0;
    for (int i = 0; i < printed->columns.count; i++) {
        Agreement own = agreement_of(job, printed, values, i);
        if (!own.compared || printed->columns.at[i].fault.kind == COPY_OF_COLUMN)
            continue;
        if (mostly_agrees(own) ||
            (own.usual < GROSS_MISS && series_noise(job, series_of(job, printed, values, i)) == 0))
            telling[count++] = own;
    }
    qsort(telling, (size_t)count, sizeof *telling, by_nearness);
    for (int i = count; i-- > 0;) {
        sum.compared += telling[i].compared;
        sum.exact += telling[i].exact;
        sum.near += telling[i].near;
        if (3 * i <= count && sum.exact >= EXACT_SHARE * sum.compared &&
            sum.near >= NEAR_SHARE * sum.compared)
            return true;
    }
    return false;
}

static int by_merit(const void *first, const void *second)
{
    const Contender *a = first, *b = second;
    if (a->agreement.exact != b->agreement.exact)
        return b->agreement.exact - a->agreement.exact;
    if (a->agreement.usual != b->agreement.usual)
        return number_order(&a->agreement.usual, &b->agreement.usual);
    return strcmp(a->model->name, b->model->name);
}

/* Peabody has other constants for French units than for English. */
static const char *system_of(const Printed *printed)
{
    for (int i = 0; i < printed->columns.count; i++) {
        const char *unit = printed->columns.at[i].true_unit.id;
        if (strstr(unit, "cal") || strcmp(unit, "mmHg") == 0)
            return "french";
    }
    return "us";
}

/* A model fits only if it has half the cells that the widest has. A table that none made is read
 * against the best that has nearly all of them. */
static void prefer_wide(Ranking ranking)
{
    int widest = 0, wide = 0;
    for (int i = 0; i < ranking.count; i++)
        if (ranking.at[i].agreement.compared > widest)
            widest = ranking.at[i].agreement.compared;
    if (ranking.at->fits && 2 * ranking.at->agreement.compared >= widest)
        return;
    while (ranking.at[wide].agreement.compared < 0.9 * widest)
        wide++;
    Contender chosen = ranking.at[wide];
    memmove(ranking.at + 1, ranking.at, (size_t)wide * sizeof chosen);
    ranking.at[0] = chosen;
}

/* Tables of one fluid by different equations agree to within this share, in some column. */
#define SAME_FLUID 0.02

/* The fluid on the datum that suits a few rows best; NULL if the table is plainly of another. */
static const Model *on_best_datum(Job *job, const Printed *printed, const Model *fluid, bool chosen)
{
    enum { FEW_ROWS = 24 };
    Printed few = printed_sample(job, printed, FEW_ROWS);
    Names datums = text_split(job, DATUMS, ',');
    const double *values = printed_values(job, &few, fluid);
    Contender best = {fluid, agreement_of(job, &few, values, ALL_COLUMNS), false};
    bool likely = chosen;
    for (int i = 0; i < datums.count; i++) {
        Contender own = {model_on_datum(job, fluid, datums.at[i]), .fits = false};
        if (!own.model)
            continue;
        values = printed_values(job, &few, own.model);
        own.agreement = agreement_of(job, &few, values, ALL_COLUMNS);
        likely |= own.agreement.compared && own.agreement.usual < SAME_FLUID;
        best = by_merit(&own, &best) < 0 ? own : best;
    }
    return likely ? best.model : NULL;
}

/* NULL if the model is not worth trying. */
static bool contender_open(Job *job, const Printed *printed, const char *name,
                           const UnitSystem *units, const Model **model)
{
    Model *opened;
    if (!model_open(job, &(ModelRequest){.name = name, .units = units, .unmeshed = true}, &opened))
        return false;
    *model = opened->formulation->take_datum ? on_best_datum(job, printed, opened, false) : opened;
    if (!*model || !opened->formulation->surfaces)
        return true;
    Entry datum = {.key = "datum", .value = (*model)->datum};
    if (!model_open(job, &(ModelRequest){.name = name, .units = units, .datum = &datum}, &opened))
        return false;
    *model = opened;
    return true;
}

bool models_rank(Job *job, const Printed *printed, const Conditions *conditions, bool chosen,
                 Ranking *ranking)
{
    Printed sample = printed_sample(job, printed, MOST_RANKED_ROWS);
    Names names = model_names(job);
    const UnitSystem *units;
    *ranking = (Ranking){0};
    if (!unit_system_parse(job, NOWHERE, system_of(printed), &units))
        return false;
    for (int i = 0; i < (chosen ? 1 : names.count); i++) {
        const Model *model = conditions->model;
        if (!chosen && !contender_open(job, &sample, names.at[i], units, &model))
            return false;
        if (chosen && model->formulation->take_datum && !model->datum_chosen)
            model = on_best_datum(job, &sample, model, true);
        if (!model)
            continue;
        const double *values = printed_values(job, &sample, model);
        Agreement agreement = agreement_of(job, &sample, values, ALL_COLUMNS);
        if (agreement.compared)
            PUSH(job, *ranking, ((Contender){model, agreement, made_table(job, &sample, values)}));
    }
    if (ranking->count) {
        qsort(ranking->at, (size_t)ranking->count, sizeof(Contender), by_merit);
        prefer_wide(*ranking);
    }
    return true;
}
