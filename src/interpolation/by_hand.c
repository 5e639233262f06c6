#include "interpolation/by_hand.h"

#include "base/names.h"
#include "base/text.h"
#include "engine/sheet.h"
#include "solve/solve.h"

#include <stdlib.h>

/* A printed row: one state of an isobar, or the two of the saturation line. */
typedef struct {
    State sides[2];
} Reading;

typedef LIST(Reading) Readings;

static double printed(const Sheet *sheet, const SheetRow *row, const char *id, const char *side)
{
    Columns columns = sheet->table->columns;
    for (int i = 0; i < columns.count; i++) {
        const Column *column = &columns.at[i];
        if (same_name(column->row->id, id) && same_name(or_else(column->side, side), side) &&
            *row->cells[i])
            return unit_to_inner(&column->unit, strtod(row->cells[i], NULL));
    }
    return NAN;
}

static State printed_state(const Sheet *sheet, const SheetRow *row, const char *side)
{
    State state = state_blank(printed(sheet, row, "p", side), printed(sheet, row, "t", side));
    state.v = printed(sheet, row, "v", side);
    state.u = printed(sheet, row, "u", side);
    state.h = printed(sheet, row, "h", side);
    state.s = printed(sheet, row, "s", side);
    state.phase = row->phase;
    return state;
}

static int by_temperature(const void *a, const void *b)
{
    const State *first = ((const Reading *)a)->sides, *second = ((const Reading *)b)->sides;
    return first->t != second->t ? number_order(&first->t, &second->t)
                                 : (int)first->phase - (int)second->phase;
}

static Readings readings_of(Job *job, const Sheet *sheet, int block)
{
    Readings readings = {0};
    for (int slot = LIQUID_SLOT; slot < sheet->slots; slot++) {
        const SheetRow *row = sheet_row(sheet, block, slot);
        if (row)
            PUSH(job, readings,
                 ((Reading){{printed_state(sheet, row, "f"), printed_state(sheet, row, "g")}}));
    }
    if (readings.count)
        qsort(readings.at, (size_t)readings.count, sizeof *readings.at, by_temperature);
    return readings;
}

static State between(const State *from, const State *to, double share)
{
    State state = state_blend(from, to, share);
    state.p = from->p + share * (to->p - from->p);
    state.t = from->t + share * (to->t - from->t);
    return state;
}

static bool is_same_figure(double a, double b)
{
    return fabs(a - b) <= 1e-9 * fabs(b);
}

/* How far `value` lies from `a` to `b`; NaN if it is not between them. */
static double share_of(double value, double a, double b)
{
    double share = is_same_figure(value, a)   ? 0
                   : is_same_figure(value, b) ? 1
                                              : (value - a) / (b - a);
    return share >= 0 && share <= 1 ? share : NAN;
}

static const char *span_text(Job *job, const Table *table, Known what, double a, double b,
                             double share)
{
    Unit unit = columns_find(table->columns, KNOWNS[what].id)->unit;
    return share == 0 || share == 1
               ? text_format(job, "at %s", quantity_text(job, &unit, share == 0 ? a : b))
               : text_format(job, "between %s and %s", quantity_text(job, &unit, a),
                             quantity_text(job, &unit, b));
}

/* Down one block, but never across a change of phase. Returns the rows that it used, or NULL. */
static const char *read_down(Job *job, const Sheet *sheet, int block, Given given, Reading *found)
{
    Readings rows = readings_of(job, sheet, block);
    Known named = given.what == GIVEN_P ? GIVEN_P : GIVEN_T;
    for (int i = 1; i < rows.count; i++) {
        const State *a = rows.at[i - 1].sides, *b = rows.at[i].sides;
        double share =
            share_of(given.value, state_known(a, given.what), state_known(b, given.what));
        if (isnan(share) || (a->phase == LIQUID && b->phase == VAPOR))
            continue;
        *found = (Reading){
            {between(&a[LIQUID], &b[LIQUID], share), between(&a[VAPOR], &b[VAPOR], share)}};
        return span_text(job, sheet->table, named, state_known(a, named), state_known(b, named),
                         share);
    }
    return NULL;
}

typedef LIST(Sheet) Sheets;

static const char *table_name(Job *job, const Sheet *sheet)
{
    const Part *part = sheet->table->part;
    return text_format(job, "table %s", or_else(part->number, part->id));
}

/* A table that goes by what is given serves best. */
static const char *read_line(Job *job, Sheets sheets, Given given, Reading *line)
{
    for (int i = 0; i < 2 * sheets.count; i++) {
        const Sheet *sheet = &sheets.at[i % sheets.count];
        bool serves =
            !table_is_two_way(sheet->table) &&
            (i >= sheets.count || same_name(sheet->table->axes[ROWS].key, KNOWNS[given.what].id));
        const char *rows = serves ? read_down(job, sheet, 0, given, line) : NULL;
        if (rows)
            return text_format(job, "%s, %s", table_name(job, sheet), rows);
    }
    return NULL;
}

static double pressure_of(const Sheet *sheet, int block)
{
    const SheetRow *row = block < sheet->blocks ? sheet_first_row(sheet, block) : NULL;
    return row ? printed(sheet, row, "p", "") : NAN;
}

/* Down each of the two isobars round p, and then across from the one to the other. */
static const char *read_isobars(Job *job, const Sheet *sheet, double p, Given given, State *state)
{
    for (int block = 0; block < sheet->blocks; block++) {
        double low = pressure_of(sheet, block), high = pressure_of(sheet, block + 1),
               share = share_of(p, low, high);
        Reading ends[2];
        if (isnan(share) || share == 1)
            continue;
        const char *first = read_down(job, sheet, block, given, &ends[0]),
                   *second = read_down(job, sheet, block + (share > 0), given, &ends[1]);
        if (!first || !second || (ends[0].sides->phase == VAPOR && ends[1].sides->phase == LIQUID))
            return NULL;
        *state = between(ends[0].sides, ends[1].sides, share);
        return text_format(job, "%s, %s, and %s%s%s", table_name(job, sheet),
                           span_text(job, sheet->table, GIVEN_P, low, high, share), first,
                           same_name(first, second) ? "" : " on the one and ",
                           same_name(first, second) ? "" : second);
    }
    return NULL;
}

static const char *read_state(Job *job, Sheets sheets, const Given pair[2], State *state)
{
    Reading line;
    const char *rows = pair[0].what <= GIVEN_T ? read_line(job, sheets, pair[0], &line) : NULL;
    Known what = pair[1].what;
    if (rows && what != GIVEN_T) {
        double x = what == GIVEN_X ? pair[1].value
                                   : share_of(pair[1].value, state_known(&line.sides[LIQUID], what),
                                              state_known(&line.sides[VAPOR], what));
        *state = between(&line.sides[LIQUID], &line.sides[VAPOR], x);
        state->x = x;
        if (!isnan(x))
            return rows;
    }
    bool liquid = rows && pair[1].value < state_known(&line.sides[LIQUID], what);
    for (int i = 0; i < sheets.count && pair[0].what == GIVEN_P; i++)
        if (table_is_two_way(sheets.at[i].table) &&
            (rows = read_isobars(job, &sheets.at[i], pair[0].value, pair[1], state)))
            return rows;
    if (!liquid || pair[0].what != GIVEN_P || !(rows = read_line(job, sheets, pair[1], &line)))
        return NULL;
    *state = line.sides[LIQUID];
    state->p = pair[0].value;
    return text_format(job, "%s, taking the liquid as saturated", rows);
}

static bool serves(const Table *table, const Model *model)
{
    const Model *own = table->conditions.model;
    return same_name(own->substance, model->substance) && !table->has_rivals &&
           table_is_swept(table) && !table->cycle &&
           (table->kind->sides || table->kind->columns == &SATURATED_COLUMNS) &&
           columns_find(table->columns, "p") && columns_find(table->columns, "t");
}

bool state_by_hand(Job *job, const Book *book, const Model *model, Given first, Given second,
                   ByHand *result)
{
    Sheets sheets = {0};
    Given pair[2];
    *result = (ByHand){BLANK_STATE, NULL, false};
    for (const Part *part = book->parts.at; part < book->parts.at + book->parts.count; part++) {
        Sheet sheet;
        if (!part->table || !serves(part->table, model))
            continue;
        const char *datum = part->conditions.model->datum;
        if (model->formulation->take_datum && !same_name(datum, model->datum)) {
            result->account =
                text_format(job, "%s has %s on the datum %s; choose that one to compare with it",
                            book->name, model->substance, datum);
            return true;
        }
        if (!sheet_compute(job, part->table, &sheet))
            return false;
        PUSH(job, sheets, sheet);
    }
    given_in_order(first, second, pair);
    const char *rows = read_state(job, sheets, pair, &result->state);
    result->found = rows;
    result->state.model = model;
    if (rows)
        result->account = text_format(job, "interpolated in %s: %s", book->name, rows);
    else if (sheets.count)
        result->account =
            text_format(job,
                        "no rows of %s surround this state in one phase; it can be found there "
                        "from p or t with x, or from p with t, v, u, h or s",
                        book->name);
    else
        result->account = text_format(job, "%s has no tables of %s", book->name, model->substance);
    return true;
}
