#include "charts/charts.h"

#include "base/names.h"
#include "config.h"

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
