#include "engine/calculator.h"

#include "base/names.h"
#include "base/text.h"
#include "engine/precision.h"

#include <stdlib.h>

#define ALL_COLUMNS "p, t, v, rho, u, h, s, x, cp, w, phase"

/* Each example is a state in inner units, and is typed rounded to a figure or two. */
static const struct {
    Known first, second;
    double examples[3][2];
} SHEETS[CALCULATOR_SHEETS] = {{GIVEN_P, GIVEN_T, {{1, 573.15}, {10, 423.15}, {25, 673.15}}},
                               {GIVEN_P, GIVEN_H, {{1, 3000}, {0.1, 2500}, {10, 800}}},
                               {GIVEN_P, GIVEN_S, {{1, 7}, {0.01, 7}, {10, 2}}},
                               {GIVEN_P, GIVEN_X, {{1, 1}, {1, 0}, {0.01, 0.9}}},
                               {GIVEN_T, GIVEN_X, {{373.15, 1}, {373.15, 0}, {473.15, 0.5}}}};

static bool choose_columns(Settings *settings, const Conditions *conditions, Columns *columns)
{
    Job *job = settings->job;
    const Entry all = entry_of("columns", ALL_COLUMNS, NOWHERE),
                *own = section_entry(settings->flags, "columns");
    Columns changed = {0};
    if (!columns_parse(settings, NULL, &all, &STATE_COLUMNS, conditions, columns) ||
        (own && !columns_parse(settings, NULL, own, &STATE_COLUMNS, conditions, &changed)))
        return false;
    for (int i = 0; own && i < changed.count; i++) {
        const char *id = changed.at[i].id;
        const Column *known = columns_find(*columns, id);
        if (!known)
            return FAIL(job, own->place,
                        "the calculator has no column %s; give units to some of " ALL_COLUMNS, id);
        if (columns_find(changed, id) != &changed.at[i])
            return FAIL(job, own->place, "the calculator has %s in one unit only; name it once",
                        id);
        columns->at[known - columns->at] = changed.at[i];
    }
    return precision_read(settings, NULL, columns);
}

static const char *number_text(Job *job, double value)
{
    return text_format(job, value < 0 ? "(%s)" : "%s",
                       figure_text(job, value, (Precision){FULL, 0}));
}

static const char *to_inner(Job *job, const char *cell, const Unit *unit)
{
    if (unit->offset != 0)
        cell = text_format(job, "(%s+%s)", cell, number_text(job, unit->offset));
    return unit->factor == 1 ? cell
                             : text_format(job, "%s*%s", cell, number_text(job, unit->factor));
}

const char *calculator_result(Job *job, const Column *column)
{
    const char *value = same_name(column->id, "rho") ? "1/{v}"
                        : same_name(column->id, "u") ? "({h}-1000*{p}*{v})"
                                                     : text_format(job, "{%s}", column->id);
    if (column->unit.factor != 1)
        value = text_format(job, "%s/%s", value, number_text(job, column->unit.factor));
    return column->unit.offset == 0
               ? value
               : text_format(job, "%s-%s", value, number_text(job, column->unit.offset));
}

/* An example that changed constants or the user's units put out of range is left out. */
static void add_example(Job *job, const Model *model, int index, const double inner[2],
                        CalculatorSheet *sheet)
{
    Example example;
    Given given[] = {{SHEETS[index].first, 0}, {SHEETS[index].second, 0}};
    Answers answers;
    for (int i = 0; i < 2; i++) {
        const Unit *unit = &sheet->columns.at[i].unit;
        Precision precision = {SIGNIFICANT, given[i].what == GIVEN_T ? 3 : 2};
        example.typed[i] =
            strtod(figure_text(job, unit_from_inner(unit, inner[i]), precision), NULL);
        given[i].value = unit_to_inner(unit, example.typed[i]);
    }
    if (solve_state(model, given[0], given[1], DERIVATIVES, &answers) != SOLVED || answers.on_seam)
        return;
    example.state = answers.states[0];
    PUSH(job, sheet->examples, example);
}

static void make_sheet(Job *job, const Model *model, Columns all, int index, CalculatorSheet *sheet)
{
    const char *first = KNOWNS[SHEETS[index].first].id, *second = KNOWNS[SHEETS[index].second].id;
    *sheet =
        (CalculatorSheet){.name = text_format(job, "%s,%s", first, second), .working.job = job};
    PUSH(job, sheet->columns, *columns_find(all, first));
    PUSH(job, sheet->columns, *columns_find(all, second));
    for (int i = 0; i < all.count; i++)
        if (!columns_find(sheet->columns, all.at[i].id))
            PUSH(job, sheet->columns, all.at[i]);
    for (int i = 0; i < COUNT(SHEETS[index].examples); i++)
        add_example(job, model, index, SHEETS[index].examples[i], sheet);
    /* Every working cell thus depends on both typed ones. None has a stored value, and typing in
     * either has them all worked out. */
    working_add(&sheet->working, "first", "COUNT({A},{B})=2", "%s",
                to_inner(job, "{A}", &sheet->columns.at[0].unit));
    working_add(&sheet->working, "second", "COUNT({A},{B})=2", "%s",
                to_inner(job, "{B}", &sheet->columns.at[1].unit));
    model->formulation->formulas->work_out(&sheet->working, model, first, second);
}

bool calculator_make(Settings *settings, const Conditions *conditions, Calculator *calculator)
{
    Job *job = settings->job;
    const Model *model = conditions->model;
    const Entry *named = section_entry(settings->flags, "model");
    Columns columns;
    if (!model->formulation->formulas)
        return FAIL(job, named ? named->place : NOWHERE,
                    "%s cannot be written as a spreadsheet's formulas, and " USUAL_MODEL
                    " can; for %s, write a table or a book as "
                    "XLSX, whose last sheet looks values up",
                    model->name, model->name);
    if (!choose_columns(settings, conditions, &columns))
        return false;
    calculator->conditions = *conditions;
    calculator->coefficients = model->formulation->formulas->coefficients(job, model);
    for (int i = 0; i < CALCULATOR_SHEETS; i++)
        make_sheet(job, model, columns, i, &calculator->sheets[i]);
    return true;
}
