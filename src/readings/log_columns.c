#include "readings/log_columns.h"

#include "base/names.h"
#include "engine/precision.h"

#include <string.h>

static const Property OWN[] = {
    {"efficiency",
     "η_s",
     Q_RATIO,
     {DECIMALS, 4},
     BASIC,
     .offset = offsetof(PointRecord, efficiency),
     .words = "isentropic_efficiency"},
    {0},
};

static const ColumnSet COLUMNS = {.own = OWN, .with_line = true};

bool is_efficiency(const Column *column)
{
    return column->row == OWN;
}

/* What the model gives of the usual properties, but for the two that the file has. */
static Names usual_ids(Job *job, const Conditions *conditions, const PointColumns *point,
                       bool follows)
{
    Known first = point->sources[0].meaning.what, second = point->sources[1].meaning.what;
    Columns all = columns_of(job, &STATE_COLUMNS, conditions->units);
    bool one_phase = is_pair(first, second, GIVEN_P, GIVEN_T);
    Names wanted = text_split(job, one_phase ? "v, h, s, phase" : "p, t, v, h, s, x, phase", ','),
          ids = {0};
    for (int i = 0; i < wanted.count; i++)
        if (!same_name(wanted.at[i], KNOWNS[first].id) &&
            !same_name(wanted.at[i], KNOWNS[second].id) &&
            column_is_given(columns_find(all, wanted.at[i]), conditions->model))
            PUSH(job, ids, wanted.at[i]);
    if (follows && column_is_given(columns_find(all, "h"), conditions->model))
        PUSH(job, ids, OWN->id);
    return ids;
}

/* Of the user's list, the items that are for this point, without its name. */
static bool asked_ids(Job *job, const Entry *entry, const HeaderMatch *match, int point, Names *ids)
{
    Names items = text_split(job, entry->value, ','), names = {0};
    for (int i = 0; i < match->point_count && match->points[i].name; i++)
        PUSH(job, names, match->points[i].name);
    for (int i = 0; i < items.count; i++) {
        const char *item = items.at[i];
        size_t length = strcspn(item, ".[");
        bool is_named = item[length] == '.' && names.count;
        if (is_named) {
            const char *name = text_trimmed(job, item, length);
            if (names_find(names, name) < 0)
                return FAIL_UNKNOWN(job, entry->place, "point", name, names);
            if (names_find(names, name) != point)
                continue;
            item += length + 1;
        }
        if (point > 0 || !same_name(text_trimmed(job, item, strcspn(item, "[")), OWN->id))
            PUSH(job, *ids, item);
        else if (is_named || match->point_count == 1)
            return FAIL(
                job, entry->place,
                "an efficiency is reckoned from the point before, and the first has none; name "
                "two, as in --given \"inlet: p=#2, t=#3\" --given \"outlet: p=#4, t=#5\"");
    }
    return true;
}

bool log_columns_read(Settings *settings, const Conditions *conditions, const HeaderMatch *match,
                      LogColumns *added)
{
    Job *job = settings->job;
    const Entry *asked = section_entry(settings->flags, "columns");
    Place place = asked ? asked->place : NOWHERE;
    *added = (LogColumns){.asked = asked};
    for (int point = 0; point < match->point_count; point++) {
        Names ids =
            asked ? (Names){0} : usual_ids(job, conditions, &match->points[point], point > 0);
        if (asked && !asked_ids(job, asked, match, point, &ids))
            return false;
        bool is_last_chance = !added->columns.count && point == match->point_count - 1;
        if (!ids.count && !is_last_chance)
            continue;
        Columns own;
        Entry entry = entry_of("columns", text_join(job, ids, ", "), place);
        if (!columns_parse(settings, NULL, &entry, &COLUMNS, conditions, &own) ||
            !precision_read(settings, NULL, &own))
            return false;
        if (added->columns.count + own.count > MOST_COLUMNS)
            return FAIL(job, place, "there are more columns than the limit of %d; ask for fewer",
                        MOST_COLUMNS);
        for (int i = 0; i < own.count; i++) {
            own.at[i].point = match->points[point].name;
            if (own.at[i].point)
                own.at[i].id = text_format(job, "%s.%s", own.at[i].point, own.at[i].id);
            added->point[added->columns.count] = point;
            PUSH(job, added->columns, own.at[i]);
        }
    }
    return true;
}

Columns log_columns_of(const LogColumns *added, int point)
{
    int first = 0, count = 0;
    while (first < added->columns.count && added->point[first] < point)
        first++;
    while (first + count < added->columns.count && added->point[first + count] == point)
        count++;
    return (Columns){added->columns.at + first, count, count};
}
