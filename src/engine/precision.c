#include "engine/precision.h"

#include "base/names.h"
#include "engine/kinds.h"

#include "base/text.h"
#include <math.h>
#include <string.h>

static bool read_digits(Job *job, const Entry *entry, Columns *columns)
{
    if (!entry)
        return true;
    const char *rest = entry->value;
    double digits = 0;
    bool full = same_name(rest, "full");
    if (!full && !(number_scan(&rest, &digits) && !*rest && digits == floor(digits) &&
                   digits >= 1 && digits <= 17))
        return FAIL(job, entry->place,
                    "digits of '%.60s' cannot be printed; give a number of significant figures "
                    "from 1 to 17, or full",
                    entry->value);
    for (int i = 0; i < columns->count; i++)
        columns->at[i].precision = (Precision){full ? FULL : SIGNIFICANT, (int)digits};
    return true;
}

typedef struct {
    const char *id;
    Precision precision;
} Wanted;

typedef LIST(Wanted) Wants;

/* `own` are the table's columns, which may be of no kind in the registry. */
static bool read_list(Job *job, const Entry *entry, Rounding rounding, Columns own, Wants *wants)
{
    if (!entry)
        return true;
    Names items = text_split(job, entry->value, ',');
    for (int i = 0; i < items.count; i++) {
        size_t length = strcspn(items.at[i], ":=");
        const char *id = text_trimmed(job, items.at[i], length),
                   *rest = skip_blanks(items.at[i] + length + (items.at[i][length] != '\0'));
        int least = rounding != DECIMALS;
        double digits;
        if (!number_scan(&rest, &digits) || *rest || digits != floor(digits) || digits < least ||
            digits > 15)
            return FAIL(
                job, entry->place,
                "'%.60s' is not a column and its %s, from %d to 15; write them as in h: 1, s: 3",
                items.at[i], entry->key, least);
        if (!columns_find(own, id) && names_find(column_ids(job), id) < 0)
            return FAIL_UNKNOWN(job, entry->place, "column", id, column_ids(job));
        for (int k = 0; k < wants->count; k++)
            if (same_name(wants->at[k].id, id))
                return FAIL(job, entry->place, "the column %s is given two precisions; keep one",
                            id);
        PUSH(job, *wants, ((Wanted){id, {rounding, (int)digits}}));
    }
    return true;
}

/* "h" covers h_f, h_fg and h_g, unless one is named itself. */
static void apply(Wants wants, Column *column)
{
    const char *const names[] = {column->row->id, column->property};
    for (int i = 0; i < COUNT(names); i++)
        for (int k = 0; k < wants.count; k++)
            if (same_name(wants.at[k].id, names[i]))
                column->precision = wants.at[k].precision;
}

bool precision_read(const Settings *settings, const Section *own, Columns *columns)
{
    Job *job = settings->job;
    const Section *rising[] = {settings->book, settings->flags, own};
    for (int i = 0; i < COUNT(rising); i++) {
        Wants wants = {0};
        if (!read_digits(job, section_entry(rising[i], "digits"), columns) ||
            !read_list(job, section_entry(rising[i], "decimals"), DECIMALS, *columns, &wants) ||
            !read_list(job, section_entry(rising[i], "figures"), SIGNIFICANT, *columns, &wants))
            return false;
        for (int k = 0; k < columns->count && wants.count; k++)
            apply(wants, &columns->at[k]);
    }
    return true;
}
