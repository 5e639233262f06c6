/* A model as a spreadsheet's formulas: the cells of one row, which lead from two given properties
 * to a state. All are in inner units. */
#ifndef STEAMTAB_MODELS_WORKING_H
#define STEAMTAB_MODELS_WORKING_H

#include "models/model.h"

/* Its formula names the cells before it in braces, as {t}, and the coefficients as they are named
 * below. Where a cell has no value, or its formula fails, it is the empty text. */
typedef struct {
    const char *name, *formula;
} WorkingCell;

/* The model is given {first} and {second}, which are numbers or are both empty. It adds {outcome},
 * and for a state that is found: p, t, v, h, s, x, cp and w, and phase, which is a Phase. */
typedef struct Working {
    Job *job;
    LIST(WorkingCell) cells;
} Working;

/* The values of {outcome}. An empty one is out of range. */
enum { WORKED_OUT = 1, WORKED_ONTO_LINE, NOT_WORKED_OUT };

/* One that stands alone goes by its `name`. The terms of a sum stand together, and go by SUM_n,
 * SUM_I and SUM_J, for the ranges of their values and of their two exponents. */
typedef struct {
    const char *name, *sum;
    double value;
    int i, j;
} Coefficient;

typedef LIST(Coefficient) Coefficients;

typedef struct Formulas {
    Coefficients (*coefficients)(Job *job, const Model *model);
    /* The ids are p with t, h, s or x; or t with x. */
    void (*work_out)(Working *working, const Model *model, const char *first, const char *second);
} Formulas;

/* Adds a cell that has a value only if `condition` holds. Its formula is made as by printf(). */
void working_add(Working *working, const char *name, const char *condition, const char *format, ...)
    PRINTF_LIKE(4);

#endif
