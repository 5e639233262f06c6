#include "layout/document.h"

#include "base/text.h"

#include <math.h>

const char *roman_numeral(Job *job, int number)
{
    static const struct {
        int worth;
        const char *letters;
    } SIGNS[] = {{1000, "m"}, {900, "cm"}, {500, "d"}, {400, "cd"}, {100, "c"},
                 {90, "xc"},  {50, "l"},   {40, "xl"}, {10, "x"},   {9, "ix"},
                 {5, "v"},    {4, "iv"},   {1, "i"}};
    Buffer numeral = {.job = job};
    for (int i = 0; i < COUNT(SIGNS); i++)
        for (; number >= SIGNS[i].worth; number -= SIGNS[i].worth)
            buffer_put(&numeral, SIGNS[i].letters);
    return buffer_text(&numeral);
}

const char *document_folio(const Document *document, int index)
{
    if (index < document->front_pages)
        return roman_numeral(document->job, index + 1);
    return text_format(document->job, "%d", index + 1 - document->front_pages);
}

bool document_has_masthead(const Document *document)
{
    return !document->book->lone && !document->book->matter && !document->prose.passages.count;
}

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
        OwnText words = book->own_texts.at[i];
        Typeface *face;
        if (!fonts_typeface(document->fonts, words.style, &face))
            return false;
        for (const char *at = words.entry->text; *at && document->job->status == STEAMTAB_OK;)
            (void)typeface_find(face, REGULAR, text_next(&at), words.entry->place);
    }
    return document->job->status == STEAMTAB_OK;
}

static void write_imprint(Document *document)
{
    Job *job = document->job;
    Names notices = {0};
    for (int i = 0; i < document->sources.count; i++) {
        const char *notice = changes_notice(job, document->sources.at[i].model);
        if (notice)
            PUSH(job, notices, notice);
    }
    document->notice = text_join(job, notices, " ");
    document->colophon = text_format(
        job,
        "Computed and set by steamtab %s. Fingerprint of the constants: %s. Two books with the "
        "same version and fingerprint rest on the same equations and constants.",
        steamtab_version(), sources_fingerprint(job, document->sources));
}

bool document_build(Job *job, const Book *book, Extras extras, Document *document)
{
    *document = (Document){.job = job,
                           .book = book,
                           .sources = book_sources(job, book),
                           .prose = extras.prose ? *extras.prose : (Prose){.job = job}};
    Pages body = {0};
    write_imprint(document);
    if (!sheets_admit(job, book) || !set_frame(document) || !open_faces(document) ||
        !exhibits_prepare(document, extras))
        return false;
    if (!extras.prose)
        introduction_write(document);
    if (book->matter & CONVERSIONS)
        conversions_write(document);
    if (!pages_break(document, &body))
        return false;
    front_matter_set(document, &document->pages);
    for (int i = 0; i < body.count; i++)
        PUSH(job, document->pages, body.at[i]);
    return job->status == STEAMTAB_OK;
}

static void draw_piece(const Document *document, const Piece *piece, Canvas *canvas)
{
    const Exhibit *exhibit = piece->exhibit;
    bool flush = exhibit->face->style->caption == FLUSH_CAPTION;
    double y = piece->top, width = piece->panel ? piece->panel->width : exhibit->size.x;
    for (int i = 0; piece->caption && i < piece->caption->count; i++) {
        const CaptionLine *line = &piece->caption->at[i];
        canvas_text(canvas, line->type,
                    (XY){flush ? 0 : document->width / 2, y + 0.85 * line->type.size},
                    flush ? LEFT : CENTRE, line->text);
        y += 1.4 * line->type.size;
    }
    XY at = {flush ? 0 : (document->width - width) / 2,
             piece->top + caption_height(piece->caption)};
    if (piece->panel)
        panel_draw(piece->panel, piece->first, piece->count, canvas, at);
    else
        canvas_include(canvas, &exhibit->drawing, at);
    y = at.y +
        (piece->panel ? panel_height(piece->panel, piece->first, piece->count) : exhibit->size.y);
    if (piece->note)
        (void)canvas_lines(canvas, note_type(exhibit), (XY){0, y + NOTE_GAP}, LEFT,
                           type_wrap(note_type(exhibit), piece->note, document->width));
}

Type furniture_type(const Document *document)
{
    return (Type){document->face, REGULAR,
                  fmax(document->book->style->text_size - 1.5, SMALLEST_FIGURES)};
}

/* The range stands at the outer edge, where a thumb looks for it. */
static void draw_furniture(const Document *document, const Page *page, int index, Canvas *canvas)
{
    Type type = furniture_type(document);
    double outer = index % 2 ? LEFT : RIGHT,
           baseline = document->top_margin + 0.8 * (document->book->style->text_size - 1.5);
    if (!page->unnumbered)
        canvas_text(canvas, type,
                    (XY){outer * document->width,
                         document->book->paper.height - document->bottom_margin - 0.25 * type.size},
                    outer, document_folio(document, index));
    if (!page->head)
        return;
    canvas_text(canvas, type, (XY){outer * document->width, baseline}, outer, page->range);
    type.slant = ITALIC;
    canvas_text(canvas, type, (XY){(1 - outer) * document->width, baseline}, 1 - outer, page->head);
}

void document_draw_page(const Document *document, int index, Canvas *canvas)
{
    const Page *page = &document->pages.at[index];
    canvas->items.count = 0;
    canvas->origin = (XY){index % 2 ? document->outer_margin : document->inner_margin, 0};
    draw_furniture(document, page, index, canvas);
    canvas_include(canvas, &page->drawn, (XY){0, 0});
    for (int i = 0; i < page->pieces.count; i++)
        draw_piece(document, &page->pieces.at[i], canvas);
}
