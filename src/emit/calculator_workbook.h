/* The calculator as a workbook of plain formulas. */
#ifndef STEAMTAB_EMIT_CALCULATOR_WORKBOOK_H
#define STEAMTAB_EMIT_CALCULATOR_WORKBOOK_H

#include "content/instructions.h"
#include "system/output.h"

bool calculator_write(const Words *words, const Calculator *calculator, Paper paper, Sink *sink);

#endif
