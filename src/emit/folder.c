#include "emit/folder.h"

#include "base/letters.h"
#include "base/names.h"
#include "base/paths.h"
#include "emit/formats.h"
#include "engine/matrix.h"

#include <string.h>

/* One file that is to be written; or, for a format of pages, the set of them. */
typedef struct {
    const Format *format;
    const char *path;
    Table *table;       /* NULL for the whole book */
    const char *holder; /* for a message: "the table a-h" */
} PlannedFile;

typedef LIST(PlannedFile) Plan;

/* A table of several matrices has a file for each. */
static void plan_table(Job *job, const Format *format, const char *stem, Table *table, Plan *plan)
{
    const char *id = table->part->id;
    if (!format->matrices || __builtin_popcountll(table->matrices) < 2) {
        PUSH(job, *plan,
             ((PlannedFile){format, text_format(job, "%s-%s.%s", stem, id, format->extension),
                            table, text_format(job, "the table %s", id)}));
        return;
    }
    for (int i = 0; i < table->columns.count; i++) {
        if (!(table->matrices >> i & 1))
            continue;
        const char *column = matrix_name(job, table, i);
        Table *one = NEW(job, Table, 1);
        *one = *table;
        one->matrices = UINT64_C(1) << i;
        PUSH(job, *plan,
             ((PlannedFile){format,
                            text_format(job, "%s-%s-%s.%s", stem, id, column, format->extension),
                            one, text_format(job, "the column %s of the table %s", column, id)}));
    }
}

static Plan plan_files(const Edition *edition, Names formats, const char *stem)
{
    Job *job = edition->job;
    Plan plan = {0};
    for (int i = 0; i < formats.count; i++) {
        const Format *format = format_find(formats.at[i]);
        if (!format->table) {
            const char *path = text_format(job, "%s.%s", stem, format->extension);
            PUSH(job, plan, ((PlannedFile){format, path, NULL, "the book"}));
            continue;
        }
        for (int k = 0; k < edition->book->parts.count; k++)
            if (edition->book->parts.at[k].table)
                plan_table(job, format, stem, edition->book->parts.at[k].table, &plan);
    }
    return plan;
}

/* Windows and macOS take names that differ only in letter case for one. */
static bool check_names(Job *job, Plan plan)
{
    const char **folded = NEW(job, const char *, plan.count);
    for (int i = 0; i < plan.count; i++) {
        const PlannedFile *file = &plan.at[i];
        folded[i] = text_folded(job, file->path);
        for (int k = 0; k < i; k++) {
            if (strcmp(folded[k], folded[i]) != 0)
                continue;
            bool identical = strcmp(plan.at[k].path, file->path) == 0;
            return FAIL(
                job, file->table ? file->table->part->place : NOWHERE,
                "%s and %s would both be written to %s%s; give one of the tables another id",
                plan.at[k].holder, file->holder, file->path,
                identical ? "" : ", where letter case does not count");
        }
    }
    return true;
}

static bool choose_formats(Job *job, const char *list, Names *chosen)
{
    Names names = list ? text_split(job, list, ',') : format_names(job, BY_DEFAULT);
    if (!names.count)
        PUSH(job, names, "");
    for (int i = 0; i < names.count; i++) {
        const Format *format = format_find(names.at[i]);

        if (!format || !(format->uses & FOR_TABLES))
            return FAIL_UNKNOWN(job, ((Place){"-f", 0}), "format", names.at[i],
                                format_names(job, FOR_TABLES));
        names_add(job, chosen, format->name);
    }
    return true;
}

/* "-o book.pdf" was most likely meant for a file. */
static void note_extension(const Edition *edition, const char *folder)
{
    Job *job = edition->job;
    const char *dot = strrchr(path_name(folder), '.');
    const Format *named = dot ? format_find(dot + 1) : NULL;
    if (named)
        job_note(job, (Place){"-o", 0},
                 text_format(job,
                             "'%s' is read as a folder, since a book may be several files; for "
                             "./%s%s.%s alone, write -o . -f %s",
                             folder, edition->book->name, named->book ? "" : "-ID",
                             named->extension, named->name));
}

bool edition_write_folder(Edition edition, Outputs *outputs, const char *formats,
                          const char *folder)
{
    Job *job = edition.job;
    const char *stem =
        text_format(job, "%s%s%s", folder, text_ends(folder, "/") ? "" : "/", edition.book->name);
    Names chosen = {0};
    note_extension(&edition, folder);
    if (!choose_formats(job, formats, &chosen))
        return false;
    Plan plan = plan_files(&edition, chosen, stem);
    if (!check_names(job, plan))
        return false;
    bool bare = true;
    for (int i = 0; i < chosen.count; i++) {
        const Format *format = format_find(chosen.at[i]);
        if (!edition_compose(&edition, format))
            return false;
        bare = bare && format->bare;
    }
    if (!outputs_make_folder(outputs, folder))
        return false;
    for (int i = 0; i < plan.count; i++)
        if (!edition_draft(&edition, outputs, plan.at[i].format, plan.at[i].table, plan.at[i].path))
            return false;
    edition_tell_doubts(&edition, bare);
    return outputs_commit(outputs);
}
