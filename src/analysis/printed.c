#include "analysis/printed.h"

#include "base/letters.h"
#include "base/names.h"
#include "book/columns.h"
#include "engine/lookup.h"
#include "engine/row.h"

#include <math.h>

enum { MOST_PRINTED_ROWS = 5000, MOST_PRINTED_COLUMNS = 60 };

/* How far the boiling points of two tables may differ, K. */
#define LINES_APART 0.6

static bool identify(Job *job, const GivenRequest *request, Printed *printed)
{
    const InputTable *input = &printed->input;
    Names unknown = {0};
    for (int i = 0; i < input->header->filled; i++) {
        const char *heading = text_on_one_line(job, record_text(input->header, i)), *side;
        Meaning meaning = heading_in_print(job, request->conditions, heading,
                                           record_text(input->units, i), &side);
        for (int k = 0; k < request->count; k++)
            if (input->sources[k].field == i && request->at[k].source)
                meaning = input->sources[k].meaning, side = NULL;
        if (meaning.evidence && meaning.stray)
            return FAIL(job, input->header->place,
                        "'%.60s' in the heading '%.80s' is not a unit of %s; write one, as in [%s]",
                        meaning.stray, heading, QUANTITIES[meaning.unit.quantity].name,
                        meaning.unit.id);
        if (!meaning.evidence && *heading)
            PUSH(job, unknown, text_format(job, "'%.60s'", heading));
        if (!meaning.evidence)
            continue;
        const char *id = side ? text_format(job, "%s_%s", KNOWNS[meaning.what].id, side)
                              : KNOWNS[meaning.what].id;
        if (meaning.doubt)
            job_note(job, input->header->place,
                     text_format(job, "%s is taken from '%s' in %s, %s", id, heading,
                                 meaning.unit.id, meaning.doubt));
        printed->saturated |= side != NULL;
        PUSH(job, printed->columns, ((PrintedColumn){i, meaning.what, id, meaning.unit}));
    }
    if (unknown.count)
        job_note(job, input->header->place,
                 text_format(job, "these columns are not known, and are not proofed: %s",
                             text_join(job, unknown, ", ")));
    return input->header->count <= MOST_PRINTED_COLUMNS ||
           FAIL(job, input->header->place,
                "the table has more than the limit of 60 columns; divide it");
}

/* The arguments are those that the user names, or else the first columns that can be. */
static bool take_arguments(Job *job, const GivenRequest *request, Printed *printed)
{
    const InputColumn *named = printed->input.sources;
    int found = 0, kept = 0;
    printed->saturated |= printed->columns.count == 2;
    int wanted = printed->saturated ? 1 : 2;
    for (int i = 0; i < printed->columns.count; i++) {
        PrintedColumn column = printed->columns.at[i];
        bool is_named = (request->count > 0 && named[0].field == column.field) ||
                        (request->count > 1 && named[1].field == column.field);
        bool suits =
            request->count >= wanted ? is_named : !printed->saturated || column.what <= GIVEN_T;
        if (found < wanted && suits && (!found || printed->arguments[0].what != column.what))
            printed->arguments[found++] = column;
        else
            printed->columns.at[kept++] = column;
    }
    printed->columns.count = kept;
    if (found < wanted || !kept || (printed->saturated && printed->arguments[0].what > GIVEN_T))
        return FAIL(job, printed->input.header->place,
                    "a table needs %s, and some other property; head its columns as in p [bar], t "
                    "[degC], %s [kJ/kg]",
                    printed->saturated ? "a column of t or of p"
                                       : "two columns that fix each state",
                    printed->saturated ? "h_g" : "h");
    return printed->saturated || pair_check(job, request->conditions, printed->arguments[0].what,
                                            printed->arguments[1].what);
}

/* A book prints an isobar's pressure once, so an empty argument is that of the row above. */
static void read_row(Job *job, Printed *printed, const Record *record)
{
    PrintedRow row = {
        record_keep(job, record), {NAN, NAN}, NEW(job, Reading, printed->columns.count)};
    Decimals decimals = printed->input.decimals;
    bool placed = record->filled <= printed->input.header->count;
    for (int k = 0; k < 2 - printed->saturated && placed; k++) {
        const PrintedColumn *argument = &printed->arguments[k];
        const char *text = skip_blanks(record_text(record, argument->field));
        Reading reading;
        if (reading_parse(text, decimals, &reading))
            row.arguments[k] = unit_to_inner(&argument->unit, reading.value);
        else if (!*text && !k && !printed->saturated && printed->rows.count)
            row.arguments[k] = printed->rows.at[printed->rows.count - 1].arguments[k];
        else
            placed = k && text_starts(text_upper(job, text), "SAT");
    }
    if (!placed) {
        row.arguments[0] = NAN;
        job_note(job, record->place,
                 "this row's argument is not a figure, or it has more fields than the header, so "
                 "it is not proofed");
    }
    for (int i = 0; i < printed->columns.count; i++) {
        if (!placed || !reading_parse(record_text(record, printed->columns.at[i].field), decimals,
                                      &row.cells[i]))
            row.cells[i].value = NAN;
        printed->figures += !isnan(row.cells[i].value);
    }
    PUSH(job, printed->rows, row);
}

bool printed_read(Job *job, Stream stream, const Entry *given, const Conditions *conditions,
                  Printed *printed)
{
    GivenRequest request;
    *printed = (Printed){0};
    if (!given_request_parse(job, given, conditions, &request))
        return false;
    request.in_print = true;
    if (!input_table_open(job, stream, &request, &printed->input) ||
        !identify(job, &request, printed) || !take_arguments(job, &request, printed))
        return false;
    for (const Record *record; (record = input_table_next(&printed->input));) {
        if (printed->rows.count == MOST_PRINTED_ROWS)
            return FAIL(job, record->place,
                        "the table has more than the limit of 5,000 rows; divide it");
        read_row(job, printed, record);
    }
    return job->status == STEAMTAB_OK &&
           (printed->figures ||
            FAIL(job, printed->input.header->place,
                 "there is no figure under the header to proof; add the table's rows"));
}

/* Where a model has heats and no enthalpy, the table's h is taken for them. */
static void fill_row(const Printed *printed, Columns ours, const void *record, double *values)
{
    for (int i = 0; i < printed->columns.count; i++) {
        const PrintedColumn *column = &printed->columns.at[i];
        const Column *own = columns_find(ours, column->id);
        double value = own ? column_read(own, record) : NAN;
        if (isnan(value) && own && column->what == GIVEN_H)
            value =
                ((const State *)((const char *)record + own->offset - offsetof(State, h)))->heat;
        values[i] = unit_from_inner(&column->unit, value);
    }
}

static double miss_of(const Printed *printed, const PrintedRow *row, const double *values)
{
    double sum = 0;
    for (int i = 0; i < printed->columns.count; i++)
        if (!isnan(row->cells[i].value + values[i]))
            sum += fabs(row->cells[i].value - values[i]) / row->cells[i].resolution;
    return sum;
}

/* A row at the boiling point is printed with a rounded temperature. Of the states that it may then
 * be, the nearest to its figures is taken. */
static void compute_state(const Printed *printed, const Model *model, Columns ours,
                          const PrintedRow *row, double *values)
{
    Given given[2] = {{printed->arguments[0].what, row->arguments[0]},
                      {printed->arguments[1].what, row->arguments[1]}};
    int p = given[1].what == GIVEN_P;
    Answers answers;
    Saturation line;
    double best = INFINITY, trial[MOST_PRINTED_COLUMNS];
    if (solve_state(model, given[0], given[1], BASIC, &answers) == SOLVED) {
        fill_row(printed, ours, answers.states, values);
        best = miss_of(printed, row, values);
    }
    if (given[p].what != GIVEN_P || (given[!p].what != GIVEN_T && !isnan(given[!p].value)) ||
        saturation_at(model, true, given[p].value, BASIC, &line) != PRESENT ||
        fabs(given[!p].value - line.t) > LINES_APART)
        return;
    for (int x = 0; x < 2; x++) {
        State state = state_wet(&line, x);
        fill_row(printed, ours, &state, trial);
        double miss = miss_of(printed, row, trial);
        for (int i = 0; i < printed->columns.count && miss < best; i++)
            values[i] = trial[i];
        best = fmin(best, miss);
    }
}

double *printed_compute(Job *job, const Printed *printed, const Model *model)
{
    Columns ours =
        columns_of(job, printed->saturated ? &SATURATED_COLUMNS : &STATE_COLUMNS, model->units);
    double *all = NEW(job, double, printed->rows.count * printed->columns.count), *values = all;
    for (const PrintedRow *row = printed->rows.at; row < printed->rows.at + printed->rows.count;
         row++, values += printed->columns.count) {
        Saturation line;
        for (int i = 0; i < printed->columns.count; i++)
            values[i] = NAN;
        if (isnan(row->arguments[0]))
            continue;
        if (!printed->saturated)
            compute_state(printed, model, ours, row, values);
        else if (saturation_at(model, printed->arguments[0].what == GIVEN_P, row->arguments[0],
                               BASIC, &line) == PRESENT)
            fill_row(printed, ours, &line, values);
    }
    return all;
}
