#include "engine/groups.h"

#include "base/text.h"
#include "engine/row.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_POINTS = 2000 };

typedef LIST(int) Counts;

Entry groups_joined(Job *job, const Entry *entry)
{
    Entry joined = *entry;
    joined.value = text_replace(job, entry->value, "|", ", ");
    return joined;
}

/* How many of the grid's points each group has. */
static bool count_points(Job *job, const Entry *entry, const Table *table, const Grid *whole,
                         Counts *counts)
{
    for (const char *rest = entry->value; rest;
         rest = strchr(rest, '|') ? strchr(rest, '|') + 1 : NULL) {
        Entry own = *entry;
        Grid grid;
        own.value = text_trimmed(job, rest, strcspn(rest, "|"));
        if (!*own.value)
            return FAIL(job, entry->place,
                        "a group of %s is empty; write a grid on each side of every '|'",
                        entry->key);
        if (!grid_parse(job, &own, whole->unit, conditions_basis(&table->conditions), &grid))
            return false;
        PUSH(job, *counts, grid.count);
    }
    return (whole->count <= MOST_POINTS && !grid_is_automatic(whole)) ||
           FAIL(job, entry->place,
                "with groups, %s may have no auto step, and has a limit of 2,000 points; write "
                "fewer, with their steps",
                entry->key);
}

typedef struct {
    double order;
    Point point;
    int group, written;
} Member;

static int by_order(const void *first, const void *second)
{
    const Member *a = first, *b = second;
    return a->order != b->order ? number_order(&a->order, &b->order) : a->written - b->written;
}

/* The rows run the way that the first group's do. */
static void merge_rows(Job *job, Counts counts, Table *table)
{
    Axis *axis = &table->axes[ROWS];
    Grid merged = {
        .unit = axis->grid.unit, .has_unit = axis->grid.has_unit, .place = axis->grid.place};
    int count = axis->grid.count;
    Member *members = NEW(job, Member, count);
    bool falling = point_inner(table, axis, grid_point(&axis->grid, 0)) >
                   point_inner(table, axis, grid_point(&axis->grid, counts.at[0] - 1));
    for (int group = 0, i = 0; group < counts.count; group++) {
        for (int end = i + counts.at[group]; i < end; i++) {
            Point point = grid_point(&axis->grid, i);
            double at = point_inner(table, axis, point);
            members[i] = (Member){isnan(at) ? INFINITY : falling ? -at : at, point, group, i};
        }
    }
    qsort(members, (size_t)count, sizeof *members, by_order);
    for (int i = 0; i < count; i++) {
        if (!i || members[i].order != members[i - 1].order)
            grid_append(job, &merged, members[i].point);
        members[i].written = merged.count - 1;
    }
    table->groups.rows = NEW(job, bool, counts.count *merged.count);
    for (int i = 0; i < count; i++)
        table->groups.rows[members[i].group * merged.count + members[i].written] = true;
    axis->grid = merged;
}

bool groups_read(Job *job, const Entry *const entries[AXIS_COUNT], Table *table)
{
    const Entry *barred = NULL;
    for (int id = 0; id < AXIS_COUNT; id++)
        barred = entries[id] && strchr(entries[id]->value, '|') && (!barred || id == SUBBLOCKS)
                     ? entries[id]
                     : barred;
    if (!barred)
        return true;
    if (!entries[BLOCKS] || !entries[ROWS] || barred == entries[SUBBLOCKS])
        return FAIL(job, barred->place,
                    "'|' gives each isobar rows of its own, and this grid of %s has none to part; "
                    "use commas",
                    barred->key);
    const Grid *across = &table->axes[BLOCKS].grid;
    Counts blocks = {0}, rows = {0};
    if (!count_points(job, entries[BLOCKS], table, across, &blocks) ||
        !count_points(job, entries[ROWS], table, &table->axes[ROWS].grid, &rows))
        return false;
    table->groups.parted = blocks.count > 1;
    if (rows.count != (table->groups.parted ? blocks.count : across->count))
        return FAIL(job, entries[ROWS]->place,
                    "%s has %d group%s, and %s has %d %s; write one grid of %s for each, with '|' "
                    "between them",
                    entries[ROWS]->key, rows.count, rows.count == 1 ? "" : "s",
                    entries[BLOCKS]->key, table->groups.parted ? blocks.count : across->count,
                    table->groups.parted ? "groups" : "values", entries[ROWS]->key);
    table->groups.of_block = NEW(job, int, across->count);
    for (int group = 0, i = 0; group < rows.count; group++)
        for (int end = i + (table->groups.parted ? blocks.at[group] : 1); i < end; i++)
            table->groups.of_block[i] = group;
    merge_rows(job, rows, table);
    return true;
}
