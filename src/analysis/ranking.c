#include "analysis/ranking.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A model made the table if it gives these shares of the cells to the last place, and within one
 * unit of it. A reprint of Keenan's tables has 81 % and 99 %. */
#define EXACT_SHARE 0.7
#define NEAR_SHARE 0.85

static Contender measure(Job *job, const Printed *printed, const Model *model)
{
    Contender contender = {model, printed_compute(job, printed, model), 0, 0, 0, 0};
    double *shares = NEW(job, double, printed->figures + 1);
    for (int i = 0; i < printed->rows.count * printed->columns.count; i++) {
        Reading cell =
            printed->rows.at[i / printed->columns.count].cells[i % printed->columns.count];
        double miss = fabs(cell.value - contender.values[i]);
        if (!isfinite(miss))
            continue;
        contender.exact += miss <= 0.500001 * cell.resolution;
        contender.near += miss < 1.5 * cell.resolution;
        shares[contender.compared++] = miss / fmax(fabs(cell.value), cell.resolution);
    }
    qsort(shares, (size_t)contender.compared, sizeof(double), number_order);
    contender.usual = shares[contender.compared / 2];
    return contender;
}

static int by_merit(const void *first, const void *second)
{
    const Contender *a = first, *b = second;
    return a->exact != b->exact   ? b->exact - a->exact
           : a->usual != b->usual ? number_order(&a->usual, &b->usual)
                                  : strcmp(a->model->name, b->model->name);
}

/* Peabody has other constants for French units than for English. */
static const char *system_of(const Printed *printed)
{
    for (int i = 0; i < printed->columns.count; i++)
        if (strstr(printed->columns.at[i].unit.id, "cal") ||
            strcmp(printed->columns.at[i].unit.id, "mmHg") == 0)
            return "french";
    return "us";
}

bool models_rank(Job *job, const Printed *printed, const Conditions *conditions, bool chosen,
                 Ranking *ranking)
{
    Names names = model_names(job);
    const UnitSystem *units;
    int widest = 0;
    *ranking = (Ranking){0};
    if (!unit_system_parse(job, NOWHERE, system_of(printed), &units))
        return false;
    for (int i = 0; i < (chosen ? 1 : names.count); i++) {
        const Model *model = conditions->model;
        if (!chosen && !model_open_plain(job, NOWHERE, names.at[i], units, &model))
            return false;
        Contender contender = measure(job, printed, model);
        widest = contender.compared > widest ? contender.compared : widest;
        if (contender.compared)
            PUSH(job, ranking->contenders, contender);
    }
    if (!ranking->contenders.count)
        return FAIL(job, printed->input.header->place,
                    "%s any state of this table; check the units in its header",
                    chosen ? "the model does not have" : "no model has");
    Contender *best = ranking->contenders.at;
    qsort(best, (size_t)ranking->contenders.count, sizeof *best, by_merit);
    ranking->fits = best->exact >= EXACT_SHARE * best->compared &&
                    best->near >= NEAR_SHARE * best->compared && 2 * best->compared >= widest;
    /* A table that none made is read against the best that has nearly all its cells. */
    for (int i = 0; !ranking->fits; i++) {
        Contender wide = best[i];
        if (wide.compared < 0.9 * widest)
            continue;
        memmove(best + 1, best, (size_t)i * sizeof *best);
        *best = wide;
        break;
    }
    return true;
}
