/* The lines of states along which a pair is sought. Each function adds all that it finds. */
#ifndef STEAMTAB_SOLVE_LINES_H
#define STEAMTAB_SOLVE_LINES_H

#include "solve/answers.h"

/* `given` is u, h, s or v. */
void find_on_isotherm(const Model *model, double t, Given given, Answers *answers);

/* `fixed` is a quality or a superheat. */
void find_beside_line(const Model *model, Given fixed, Given given, Answers *answers);

/* `fixed` is s, u or h, and `given` a later one of s, u, h and v. */
void find_across_isobars(const Model *model, Given fixed, Given given, Answers *answers);

#endif
