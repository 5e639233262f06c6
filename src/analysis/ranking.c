#include "analysis/ranking.h"

#include "analysis/printed_values.h"
#include "analysis/series.h"
#include "base/number.h"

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
        if (!chosen && !model_open_plain(job, NOWHERE, names.at[i], units, &model))
            return false;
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
