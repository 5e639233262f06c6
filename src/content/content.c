#include "content/content.h"

#include "config.h"
#include "content/account.h"
#include "content/cautions.h"
#include "content/conversions.h"
#include "content/error_chapter.h"
#include "content/how_to_use.h"
#include "content/notation.h"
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

static void write_introduction(Prose *prose, Exhibits exhibits, Sources sources,
                               References *references)
{
    const Model *first = exhibits.at[0].part->conditions.model;
    /* Several sources are cited at the back, each in its own account. */
    const char *cited =
        sources.count > 1
            ? ""
            : references_cite(prose->job, references,
                              first->formulation->takes_terms ? first->name : first->method);
    Models models = {0};
    for (int i = 0; i < sources.count; i++)
        PUSH(prose->job, models, sources.at[i].model);
    PROSE_SAY(prose, CHAPTER, "book.introduction");
    PROSE_SAY(prose, PARAGRAPH, models.count > 1 ? "book.basis_among" : "book.basis", "model",
              text_format(prose->job, "%s%s%s", model_title(prose->words, first),
                          *cited ? "\u00A0" : "", cited));
    cautions_write(prose, models);
    notation_write(prose, exhibits);
    how_to_use_write(prose, exhibits, sources);
}

bool content_make(const Words *words, const Book *book, Extras extras, Content *content)
{
    Job *job = words->job;
    Sources sources = book_sources(job, book);
    References references = {0};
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
        write_introduction(&content->prose, content->exhibits, sources, &references);
    if (book->matter & CONVERSIONS)
        conversions_write(&content->back);
    if (book->matter & INTRODUCTION) {
        error_chapter_write(&content->back, content->exhibits);
        accounts_write(&content->back, sources, &references);
        references_write(&content->back, &references);
    }
    return job->status == STEAMTAB_OK;
}
