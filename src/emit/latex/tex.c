/* The book as LaTeX: its text as paragraphs, and each page of tables as the layout broke it. The
 * commands that it uses are defined in templates/latex/preamble.tex. */
#include "base/names.h"
#include "base/paths.h"
#include "config.h"
#include "emit/format.h"
#include "emit/latex/engine.h"
#include "emit/latex/escape.h"
#include "emit/latex/logo.h"
#include "emit/latex/longtable.h"
#include "emit/latex/pieces.h"
#include "emit/latex/prose.h"
#include "emit/latex/templates.h"
#include "emit/operators.h"

#include <string.h>

static void put_contents(Buffer *out, const Document *document)
{
    Job *job = out->job;
    buffer_format(out, "\\chapterhead{%s}\n", latex_text(job, document->content.contents));
    for (int i = 0; i < document->bookmarks.count; i++) {
        const Bookmark *mark = document->bookmarks.at[i];
        buffer_format(out, "\\contentsentry{mark%d}{%s}{%s}{%s}\n", i, latex_text(job, mark->label),
                      latex_text(job, mark->title), document_folio(document, mark->page));
    }
    buffer_put(out, "\n");
}

static void put_front_matter(Buffer *out, const Document *document)
{
    int matter = document->book->matter;
    buffer_put(out, "\\pagenumbering{roman}\n");
    if (matter & TITLE_PAGE && document->logo.pixels) {
        buffer_format(out, "\\vbox to 0pt{\\moveright %.2fbp", logo_box(document).left);
        latex_logo(out, document);
        buffer_put(out, "\\vss}\n");
    }
    if (matter & TITLE_PAGE)
        buffer_format(out, "\\maketitlepage\n%s\n",
                      matter & COLOPHON ? "\\clearpage\\makecolophon\n" : "");
    if (matter & CONTENTS)
        put_contents(out, document);
    latex_prose(out, document, &document->content.prose, 0);
    if (!(matter & TITLE_PAGE) && matter & COLOPHON)
        buffer_put(out, "\\makecolophon\n");
    buffer_format(out, "\\%s\\pagenumbering{arabic}\n\n",
                  matter & TITLE_PAGE ? "cleardoublepage" : "clearpage");
}

static void put_piece(Buffer *out, const Document *document, const Piece *piece, const char **head)
{
    Job *job = out->job;
    const Galley *galley = piece->galley;
    buffer_put(out,
               galley->face->style->caption == FLUSH_CAPTION ? "\\raggedright\n" : "\\centering\n");
    if (piece->caption == &galley->captions[0])
        latex_anchor(out, document,
                     document->first_exhibit_mark + (int)(galley - document->galleys.at));
    for (int i = 0; piece->caption && i < piece->caption->count; i++) {
        const CaptionLine *line = &piece->caption->at[i];
        buffer_format(out, "\\captionline{%g}{%s%s}\n", line->type.size,
                      line->type.slant == BOLD ? "\\bfseries " : "", latex_text(job, line->text));
    }
    if (piece->panel)
        latex_panel(out, piece, head);
    else
        latex_chart(out, galley);

    if (piece->noted && *galley->notes[piece->note])
        buffer_format(out, "\\tablenote{%s}\n", latex_text(job, galley->notes[piece->note]));
}

static void put_masthead(Buffer *out, const Document *document)
{
    if (!document->logo.pixels) {
        buffer_put(out, "\\masthead\n");
        return;
    }
    buffer_format(out, "\\parbox[c]{%.2fbp}{\\masthead}\\hfill\\parbox[c]{%.2fbp}{",
                  logo_box(document).left - 8, document->width - logo_box(document).left + 0.1);
    latex_logo(out, document);
    buffer_put(out, "}\\par\\smallskip\n");
}

static void put_tabs(Buffer *out, const Page *page)
{
    Stroke stroke = {0};
    if (!page->tabs.items.count)
        return;
    buffer_put(out, "\\AddToHookNext{shipout/background}{\\put(0,0){\\pdfliteral{q\n");
    for (int i = 0; i < page->tabs.items.count; i++)
        operators_path(out, &page->tabs.items.at[i], 0, &stroke);
    buffer_put(out, "Q}}}%\n");
}

static void put_pages(const Document *document, Sink *sink)
{
    Job *job = document->job;
    Buffer out = {.job = job};
    const char *head = "";
    for (int index = document->front_pages; index < document->back_page && !sink->error; index++) {
        const Page *page = &document->pages.at[index];
        out.length = 0;
        buffer_format(&out, "%% Page %s\n\\begin{tablepage}{%s}{%s}\n",
                      document_folio(document, index), latex_text(job, or_else(page->head, "")),
                      latex_text(job, page->range));
        if (page->drawn.items.count)
            put_masthead(&out, document);
        put_tabs(&out, page);
        for (int i = 0; i < page->pieces.count; i++) {
            buffer_put(&out, i ? "\\piecegap\n" : "");
            put_piece(&out, document, &page->pieces.at[i], &head);
        }
        buffer_put(&out, "\\end{tablepage}\n\n");
        sink_write(sink, out.bytes, out.length);
    }
}

static const char *length_text(Job *job, double points)
{
    return text_format(job, "%.2fbp", points);
}

/* LaTeX breaks the running text itself, so it must count the pages itself too. */
static void put_back_matter(Buffer *out, const Document *document)
{
    const Press *press = &document->book->press;
    if (document->content.back.passages.count)
        buffer_put(out, "\\gdef\\runningrange{}\n");
    latex_prose(out, document, &document->content.back,
                document->first_exhibit_mark + document->galleys.count);
    if (press_multiple(press) > 1)
        buffer_format(out,
                      "\\clearpage\\loop\\ifnum\\numexpr\\ReadonlyShipoutCounter/"
                      "%d*%d\\relax=\\ReadonlyShipoutCounter\\else\n"
                      "  \\thispagestyle{empty}\\null\\clearpage\\repeat\n",
                      press_multiple(press), press_multiple(press));
    if (press->bleed > 0 || press->booklet || press->archive)
        job_note(out->job, NOWHERE,
                 "bleed, booklet and archive are for the PDF; the LaTeX file has plain pages");
}

static bool emit_document(const Edition *edition, Sink *sink)
{
    Job *job = edition->job;
    const Book *book = edition->book;
    const Document *document = edition->document;
    const char *preamble, *halves[2];
    if (!latex_template(job, book, "preamble", &preamble) ||
        !latex_template_halves(job, book, "book", halves))
        return false;
    Binding bindings[] = {
        {"PREAMBLE", ""},
        {"VERSION", STEAMTAB_VERSION},
        {"TITLE", latex_text(job, document->content.title)},
        {"SUBTITLE", latex_text(job, document->content.subtitle)},
        {"AUTHOR", latex_text(job, book->author)},
        {"EDITION", latex_text(job, document->content.edition)},
        {"NOTICE", latex_text(job, document->content.notice)},
        {"COLOPHON", latex_text(job, document->content.colophon)},
        {"PDF_TITLE", latex_string(job, document->content.title)},
        {"PDF_AUTHOR", latex_string(job, book->author)},
        {"PAPER_WIDTH", length_text(job, book->paper.width)},
        {"PAPER_HEIGHT", length_text(job, book->paper.height)},
        {"INNER", length_text(job, document->inner_margin)},
        {"OUTER", length_text(job, document->outer_margin)},
        {"TOP", length_text(job, document->top)},
        {"BOTTOM", length_text(job, book->paper.height - document->bottom)},
        {"TEXT_SIZE", text_format(job, "%g", book->style->text_size)},
        {"HEAD_SIZE", text_format(job, "%g", book->style->head_size - 0.5)},
        {"ALIGN", book->style->caption == FLUSH_CAPTION ? "\\raggedright" : "\\centering"},
        {"POINT", book->decimal_comma ? "," : "."}};
    bindings[0].value = latex_bind(job, preamble, bindings, COUNT(bindings));
    Buffer front = {.job = job};
    if (latex_needs_lua(document)) {
        sink_put(sink, latex_lua_heading(job));
        buffer_put(&front, latex_lua_definitions());
    }
    /* The basic installation can hyphenate English alone, so other languages are not hyphenated. */
    const char *tag = words_tag(document->words);
    if (!same_name(text_copy(job, tag, strcspn(tag, "-")), "en"))
        buffer_put(&front, "\\lefthyphenmin=62\n");
    buffer_format(&front, "\\pdfcatalog{/Lang(%s)}\n", words_tag(document->words));
    if (document->front_pages)
        put_front_matter(&front, document);
    sink_put(sink, latex_bind(job, halves[0], bindings, COUNT(bindings)));
    sink_put(sink, buffer_text(&front));
    put_pages(document, sink);
    Buffer back = {.job = job};
    put_back_matter(&back, document);
    sink_put(sink, buffer_text(&back));
    sink_put(sink, latex_bind(job, halves[1], bindings, COUNT(bindings)));
    return job->status == STEAMTAB_OK;
}

/* A fragment's label is the name of its file; on standard output, its number or its kind. */
static const char *label_for(Job *job, const Table *table, const Sink *sink)
{
    const char *name =
        sink->draft ? path_stem(job, sink->name) : or_else(table->part->number, table->kind->name);
    char *label = text_copy(job, name, strlen(name));
    for (char *at = label; *at; at++)
        if (!is_letter(*at) && !is_digit(*at))
            *at = '-';
    return label;
}

static bool emit_fragment(const Edition *edition, const Table *table, Sink *sink)
{
    Job *job = edition->job;
    Binding bindings[] = {{"VERSION", STEAMTAB_VERSION}, {"SIZE", "\\small"}};
    Buffer body = {.job = job};
    const char *halves[2], *fitting;
    if (!latex_template_halves(job, edition->book, "fragment", halves) ||
        !latex_template(job, edition->book, "fitting", &fitting) ||
        !latex_longtable(edition->words, table, label_for(job, table, sink), &body))
        return false;
    bool needs_lua = strstr(buffer_text(&body), OTHER_SCRIPT "{");
    sink_put(sink, needs_lua ? latex_lua_heading(job) : "");
    sink_put(sink, latex_bind(job, halves[0], bindings, COUNT(bindings)));
    sink_put(sink, needs_lua ? latex_lua_definitions() : "");
    sink_put(sink, fitting);
    sink_write(sink, body.bytes, body.length - 1);
    sink_put(sink, latex_bind(job, halves[1], bindings, COUNT(bindings)));
    return true;
}

static bool emit_latex(const Edition *edition, Sink *sink)
{
    const Book *book = edition->book;

    const Table *lone = edition->fragment && book->parts.count ? book->parts.at[0].table : NULL;
    return lone ? emit_fragment(edition, lone, sink) : emit_document(edition, sink);
}

const Format TEX_FORMAT = {.name = "tex",
                           .extension = "tex",
                           .alias = "latex",
                           .uses = FOR_TABLES | FOR_CHARTS | BY_DEFAULT,
                           .paged = true,
                           .fragments = true,
                           .book = emit_latex};
