#include "analysis/column_faults.h"

#include "analysis/agreement.h"
#include "analysis/printed_values.h"
#include "book/columns.h"
#include "units/parse.h"

#include <math.h>
#include <string.h>

enum { SAMPLED_ROWS = 41, FEWEST_FIGURES = 3, GREATEST_POWER = 9 };

/* Old tables differ from one another by up to this share, so it needs no explaining. */
#define TABLES_APART 0.02

typedef LIST(PrintedColumn) Readings;

typedef struct {
    Job *job;
    Printed sample; /* its columns are changed for each trial */
    const Conditions *conditions;
    const Model *model;
} Trials;

static void add_in_unit(Job *job, Readings *readings, PrintedColumn column, Unit unit,
                        ColumnFault fault)
{
    column.true_unit = unit;
    column.fault = fault;
    PUSH(job, *readings, column);
}

/* The column as it would be in each other unit, and scaled by each power of ten. */
static Readings in_other_units(const Trials *trials, PrintedColumn column)
{
    static const char *const COMPOSED[] = {
        "bar g",      "psig",           "kPa g",     "MPa g",           "kgf/cm2 g",
        "kJ/mol",     "J/mol",          "J/(mol K)", "m3/kmol",         "mol/L",
        "kcal_th/kg", "kcal_th/(kg K)", "Btu_th/lb", "Btu_th/(lb degR)"};
    Job *job = trials->job;
    Quantity quantity = column.unit.quantity;
    Readings readings = {0}, scaled = {0};
    for (int power = -GREATEST_POWER; power <= GREATEST_POWER; power++)
        if (power)
            add_in_unit(job, &scaled, column, unit_scaled(job, column.unit, -power),
                        (ColumnFault){POWER_OF_TEN, power, NULL});
    /* Of two readings that do as well, the first is taken. */
    if (column.has_unit)
        readings = scaled;
    for (const Unit *unit = UNITS; unit < UNITS + UNIT_COUNT; unit++)
        if (unit->quantity == quantity)
            add_in_unit(job, &readings, column, *unit, (ColumnFault){OTHER_UNIT, 0, unit->id});
    int notes = job->notes.count;
    for (int i = 0; i < COUNT(COMPOSED); i++) {
        Unit unit;
        if (unit_find(job, COMPOSED[i], quantity, conditions_basis(trials->conditions), &unit))
            add_in_unit(job, &readings, column, unit, (ColumnFault){OTHER_UNIT, 0, unit.id});
    }
    job->notes.count = notes; /* they are of units that the user never wrote */
    for (int i = 0; i < scaled.count && !column.has_unit; i++)
        PUSH(job, readings, scaled.at[i]);
    return readings;
}

/* The column as each other property of its kind: h_g for h_f, or u for h. */
static void add_other_properties(const Trials *trials, PrintedColumn column, Readings *readings)
{
    Job *job = trials->job;
    ColumnSet set = trials->sample.saturated ? SATURATED_COLUMNS : STATE_COLUMNS;
    set.only = "v,rho,u,h,s";
    Columns ours = columns_of(job, &set, trials->conditions->units);
    for (const Column *other = ours.at; other < ours.at + ours.count; other++) {
        if (other->unit.quantity != column.unit.quantity || strcmp(other->id, column.id) == 0)
            continue;
        column.true_id = other->id;
        column.fault = (ColumnFault){OTHER_PROPERTY, 0, other->id};
        PUSH(job, *readings, column);
    }
}

/* The column as reckoned from the zero that suits it best. */
static void add_other_datum(const Trials *trials, int index, const double *values,
                            Readings *readings)
{
    const Printed *sample = &trials->sample;
    PrintedColumn column = sample->columns.at[index];
    double shifts[SAMPLED_ROWS], sum = 0;
    int count = 0, close = 0;
    if (column.what < GIVEN_S || column.what > GIVEN_H || text_ends(column.id, "_fg"))
        return;
    for (int row = 0; row < sample->rows.count; row++) {
        double shift =
            sample->rows.at[row].cells[index].value - values[row * sample->columns.count + index];
        if (isfinite(shift))
            shifts[count++] = shift;
    }
    double middle = median_of(shifts, count);
    /* The mean is the more exact, if slips are kept out of it. */
    double spread = shifts[3 * count / 4] - shifts[count / 4];
    for (int i = 0; i < count; i++) {
        if (fabs(shifts[i] - middle) <= 2 * spread) {
            sum += shifts[i];
            close++;
        }
    }
    Unit unit = column.unit;
    unit.offset -= sum / close;
    add_in_unit(trials->job, readings, column, unit, (ColumnFault){OTHER_DATUM, sum / close, NULL});
}

static Agreement try_column(Trials *trials, int index, PrintedColumn reading)
{
    PrintedColumn *column = &trials->sample.columns.at[index], before = *column;
    *column = reading;
    Agreement agreement =
        agreement_of(trials->job, &trials->sample,
                     printed_values(trials->job, &trials->sample, trials->model), index);
    *column = before;
    return agreement;
}

/* A heading with no unit is not at fault. Nor is one such as "v × 10³", which printers have meant
 * both ways. */
static void adopt(Trials *trials, Printed *printed, int index, PrintedColumn reading)
{
    int headed_power = printed->input.header.titles[reading.field].power;
    FaultKind kind = reading.fault.kind;
    if ((kind == OTHER_UNIT && !reading.has_unit) ||
        (kind == POWER_OF_TEN && headed_power && reading.fault.amount == -2 * headed_power)) {
        reading.unit = reading.true_unit;
        if (kind == POWER_OF_TEN) {
            ColumnTitle unscaled = printed->input.header.titles[reading.field];
            unscaled.power = -headed_power;
            reading.unit =
                heading_as(trials->job, trials->conditions, reading.what, &unscaled, NULL).unit;
        }
        reading.fault.kind = NO_FAULT;
        reading.told_by_values = true;
    }
    printed->columns.at[index] = trials->sample.columns.at[index] = reading;
}

bool column_phases_find(Job *job, Printed *printed, const Model *model)
{
    static const char *const SIDES[] = {"g", "f", "fg"};
    Trials trials = {job, printed_sample(job, printed, SAMPLED_ROWS), NULL, model};
    bool changed = false;
    for (int i = 0; i < printed->columns.count && printed->saturated; i++) {
        PrintedColumn *column = &printed->columns.at[i], reading = *column;
        double least = INFINITY;
        if (column->side || column->what < GIVEN_S)
            continue;
        for (int k = 0; k < COUNT(SIDES); k++) {
            reading.id = reading.true_id =
                text_format(job, "%s_%s", KNOWNS[reading.what].id, SIDES[k]);
            reading.told_by_values = true;
            Agreement agreement = try_column(&trials, i, reading);
            if (agreement.compared && agreement.usual < least) {
                least = agreement.usual;
                *column = reading;
                changed = true;
            }
        }
    }
    return changed;
}

/* The usual miss of the table's middling column, or the lesser of the two. */
static double table_miss(const Trials *trials)
{
    const Printed *sample = &trials->sample;
    const double *values = printed_values(trials->job, sample, trials->model);
    double misses[MOST_PROOFED_COLUMNS];
    int count = 0;
    for (int i = 0; i < sample->columns.count; i++) {
        Agreement agreement = agreement_of(trials->job, sample, values, i);
        if (3 * agreement.compared >= sample->rows.count)
            misses[count++] = agreement.usual;
    }
    if (!count)
        return INFINITY;
    (void)median_of(misses, count);
    return misses[(count - 1) / 2];
}

bool argument_faults_find(Job *job, Printed *printed, const Conditions *conditions,
                          const Model *model)
{
    Trials trials = {job, printed_sample(job, printed, SAMPLED_ROWS), conditions, model};
    /* A reading must do ten times as well as the heading's, and as well as an old table would. */
    double least = fmin(table_miss(&trials) / 10, TABLES_APART / 4);
    int blamed = -1, others = 0;
    PrintedColumn best = {0};
    for (int i = 0; i < printed->columns.count; i++)
        others += !printed->columns.at[i].is_argument;
    /* A lone column that is out is likelier to be at fault itself. */
    if (printed->rows.count < FEWEST_FIGURES || (others < 2 && isfinite(table_miss(&trials))))
        return false;
    for (int i = 0; i < printed->columns.count; i++) {
        PrintedColumn headed = printed->columns.at[i];
        Readings readings = headed.is_argument ? in_other_units(&trials, headed) : (Readings){0};
        for (int k = 0; k < readings.count; k++) {
            trials.sample.columns.at[i] = readings.at[k];
            double miss = table_miss(&trials);
            if (miss < least) {
                least = 0.9 * miss;
                blamed = i;
                best = readings.at[k];
            }
        }
        trials.sample.columns.at[i] = headed;
    }
    if (blamed >= 0)
        adopt(&trials, printed, blamed, best);
    return blamed >= 0;
}

/* The index of a column that has the same figures and a better right to them, or -1. */
static int find_original(const Trials *trials, const double *values, int index, Agreement own)
{
    const Printed *sample = &trials->sample;
    for (int other = 0; other < sample->columns.count; other++) {
        int figures = 0, same = 0;
        for (const PrintedRow *row = sample->rows.at; row < sample->rows.at + sample->rows.count;
             row++) {
            figures += row->cells[index].kind == FIGURE_PRINTED;
            same += row->cells[index].value == row->cells[other].value;
        }
        if (other != index && same >= 0.9 * figures &&
            (sample->columns.at[other].is_argument ||
             agreement_of(trials->job, sample, values, other).usual < own.usual / 2))
            return other;
    }
    return -1;
}

/* Whether a reading of a column explains why it does not agree as it is headed. */
static bool explains(Agreement tried, Agreement headed, bool fits)
{
    if (2 * tried.compared < headed.compared)
        return false;
    if (fits && tried.exact >= EXACT_SHARE * tried.compared)
        return true;
    return headed.usual > TABLES_APART && tried.usual < fmin(headed.usual / 10, TABLES_APART);
}

static bool find_fault(Trials *trials, Printed *printed, int index, const double *values, bool fits)
{
    PrintedColumn *column = &printed->columns.at[index];
    Agreement headed = agreement_of(trials->job, &trials->sample, values, index);
    if (headed.compared < FEWEST_FIGURES || headed.near >= NEAR_SHARE * headed.compared)
        return false;
    int original = find_original(trials, values, index, headed);
    if (original >= 0) {
        column->fault = (ColumnFault){COPY_OF_COLUMN, 0,
                                      printed_title(printed, printed->columns.at[original].field)};
        return true;
    }
    if (mostly_agrees(headed))
        return false;
    Readings readings = in_other_units(trials, *column);
    add_other_properties(trials, *column, &readings);
    add_other_datum(trials, index, values, &readings);
    int best = -1;
    double least = INFINITY;
    for (int i = 0; i < readings.count; i++) {
        Agreement tried = try_column(trials, index, readings.at[i]);
        if (explains(tried, headed, fits) && tried.usual < least) {
            best = i;
            least = tried.usual / 2; /* a later one is less likely, and must do much better */
        }
    }
    if (best >= 0)
        adopt(trials, printed, index, readings.at[best]);
    return best >= 0;
}

bool column_faults_find(Job *job, Printed *printed, const Conditions *conditions,
                        const Model *model, bool fits)
{
    Trials trials = {job, printed_sample(job, printed, SAMPLED_ROWS), conditions, model};
    const double *values = printed_values(job, &trials.sample, model);
    bool changed = false;
    for (int i = 0; i < printed->columns.count; i++)
        if (!printed->columns.at[i].fault.kind)
            changed |= find_fault(&trials, printed, i, values, fits);
    return changed;
}
