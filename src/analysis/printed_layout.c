#include "analysis/printed_layout.h"

#include "base/names.h"
#include "engine/lookup.h"

#include <math.h>
#include <string.h>

typedef struct {
    Job *job;
    Printed *printed;
    const InputColumn *named; /* the arguments that the user names */
    int named_count;
    const InputColumn *constant; /* the one of them that is a value, or NULL */
    bool by_isobars;             /* its pressures stand over its columns, and in none */
} Layout;

/* The first column of this property that names no phase, or -1. */
static int find_plain(const Printed *printed, Known what, bool of_saturation)
{
    for (int i = 0; i < printed->columns.count; i++) {
        const PrintedColumn *column = &printed->columns.at[i];
        if (column->what == what && !column->side && column->of_saturation == of_saturation)
            return i;
    }
    return -1;
}

static bool has_property(const Printed *printed, Known what)
{
    return find_plain(printed, what, false) >= 0 || find_plain(printed, what, true) >= 0;
}

/* Whether most rows keep the p or the t of the row above, as no table of the line does. */
static bool rows_share_arguments(const Printed *printed)
{
    int p = find_plain(printed, GIVEN_P, false), t = find_plain(printed, GIVEN_T, false);
    int sharing = 0;
    for (int i = 1; i < printed->rows.count && p >= 0 && t >= 0; i++) {
        const PrintedCell *own = printed->rows.at[i].cells, *above = printed->rows.at[i - 1].cells;
        sharing += own[p].value == above[p].value || own[t].value == above[t].value;
    }
    return 2 * sharing >= printed->rows.count;
}

/* What the headings say of phases. */
typedef struct {
    bool firmly; /* some heading is surely of one phase */
    bool liquid; /* or the change */
    bool vapor;
    bool neither; /* some property that could have a phase is named with none */
} Phases;

static Phases phases_named(const Printed *printed)
{
    Phases phases = {0};
    for (int i = 0; i < printed->columns.count; i++) {
        const PrintedColumn *column = &printed->columns.at[i];
        phases.firmly |= column->side && !column->side_is_weak;
        phases.liquid |= column->side && *column->side == 'f';
        phases.vapor |= column->side && strchr(column->side, 'g');
        phases.neither |= !column->side && column->what >= GIVEN_S;
    }
    return phases;
}

static bool is_saturated(const Layout *layout, bool only_in_title)
{
    const Printed *printed = layout->printed;
    Phases phases = phases_named(printed);
    bool both_phases = phases.liquid && phases.vapor;
    /* "Saturated steam up to 10 bar" is no isobar. */
    bool under_isobars = layout->by_isobars && (!only_in_title || phases.neither);
    bool beside_boiling_point =
        find_plain(printed, GIVEN_T, true) >= 0 && find_plain(printed, GIVEN_T, false) >= 0;
    bool off_the_line = under_isobars || beside_boiling_point || rows_share_arguments(printed);
    if (layout->constant || (off_the_line && (phases.neither || !both_phases)))
        return false;
    if (phases.firmly || both_phases || printed->columns.count == 2)
        return true;
    return (phases.liquid || phases.vapor) &&
           !(has_property(printed, GIVEN_P) && has_property(printed, GIVEN_T));
}

/* In a table of single states, Tsat is a column to be proofed if something else fixes the state.
 * And "enthalpy of the vapor" is the state's own, unless that has a column beside it. */
static const char *id_of(const Layout *layout, PrintedColumn *column)
{
    const Printed *printed = layout->printed;
    const char *id = KNOWNS[column->what].id;
    if (!printed->saturated && column->of_saturation) {
        bool fixed_otherwise = find_plain(printed, column->what, false) >= 0 ||
                               (layout->constant && layout->constant->meaning.what == column->what);
        if (column->what == GIVEN_T)
            fixed_otherwise |= has_property(printed, GIVEN_SUPERHEAT);
        else
            fixed_otherwise |= layout->by_isobars;
        if (fixed_otherwise)
            return text_format(layout->job, "%s_sat", id);
    }
    if (column->side && !printed->saturated && strcmp(column->side, "fg") != 0 &&
        !phases_named(printed).neither)
        return id;
    return column->side ? text_format(layout->job, "%s_%s", id, column->side) : id;
}

static bool can_be_argument(const Printed *printed, const PrintedColumn *column)
{
    return strcmp(column->id, KNOWNS[column->what].id) == 0 &&
           (!printed->saturated || column->what <= GIVEN_T);
}

/* How many significant digits a column's figures have on average, less any zeros at their ends. A
 * table is computed for round arguments. It is infinite if half the rows have no figure. */
static double usual_digits(const Printed *printed, int column)
{
    int figures = 0, digits = 0;
    for (int i = 0; i < printed->rows.count; i++) {
        double value = fabs(printed->rows.at[i].cells[column].value);
        if (isnan(value))
            continue;
        figures++;
        double rest = value > 0 ? value / pow(10, floor(log10(value))) : 0;
        for (digits++; fabs(rest - rint(rest)) > 1e-6 && rest < 1e9; digits++)
            rest *= 10;
    }
    return 2 * figures > printed->rows.count ? (double)digits / figures : INFINITY;
}

/* The first column of the property that can be an argument, or -1. */
static int find_argument(const Printed *printed, Known what)
{
    for (int i = 0; i < printed->columns.count; i++)
        if (printed->columns.at[i].what == what &&
            can_be_argument(printed, &printed->columns.at[i]))
            return i;
    return -1;
}

/* Of t and p, the rounder; if they are alike, the first. Returns -1 if there is neither. */
static int choose_for_line(const Printed *printed)
{
    int p = find_argument(printed, GIVEN_P), t = find_argument(printed, GIVEN_T);
    if (p < 0 || t < 0)
        return p < 0 ? t : p;
    int first = p < t ? p : t, second = p < t ? t : p;
    return usual_digits(printed, second) < usual_digits(printed, first) - 0.5 ? second : first;
}

/* The argument to go with `other`: p or t, wherever it stands. But a table may go by superheat or
 * by entropy, and has that column first, and rounder. Returns -1 if there is none. */
static int choose_beside(const Printed *printed, Known other)
{
    int chosen = other == GIVEN_P ? -1 : find_argument(printed, GIVEN_P);
    if (chosen < 0 && other != GIVEN_T)
        chosen = find_argument(printed, GIVEN_T);
    for (int i = 0; i < printed->columns.count; i++) {
        const PrintedColumn *column = &printed->columns.at[i];
        if (column->what == other || column->what <= GIVEN_T || !can_be_argument(printed, column))
            continue;
        bool may_lead = i < chosen || column->what < GIVEN_S;
        if (chosen < 0 ||
            (may_lead && usual_digits(printed, i) < usual_digits(printed, chosen) - 1))
            chosen = i;
    }
    return chosen;
}

/* Returns false if there are too few. */
static bool choose_arguments(const Layout *layout)
{
    Printed *printed = layout->printed;
    int found = 0, wanted = printed_argument_count(printed);
    for (int k = 0; k < layout->named_count && found < wanted; k++)
        printed->arguments[found++] = layout->named[k].meaning.what;
    if (printed->saturated) {
        int column = found ? -1 : choose_for_line(printed);
        if (column >= 0)
            printed->arguments[found++] = printed->columns.at[column].what;
        return found && printed->arguments[0] <= GIVEN_T;
    }
    bool has_pressure = layout->by_isobars || find_argument(printed, GIVEN_P) >= 0;
    if (!found && has_pressure)
        printed->arguments[found++] = GIVEN_P;
    if (!found && find_argument(printed, GIVEN_T) >= 0)
        printed->arguments[found++] = GIVEN_T;
    if (found == 1 && layout->by_isobars && printed->arguments[0] != GIVEN_P)
        printed->arguments[found++] = GIVEN_P;
    while (found < 2) {
        int column = choose_beside(printed, found ? printed->arguments[0] : KNOWN_COUNT);
        if (column < 0)
            return false;
        printed->arguments[found++] = printed->columns.at[column].what;
    }
    return true;
}

/* Whether the block has this column already, in the same unit. */
static bool repeats_in_block(const Printed *printed, int column, int block)
{
    const PrintedColumn *own = &printed->columns.at[column];
    for (const PrintedColumn *earlier = printed->columns.at; earlier < own; earlier++)
        if (earlier->block == block && strcmp(earlier->id, own->id) == 0 &&
            strcmp(earlier->unit.id, own->unit.id) == 0)
            return true;
    return false;
}

/* A block ends where a heading comes again, or where one of `starts` but the first stands. */
static void divide_into_blocks(Job *job, Printed *printed, Isobars starts)
{
    printed->blocks.count = 0;
    int next_start = 1;
    for (int i = 0; i < printed->columns.count; i++) {
        PrintedColumn *column = &printed->columns.at[i];
        bool begins = !i || repeats_in_block(printed, i, printed->blocks.count - 1);
        for (; next_start < starts.count && starts.at[next_start].field <= column->field;
             next_start++)
            begins = true;
        if (begins)
            PUSH(job, printed->blocks, ((PrintedBlock){{0, 0}, 0}));
        column->block = printed->blocks.count - 1;
        printed->blocks.at[column->block].last_field = column->field;
    }
}

/* A block has its own column of an argument, or shares that of the block before it. */
static int source_of(const Layout *layout, int block, int k)
{
    const Printed *printed = layout->printed;
    Known what = printed->arguments[k];
    const InputColumn *named = k < layout->named_count ? &layout->named[k] : NULL;
    if (named && named->field < 0)
        return FROM_CONSTANT;
    if (what == GIVEN_P && layout->by_isobars)
        return FROM_ISOBAR;
    int own = -1;
    for (int i = 0; i < printed->columns.count; i++) {
        const PrintedColumn *column = &printed->columns.at[i];
        if (column->what != what || !can_be_argument(printed, column))
            continue;
        bool is_named = named && named->named && named->field == column->field;
        if (is_named ? column->block == block || !block : own < 0 && column->block == block)
            own = i;
    }
    if (own >= 0)
        return own;
    return block ? printed->blocks.at[block - 1].arguments[k] : find_argument(printed, what);
}

/* Returns false if an argument has no column, or no column is left to be proofed. */
static bool place_arguments(const Layout *layout)
{
    Printed *printed = layout->printed;
    int left = printed->columns.count;
    for (int block = 0; block < printed->blocks.count; block++) {
        for (int k = 0; k < printed_argument_count(printed); k++) {
            int source = printed->blocks.at[block].arguments[k] = source_of(layout, block, k);
            if (source == FROM_ISOBAR && !layout->by_isobars)
                return false;
            if (source >= 0 && !printed->columns.at[source].is_argument) {
                printed->columns.at[source].is_argument = true;
                left--;
            }
        }
    }
    return left > 0;
}

static void list_isobars(Job *job, Printed *printed)
{
    for (int i = 0; i < printed->rows.count; i++) {
        Isobars own = printed->rows.at[i].isobars;
        for (int k = 0; k < own.count && (!i || own.at != printed->rows.at[i - 1].isobars.at); k++)
            PUSH(job, printed->isobar_texts, own.at[k].text);
    }
}

bool printed_lay_out(Job *job, const InputRequest *request, bool only_in_title, Printed *printed)
{
    Layout layout = {job,  printed, printed->input.match.points->sources, request->points.at->count,
                     NULL, false};
    for (int k = 0; k < layout.named_count; k++)
        if (layout.named[k].field < 0)
            layout.constant = &layout.named[k];
    printed->constant = layout.constant ? layout.constant->constant : NAN;
    Isobars first = printed->rows.at->isobars,
            last = printed->rows.at[printed->rows.count - 1].isobars;
    layout.by_isobars = last.count && find_plain(printed, GIVEN_P, false) < 0 &&
                        !(layout.constant && layout.constant->meaning.what == GIVEN_P);
    printed->saturated = is_saturated(&layout, only_in_title && first.at == last.at);
    layout.by_isobars &= !printed->saturated;
    for (PrintedColumn *column = printed->columns.at;
         column < printed->columns.at + printed->columns.count; column++)
        column->id = column->true_id = id_of(&layout, column);
    divide_into_blocks(job, printed, (Isobars){0});
    if (layout.by_isobars && first.count > printed->blocks.count)
        divide_into_blocks(job, printed, first);
    if (!choose_arguments(&layout) || !place_arguments(&layout))
        return FAIL(job, printed->input.header.place,
                    "a table needs %s, and some other property; head its columns as in p [bar], t "
                    "[degC], %s [kJ/kg]%s",
                    printed->saturated ? "a column of t or of p"
                                       : "two columns that fix each state",
                    printed->saturated ? "h_g" : "h",
                    printed->saturated ? "" : "; or, for one isobar, write --given \"p=10 bar\"");
    if (layout.by_isobars)
        list_isobars(job, printed);
    return printed->saturated ||
           pair_check(job, request->conditions, printed->arguments[0], printed->arguments[1]);
}
