/* The document's pages as a PDF, with links, bookmarks, page labels and metadata. */
#include "base/rich.h"
#include "config.h"
#include "emit/format.h"
#include "emit/haru.h"
#include "emit/operators.h"
#include "layout/sides.h"

/* The flag of an annotation that is printed with its page, as PDF/A asks of them all. */
enum { PRINTED = 4 };

/* Here and below, `pages` are the PDF's own, one to each side. */
static void add_links(const Document *document, const Canvas *canvas, HPDF_Page page,
                      const HPDF_Page *pages)
{
    double height = side_of(document->book).size.y;
    for (int i = 0; i < canvas->items.count; i++) {
        const Item *item = &canvas->items.at[i];
        if (item->kind != LINK_ITEM)
            continue;
        HPDF_Rect box = {(float)item->at.x, (float)(height - item->points->y),
                         (float)item->points->x, (float)(height - item->at.y)};
        HPDF_Annotation link = HPDF_Page_CreateLinkAnnot(
            page, box, HPDF_Page_CreateDestination(pages[side_holding(document, *item->target)]));
        HPDF_LinkAnnot_SetBorderStyle(link, 0, 0, 0);
        if (link && document->book->press.archive)
            HPDF_Dict_AddNumber(link, "F", PRINTED);
    }
}

static void add_navigation(const Document *document, Haru *haru, const HPDF_Page *pages)
{
    HPDF_Doc pdf = haru_document(haru);
    for (int i = 0; i < document->bookmarks.count; i++) {
        const Bookmark *mark = document->bookmarks.at[i];
        HPDF_Outline outline = HPDF_CreateOutline(pdf, NULL, "-", NULL);
        haru_set_text(haru, outline, "Title", mark->entry);
        HPDF_Outline_SetDestination(
            outline, HPDF_Page_CreateDestination(pages[side_holding(document, mark->page)]));
    }
    if (document->book->press.booklet)
        return;
    if (document->front_pages)
        HPDF_AddPageLabel(pdf, 0, HPDF_PAGE_NUM_STYLE_LOWER_ROMAN, 1, NULL);
    if (document->front_pages < document->pages.count)
        HPDF_AddPageLabel(pdf, (HPDF_UINT)document->front_pages, HPDF_PAGE_NUM_STYLE_DECIMAL, 1,
                          NULL);
    if (document->book->matter & CONTENTS)
        HPDF_SetPageMode(pdf, HPDF_PAGE_MODE_USE_OUTLINE);
}

/* There is no date, so that two runs give the same bytes. */
static void add_metadata(const Document *document, Haru *haru)
{
    HPDF_Doc pdf = haru_document(haru);
    const Book *book = document->book;
    const char *const entries[][2] = {{"Title", document->content.title},
                                      {"Author", book->author},
                                      {"Subject", document->content.subtitle}};
    HPDF_SetInfoAttr(pdf, HPDF_INFO_CREATOR, "steamtab " STEAMTAB_VERSION);
    /* The library's own name for itself differs from one build of it to another. */
    HPDF_SetInfoAttr(pdf, HPDF_INFO_PRODUCER, "libharu");
    for (int i = 0; i < COUNT(entries); i++)
        if (*entries[i][1])
            haru_set_text(haru, pdf->info, entries[i][0], entries[i][1]);
    Job *job = document->job;
    const char *const elements[][2] = {
        {"<dc:title><rdf:Alt><rdf:li xml:lang=\"x-default\">", "</rdf:li></rdf:Alt></dc:title>\n"},
        {"<dc:creator><rdf:Seq><rdf:li>", "</rdf:li></rdf:Seq></dc:creator>\n"},
        {"<dc:description><rdf:Alt><rdf:li xml:lang=\"x-default\">",
         "</rdf:li></rdf:Alt></dc:description>\n"}};
    Buffer xmp = {.job = job};
    buffer_put(
        &xmp,
        "<?xpacket begin=\"\xEF\xBB\xBF\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>\n<x:xmpmeta "
        "xmlns:x=\"adobe:ns:meta/\">\n"
        "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">\n<rdf:Description "
        "rdf:about=\"\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\" "
        "xmlns:xmp=\"http://ns.adobe.com/xap/1.0/\">\n"
        "<xmp:CreatorTool>steamtab " STEAMTAB_VERSION "</xmp:CreatorTool>\n");
    for (int i = 0; i < COUNT(entries); i++)
        if (*entries[i][1])
            buffer_format(&xmp, "%s%s%s", elements[i][0],
                          text_as_xml(job, rich_plain(job, entries[i][1])), elements[i][1]);
    if (book->press.archive)
        buffer_put(&xmp,
                   "</rdf:Description>\n<rdf:Description rdf:about=\"\" "
                   "xmlns:pdfaid=\"http://www.aiim.org/pdfa/ns/id/\">\n"
                   "<pdfaid:part>2</pdfaid:part>\n<pdfaid:conformance>U</pdfaid:conformance>\n");
    buffer_put(&xmp, "</rdf:Description>\n</rdf:RDF>\n</x:xmpmeta>\n<?xpacket end=\"r\"?>");
    haru_describe(haru, buffer_text(&xmp), words_tag(document->words));
}

static void add_box(Haru *haru, HPDF_Page page, const char *name, Box box, double height)
{
    HPDF_Box upright = {(float)box.left, (float)(height - box.bottom), (float)box.right,
                        (float)(height - box.top)};
    HPDF_Dict_Add(page, name, HPDF_Box_Array_New(haru_document(haru)->mmgr, upright));
}

/* NULL if memory has run out. */
static HPDF_Page new_page(Haru *haru, const Book *book)
{
    Side side = side_of(book);
    HPDF_Page page = HPDF_AddPage(haru_document(haru));
    if (!page)
        return NULL;
    HPDF_Page_SetWidth(page, (float)side.size.x);
    HPDF_Page_SetHeight(page, (float)side.size.y);
    add_box(haru, page, "TrimBox", side.trim, side.size.y);
    if (book->press.bleed > 0)
        add_box(haru, page, "BleedBox", side.bleed, side.size.y);
    if (book->press.archive)
        haru_calibrate(haru, page);
    return page;
}

static bool emit_pdf(const Edition *edition, Sink *sink)
{
    Job *job = edition->job;
    const Document *document = edition->document;
    Haru *haru = haru_new(job);
    if (!haru)
        return false;
    int count = sides_count(document);
    HPDF_Page *pages = job_allocate(job, (size_t)count * sizeof(void *));
    for (int i = 0; i < count; i++) {
        pages[i] = new_page(haru, edition->book);
        if (!pages[i])
            return FAIL_SYSTEM(job, NOWHERE, "out of memory; use larger steps, or write CSV");
    }
    Canvas canvas = {.job = job};
    Buffer content = {.job = job};
    for (int i = 0; i < count && job->status == STEAMTAB_OK; i++) {
        job_progress(job, "pages", (double)i / count);
        side_draw(document, i, &canvas);
        content.length = 0;
        uint64_t fonts = operators_page(&content, &canvas, side_of(edition->book).size.y,
                                        edition->book->decimal_comma);
        haru_fill_page(haru, pages[i], content.bytes, content.length, document->fonts, fonts);
        for (int k = 0; k < canvas.items.count; k++)
            if (canvas.items.at[k].kind == PICTURE_ITEM)
                haru_add_logo(haru, pages[i], canvas.items.at[k].picture);
        add_links(document, &canvas, pages[i], pages);
    }
    add_navigation(document, haru, pages);
    add_metadata(document, haru);
    return job->status == STEAMTAB_OK && haru_save(haru, sink);
}

const Format PDF_FORMAT = {.name = "pdf",
                           .extension = "pdf",
                           .uses = FOR_TABLES | FOR_CHARTS | FOR_REPORTS | FOR_LOGS | BY_DEFAULT,
                           .paged = true,
                           .binary = true,
                           .book = emit_pdf};
