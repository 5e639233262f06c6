/* What the calculator tells its user. All is plain text. */
#ifndef STEAMTAB_CONTENT_INSTRUCTIONS_H
#define STEAMTAB_CONTENT_INSTRUCTIONS_H

#include "content/words.h"
#include "engine/calculator.h"

/* Why a row has no figures. */
typedef enum {
    NOTE_INCOMPLETE,
    NOTE_NO_NUMBER,
    NOTE_OUT_OF_RANGE,
    NOTE_ON_LINE,
    NOTE_NOT_CONVERGED,
    ROW_NOTES
} RowNote;

typedef struct {
    const char *label, *text;
} Instruction;

typedef struct {
    const char *title, *sheet, *coefficients_sheet;
    Names coefficient_heads;
    LIST(Instruction) lines;
    const char *notes[ROW_NOTES];
    const char *phases[SUPERCRITICAL + 1];
} Instructions;

Instructions instructions_for(const Words *words, const Calculator *calculator);

#endif
