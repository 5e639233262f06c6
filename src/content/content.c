#include "content/content.h"

#include "config.h"
#include "content/account.h"
#include "content/conversions.h"
#include "content/how_to_read.h"
#include "content/notes.h"
#include "content/terms.h"

static const char *notice_of(const Words *words, Sources sources)
{
    Names notices = {0};
    for (int i = 0; i < sources.count; i++) {
        const char *notice = changes_notice(words, sources.at[i].model);
        if (notice)
            PUSH(words->job, notices, notice);
    }
    return text_join(words->job, notices, " ");
}

static void write_preface(Prose *prose, const Section *preface)
{
    const Entry *title = section_entry(preface, "title");
    prose_add(prose, CHAPTER,
              title ? words_title(prose->words, title->text) : SAY(prose->words, "book.preface"));
    for (int i = 0; i < preface->entries.count; i++)
        if (&preface->entries.at[i] != title)
            prose_add(prose, PARAGRAPH, words_term(prose->words, preface->entries.at[i].text));
}

static void write_introduction(Prose *prose, Exhibits exhibits, Sources sources)
{
    const Words *words = prose->words;
    Models models = {0};
    for (int i = 0; i < sources.count; i++)
        PUSH(prose->job, models, sources.at[i].model);
    PROSE_SAY(prose, CHAPTER, "book.introduction");
    PROSE_SAY(prose, PARAGRAPH, models.count > 1 ? "book.basis_among" : "book.basis", "model",
              model_title(words, exhibits.at[0].part->conditions.model));
    Names cautions = named_cautions(words, models);
    for (int i = 0; i < cautions.count; i++)
        prose_add(prose, PARAGRAPH, cautions.at[i]);
    how_to_read_write(prose, exhibits);
}

bool content_make(const Words *words, const Book *book, Extras extras, Content *content)
{
    Job *job = words->job;
    Sources sources = book_sources(job, book);
    *content = (Content){.title = book_title(words, book),
                         .subtitle = words_title(words, book->subtitle),
                         .edition = words_title(words, book->edition),
                         .notice = notice_of(words, sources),
                         .colophon = SAY(words, "book.colophon", "version", STEAMTAB_VERSION,
                                         "fingerprint", sources_fingerprint(job, sources)),
                         .contents = SAY(words, "book.contents"),
                         .prose = extras.prose ? *extras.prose : prose_new(words),
                         .back = prose_new(words)};
    for (int i = 0; i < book->parts.count; i++) {
        Exhibit exhibit;
        if (!exhibit_make(words, book, i, extras, &exhibit))
            return false;
        PUSH(job, content->exhibits, exhibit);
    }
    if (book->preface)
        write_preface(&content->prose, book->preface);
    if (book->matter & INTRODUCTION)
        write_introduction(&content->prose, content->exhibits, sources);
    if (book->matter & CONVERSIONS)
        conversions_write(&content->back);
    if (book->matter & INTRODUCTION)
        accounts_write(&content->back, sources);
    return job->status == STEAMTAB_OK;
}
