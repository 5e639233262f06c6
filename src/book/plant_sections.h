/* [states ID] and [steps ID] mix their keys with the user's states and steps. This parts them. */
#ifndef STEAMTAB_BOOK_PLANT_SECTIONS_H
#define STEAMTAB_BOOK_PLANT_SECTIONS_H

#include "base/inifile.h"

/* What a user has written of one plant. Every entry of `states` is a state, and of `steps` a step.
 */
typedef struct {
    const Section *states; /* NULL for a part that is of no plant */
    const Section *steps;  /* or NULL: each state then leads to the next */
    const Entry *closed;   /* the key `cycle`, or NULL */
} WrittenPlant;

/* `steps` may be NULL. `part_keys` are those that any part may have, comma-separated. */
WrittenPlant plant_written(Job *job, const Section *states, const Section *steps,
                           const char *part_keys);

/* The [steps] that goes with these states, or NULL. */
const Section *steps_section_for(Sections sections, const Section *states);

/* Fails if no [states] has its id, or if the id of its table is another's. */
bool steps_section_check(Job *job, Sections sections, const Section *steps);

/* The keys of the steps' own table: those of [steps], and the model, units and precision of
 * [states]. */
const Section *steps_table_section(Job *job, const Section *states, const Section *steps);

#endif
