/* The registry of the kinds of chart. */
#ifndef STEAMTAB_CHARTS_CHARTS_H
#define STEAMTAB_CHARTS_CHARTS_H

#include "charts/chart.h"

/* Ends with NULL. */
extern const ChartKind *const CHARTS[];

/* In the order of CHARTS. */
Names chart_names(Job *job);

/* The keys of them all, comma-separated. */
const char *chart_keys(Job *job);

/* Chooses the part's kind of chart, and has it read its keys. */
bool chart_read(Settings *settings, Part *part);

/* Finds the states that the chart names, once all the book's tables are read. */
bool chart_take_states(Job *job, const Book *book, Part *part);

#endif
