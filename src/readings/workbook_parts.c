#include "readings/workbook_parts.h"

#include <stdlib.h>
#include <string.h>

/* Unpacked, in bytes. */
#define LARGEST_STRINGS (UINT64_C(256) << 20)
#define LARGEST_OTHER_PART (UINT64_C(32) << 20)

enum { MOST_SHEETS = 10000 };

bool workbook_check_part(const Workbook *workbook, const char *part, PartStatus status,
                         uint64_t limit)
{
    Place place = {workbook->path, 0};
    if (status == PART_TOO_LARGE)
        return FAIL(workbook->job, place,
                    "its part %.100s unpacks to more than the limit of %d MB; save the sheet as "
                    "CSV, which may be of any length",
                    part, (int)(limit >> 20));
    return status == PART_ENDED || status == PART_PAUSED ||
           FAIL(workbook->job, place,
                "the workbook is damaged: its part %.100s is %s; open it in a spreadsheet, and "
                "save it anew",
                part, status == PART_MISSING ? "missing" : "cut short or malformed");
}

static bool read_part(Workbook *workbook, const char *part, uint64_t limit, XmlHandlers handlers)
{
    return workbook_check_part(workbook, part,
                               package_read(workbook->package, part, limit, handlers), limit);
}

/* A part names the others that it uses in a part of relationships. */
typedef struct {
    const char *id, *type, *part;
} Relation;

typedef struct {
    Job *job;
    const char *folder; /* of the part whose relationships they are, with its '/' */
    LIST(Relation) all;
} Relations;

static void on_relation(void *context, const char *name, const char **attributes)
{
    Relations *relations = context;
    Job *job = relations->job;
    const char *id = xml_attribute(attributes, "Id"), *type = xml_attribute(attributes, "Type");
    const char *target = xml_attribute(attributes, "Target");
    if (strcmp(name, "Relationship") != 0 || !id || !type || !target ||
        relations->all.count > 2 * MOST_SHEETS)
        return;
    const char *part = *target == '/' ? text_format(job, "%s", target + 1)
                                      : text_format(job, "%s%s", relations->folder, target);
    PUSH(job, relations->all,
         ((Relation){text_format(job, "%s", id), text_format(job, "%s", type), part}));
}

/* The part of the first relationship whose type ends so, and that has this id unless `id` is NULL.
 */
static const char *related_part(const Relations *relations, const char *type, const char *id)
{
    for (int i = 0; i < relations->all.count; i++) {
        const Relation *relation = &relations->all.at[i];
        if ((!id || strcmp(relation->id, id) == 0) && text_ends(relation->type, type))
            return relation->part;
    }
    return NULL;
}

typedef struct {
    Workbook *workbook;
    const Relations *relations;
} Contents;

static void on_contents(void *context, const char *name, const char **attributes)
{
    const Contents *contents = context;
    Workbook *workbook = contents->workbook;
    if (strcmp(name, "workbookPr") == 0 && xml_attribute(attributes, "date1904"))
        workbook->from_1904 = strchr("1t", *xml_attribute(attributes, "date1904"));
    const char *title = xml_attribute(attributes, "name"), *id = xml_attribute(attributes, "id");
    if (strcmp(name, "sheet") != 0 || !title || !id || workbook->sheets.count == MOST_SHEETS)
        return;
    SheetEntry sheet = {text_format(workbook->job, "%s", title),
                        related_part(contents->relations, "/worksheet", id),
                        strcmp(or_else(xml_attribute(attributes, "state"), "visible"), "visible") !=
                            0};
    PUSH(workbook->job, workbook->sheets, sheet);
}

enum { MOST_FORMATS = 1000, MOST_STYLES = 65536 };

typedef struct {
    long id;
    CellFormat format;
} OwnFormat;

typedef struct {
    Workbook *workbook;
    LIST(OwnFormat) own;
    bool in_formats, in_cell_styles; /* other lists of the part have the same elements */
} Styles;

static void on_style_start(void *context, const char *name, const char **attributes)
{
    Styles *styles = context;
    Job *job = styles->workbook->job;
    long id = strtol(or_else(xml_attribute(attributes, "numFmtId"), "0"), NULL, 10);
    styles->in_formats |= strcmp(name, "numFmts") == 0;
    styles->in_cell_styles |= strcmp(name, "cellXfs") == 0;
    if (styles->in_formats && strcmp(name, "numFmt") == 0 && styles->own.count < MOST_FORMATS) {
        CellFormat format = cell_format_parse(or_else(xml_attribute(attributes, "formatCode"), ""));
        PUSH(job, styles->own, ((OwnFormat){id, format}));
    }
    if (styles->in_cell_styles && strcmp(name, "xf") == 0 &&
        styles->workbook->styles.count < MOST_STYLES) {
        CellFormat format = cell_format_built_in(id >= 0 && id < 100 ? (int)id : 0);
        for (int i = 0; i < styles->own.count; i++)
            if (styles->own.at[i].id == id)
                format = styles->own.at[i].format;
        PUSH(job, styles->workbook->styles, format);
    }
}

static void on_style_end(void *context, const char *name)
{
    Styles *styles = context;
    if (strcmp(name, "numFmts") == 0 || strcmp(name, "cellXfs") == 0)
        styles->in_formats = styles->in_cell_styles = false;
}

/* The strings may be most of a large workbook, so they grow in place, outside the job's memory. */
typedef struct {
    Workbook *workbook;
    size_t length, room, offset_room; /* in bytes */
    bool in_text, in_phonetics;
} Strings;

static void *grown(Job *job, void **held, size_t *room, size_t needed)
{
    if (needed <= *room)
        return *held;
    *room = needed + needed / 2;
    void *larger = realloc(*held, *room);
    if (!larger)
        job_abandon(job);
    *held = larger;
    return larger;
}

static void add_text(Strings *strings, const char *text, size_t length)
{
    Workbook *workbook = strings->workbook;
    char *bytes = grown(workbook->job, workbook->strings, &strings->room, strings->length + length);
    memcpy(bytes + strings->length, text, length);
    strings->length += length;
}

static void on_string_start(void *context, const char *name, const char **attributes)
{
    (void)attributes;
    Strings *strings = context;
    Workbook *workbook = strings->workbook;
    strings->in_phonetics |= strcmp(name, "rPh") == 0;
    strings->in_text = strcmp(name, "t") == 0 && !strings->in_phonetics;
    if (strcmp(name, "si") != 0)
        return;
    uint32_t *offsets = grown(workbook->job, workbook->offsets, &strings->offset_room,
                              (workbook->string_count + 1) * sizeof *offsets);
    offsets[workbook->string_count++] = (uint32_t)strings->length;
}

static void on_string_end(void *context, const char *name)
{
    Strings *strings = context;
    strings->in_text = false;
    if (strcmp(name, "rPh") == 0)
        strings->in_phonetics = false;
    if (strcmp(name, "si") == 0)
        add_text(strings, "", 1);
}

static void on_string_text(void *context, const char *text, size_t length)
{
    Strings *strings = context;
    if (strings->in_text && length)
        add_text(strings, text, length);
}

const char *workbook_string(const Workbook *workbook, size_t index)
{
    if (index >= workbook->string_count)
        return NULL;
    return (const char *)*workbook->strings + ((const uint32_t *)*workbook->offsets)[index];
}

/* The name of the part that lists the sheets, or NULL if the job has failed. */
static const char *find_main_part(Workbook *workbook)
{
    Relations root = {.job = workbook->job, .folder = ""};
    PartStatus status = package_read(workbook->package, "_rels/.rels", LARGEST_OTHER_PART,
                                     (XmlHandlers){.start = on_relation, .context = &root});
    if (status != PART_MISSING &&
        !workbook_check_part(workbook, "_rels/.rels", status, LARGEST_OTHER_PART))
        return NULL;
    const char *part = related_part(&root, "/officeDocument", NULL);
    if (part && text_ends(part, "workbook.xml"))
        return part;
    FAIL(workbook->job, ((Place){workbook->path, 0}),
         "this zip archive is not an XLSX workbook (it may be .ods or .xlsb); save it as .xlsx or "
         "CSV");
    return NULL;
}

bool workbook_read_parts(Workbook *workbook)
{
    Job *job = workbook->job;
    const char *main_part = find_main_part(workbook);
    if (!main_part)
        return false;
    const char *slash = strrchr(main_part, '/'), *file = slash ? slash + 1 : main_part;
    Relations relations = {.job = job,
                           .folder = text_copy(job, main_part, (size_t)(file - main_part))};
    Contents contents = {workbook, &relations};
    if (!read_part(workbook, text_format(job, "%s_rels/%s.rels", relations.folder, file),
                   LARGEST_OTHER_PART,
                   (XmlHandlers){.start = on_relation, .context = &relations}) ||
        !read_part(workbook, main_part, LARGEST_OTHER_PART,
                   (XmlHandlers){.start = on_contents, .context = &contents}))
        return false;
    const char *styles_part = related_part(&relations, "/styles", NULL);
    Styles styles = {.workbook = workbook};
    if (styles_part && !read_part(workbook, styles_part, LARGEST_OTHER_PART,
                                  (XmlHandlers){on_style_start, on_style_end, NULL, &styles}))
        return false;
    const char *strings_part = related_part(&relations, "/sharedStrings", NULL);
    Strings strings = {.workbook = workbook};
    workbook->strings = job_holder(job);
    workbook->offsets = job_holder(job);
    return !strings_part ||
           read_part(workbook, strings_part, LARGEST_STRINGS,
                     (XmlHandlers){on_string_start, on_string_end, on_string_text, &strings});
}
