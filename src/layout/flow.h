/* Running text, poured down one page after another. */
#ifndef STEAMTAB_LAYOUT_FLOW_H
#define STEAMTAB_LAYOUT_FLOW_H

#include "layout/document.h"

typedef struct {
    Document *document;
    Pages *pages;
    const char *head;
    double y;
    Type text;
    bool centred;
} Flow;

/* A flow that adds to these pages, in the document's text type. */
Flow flow_over(Document *document, Pages *pages);

/* That of the page in hand. */
Canvas *flow_canvas(const Flow *flow);

/* `head` is the running head, or NULL for none. */
void flow_new_page(Flow *flow, const char *head);

/* Turns the page unless `height` is left on it, and returns whether it did. */
bool flow_need(Flow *flow, double height);

/* Display lines, as even in length as they can be. */
void flow_lines(Flow *flow, Type type, double align, const char *text);

/* Starts a new page, with the heading of a chapter. */
void flow_chapter(Flow *flow, const char *title);

/* Sets a passage, and turns pages as it needs. `next` is the passage that follows, or NULL. */
void flow_passage(Flow *flow, const Passage *passage, const Passage *next);

#endif
