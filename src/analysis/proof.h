/* What a proofreading has found: in words, as CSV, and as the table with its suspects marked. */
#ifndef STEAMTAB_ANALYSIS_PROOF_H
#define STEAMTAB_ANALYSIS_PROOF_H

#include "analysis/suspects.h"
#include "content/log_table.h"
#include "content/prose.h"

typedef struct {
    Printed printed;
    Ranking ranking;
    Suspects suspects;
} Proof;

void proof_report(const Proof *proof, Prose *report);
const char *proof_as_csv(const Words *words, const Proof *proof);

/* `book` has its settings and design already. */
void proof_pages(const Words *words, const Proof *proof, Conditions conditions, Book *book,
                 Sheet *sheet);

#endif
