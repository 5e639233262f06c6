#include "analysis/printed.h"

#include <math.h>
#include <string.h>

/* With as many isobars as blocks, each heads its own, wherever its cell stands. Otherwise a block
 * has the isobar that stands over its columns. */
static double isobar_of(const Printed *printed, Isobars isobars, int block)
{
    if (isobars.count == printed->blocks.count)
        return isobars.at[block].p;
    int first_field = block ? printed->blocks.at[block - 1].last_field + 1 : 0;
    for (int i = 0; i < isobars.count; i++)
        if (isobars.at[i].field >= first_field &&
            isobars.at[i].field <= printed->blocks.at[block].last_field)
            return isobars.at[i].p;
    return NAN;
}

bool printed_arguments(const Printed *printed, const PrintedRow *row, int block, Given given[2])
{
    /* A stray separator has moved the row's cells from under their headings. */
    bool placed = row->record->filled <= printed->input.header.width;
    given[1] = (Given){printed->arguments[1], NAN};
    for (int k = 0; k < printed_argument_count(printed); k++) {
        int source = printed->blocks.at[block].arguments[k];
        bool at_saturation = false;
        given[k].what = printed->arguments[k];
        if (source == FROM_CONSTANT) {
            given[k].value = printed->constant;
        } else if (source == FROM_ISOBAR) {
            given[k].value = isobar_of(printed, row->isobars, block);
        } else {
            given[k].value =
                unit_to_inner(&printed->columns.at[source].true_unit, row->cells[source].value);
            at_saturation = row->cells[source].kind == AT_SATURATION && !printed->saturated &&
                            given[k].what != GIVEN_P && printed->arguments[!k] == GIVEN_P;
        }
        placed = placed && (at_saturation || !isnan(given[k].value));
    }
    return placed;
}

Printed printed_sample(Job *job, const Printed *printed, int most)
{
    Printed sample = *printed;
    sample.columns.at = NEW(job, PrintedColumn, printed->columns.count);
    sample.columns.capacity = printed->columns.count;
    memcpy(sample.columns.at, printed->columns.at,
           (size_t)printed->columns.count * sizeof(PrintedColumn));
    if (printed->rows.count <= most)
        return sample;
    sample.rows.at = NEW(job, PrintedRow, most);
    sample.rows.count = sample.rows.capacity = most;
    for (int i = 0; i < most; i++)
        sample.rows.at[i] = printed->rows.at[(int64_t)i * printed->rows.count / most];
    return sample;
}

const char *printed_title(const Printed *printed, int field)
{
    return input_table_title(&printed->input, field);
}
