/* A [chart] section. */
#include "base/names.h"
#include "base/text.h"
#include "book/book.h"

#include <math.h>

const char CHART_KEYS[] =
    "kind, title, column, models, t, model, constants, units, barometer, style, appendix";

bool chart_compare(Job *job, Chart *chart, const char *id, const Model *rival)
{
    const Model *model = chart->conditions.model;
    const Column *column =
        columns_find(columns_of(job, SATURATED_COLUMNS, chart->conditions.units), id);
    if (!column || !column_is_given(column, SATURATED_COLUMNS, model) ||
        !column_is_given(column, SATURATED_COLUMNS, rival))
        return false;
    chart->kind = DEVIATION_CHART;
    chart->column = *column;
    chart->span = model->line;
    PUSH(job, chart->rivals, rival);
    return true;
}

static bool read_deviation(Settings *settings, const Section *section, Chart *chart)
{
    Job *job = settings->job;
    const Entry *column = section_entry(section, "column"),
                *models = section_entry(section, "models"), *span = section_entry(section, "t");
    Names names = models ? text_split(job, models->value, ',') : (Names){0};
    if (!column || !names.count || names.count > 6)
        return FAIL(job, section->place,
                    "a deviation chart needs a column and up to six models to compare; add, for "
                    "instance, column = p and models = marks, if97");
    for (int i = 0; i < names.count; i++) {
        const Model *rival;
        if (!settings_model(settings, section, models->place, names.at[i], chart->conditions.units,
                            &rival))
            return false;
        if (!chart_compare(job, chart, column->value, rival))
            return FAIL(job, column->place,
                        "%s and %s do not both give a saturated column '%.60s'; 'steamtab list "
                        "columns --model %s' shows which they give",
                        chart->conditions.model->name, rival->name, column->value, rival->name);
    }
    Grid ends;
    if (!span)
        return true;
    if (!grid_parse(job, span, unit_of(chart->conditions.units, Q_TEMPERATURE), 0, &ends))
        return false;
    Range wanted = {unit_to_inner(&ends.unit, grid_point(&ends, 0).value),
                    unit_to_inner(&ends.unit, grid_point(&ends, ends.count - 1).value)};
    if (!range_admit(chart->span, &wanted.low) || !range_admit(chart->span, &wanted.high) ||
        !(wanted.high - wanted.low >= 1))
        return FAIL(
            job, span->place,
            "the chart's t is not a range of the model; give two rising numbers from %s to %s",
            quantity_text(job, &ends.unit, chart->span.low),
            quantity_text(job, &ends.unit, chart->span.high));
    chart->span = wanted;
    return true;
}

bool chart_build(Settings *settings, const Section *section, Chart *chart)
{
    static const char *const TITLES[] = {"Mollier Diagram", "Temperature–Entropy Diagram",
                                         "Deviations"};
    static const char KINDS_OF_CHART[] = "mollier, ts, deviation";
    Job *job = settings->job;
    const Entry *kind = section_entry(section, "kind"), *title = section_entry(section, "title");
    int index = names_find(text_split(job, KINDS_OF_CHART, ','), section->id);
    *chart = (Chart){.id = section->id, .place = section->place, .section = section};
    if (!kind && index < 0)
        return FAIL(job, section->place, "[chart %s] %s; add kind = and one of %s", section->id,
                    section->entries.count ? "has no kind" : "is empty", KINDS_OF_CHART);
    if (!section_check_keys(job, section, CHART_KEYS) ||
        (kind &&
         !names_choose(job, kind->place, "kind of chart", kind->value, KINDS_OF_CHART, &index)) ||
        !settings_conditions(settings, section, &chart->conditions) ||
        !settings_style(settings, section, chart->conditions.model, &chart->style) ||
        !entry_flag(job, section_entry(section, "appendix"), &chart->appendix))
        return false;
    chart->kind = (ChartKind)index;
    chart->title = title ? title->text : TITLES[index];
    if (chart->kind == DEVIATION_CHART)
        return read_deviation(settings, section, chart);
    const Model *model = chart->conditions.model;
    if (!model->traits.critical)
        return FAIL(job, kind ? kind->place : section->place,
                    "the model %s gives no enthalpy and entropy of superheated steam; chart "
                    "goodenough, if97 or iapws95",
                    model->name);
    return section_check_keys(job, section,
                              "kind, title, model, constants, units, barometer, style, appendix");
}
