/* Book, style and constants files, as sections of keys that remember their lines. */
#ifndef STEAMTAB_BASE_INIFILE_H
#define STEAMTAB_BASE_INIFILE_H

#include "base/templates.h"

typedef struct {
    const char *key;
    const char *value;   /* without quotes, or a comment that starts with ';' or '#' */
    const char *text;    /* the same for titles and prose, in which '#' is a character */
    const char *comment; /* what followed ';', or "" */
    Place place;
    const char *cut; /* a comment that one space and ';' took from unquoted text, or NULL */
} Entry;

typedef struct {
    const char *name; /* "table" of [table steam] */
    const char *id;   /* "steam", or "" */
    Place place;
    LIST(Entry) entries;
} Section;

typedef LIST(Section) Sections;

/* Repeated keys and sections are errors. */
bool inifile_parse(Job *job, const char *file, const char *text, Sections *sections);
bool inifile_built_in(Job *job, const Template *file, Sections *sections);

/* Both accept NULL, and return NULL for what is absent. */
const Section *inifile_section(Sections sections, const char *name);
const Entry *section_entry(const Section *section, const char *key);

/* Adds an entry, or replaces the one of the same key. */
void section_set(Job *job, Section *section, Entry entry);
Entry entry_of(const char *key, const char *value, Place place);

/* Fail on a name that is not in the comma-separated list. */
bool inifile_check_sections(Job *job, Sections sections, const char *names);
bool section_check_keys(Job *job, const Section *section, const char *keys);

/* Reads yes or no; an absent entry leaves `value` as it is. */
bool entry_flag(Job *job, const Entry *entry, bool *value);

#endif
