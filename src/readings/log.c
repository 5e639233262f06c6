#include "readings/log.h"

#include "engine/lookup.h"
#include "models/mesh.h"

#include <stdio.h>
#include <string.h>

/* No plant's thermometer is to be trusted closer to saturation than this, K. */
#define NEAR_SATURATION 2.0

/* What a barometer can show, from the highest plant to the deepest mine; MPa. */
#define LOWEST_BAROMETER 0.03
#define HIGHEST_BAROMETER 0.15

static bool uses_barometer(const Log *log)
{
    const HeaderMatch *match = &log->input.match;
    bool any = false;
    for (int i = 0; i < match->point_count; i++)
        any |= unit_is_relative(&match->points[i].sources[0].meaning.unit) ||
               unit_is_relative(&match->points[i].sources[1].meaning.unit);
    for (int i = 0; i < log->added.columns.count; i++)
        any |= unit_is_relative(&log->added.columns.at[i].unit);
    return any;
}

static bool check_barometer(const Log *log)
{
    Job *job = log->job;
    const FileHeader *header = &log->input.header;
    const InputColumn *barometer = &log->input.match.barometer;
    if (barometer->meaning.evidence) {
        if (barometer->field < 0 || unit_is_relative(&barometer->meaning.unit))
            return FAIL(job, header->place,
                        "the barometer must be a column of absolute pressure; for one value, use "
                        "--barometer");
        if (!uses_barometer(log))
            job_note(job, header->place,
                     "the barometer's column is not used, since no pressure is gauge or vacuum");
        return true;
    }
    for (int i = 0; i < header->width && uses_barometer(log) && !log->conditions->barometer_given;
         i++)
        if (has_word(&header->titles[i].words, "BAROM* ATMOSPHERI* ATMOSFERIC* LUFTDRUCK"))
            job_note(job, header->place,
                     text_format(job,
                                 "gauge pressure is reckoned from the standard atmosphere; to take "
                                 "it from '%s', add --given \"barometer=#%d\"",
                                 header->titles[i].text, i + 1));
    return true;
}

bool log_open(Settings *settings, const Conditions *conditions, Stream stream, Log *log)
{
    Job *job = settings->job;
    const HeaderMatch *match = &log->input.match;
    InputRequest request;
    *log = (Log){.job = job, .conditions = conditions};
    if (!input_request_parse(job, settings->flags, conditions, FOR_A_LOG, &request) ||
        !input_table_open(job, stream, &request, &log->input))
        return false;
    for (int i = 0; i < match->point_count; i++)
        if (!pair_check(job, conditions, match->points[i].sources[0].meaning.what,
                        match->points[i].sources[1].meaning.what))
            return false;
    if (!log_columns_read(settings, conditions, match, &log->added))
        return false;
    for (int i = 0; i < match->point_count; i++) {
        Known first = match->points[i].sources[0].meaning.what,
              second = match->points[i].sources[1].meaning.what;
        Columns columns = log_columns_of(&log->added, i);
        log->questions[i] = question_for(conditions->model, first, second, columns);
        note_line_columns(job, columns, first, second);
    }
    return check_barometer(log);
}

/* One point of the row in hand. */
typedef struct {
    Log *log;
    int index;
    const char *name; /* or NULL */
    Given given[2];
    double air; /* the row's barometer less the one that the units reckon from, MPa */
} RowPoint;

/* Adds to the row's note, after the point's name if it has one. A message of several lines, which
 * lists answers, is put on one, with '|' before each. */
static void remark(const RowPoint *point, RowStanding standing, const char *first,
                   const char *second)
{
    Log *log = point->log;
    char *at = log->note + strlen(log->note), *end = log->note + sizeof log->note - 1;
    const char *const parts[] = {at > log->note ? "; " : "", or_else(point->name, ""),
                                 point->name ? ": " : "", first, second};
    for (int i = 0; i < COUNT(parts); i++) {
        for (const char *from = parts[i]; *from && at < end; from++) {
            char next = *from;
            if (next == '\n')
                next = ' ';
            else if (from > parts[i] && from[-1] == '\n')
                next = '|';
            *at++ = next;
        }
    }
    *at = '\0';
    if (standing > log->row.standing)
        log->row.standing = standing;
}

static bool look_up(Job *scratch, void *context)
{
    const RowPoint *point = context;
    Lookup lookup;
    if (!lookup_state(scratch, point->log->conditions, point->given[0], point->given[1], &lookup))
        return false;
    remark(point, CAUTIONED, lookup.note, "");
    return true;
}

/* The words are those that one state would get, made in memory that is given back at once. */
static void explain(RowPoint *point, Outcome outcome)
{
    Job scratch = {0};
    if (outcome == NEEDS_QUALITY)
        remark(point, SATURATED, "p and t lie on the saturation line, so x is needed", "");
    else if (!job_guard(&scratch, look_up, point))
        remark(point, outcome == AMBIGUOUS ? SEVERAL : NO_STATE, scratch.error.message, "");
    job_free(&scratch);
}

/* Reads a column of the row in inner units, or else says in the note why it cannot. */
static bool read_value(const RowPoint *point, const InputColumn *column, const char *what,
                       double *value)
{
    const Record *record = point->log->row.record;
    Reading reading;
    if (input_table_read(&point->log->input, record, column, &reading)) {
        *value = reading.value;
        return true;
    }
    const char *text = record_text(record, column->field), *why = " is not a number";
    if (!*skip_blanks(text))
        why = " is missing";
    else if (is_figure(text))
        why = " has a mark that may part decimals or thousands";
    remark(point, UNREAD, what, why);
    return false;
}

/* The row's barometer less the usual one; NaN, with a note, if it cannot be read. */
static double read_air(Log *log)
{
    const InputColumn *column = &log->input.match.barometer;
    const RowPoint whole_row = {.log = log};
    double barometer;
    if (!column->meaning.evidence || !uses_barometer(log))
        return 0;
    if (!read_value(&whole_row, column, "the barometer", &barometer))
        return NAN;
    if (barometer >= LOWEST_BAROMETER && barometer <= HIGHEST_BAROMETER)
        return barometer - log->conditions->barometer;
    remark(&whole_row, UNREAD, "the barometer is not between 30 and 150 kPa; check its unit", "");
    return NAN;
}

static bool read_point(RowPoint *point)
{
    const InputColumn *sources = point->log->input.match.points[point->index].sources;
    bool whole = true;
    for (int i = 0; i < 2; i++) {
        Given *given = &point->given[i];
        *given = (Given){sources[i].meaning.what, NAN};
        (void)read_value(point, &sources[i], KNOWNS[given->what].id, &given->value);
        if (unit_is_relative(&sources[i].meaning.unit))
            given->value += point->air;
        whole = whole && !isnan(given->value);
    }
    return whole;
}

static bool is_near_saturation(const State *state)
{
    const Model *model = state->model;
    /* The quick solver's guide tells far sooner that a state is nowhere near. */
    if (model->mesh &&
        fabs(model_divide(model->mesh->model, state->p).t - state->t) > NEAR_SATURATION + 0.1)
        return false;
    Divide divide = model_divide(model, state->p);
    return divide.boils && fabs(state->t - divide.t) <= NEAR_SATURATION;
}

static bool solve_point(RowPoint *point, State *state)
{
    const Question *question = &point->log->questions[point->index];
    Solutions solutions;
    solve_many(question, 1, &point->given[0].value, &point->given[1].value, &solutions);
    Outcome outcome = solutions.outcomes[0];
    if (outcome != SOLVED || solutions.cautioned)
        explain(point, outcome);
    if (outcome != SOLVED) {
        if (point->log->row.standing < UNREAD)
            point->log->row.standing = NO_STATE;
        return false;
    }
    *state = solutions.states[0];
    return true;
}

/* Sets the point's efficiency from the one before. Returns why it has none, or NULL. */
static const char *find_efficiency(const RowPoint *point)
{
    LogRow *row = &point->log->row;
    PointRecord *own = &row->points[point->index];
    own->efficiency = NAN;
    if (!row->solved[point->index - 1])
        return "the point before has no state";
    const State *inlet = &own[-1].state;
    if (inlet->p == own->state.p)
        return "the two points have one pressure";
    double efficiency = isentropic_efficiency(inlet, &own->state);
    if (isnan(efficiency))
        return "the model has no state of this pressure and the entropy of the point before";
    if (!(efficiency > 0))
        return "the enthalpy does not move as in a turbine or a pump";
    if (efficiency > 1 + 1e-6)
        remark(point, CAUTIONED,
               "an efficiency above 1 means that heat is lost, or that a reading is wrong", "");
    own->efficiency = efficiency;
    return NULL;
}

static void fill_cells(const RowPoint *point)
{
    Log *log = point->log;
    const PointRecord *record = &log->row.points[point->index];
    Columns columns = log_columns_of(&log->added, point->index);
    double *values = log->row.values + (columns.at - log->added.columns.at);
    if (columns_are_extrapolated(columns, &record->state))
        remark(point, CAUTIONED, TOO_COLD_NOTE, "");
    for (int i = 0; i < columns.count; i++) {
        const Column *column = &columns.at[i];
        const char *lack = is_efficiency(column) ? find_efficiency(point) : NULL;
        double value = column_read(column, record);
        values[i] = unit_from_inner(&column->unit,
                                    unit_is_relative(&column->unit) ? value - point->air : value);
        if (isfinite(value) || !log->added.asked)
            continue;
        char name[80];
        (void)snprintf(name, sizeof name, "no %s: ", column->property);
        Message reason = lack_reason(column, &record->state);
        remark(point, SOUND, name, lack ? lack : reason.text);
    }
}

static void tally(RowTally *tally, Place place)
{
    if (!tally->count++)
        tally->first = place;
}

static void compute_row(Log *log)
{
    LogRow *row = &log->row;
    double air = read_air(log);
    bool any_near = false;
    for (int i = 0; i < log->input.match.point_count; i++) {
        RowPoint point = {
            .log = log, .index = i, .name = log->input.match.points[i].name, .air = air};
        row->solved[i] = read_point(&point) && solve_point(&point, &row->points[i].state);
        if (!row->solved[i])
            continue;
        if (is_pair(point.given[0].what, point.given[1].what, GIVEN_P, GIVEN_T) &&
            is_near_saturation(&row->points[i].state)) {
            remark(&point, NEAR_LINE, "within 2 K of saturation, so the phase is uncertain", "");
            any_near = true;
        }
        fill_cells(&point);
    }
    if (any_near)
        tally(&log->near_line, row->record->place);
}

const LogRow *log_next(Log *log)
{
    LogRow *row = &log->row;
    const char *aside;
    row->record = input_table_next(&log->input, &aside);
    if (!row->record)
        return NULL;
    row->standing = SOUND;
    row->note = log->note;
    log->note[0] = '\0';
    memset(row->solved, 0, sizeof row->solved);
    if (aside)
        remark(&(RowPoint){.log = log}, ASIDE, "not a reading: ", aside);
    else if (row->record->filled > log_width(log))
        remark(&(RowPoint){.log = log}, UNREAD, "the row has more fields than the header", "");
    else
        compute_row(log);
    log->rows++;
    if (row->standing >= UNREAD)
        tally(&log->failures, row->record->place);
    return row;
}

void log_note_rows(const Log *log)
{
    Job *job = log->job;
    input_table_note_asides(&log->input);
    if (log->near_line.count) {
        size_t more = log->near_line.count - 1;
        job_note(
            job, log->near_line.first,
            text_format(
                job,
                "this row%s within 2 K of saturation, where a thermometer cannot tell liquid from "
                "vapor; for saturated steam write --given \"p, x=1\", and for boiling water x=0",
                more ? text_format(job, " and %zu more are", more) : " is"));
    }
    if (log->failures.count) {
        size_t more = log->failures.count - 1;
        job_note(
            job, log->failures.first,
            text_format(job, "this row has no state%s; the column 'note' says why",
                        more ? text_format(job, ", nor have %zu more of the %zu", more, log->rows)
                             : ""));
    }
}

int log_cell(char figure[FIGURE_SIZE], const Log *log, const LogRow *row, int column)
{
    const Column *own = &log->added.columns.at[column];
    int point = log->added.point[column];
    if (row->solved[point] && own->type == NUMBER_CELLS)
        return figure_write(figure, row->values[column], own->precision);
    const char *word = "";
    if (row->solved[point])
        word = column_word(own, log_columns_of(&log->added, point), &row->points[point].state);
    return (int)(text_append(figure, word) - figure);
}

int own_figure(char figure[FIGURE_SIZE], const InputTable *input, const Record *record, int field)
{
    const char *text = record_text(record, field), *digits = text + (*text == '-');
    char mark = input->decimals.mark;
    /* A long number or a leading zero is more likely a tag, which must keep every digit. */
    int most = input->records.stream.of_sheet ? 17 : 15;
    if ((int)strlen(digits) > (strchr(digits, mark) ? most : 15) ||
        (digits[0] == '0' && is_digit(digits[1])) || strchr(text, mark == '.' ? ',' : '.'))
        return 0;
    int length = (int)(text_append(figure, text) - figure);
    char *point = strchr(figure, mark);
    if (point)
        *point = '.';
    return figure_is_plain(figure) ? length : 0;
}
