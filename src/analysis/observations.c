#include "analysis/observations.h"

#include "readings/input_table.h"

#include <string.h>

enum { MOST_OBSERVATIONS = 10000 };

static bool take(Job *job, const InputTable *input, const Record *row, int which, Reading *reading)
{
    const char *text = text_on_one_line(job, record_text(row, input->sources[which].field)),
               *what = which ? "pressure" : "temperature";
    if (input_table_take(input, row, which, reading))
        return true;
    if (!*text)
        return FAIL(job, row->place, "this row has no %s; fill it in, or remove the row", what);
    return FAIL(job, row->place,
                is_figure(text)
                    ? "the mark in the %s '%.40s' may part decimals or thousands; use one decimal "
                      "mark throughout, and no separator"
                    : "the %s '%.40s' is not a finite number; write one such as 12.5 or 1.2e-3",
                what, text);
}

bool observations_read(Job *job, Stream stream, const Conditions *conditions,
                       Observations *observations)
{
    GivenRequest request = {conditions, {{GIVEN_T, NULL}, {GIVEN_P, NULL}}, 2, .needs_units = true};
    InputTable input;
    if (!input_table_open(job, stream, &request, &input))
        return false;
    *observations = (Observations){.path = stream.name,
                                   .t_unit = input.sources[0].meaning.unit,
                                   .p_unit = input.sources[1].meaning.unit};
    for (const Record *row; (row = input_table_next(&input));) {
        Reading t, p;
        if (text_starts(row->raw, "# "))
            continue;
        if (row->filled > input.header->count)
            return FAIL(job, row->place,
                        "this row has more fields than the header; if its figures have decimal "
                        "commas, save the file with semicolons between them");
        if (observations->points.count == MOST_OBSERVATIONS)
            return FAIL(job, row->place, "more than the limit of 10,000 observations; use fewer");
        if (!take(job, &input, row, 0, &t) || !take(job, &input, row, 1, &p))
            return false;
        bool t_sound = t.value > 0 && t.value < 1e5;
        if (!t_sound || !(p.value > 1e-30 && p.value < 1e6))
            return FAIL(
                job, row->place, "the %s is %s; check the figure, and the unit in the header%s",
                t_sound ? "pressure" : "temperature",
                (t_sound ? p.value : t.value) > 1 ? "absurdly large" : "at or below absolute zero",
                t_sound && p.value < 1 ? ", which may need the word gauge" : "");
        PUSH(job, observations->points,
             ((Observation){t.value, p.value, p.resolution / 2 / p.value, row->place.line}));
    }
    return job->status == STEAMTAB_OK;
}
