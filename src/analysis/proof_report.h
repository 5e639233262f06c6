/* What a proofreading has found: in words, as CSV, and as the table with its suspects marked. */
#ifndef STEAMTAB_ANALYSIS_PROOF_REPORT_H
#define STEAMTAB_ANALYSIS_PROOF_REPORT_H

#include "analysis/proof.h"
#include "content/prose.h"
#include "engine/sheet.h"

/* How the table was read, which model made it, and what is wrong with it. */
void proof_report(const Proof *proof, Prose *report);

/* A row for each fault of a column, and then one for each suspect cell. */
const char *proof_as_csv(const Words *words, const Proof *proof);

/* Tells in the job's notes what the CSV has no room for: how the table was read, if that was not
 * plain, and what was not proofed. */
void proof_note_beside_csv(const Words *english, const Proof *proof);

/* `book` has its settings and design already. */
void proof_pages(const Words *words, const Proof *proof, Conditions conditions, Book *book,
                 Sheet *sheet);

#endif
