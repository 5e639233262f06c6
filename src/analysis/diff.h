/* Which printed cells of a book change under other constants or another model. */
#ifndef STEAMTAB_ANALYSIS_DIFF_H
#define STEAMTAB_ANALYSIS_DIFF_H

#include "content/exhibit.h"
#include "system/output.h"

/* One table, before and after. */
typedef struct {
    Sheet old, new;
    bool compared[MOST_COLUMNS];
    bool same_model;
    int changed;
} Revision;

/* A place in both sheets. A row that one of them lacks is NULL. */
typedef struct {
    const Revision *revision;
    int index;
    SheetRow *old, *new;
} Cursor;

/* Moves to the next row that either sheet has. */
bool cursor_next(Cursor *cursor);
bool cursor_has_changed(const Cursor *cursor, int column);

typedef struct {
    Job *job;
    const Book *book;
    const Words *words;
    Settings settings; /* of the new side */
    LIST(Revision) revisions;
    Names left_out;
    int changed;
    Prose summary;
} Diff;

/* `flags` and `sets` are those of the new side. The changed cells are marked in the new sheets. */
bool diff_compute(Job *job, const Book *book, const Section *flags, const Section *sets,
                  Diff *diff);

/* Every changed cell, as CSV. */
void diff_write_cells(const Diff *diff, Sink *sink);

#endif
