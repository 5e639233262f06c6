/* The document's pages as a PDF, with links, bookmarks, page labels and metadata. */
#include "base/rich.h"
#include "config.h"
#include "emit/format.h"
#include "emit/haru.h"
#include "emit/operators.h"
#include "layout/page_draw.h"

static void add_links(const Canvas *canvas, HPDF_Page page, const HPDF_Page *pages, double height)
{
    for (int i = 0; i < canvas->items.count; i++) {
        const Item *item = &canvas->items.at[i];
        if (item->kind != LINK_ITEM)
            continue;
        HPDF_Rect box = {(float)item->at.x, (float)(height - item->points->y),
                         (float)item->points->x, (float)(height - item->at.y)};
        HPDF_LinkAnnot_SetBorderStyle(
            HPDF_Page_CreateLinkAnnot(page, box, HPDF_Page_CreateDestination(pages[*item->target])),
            0, 0, 0);
    }
}

static void add_navigation(const Document *document, Haru *haru, const HPDF_Page *pages)
{
    HPDF_Doc pdf = haru_document(haru);
    for (int i = 0; i < document->bookmarks.count; i++) {
        const Bookmark *mark = document->bookmarks.at[i];
        HPDF_Outline outline = HPDF_CreateOutline(pdf, NULL, "-", NULL);
        haru_set_text(haru, outline, "Title", mark->entry);
        HPDF_Outline_SetDestination(outline, HPDF_Page_CreateDestination(pages[mark->page]));
    }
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
    buffer_put(&xmp, "</rdf:Description>\n</rdf:RDF>\n</x:xmpmeta>\n<?xpacket end=\"r\"?>");
    haru_describe(haru, buffer_text(&xmp), words_tag(document->words));
}

static bool emit_pdf(const Edition *edition, Sink *sink)
{
    Job *job = edition->job;
    const Document *document = edition->document;
    Haru *haru = haru_new(job);
    if (!haru)
        return false;
    Paper paper = edition->book->paper;
    HPDF_Page *pages = job_allocate(job, (size_t)document->pages.count * sizeof(void *));
    for (int i = 0; i < document->pages.count; i++) {
        pages[i] = HPDF_AddPage(haru_document(haru));
        if (!pages[i])
            return FAIL_SYSTEM(job, NOWHERE, "out of memory; use larger steps, or write CSV");
        HPDF_Page_SetWidth(pages[i], (float)paper.width);
        HPDF_Page_SetHeight(pages[i], (float)paper.height);
        HPDF_Dict_Add(
            pages[i], "TrimBox",
            HPDF_Box_Array_New(haru_document(haru)->mmgr,
                               (HPDF_Box){0, 0, (float)paper.width, (float)paper.height}));
    }
    Canvas canvas = {.job = job};
    Buffer content = {.job = job};
    for (int i = 0; i < document->pages.count && job->status == STEAMTAB_OK; i++) {
        job_progress(job, "pages", (double)i / document->pages.count);
        document_draw_page(document, i, &canvas);
        content.length = 0;
        uint64_t fonts =
            operators_page(&content, &canvas, paper.height, edition->book->decimal_comma);
        haru_fill_page(haru, pages[i], content.bytes, content.length, document->fonts, fonts);
        for (int k = 0; k < canvas.items.count; k++)
            if (canvas.items.at[k].kind == PICTURE_ITEM)
                haru_add_logo(haru, pages[i], canvas.items.at[k].picture);
        add_links(&canvas, pages[i], pages, paper.height);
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
