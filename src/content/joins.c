#include "content/joins.h"

#include "content/heads.h"

#include <math.h>

/* To one figure more than a table has. Only what then differs is listed. */
static void write_join(Prose *prose, const Model *model, double t, bool *begun)
{
    static const char *const IDS[] = {"p", "v_f", "v_g", "h_f", "h_fg", "s_f"};
    Job *job = prose->job;
    const Words *words = prose->words;
    Columns columns = columns_of(job, &SATURATED_COLUMNS, model->units);
    Unit degrees = unit_of(model->units, Q_TEMPERATURE);
    Saturation sides[2];
    if (!model_saturation_at_t(model, t - 1e-9, BASIC, &sides[0]) ||
        !model_saturation_at_t(model, t + 1e-9, BASIC, &sides[1]))
        return;
    for (int i = 0; i < COUNT(IDS); i++) {
        const Column *column = columns_find(columns, IDS[i]);
        double below = column_read(column, &sides[0]), above = column_read(column, &sides[1]);
        if (!(fabs(above - below) > 1e-5 * fabs(below)))
            continue;
        if (!*begun) {
            PROSE_SAY(prose, PARAGRAPH, "account.joins");
            prose_grid(prose, "llrr", SAY(words, "account.join_heads"));
        }
        *begun = true;
        prose_cell(prose, words_quantity(words, figure_short(job, unit_from_inner(&degrees, t), 5),
                                         degrees.label));
        prose_cell(prose, SAY(words, "account.with_unit", "meaning",
                              column_name(words, NULL, column), "unit", column->unit.label));
        for (int side = 0; side < 2; side++)
            prose_cell(prose, words_figure(words, figure_text(job,
                                                              unit_from_inner(&column->unit,
                                                                              side ? above : below),
                                                              (Precision){AT_LEAST, 6})));
    }
}

static void write_seams(Prose *prose, const Model *model)
{
    const Precision two = {SIGNIFICANT, 2};
    const Words *words = prose->words;
    Unit heat = unit_of(model->units, Q_ENERGY);
    double volume = 0, enthalpy = 0;
    for (int p = 1; p < model->pressures.high; p++) {
        Seams seams = model->formulation->isobar_seams(model, p);
        for (const double *t = seams.at; t < seams.at + seams.count; t++) {
            State below, above;
            if (!model_astride(model, p, *t, &below, &above))
                continue;
            volume = fmax(volume, fabs(above.v / below.v - 1));
            enthalpy = fmax(enthalpy, fabs(above.h - below.h));
        }
    }
    PROSE_SAY(
        prose, PARAGRAPH, "account.seams", "volume",
        SAY(words, "reading.percent", "figure",
            words_figure(words, figure_text(prose->job, 100 * volume, two))),
        "enthalpy",
        words_quantity(words, figure_text(prose->job, enthalpy / heat.factor, two), heat.label));
}

void joins_write(Prose *prose, const Model *model)
{
    bool begun = false;
    for (int i = 0; i < model->joins.count; i++)
        write_join(prose, model, model->joins.at[i], &begun);
    if (model->formulation->isobar_seams)
        write_seams(prose, model);
}
