#include "layout/document.h"

#include <math.h>

const char *document_folio(const Document *document, int index)
{
    if (index < document->front_pages)
        return roman_numeral(document->job, index + 1);
    return text_format(document->job, "%d", index + 1 - document->front_pages);
}

bool document_has_masthead(const Document *document)
{
    const Book *book = document->book;
    return book->logo ? !(book->matter & TITLE_PAGE)
                      : !book->lone && !book->matter && !document->content.prose.passages.count;
}

Box logo_box(const Document *document)
{
    const Picture *logo = &document->logo;
    bool titled = document->book->matter & TITLE_PAGE;
    if (!logo->pixels)
        return (Box){0, 0, 0, 0};
    double scale = fmin((titled ? 0.45 : 0.22) * document->width / logo->width,
                        (titled ? 0.12 * (document->bottom - document->top) : 34) / logo->height),
           width = scale * logo->width, top = titled ? document->top : document->top_margin,
           left = (!titled                                           ? RIGHT
                   : document->book->style->caption == FLUSH_CAPTION ? LEFT
                                                                     : CENTRE) *
                  (document->width - width);
    return (Box){left, top, left + width, top + scale * logo->height};
}

Type furniture_type(const Document *document)
{
    return (Type){document->face, REGULAR,
                  fmax(document->book->style->text_size - 1.5, SMALLEST_FIGURES)};
}

double masthead_set(const Document *document, Canvas *canvas)
{
    const Book *book = document->book;
    Type title = {document->face, BOLD, 1.6 * book->style->text_size},
         rest = {document->face, REGULAR, book->style->text_size - 1};
    double align = book->style->caption == FLUSH_CAPTION ? LEFT : CENTRE, y = document->top_margin;
    const char *lines[] = {document->content.title, document->content.subtitle, book->author,
                           document->content.edition, document->content.notice};
    Box logo = logo_box(document);
    double width = document->logo.pixels ? logo.left - 8 : document->width;
    if (document->logo.pixels)
        canvas_picture(canvas, logo, &document->logo);
    for (int i = 0; i < COUNT(lines); i++)
        y = canvas_lines(canvas, i ? rest : title, (XY){align * width, y}, align,
                         type_wrap(i ? rest : title, lines[i], width));
    return fmax(fmax(y, logo.bottom) + 7 - document->top, 0);
}

bool pages_admit(Job *job, const Table *table, double pages)
{
    return pages <= MOST_PAGES || FAIL(job, table->axes[ROWS].grid.place,
                                       "the tables would fill more than the limit of 10,000 pages; "
                                       "use larger steps, or write CSV");
}

double caption_height(const Caption *caption)
{
    double height = 0;
    for (int i = 0; caption && i < caption->count; i++)
        height += 1.4 * caption->at[i].type.size;
    return height + (height > 0 ? 3 : 0);
}

Type note_type(const Galley *galley)
{
    return (Type){galley->face, REGULAR,
                  fmax(galley->face->style->head_size - 0.5, SMALLEST_FIGURES)};
}

double note_height(const Galley *galley, int form)
{
    Names lines = galley->note_lines[form];
    return lines.count ? NOTE_GAP + lines_height(note_type(galley), lines) : 0;
}
