/* A revised table cut down to what moves, with each old figure to go under its new one. */
#ifndef STEAMTAB_ANALYSIS_EXCERPT_H
#define STEAMTAB_ANALYSIS_EXCERPT_H

#include "analysis/diff.h"

/* Makes the part that errata print, and its sheet. Returns false if no printed figure moves. */
bool excerpt_make(const Words *words, const Revision *revision, Part *part, Sheet *sheet);

#endif
