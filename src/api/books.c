#include "api/books.h"

#include "api/prepare.h"
#include "base/names.h"
#include "charts/charts.h"
#include "content/words.h"
#include "cycles/states_table.h"
#include "cycles/steps_table.h"
#include "engine/kinds.h"
#include "engine/table_keys.h"

static bool check_headings(Job *job, const Style *style)
{
    Names ids = style->headings.count ? column_ids(job) : (Names){0};
    for (int i = 0; i < style->headings.count; i++) {
        const Wording *heading = &style->headings.at[i];
        if (names_find(ids, heading->id) < 0)
            return FAIL_UNKNOWN(job, heading->place, "column", heading->id, ids);
    }
    return true;
}

static void note_layout(Job *job, const Book *book)
{
    const Entry *asked = NULL;
    for (const Part *part = book->parts.at; part < book->parts.at + book->parts.count; part++) {
        const Entry *entry = settings_entry(&book->settings, part->section, "layout");
        if (part->table && part->table->matrices)
            return;
        asked = entry && same_name(entry->value, "matrix") ? entry : asked;
    }
    if (asked)
        job_note(job, asked->place,
                 "only a table of two grids can be a matrix, so this one stays long");
}

static bool read_own_keys(Settings *settings, Part *part)
{
    if (same_name(part->written->name, "states"))
        return states_table_read(settings, part);
    if (same_name(part->written->name, "steps"))
        return steps_table_read(settings, part);
    return part->is_table ? table_read(settings, part) : chart_read(settings, part);
}

bool book_resolve(Job *job, Book *book)
{
    double states = 0;
    if (!words_check(job, &book->language))
        return false;
    for (int i = 0; i < book->settings.styles.count; i++)
        if (!check_headings(job, book->settings.styles.at[i]))
            return false;
    for (int i = 0; i < book->parts.count; i++) {
        Part *part = &book->parts.at[i];
        if (!read_own_keys(&book->settings, part))
            return false;
        states += part->table ? table_states(part->table) : 0;
        if (states > MOST_STATES)
            return FAIL(job, part->place,
                        "with this table the book has more than the limit of 100 million states; "
                        "use larger steps");
    }
    for (int i = 0; i < book->parts.count; i++)
        if (book->parts.at[i].chart && !chart_take_states(job, book, &book->parts.at[i]))
            return false;
    note_layout(job, book);
    return settings_check_used(&book->settings);
}

bool book_open(Job *job, const char *name, const Section *flags, const Section *sets, Book *book)
{
    return book_load(job, name, flags, sets, book) && book_resolve(job, book) &&
           book_prepare(job, book);
}
