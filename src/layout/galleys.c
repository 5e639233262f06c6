#include "layout/galleys.h"

#include "charts/chart.h"

#include <math.h>

static Caption set_caption(const Document *document, Typeface *face,
                           const char *const texts[CAPTION_LINES])
{
    double size = face->style->caption_size;
    const Type types[] = {
        [LABEL_LINE] = {face, REGULAR, 0.9 * size},
        [TITLE_LINE] = {face, face->style->caption == CAPITAL_CAPTION ? REGULAR : BOLD, size},
        [UNITS_LINE] = {face, REGULAR, fmax(0.75 * size, SMALLEST_FIGURES)},
        [ANSWER_LINE] = {face, BOLD, 1.15 * size},
        [TOTALS_LINE] = {face, REGULAR, face->style->figure_size}};
    Caption caption = {0};
    for (int role = 0; role < CAPTION_LINES; role++) {
        Names lines = type_wrap(types[role], or_else(texts[role], ""), document->width);
        for (int i = 0; i < lines.count; i++)
            PUSH(document->job, caption, ((CaptionLine){types[role], lines.at[i]}));
    }
    return caption;
}

static void set_note(const Document *document, Galley *galley, int form, const char *note)
{
    galley->notes[form] = note;
    galley->note_lines[form] = type_wrap(note_type(galley), note, document->width);
}

/* Its scales are chosen for a note of the usual length, and it is then drawn in what is left. */
static void draw_chart(const Document *document, Galley *galley)
{
    Job *job = document->job;
    const Part *part = galley->exhibit->part;
    double page = document->bottom - document->top;
    double masthead = !document->galleys.count && document_has_masthead(document)
                          ? masthead_set(document, &(Canvas){.job = job})
                          : 0;
    double height = (part->chart->half_page && page > 400 ? page / 2 - 12 : page - masthead) -
                    caption_height(&galley->captions[0]);
    Plot plot = {.job = job,
                 .face = galley->face,
                 .words = document->words,
                 .size = {document->width, fmax(height - 24, 80)}};
    const char *own = galley->exhibit->notes[OPENING_NOTE];
    set_note(document, galley, OPENING_NOTE,
             text_format(job, "%s%s%s", part->chart->plot(part, &plot), *own ? " " : "", own));
    plot.size.y = fmax(height - note_height(galley, OPENING_NOTE) - 0.1, 80);
    galley->size = plot.size;
    plot_draw(&plot, &galley->drawing);
}

bool galleys_set(Document *document)
{
    for (int i = 0; i < document->content.exhibits.count; i++) {
        const Exhibit *exhibit = &document->content.exhibits.at[i];
        Galley galley = {exhibit, .drawing = {.job = document->job}};
        if (!fonts_typeface(document->fonts, exhibit->part->style, &galley.face))
            return false;
        for (int k = 0; k < COUNT(galley.captions); k++)
            galley.captions[k] = set_caption(document, galley.face, exhibit->captions[k]);
        if (exhibit->part->chart)
            draw_chart(document, &galley);
        for (int form = 0; form < NOTE_FORMS && exhibit->part->table; form++)
            set_note(document, &galley, form, exhibit->notes[form]);
        PUSH(document->job, document->galleys, galley);
    }
    return document->job->status == STEAMTAB_OK;
}
