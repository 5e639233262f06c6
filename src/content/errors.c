#include "content/errors.h"

#include "content/heads.h"

#include <math.h>

/* Rounded up to two figures, so that it can stand as a bound. */
static const char *bound(const Words *words, double error, const Unit *unit)
{
    Precision two = {SIGNIFICANT, 2};
    double size = unit ? error : 100 * error, place = figure_resolution(size, two);
    const char *figure = figure_text(words->job, ceil(size / place - 1e-6) * place, two);
    return unit
               ? text_replace(words->job, words_quantity(words, figure, unit->label), " ", "\u00A0")
               : SAY(words, "reading.percent", "figure", words_figure(words, figure));
}

Names usual_bounds(const Words *words, const Survey *survey)
{
    Names bounds = {0};
    for (const Measure *scale = survey->scales; scale < survey->scales + survey->scale_count;
         scale++)
        if (scale->usual > 0)
            PUSH(words->job, bounds, bound(words, scale->usual, scale->unit));
    return bounds;
}

int argument_of(const Table *table, bool across)
{
    return across                         ? table_block_column(table)
           : table->axes[ROWS].column < 0 ? table->stub
                                          : table->axes[ROWS].column;
}

Names spot_texts(const Words *words, const Table *table, const Survey *survey)
{
    Job *job = words->job;
    Names places = {0};
    for (int i = 0; i < survey->spot_count && i < MOST_SPOTS; i++) {
        const Spot *spot = &survey->spots[i];
        const char *place =
            rows_range(words, table, spot->rows[0], spot->rows[1], argument_of(table, false));
        if (table_is_two_way(table))
            place = SAY(words, "reading.place_block", "place", place, "block",
                        rows_range(words, table, spot->blocks[0], spot->blocks[1],
                                   argument_of(table, true)));
        PUSH(job, places,
             SAY(words, "reading.place", "place", place, "error",
                 bound(words, spot->worst.error, spot->worst.unit), "symbol",
                 column_symbol(words, table, spot->worst.column)));
    }
    if (survey->spot_count > MOST_SPOTS)
        places.at[MOST_SPOTS - 1] =
            SAY(words, "reading.more_places", "places", places.at[MOST_SPOTS - 1]);
    return places;
}

const char *volume_advice(const Words *words, const Table *table, const Survey *across)
{
    const Miss *plain = &across->plain_volume;
    if (plain->error < 1e-3)
        return "";
    return SAY(words, "reading.volume", "symbol",
               heading_of(words, table->part->style, &table->columns.at[plain->column]).symbol,
               "error", bound(words, plain->error, NULL), "place",
               rows_range(words, table, plain->from, plain->to, argument_of(table, true)));
}

const char *errors_note(const Words *words, const Table *table, const Survey surveys[2])
{
    Job *job = words->job;
    Names sentences = {0};
    for (int i = 0; i < 2; i++) {
        Names bounds = usual_bounds(words, &surveys[i]);
        const char *advice = volume_advice(words, table, &surveys[i]);
        if (*advice)
            PUSH(job, sentences, advice);
        if (!bounds.count && !surveys[i].spot_count)
            continue;
        PUSH(job, sentences,
             SAY(words, "notes.interpolation", "symbol",
                 column_symbol(words, table, argument_of(table, i)), "error",
                 bounds.count ? words_list(words, bounds) : SAY(words, "notes.last_place")));
        if (surveys[i].spot_count)
            PUSH(job, sentences,
                 SAY(words, "notes.worse", "places",
                     words_list(words, spot_texts(words, table, &surveys[i]))));
    }
    return text_join(job, sentences, " ");
}
