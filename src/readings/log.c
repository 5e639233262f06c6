#include "readings/log.h"

#include "base/names.h"
#include "engine/lookup.h"
#include "engine/precision.h"

#include <stdio.h>
#include <string.h>

static const char *usual_columns(const Log *log)
{
    Job *job = log->job;
    const InputColumn *sources = log->input.sources;
    Columns all = columns_of(job, &STATE_COLUMNS, log->conditions->units);
    bool single = sources[0].meaning.what + sources[1].meaning.what == GIVEN_P + GIVEN_T;
    Names wanted = text_split(job, single ? "v, h, s, phase" : "p, t, v, h, s, x, phase", ','),
          ids = {0};
    for (int i = 0; i < wanted.count; i++)
        if (!same_name(wanted.at[i], KNOWNS[sources[0].meaning.what].id) &&
            !same_name(wanted.at[i], KNOWNS[sources[1].meaning.what].id) &&
            column_is_given(columns_find(all, wanted.at[i]), log->conditions->model))
            PUSH(job, ids, wanted.at[i]);
    return text_join(job, ids, ", ");
}

bool log_open(Settings *settings, const Conditions *conditions, Stream stream, Log *log)
{
    Job *job = settings->job;
    const Entry *columns = section_entry(settings->flags, "columns");
    const InputColumn *sources = log->input.sources;
    GivenRequest request;
    *log = (Log){.job = job, .conditions = conditions, .asked = columns};
    if (!given_request_parse(job, section_entry(settings->flags, "given"), conditions, &request) ||
        !input_table_open(job, stream, &request, &log->input) ||
        !pair_check(job, conditions, sources[0].meaning.what, sources[1].meaning.what))
        return false;
    Entry entry = columns ? *columns : entry_of("columns", usual_columns(log), NOWHERE);
    if (!columns_parse(settings, NULL, &entry, &STATE_COLUMNS, conditions, &log->columns))
        return false;
    if (log->columns.count > MOST_COLUMNS)
        return FAIL(job, entry.place, "there are more columns than the limit of %d; ask for fewer",
                    MOST_COLUMNS);
    log->question = question_for(conditions->model, sources[0].meaning.what,
                                 sources[1].meaning.what, log->columns);
    return precision_read(settings, NULL, &log->columns);
}

/* Adds to the row's note, on one line. */
static void remark(Log *log, RowStanding standing, const char *first, const char *second)
{
    char *at = log->note + strlen(log->note), *end = log->note + sizeof log->note - 1;
    const char *const parts[] = {at > log->note ? "; " : "", first, second};
    for (int i = 0; i < COUNT(parts); i++)
        for (const char *from = parts[i]; *from && at < end; from++)
            *at++ = (char)(*from == '\n' ? ' ' : from > parts[i] && from[-1] == '\n' ? '|' : *from);
    *at = '\0';
    log->row.standing = standing > log->row.standing ? standing : log->row.standing;
}

typedef struct {
    Log *log;
    const Given *given;
} Asking;

static bool look_up(Job *scratch, void *context)
{
    const Asking *asking = context;
    Lookup lookup;
    if (!lookup_state(scratch, asking->log->conditions, asking->given[0], asking->given[1],
                      &lookup))
        return false;
    remark(asking->log, CAUTIONED, lookup.note, "");
    return true;
}

/* The words are those that one state would get, made in memory that is given back at once. */
static void explain(Log *log, const Given given[2], Outcome outcome)
{
    Job scratch = {0};
    if (outcome == NEEDS_QUALITY)
        remark(log, SATURATED, "p and t lie on the saturation line, so x is needed", "");
    else if (!job_guard(&scratch, look_up, &(Asking){log, given}))
        remark(log, outcome == AMBIGUOUS ? SEVERAL : NO_STATE, scratch.error.message, "");
    job_free(&scratch);
}

static void read_given(Log *log, const Record *record, Given given[2])
{
    if (record->filled > log_width(log))
        remark(log, UNREAD, "the row has more fields than the header", "");
    for (int i = 0; i < 2 && record->filled <= log_width(log); i++) {
        const InputColumn *source = &log->input.sources[i];
        const char *text = source->field < 0 ? "" : record_text(record, source->field);
        Reading reading;
        if (!input_table_take(&log->input, record, i, &reading))
            remark(log, UNREAD, KNOWNS[source->meaning.what].id,
                   !*skip_blanks(text) ? " is missing"
                   : is_figure(text)   ? " has a mark that may part decimals or thousands"
                                       : " is not a number");
        given[i] = (Given){source->meaning.what, reading.value};
    }
}

static void fill(Log *log, const State *state)
{
    log->row.state = *state;
    if (columns_are_extrapolated(log->columns, state))
        remark(log, CAUTIONED, TOO_COLD_NOTE, "");
    for (int i = 0; i < log->columns.count; i++) {
        const Column *column = &log->columns.at[i];
        log->row.values[i] = unit_from_inner(&column->unit, column_read(column, state));
        if (isfinite(log->row.values[i]) || !log->asked)
            continue;
        char name[80];
        (void)snprintf(name, sizeof name, "no %s: ", column->id);
        remark(log, SOUND, name, lack_reason(column, state));
    }
}

const LogRow *log_next(Log *log)
{
    LogRow *row = &log->row;
    Given given[2] = {{0}};
    Solutions solutions;
    row->record = input_table_next(&log->input);
    if (!row->record)
        return NULL;
    row->standing = SOUND;
    row->note = log->note;
    log->note[0] = '\0';
    read_given(log, row->record, given);
    if (row->standing == SOUND) {
        solve_many(&log->question, 1, &given[0].value, &given[1].value, &solutions);
        Outcome outcome = solutions.outcomes[0];
        if (outcome != SOLVED || solutions.cautioned)
            explain(log, given, outcome);
        if (outcome == SOLVED)
            fill(log, solutions.states);
        else if (row->standing < UNREAD)
            row->standing = NO_STATE;
    }
    log->rows++;
    if (row->standing >= UNREAD && !log->failures++)
        log->first_failure = row->record->place;
    return row;
}

int log_cell(char figure[FIGURE_SIZE], const Log *log, const LogRow *row, int column)
{
    const Column *own = &log->columns.at[column];
    if (row->standing >= UNREAD || own->type != NUMBER_CELLS)
        return (int)(text_append(figure, row->standing >= UNREAD
                                             ? ""
                                             : column_word(own, log->columns, &row->state)) -
                     figure);
    return figure_write(figure, row->values[column], own->precision);
}

int log_own_figure(char figure[FIGURE_SIZE], const Log *log, const LogRow *row, int field)
{
    const char *text = record_text(row->record, field), *digits = text + (*text == '-');
    char mark = log->input.decimals.mark;
    if (strlen(digits) > 15 || (digits[0] == '0' && is_digit(digits[1])) ||
        strchr(text, mark == '.' ? ',' : '.'))
        return 0;
    int length = (int)(text_append(figure, text) - figure);
    char *point = strchr(figure, mark);
    if (point)
        *point = '.';
    return figure_is_plain(figure) ? length : 0;
}

const char *log_heading(const Log *log, int field)
{
    Job *job = log->job;
    const char *unit = skip_blanks(record_text(log->input.units, field));
    const char *heading = text_format(job, !*unit || strchr("([", *unit) ? "%s %s" : "%s [%s]",
                                      record_text(log->input.header, field), unit);
    return text_on_one_line(job, heading);
}
