#include "content/results.h"

#include "base/letters.h"
#include "base/names.h"
#include "cycles/assumed.h"
#include "cycles/states_table.h"
#include "cycles/steps_table.h"

/* As the table's own column has it; or, if it has none, with the usual unit and precision. */
static const char *total_text(const Words *words, const Table *table, const char *id,
                              bool as_percent)
{
    Job *job = words->job;
    const Column *column = columns_find(table->columns, id);
    if (!column)
        column = columns_find(columns_of(job, &STATION_COLUMNS, table->conditions.units), id);
    double value = unit_from_inner(&column->unit, column_read(column, table->cycle->stations.at));
    Precision precision = column->precision;
    if (!isfinite(value))
        return "—";
    if (*column->unit.label || !as_percent)
        return words_quantity(words, figure_text(job, value, precision), column->unit.label);
    precision.digits -= precision.rounding == DECIMALS && precision.digits >= 2 ? 2 : 0;
    return SAY(words, "reading.percent", "figure",
               words_figure(words, figure_text(job, 100 * value, precision)));
}

static const char *totals_line(const Words *words, const Table *table)
{
    static const struct {
        const char *id, *phrase;
        bool as_percent;
    } TOTALS[] = {{"heat_in", "results.heat_in", false},
                  {"heat_out", "results.heat_out", false},
                  {"net_work", "results.net_work", false},
                  {"back_work_ratio", "results.back_work_ratio", true},
                  {"heat_rate", "results.heat_rate", false},
                  {"steam_rate", "results.steam_rate", false},
                  {"heat_input", "results.heat_input", false},
                  {"net_power", "results.net_power", false}};
    Job *job = words->job;
    Columns all = columns_of(job, &STATION_COLUMNS, table->conditions.units);
    Names items = {0};
    for (int i = 0; i < COUNT(TOTALS); i++)
        if (isfinite(column_read(columns_find(all, TOTALS[i].id), table->cycle->stations.at)) &&
            !(table->conditions.model->traits.other_substance &&
              same_name(TOTALS[i].id, "steam_rate")))
            PUSH(job, items,
                 SAY(words, TOTALS[i].phrase, "value",
                     total_text(words, table, TOTALS[i].id, TOTALS[i].as_percent)));
    return items.count ? text_capitalised(job, words_list(words, items)) : "";
}

Results results_of(const Words *words, const Table *table)
{
    Results results = {"", ""};
    if (!table_is_of_states(table))
        return results;
    results.totals = totals_line(words, table);
    if (table->cycle->consumes)
        results.answer =
            SAY(words, "results.cop", "cooling", total_text(words, table, "cop", false), "heating",
                total_text(words, table, "cop_heating", false));
    else if (isfinite(table->cycle->totals.efficiency))
        results.answer =
            SAY(words, "results.efficiency", "value", total_text(words, table, "efficiency", true));
    return results;
}

static void add_assumptions(const Words *words, const Table *table, Names *notes)
{
    Job *job = words->job;
    const Cycle *cycle = table->cycle;
    if (cycle->closed && !cycle->consumes)
        PUSH(job, *notes,
             SAY(words, "notes.cycle", "heat", total_text(words, table, "heat_in", false), "work",
                 total_text(words, table, "net_work", false), "efficiency",
                 total_text(words, table, "efficiency", true)));
    else
        PUSH(job, *notes, SAY(words, "results.rows"));
    PUSH(job, *notes, SAY(words, "results.assumed"));
    for (const Stream *stream = cycle->streams.at;
         stream < cycle->streams.at + cycle->streams.count; stream++)
        if (stream->process == UNDECIDED)
            PUSH(job, *notes,
                 SAY(words, "results.undecided", "from", stream->from_name, "to", stream->to_name,
                     "section", text_format(job, "[steps %s]", cycle->id), "lines",
                     words_list(words, stream_readings(job, cycle, stream))));
}

void results_add_notes(const Words *words, const Table *table, Names *notes)
{
    if (table_is_of_steps(table))
        PUSH(words->job, *notes, SAY(words, "results.steps"));
    else if (table_is_of_states(table) && table->cycle->steps.count)
        PUSH(words->job, *notes, SAY(words, "results.states"));
    else if (states_table_assumes(table))
        add_assumptions(words, table, notes);
}
