#include "charts/charts.h"

#include "base/names.h"
#include "base/text.h"
#include "config.h"
#include "cycles/cycle.h"
#include "engine/table.h"

#define DECLARE(NAME) extern const ChartKind NAME##_CHART;
#define ADDRESS(NAME) &NAME##_CHART,
EACH_CHART(DECLARE)
const ChartKind *const CHARTS[] = {EACH_CHART(ADDRESS) NULL};

Names chart_names(Job *job)
{
    Names names = {0};
    for (int i = 0; CHARTS[i]; i++)
        PUSH(job, names, CHARTS[i]->name);
    return names;
}

const char *chart_keys(Job *job)
{
    Names all = {0};
    for (int i = 0; CHARTS[i]; i++) {
        Names keys = text_split(job, CHARTS[i]->keys, ',');
        for (int k = 0; k < keys.count; k++)
            names_add(job, &all, keys.at[k]);
    }
    return text_join(job, all, ", ");
}

bool chart_read(Settings *settings, Part *part)
{
    Job *job = settings->job;
    int index;
    if (!part_check_keys(job, part, chart_keys(job)) ||
        !part_choose_kind(job, part, chart_names(job), &index))
        return false;
    part->chart = CHARTS[index];
    return part_check_keys(job, part, part->chart->keys) && part->chart->read(settings, part);
}

static bool take_point(Job *job, Entry point, Part *part)
{
    Section *one = NEW(job, Section, 1);
    one->place = point.place;
    Cycle *cycle = NEW(job, Cycle, 1);
    if (section_entry(part->section, "states"))
        return FAIL(job, point.place,
                    "a chart marks a point or a set of states, not both; remove one");
    if (text_split(job, point.value, ',').count != 2)
        return FAIL(
            job, point.place,
            "a point is two properties with a comma between; write it as in p=10 bar, t=300 C");
    point.key = "1";
    section_set(job, one, point);
    part->cycle = cycle;
    if (!cycle_solve(job, &part->conditions, (WrittenPlant){.states = one}, cycle))
        return false;
    cycle->stations.at[0].name = "";
    return true;
}

bool chart_take_states(Job *job, const Book *book, Part *part)
{
    const Entry *entry = section_entry(part->section, "states"),
                *point = section_entry(part->section, "point");
    if (point)
        return take_point(job, *point, part);
    Names ids = {0};
    for (const Part *other = book->parts.at; entry && other < book->parts.at + book->parts.count;
         other++) {
        if (!same_name(other->written->name, "states"))
            continue;
        PUSH(job, ids, other->id);
        if (!same_name(other->id, entry->value))
            continue;
        part->cycle = other->table->cycle;
        return same_name(other->conditions.model->name, part->conditions.model->name) ||
               FAIL(job, entry->place,
                    "these states are of the model %s, and the chart is of %s; give both the same",
                    other->conditions.model->name, part->conditions.model->name);
    }
    if (entry && !ids.count)
        return FAIL(job, entry->place,
                    "there is no [states %.60s] to mark; add that section to a book file",
                    entry->value);
    return !entry || FAIL_UNKNOWN(job, entry->place, "set of states", entry->value, ids);
}
