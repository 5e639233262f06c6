#include "analysis/observations.h"

#include "readings/input_table.h"

enum { MOST_OBSERVATIONS = 10000 };

/* Reads a temperature or a pressure, which must lie within `sound`. */
static bool take(Job *job, const InputTable *input, const Record *row, const InputColumn *column,
                 Range sound, Reading *reading)
{
    const char *text = text_on_one_line(job, record_text(row, column->field));
    const char *what = QUANTITIES[column->meaning.unit.quantity].name;
    if (!*text)
        return FAIL(job, row->place, "this row has no %s; fill it in, or remove the row", what);
    if (!input_table_read(input, row, column, reading))
        return FAIL(job, row->place,
                    is_figure(text)
                        ? "the mark in the %s '%.40s' may part decimals or thousands; use one "
                          "decimal mark throughout, and no separator"
                        : "the %s '%.40s' is not a finite number; write one such as 12.5 or 1.2e-3",
                    what, text);
    if (reading->value >= sound.high)
        return FAIL(job, row->place,
                    "the %s is absurdly large; check the figure, and the unit in the header", what);
    return reading->value > sound.low ||
           FAIL(job, row->place,
                "the %s is at or below absolute zero; check the figure, and the unit in the "
                "header%s",
                what, column->meaning.what == GIVEN_P ? ", which may need the word gauge" : "");
}

bool observations_read(Job *job, Stream stream, const Section *flags, const Conditions *conditions,
                       Observations *observations)
{
    InputRequest request;
    InputTable input;
    if (!input_request_parse(job, flags, conditions, FOR_A_FIT, &request) ||
        !input_table_open(job, stream, &request, &input))
        return false;
    const InputColumn *temperature = &input.match.points->sources[0],
                      *pressure = &input.match.points->sources[1];
    *observations = (Observations){
        .path = stream.name, .t_unit = temperature->meaning.unit, .p_unit = pressure->meaning.unit};
    const char *aside;
    for (const Record *row; (row = input_table_next(&input, &aside));) {
        Reading t, p;
        if (aside || text_starts(row->raw, "# "))
            continue;
        if (row->filled > input.header.width)
            return FAIL(job, row->place,
                        "this row has more fields than the header; if its figures have decimal "
                        "commas, save the file with semicolons between them");
        if (observations->points.count == MOST_OBSERVATIONS)
            return FAIL(job, row->place, "more than the limit of 10,000 observations; use fewer");
        if (!take(job, &input, row, temperature, (Range){0, 1e5}, &t) ||
            !take(job, &input, row, pressure, (Range){1e-30, 1e6}, &p))
            return false;
        PUSH(job, observations->points,
             ((Observation){t.value, p.value, p.resolution / 2 / p.value, row->place.line}));
    }
    input_table_note_asides(&input);
    return job->status == STEAMTAB_OK;
}
