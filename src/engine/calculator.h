/* What the calculator has: its sheets, their columns and their examples. */
#ifndef STEAMTAB_ENGINE_CALCULATOR_H
#define STEAMTAB_ENGINE_CALCULATOR_H

#include "engine/lookup.h"
#include "models/working.h"

enum { CALCULATOR_SHEETS = 5, CALCULATOR_ROWS = 100 };

typedef struct {
    double typed[2]; /* in the columns' units */
    State state;
} Example;

typedef struct {
    const char *name;
    Columns columns; /* the first two are typed in */
    LIST(Example) examples;
    /* It begins with {first} and {second}, which it takes from {A} and {B}. */
    Working working;
} CalculatorSheet;

typedef struct {
    Conditions conditions;
    CalculatorSheet sheets[CALCULATOR_SHEETS];
    Coefficients coefficients;
} Calculator;

/* The settings' `columns` gives some of the columns other units. Fails if the model has no
 * formulas. */
bool calculator_make(Settings *settings, const Conditions *conditions, Calculator *calculator);

/* A column's value from the working cells, in its own unit. */
const char *calculator_result(Job *job, const Column *column);

#endif
