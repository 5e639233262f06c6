#include "analysis/proof.h"

#include "analysis/column_faults.h"
#include "analysis/printed_reader.h"
#include "analysis/printed_values.h"
#include "base/names.h"

/* A fault hides the model, and the model shows the fault. So the models are ranked anew after each
 * kind of fault is put right. */
static bool rank_and_correct(Job *job, const Conditions *conditions, bool chosen, Proof *proof)
{
    Printed *printed = &proof->printed;
    Ranking *ranking = &proof->ranking;
    (void)column_phases_find(job, printed, conditions->model);
    if (!models_rank(job, printed, conditions, chosen, ranking))
        return false;
    bool fits = ranking->count && ranking->at->fits;
    if (!fits && argument_faults_find(job, printed, conditions, conditions->model) &&
        !models_rank(job, printed, conditions, chosen, ranking))
        return false;
    if (!ranking->count)
        return FAIL(job, printed->input.header.place,
                    "%s any state of this table; check the units in its header",
                    chosen ? "the model does not have" : "no model has");
    /* The second round finds the small faults, once the gross ones let a model fit. */
    for (int round = 0; round < 2; round++) {
        if (!column_faults_find(job, printed, conditions, ranking->at->model, ranking->at->fits))
            break;
        if (!models_rank(job, printed, conditions, chosen, ranking))
            return false;
    }
    return true;
}

int proof_column_in(const Proof *proof, int field)
{
    for (int i = 0; i < proof->printed.columns.count; i++)
        if (proof->printed.columns.at[i].field == field)
            return i;
    return -1;
}

static void count_unproofed(Job *job, Proof *proof)
{
    const Printed *printed = &proof->printed;
    proof->proofed = printed->figures;
    for (int field = 0; field < printed->input.header.width; field++) {
        int column = proof_column_in(proof, field), count = 0;
        if (column >= 0) {
            count = proof->findings.unjudged[column];
            proof->proofed -= count;
            proof->faults += printed->columns.at[column].fault.kind != NO_FAULT;
        }
        for (int row = 0; row < printed->rows.count && column < 0; row++)
            count += *skip_blanks(record_text(printed->rows.at[row].record, field)) != '\0';
        const char *title = printed_title(printed, field);
        if (count)
            names_add(job, &proof->unproofed_in,
                      *title ? title : text_format(job, "#%d", field + 1));
        proof->unproofed += count;
    }
}

bool proof_make(Job *job, Stream stream, const InputRequest *request, bool chosen, Proof *proof)
{
    Printed *printed = &proof->printed;
    *proof = (Proof){.faults = 0};
    if (!printed_read(job, stream, request, printed) ||
        !rank_and_correct(job, request->conditions, chosen, proof))
        return false;
    const Contender *best = proof->ranking.at;
    proof->values = printed_values(job, printed, best->model);
    proof->agreement = agreement_of(job, printed, proof->values, ALL_COLUMNS);
    proof->findings = suspects_find(job, printed, proof->values, best->fits);
    count_unproofed(job, proof);
    return true;
}

bool proof_finds_fault(const Proof *proof)
{
    return proof->findings.suspects.count || proof->faults || !proof->ranking.at->fits;
}
