#include "content/method.h"

#include "base/rich.h"
#include "config.h"
#include "content/account.h"
#include "content/notes.h"
#include "content/sources.h"
#include "content/terms.h"

typedef struct {
    Job *job;
    const Words *words;
    MethodLines lines;
} Method;

#define ADD(method, strong, ...) add(method, strong, (const char *const[]){__VA_ARGS__, NULL})

static MethodLine *add(Method *method, bool strong, const char *const *cells)
{
    MethodLine line = {.strong = strong};
    while (*cells)
        PUSH(method->job, line.cells, rich_plain(method->job, *cells++));
    PUSH(method->job, method->lines, line);
    return &method->lines.at[method->lines.count - 1];
}

static void add_parted(Method *method, bool strong, const char *phrase)
{
    PUSH(method->job, method->lines,
         ((MethodLine){text_split(method->job, phrase, '|'), strong, NULL}));
}

static void add_source(Method *method, const Source *source)
{
    const Words *words = method->words;
    const Model *model = source->model;
    ADD(method, false, "");
    ADD(method, true, model->name, model_title(words, model));
    ADD(method, false, SAY(words, "workbook.range"), range_sentence(words, model));
    add_parted(method, true, SAY(words, "workbook.constant_heads"));
    for (int i = 0; i < model->constants.count; i++) {
        const Constant *constant = &model->constants.at[i];
        if (source_lists(source, constant))
            ADD(method, false, constant->name, "", constant->unit,
                constant_provenance(words, constant), constant_description(words, constant))
                ->number = constant->value;
    }
}

static void add_table(Method *method, const Table *table, const char *sheet)
{
    const Words *words = method->words;
    Names notes = table_notes(words, table);
    const char *conjecture = conjecture_note(words, table);
    if (conjecture)
        PUSH(method->job, notes, conjecture);
    ADD(method, false, sheet, part_title(words, table->part), table->conditions.model->name,
        text_join(method->job, notes, " "));
}

MethodLines method_lines(const Words *words, const Book *book, Names sheets)
{
    Job *job = words->job;
    Method method = {.job = job, .words = words};
    Sources sources = book_sources(job, book);
    const char *const imprint[][2] = {
        {SAY(words, "workbook.title"), book_title(words, book)},
        {SAY(words, "workbook.subtitle"), words_title(words, book->subtitle)},
        {SAY(words, "workbook.author"), book->author},
        {SAY(words, "workbook.edition"), words_title(words, book->edition)},
        {SAY(words, "workbook.program"), "steamtab " STEAMTAB_VERSION},
        {SAY(words, "workbook.fingerprint"), sources_fingerprint(job, sources)}};
    for (int i = 0; i < COUNT(imprint); i++)
        if (*imprint[i][1])
            ADD(&method, i == 0, imprint[i][0], imprint[i][1]);
    add_parted(&method, false, SAY(words, "workbook.figures"));
    ADD(&method, false, "");
    add_parted(&method, true, SAY(words, "workbook.sheet_heads"));
    for (int i = 0, named = 0; i < book->parts.count && named < sheets.count; i++)
        if (book->parts.at[i].table)
            add_table(&method, book->parts.at[i].table, sheets.at[named++]);
    for (int i = 0; i < sources.count; i++)
        add_source(&method, &sources.at[i]);
    return method.lines;
}
