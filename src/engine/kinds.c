#include "engine/kinds.h"

#include "base/names.h"
#include "base/text.h"
#include "config.h"

#define DECLARE(NAME) extern const Kind NAME##_KIND;
#define ADDRESS(NAME) &NAME##_KIND,
EACH_KIND(DECLARE)
const Kind *const KINDS[] = {EACH_KIND(ADDRESS) NULL};

Names kind_names(Job *job)
{
    Names names = {0};
    for (int i = 0; KINDS[i]; i++)
        PUSH(job, names, KINDS[i]->name);
    return names;
}

Names grid_keys(Job *job)
{
    Names all = {0};
    for (int i = 0; KINDS[i / AXIS_COUNT]; i++) {
        Names keys = text_split(job, or_else(KINDS[i / AXIS_COUNT]->keys[i % AXIS_COUNT], ""), ',');
        for (int k = 0; k < keys.count; k++)
            names_add(job, &all, keys.at[k]);
    }
    return all;
}

Names column_ids(Job *job)
{
    Names ids = {0};
    for (int i = 0; KINDS[i]; i++) {
        Columns columns = columns_of(job, KINDS[i]->columns, UNIT_SYSTEMS);
        for (int k = 0; k < columns.count; k++)
            names_add(job, &ids, columns.at[k].id);
    }
    return ids;
}
