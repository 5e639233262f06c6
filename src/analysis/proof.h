/* The proofreading of a printed table, from its file to its findings. */
#ifndef STEAMTAB_ANALYSIS_PROOF_H
#define STEAMTAB_ANALYSIS_PROOF_H

#include "analysis/ranking.h"
#include "analysis/suspects.h"

typedef struct {
    Printed printed;
    Ranking ranking;      /* it has at least one model */
    const double *values; /* of the best, as printed_values() gives them */
    Agreement agreement;  /* with the best, in all the rows */
    Findings findings;
    int faults;         /* how many columns have one */
    int proofed;        /* cells */
    int unproofed;      /* with those of the columns that are not known */
    Names unproofed_in; /* the headings of their columns */
} Proof;

/* Tries every model; or only that of the request's conditions, if it is `chosen`. */
bool proof_make(Job *job, Stream stream, const InputRequest *request, bool chosen, Proof *proof);

/* Whether the table has anything wrong, or no model made it. */
bool proof_finds_fault(const Proof *proof);

/* The index of the column in this field, or -1 if the field is not known. */
int proof_column_in(const Proof *proof, int field);

#endif
