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

/* Parses decoded text; `file` names it in messages. Fails on a malformed line, on a repeated key
 * or section, and beyond 2,000 sections or 5,000 keys in one. */
bool inifile_parse(Job *job, const char *file, const char *text, Sections *sections);

/* The same for a file that is compiled in. */
bool inifile_built_in(Job *job, const Template *file, Sections *sections);

/* The first section of that name, and the entry of that key, in any letter case. Both return
 * NULL for what is absent, and section_entry() accepts a NULL section. */
const Section *inifile_section(Sections sections, const char *name);
const Entry *section_entry(const Section *section, const char *key);

/* Adds an entry, or replaces the one of the same key. */
void section_set(Job *job, Section *section, Entry entry);

/* An entry that stands in no file, as for a flag. */
Entry entry_of(const char *key, const char *value, Place place);

/* Fail on a name that is not in the comma-separated list. */
bool inifile_check_sections(Job *job, Sections sections, const char *names);
bool section_check_keys(Job *job, const Section *section, const char *keys);

/* Reads yes or no, and fails on any other word. A NULL entry leaves `value` as it is. */
bool entry_flag(Job *job, const Entry *entry, bool *value);

#endif
