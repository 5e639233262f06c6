#include "book/plant_sections.h"

#include "base/names.h"
#include "base/text.h"

#include <string.h>

static const char STATES_KEYS[] = "cycle, note, columns, digits, decimals, figures";
static const char STEPS_KEYS[] = "title, number, note, columns, digits, decimals, figures";
static const char HANDED_DOWN[] =
    "model, constants, units, barometer, altitude, style, appendix, digits, decimals, figures";

static bool is_among(Job *job, const char *key, const char *keys)
{
    return names_find(text_split(job, keys, ','), key) >= 0;
}

/* A key may be given for one system of units, as columns.us is; but "h.p. turbine" is a step. */
static bool is_key_of_steps(Job *job, const Entry *entry)
{
    return is_among(job, text_copy(job, entry->key, strcspn(entry->key, ".")), STEPS_KEYS);
}

WrittenPlant plant_written(Job *job, const Section *states, const Section *steps,
                           const char *part_keys)
{
    Section *named = NEW(job, Section, 1), *joined = steps ? NEW(job, Section, 1) : NULL;
    *named = (Section){states->name, states->id, states->place, {0}};
    for (const Entry *entry = states->entries.at;
         entry < states->entries.at + states->entries.count; entry++) {
        bool is_key =
            is_among(job, entry->key, part_keys) || is_among(job, entry->key, STATES_KEYS);
        /* These two may also be the names of states. */
        if (!is_key || same_name(entry->key, "kind") ||
            (same_name(entry->key, "ambient") && strchr(entry->value, '=')))
            PUSH(job, named->entries, *entry);
    }
    if (steps)
        *joined = (Section){steps->name, steps->id, steps->place, {0}};
    for (int i = 0; steps && i < steps->entries.count; i++)
        if (!is_key_of_steps(job, &steps->entries.at[i]))
            PUSH(job, joined->entries, steps->entries.at[i]);
    return (WrittenPlant){named, joined, section_entry(states, "cycle")};
}

static const Section *find_section(Sections sections, const char *name, const char *id)
{
    for (int i = 0; i < sections.count; i++)
        if (same_name(sections.at[i].id, id) && (!name || same_name(sections.at[i].name, name)))
            return &sections.at[i];
    return NULL;
}

const Section *steps_section_for(Sections sections, const Section *states)
{
    return find_section(sections, "steps", states->id);
}

bool steps_section_check(Job *job, Sections sections, const Section *steps)
{
    const Section *twin = find_section(sections, NULL, text_format(job, "%s-steps", steps->id));
    Names ids = {0};
    for (int i = 0; i < sections.count; i++)
        if (same_name(sections.at[i].name, "states"))
            PUSH(job, ids, sections.at[i].id);
    if (names_find(ids, steps->id) < 0)
        return FAIL(job, steps->place,
                    "[steps%s%.64s] has no states; give it the id of a section of states, as in "
                    "[steps %s] for [states %s]",
                    *steps->id ? " " : "", steps->id, ids.count ? ids.at[0] : "plant",
                    ids.count ? ids.at[0] : "plant");
    return !twin ||
           FAIL(job, twin->place,
                "the id '%s' is that of the table of [steps %s]; give this section another",
                twin->id, steps->id);
}

const Section *steps_table_section(Job *job, const Section *states, const Section *steps)
{
    Section *section = NEW(job, Section, 1);
    *section = (Section){"steps", text_format(job, "%s-steps", states->id), steps->place, {0}};
    for (int i = 0; i < states->entries.count; i++)
        if (is_among(job, states->entries.at[i].key, HANDED_DOWN))
            section_set(job, section, states->entries.at[i]);
    for (int i = 0; i < steps->entries.count; i++)
        if (is_key_of_steps(job, &steps->entries.at[i]))
            section_set(job, section, steps->entries.at[i]);
    return section;
}
