#include "base/inifile.h"

#include "base/names.h"
#include "base/text.h"

#include <string.h>

enum { MOST_KEYS = 5000, MOST_SECTIONS = 2000, LONGEST_KEY = 100 };

typedef struct {
    Job *job;
    const char *rest; /* of the file */
    int lines_read;
    Place place;
    Sections *sections;
} Reader;

static const char *comment_start(const char *text, const char *marks)
{
    const char *at = text;
    for (; *at; at++)
        if (strchr(marks, *at) && at > text && is_blank(at[-1]))
            break;
    return at;
}

/* The text inside quotes, if they enclose the whole value. */
static const char *unquoted(Job *job, const char *value, const char **after)
{
    static const char *const QUOTES[][2] = {{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"}};
    for (int i = 0; i < COUNT(QUOTES); i++) {
        if (!text_starts(value, QUOTES[i][0]))
            continue;
        const char *start = value + strlen(QUOTES[i][0]);
        const char *end = strstr(start, QUOTES[i][1]);
        *after = end ? skip_blanks(end + strlen(QUOTES[i][1])) : NULL;
        if (*after && strchr(";#", **after))
            return text_copy(job, start, (size_t)(end - start));
    }
    return NULL;
}

static Entry split_value(Job *job, const char *raw)
{
    Entry entry = {0};
    const char *after = NULL;
    entry.value = entry.text = unquoted(job, skip_blanks(raw), &after);
    if (!entry.text) {
        after = comment_start(raw, ";");
        entry.text = text_replace(job, text_trimmed(job, raw, (size_t)(after - raw)), "\t", " ");
        entry.value = text_trimmed(job, raw, (size_t)(comment_start(raw, ";#") - raw));
        if (*after && *entry.text && after[-1] == ' ' && !is_blank(after[-2]) &&
            *skip_blanks(after + 1))
            entry.cut = after;
    }
    entry.comment = *after ? text_trimmed(job, after + 1, strlen(after + 1)) : "";
    return entry;
}

static bool is_key_line(const char *line)
{
    const char *at = line;
    while (is_letter(*at) || (at > line && (is_digit(*at) || (*at && strchr("_-.", *at)))))
        at++;
    return at > line && *skip_blanks(at) == '=';
}

static const char *take_line(Reader *reader)
{
    size_t length = strcspn(reader->rest, "\n");
    const char *line = text_copy(reader->job, reader->rest, length);
    reader->rest += length + (reader->rest[length] == '\n');
    reader->lines_read++;
    return skip_blanks(line);
}

/* An indented line continues a value unless it is a key, a section or a comment. */
static bool continues(const char *rest)
{
    const char *start = skip_blanks(rest);
    return start > rest && !strchr("\n[;#", *start) && !is_key_line(start);
}

static Entry take_value(Reader *reader, const char *raw)
{
    Job *job = reader->job;
    Entry entry = split_value(job, raw);
    Names values = {0}, texts = {0};
    PUSH(job, values, entry.value);
    PUSH(job, texts, entry.text);
    while (continues(reader->rest)) {
        Entry more = split_value(job, take_line(reader));
        entry.cut = or_else(entry.cut, more.cut);
        PUSH(job, values, more.value);
        PUSH(job, texts, more.text);
    }
    entry.value = skip_blanks(text_join(job, values, " "));
    entry.text = skip_blanks(text_join(job, texts, " "));
    return entry;
}

static bool open_section(Reader *reader, const char *line)
{
    Job *job = reader->job;
    const char *close = strchr(line, ']');
    if (!close || !strchr(";#", *skip_blanks(close + 1)))
        return FAIL(
            job, reader->place,
            "'%.80s' is not a section heading; write one alone on its line, as in [table steam]",
            line);
    const char *inside = text_untypeset(job, text_copy(job, line + 1, (size_t)(close - line - 1)));
    size_t first = strcspn(inside, " ");
    Section section = {.name = text_copy(job, inside, first),
                       .id = skip_blanks(inside + first),
                       .place = reader->place};
    if (reader->sections->count >= MOST_SECTIONS)
        return FAIL(job, reader->place, "more than the limit of %d sections; divide the file",
                    MOST_SECTIONS);
    for (int i = 0; i < reader->sections->count; i++) {
        const Section *earlier = &reader->sections->at[i];
        if (same_name(earlier->name, section.name) && same_name(earlier->id, section.id))
            return FAIL(job, reader->place,
                        "[%.80s] is repeated from line %d; merge the two, or give each its own id",
                        inside, earlier->place.line);
    }
    PUSH(job, *reader->sections, section);
    return true;
}

static bool take_entry(Reader *reader, const char *line)
{
    Job *job = reader->job;
    size_t length = strcspn(line, "=:");
    if (length == 0 || length > LONGEST_KEY || !line[length] || strcspn(line, ";") < length)
        return FAIL(job, reader->place,
                    "'%.60s' is not a setting; write key = value, or start a comment with ';'",
                    line);
    const char *key = text_trimmed(job, line, length);
    if (!reader->sections->count)
        return FAIL(
            job, reader->place,
            "'%s' stands before any section; put it under a heading such as [book] or [constants]",
            key);
    Section *section = &reader->sections->at[reader->sections->count - 1];
    Entry entry = take_value(reader, line + length + 1);
    entry.key = text_untypeset(job, key);
    entry.place = reader->place;
    const Entry *earlier = section_entry(section, entry.key);
    if (earlier)
        return FAIL(job, entry.place, "the key '%s' is repeated from line %d; keep one of the two",
                    key, earlier->place.line);
    if (section->entries.count >= MOST_KEYS)
        return FAIL(
            job, entry.place,
            "more than the limit of %d keys in a section; check that this is the file you meant",
            MOST_KEYS);
    PUSH(job, section->entries, entry);
    return true;
}

bool inifile_parse(Job *job, const char *file, const char *text, Sections *sections)
{
    *sections = (Sections){0};
    Reader reader = {.job = job,
                     .rest = text_replace(job, text, "\u00A0", " "),
                     .place = {file, 0},
                     .sections = sections};
    while (*reader.rest) {
        const char *line = take_line(&reader);
        reader.place.line = reader.lines_read;
        if (!strchr(";#", *line) && !(*line == '[' ? open_section : take_entry)(&reader, line))
            return false;
    }
    return true;
}

bool inifile_built_in(Job *job, const Template *file, Sections *sections)
{
    return inifile_parse(job, template_label(job, file), (const char *)file->text, sections);
}

const Section *inifile_section(Sections sections, const char *name)
{
    for (int i = 0; i < sections.count; i++)
        if (same_name(sections.at[i].name, name))
            return &sections.at[i];
    return NULL;
}

const Entry *section_entry(const Section *section, const char *key)
{
    for (int i = 0; section && i < section->entries.count; i++)
        if (same_name(section->entries.at[i].key, key))
            return &section->entries.at[i];
    return NULL;
}

void section_set(Job *job, Section *section, Entry entry)
{
    const Entry *earlier = section_entry(section, entry.key);
    if (earlier)
        section->entries.at[earlier - section->entries.at] = entry;
    else
        PUSH(job, section->entries, entry);
}

Entry entry_of(const char *key, const char *value, Place place)
{
    return (Entry){key, value, value, "", place, NULL};
}

bool inifile_check_sections(Job *job, Sections sections, const char *names)
{
    int index;
    for (int i = 0; i < sections.count; i++) {
        const Section *section = &sections.at[i];
        if (!names_choose(job, section->place, "section", section->name, names, &index))
            return false;
        if (*section->id && inifile_section(sections, section->name) != section &&
            !name_is_among(section->name, "table|states|steps|chart"))
            return FAIL(job, section->place, "[%s] is repeated; merge the two", section->name);
    }
    return true;
}

bool section_check_keys(Job *job, const Section *section, const char *keys)
{
    Names known = text_split(job, keys, ',');
    for (int i = 0; section && i < section->entries.count; i++) {
        const Entry *entry = &section->entries.at[i];
        if (names_find(known, entry->key) < 0)
            return FAIL_UNKNOWN(job, entry->place, "key", entry->key, known);
    }
    return true;
}

bool entry_flag(Job *job, const Entry *entry, bool *value)
{
    int index;
    if (!entry)
        return true;
    if (!names_choose(job, entry->place, "answer", entry->value, "no, yes, false, true, off, on",
                      &index))
        return false;
    *value = index % 2;
    return true;
}
