#include "layout/compose.h"

#include "layout/galleys.h"
#include "layout/matter.h"
#include "layout/pages.h"

#include "base/paths.h"
#include "layout/running.h"
#include <math.h>

/* On paper smaller than the style's, the margins shrink with it. */
static bool set_frame(Document *document)
{
    const Style *style = document->book->style;
    Paper paper = document->book->paper;
    double across = fmin(1, paper.width / style->paper.width),
           down = fmin(1, paper.height / style->paper.height);
    document->inner_margin = fmax(style->inner_margin * across, fmin(style->inner_margin, 30));
    document->outer_margin = fmax(style->outer_margin * across, fmin(style->outer_margin, 26));
    document->top_margin = fmax(style->top_margin * down, fmin(style->top_margin, 26));
    document->bottom_margin = fmax(style->bottom_margin * down, fmin(style->bottom_margin, 26));
    document->width = paper.width - document->inner_margin - document->outer_margin;
    document->top = document->top_margin + 2.2 * style->text_size;
    document->bottom = paper.height - document->bottom_margin - 1.8 * style->text_size;
    return (document->width >= 180 && document->bottom - document->top >= 150) ||
           FAIL(document->job, document->book->place,
                "the margins leave too little of the page; use larger paper, or a style with "
                "narrower margins");
}

/* The user's own words are tried first, so that a missing character is reported with its line. */
static bool open_faces(Document *document)
{
    const Book *book = document->book;
    document->fonts = fonts_new(document->job);
    if (!fonts_typeface(document->fonts, book->style, &document->face))
        return false;
    for (int i = 0; i < book->own_texts.count; i++) {
        OwnText own = book->own_texts.at[i];
        Typeface *face;
        if (!fonts_typeface(document->fonts, own.style, &face))
            return false;
        for (const char *at = own.entry->text; *at && document->job->status == STEAMTAB_OK;)
            (void)typeface_find(face, REGULAR, text_next(&at), own.entry->place);
    }
    return document->job->status == STEAMTAB_OK;
}

/* Refuses a book whose rows alone overfill the limit, before any of them is computed. */
static bool admit_rows(const Document *document)
{
    double pages = 0, lines = (document->bottom - document->top) / (1.1 * SMALLEST_FIGURES);
    for (int i = 0; i < document->book->parts.count; i++) {
        const Table *table = document->book->parts.at[i].table;
        if (table && !table_is_two_way(table) &&
            !pages_admit(document->job, table, pages += table_states(table) / lines))
            return false;
    }
    return true;
}

bool document_compose(const Words *words, const Book *book, Extras extras, Document *document)
{
    Job *job = words->job;
    Pages body = {0};
    *document = (Document){.job = job, .book = book, .words = words};
    if (book->logo &&
        !picture_read(job, book->logo->place,
                      path_beside(job, book->logo->place, book->logo->value), &document->logo))
        return false;
    if (book->logo && book->style->black_ink)
        document->logo = picture_in_gray(job, &document->logo);
    if (!sheets_admit(job, book) || !set_frame(document) || !open_faces(document) ||
        !admit_rows(document) || !content_make(words, book, extras, &document->content) ||
        !galleys_set(document) || !pages_break(document, &body))
        return false;
    matter_set(document, body);
    running_set(document);
    while (document->pages.count % press_multiple(&book->press))
        PUSH(job, document->pages, ((Page){.unnumbered = true}));
    return job->status == STEAMTAB_OK;
}
