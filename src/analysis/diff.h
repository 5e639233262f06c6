/* Which printed cells of a book change under other constants or another model. */
#ifndef STEAMTAB_ANALYSIS_DIFF_H
#define STEAMTAB_ANALYSIS_DIFF_H

#include "content/exhibit.h"
#include "system/output.h"

/* One table, before and after. */
typedef struct {
    Sheet old, new;
    bool compared[MOST_COLUMNS]; /* false for a column that the new model does not give */
    bool same_model;             /* only its constants differ */
    int changed;                 /* how many cells */
} Revision;

/* A place in both sheets. A row that one of them lacks is NULL. */
typedef struct {
    const Revision *revision;
    int index;
    SheetRow *old, *new;
} Cursor;

/* Moves to the next row that either sheet has; false at the end. Start a cursor as {.revision =
 * ...}. */
bool cursor_next(Cursor *cursor);

/* Whether the printed cell of this column differs between the cursor's two rows. */
bool cursor_has_changed(const Cursor *cursor, int column);

typedef struct {
    Job *job;
    const Book *book;
    const Words *words;
    Settings settings; /* of the new side */
    LIST(Revision) revisions;
    Names side_effects; /* sentences on steps that the change opens, and a check that it fails */
    Names left_out; /* a sentence for each table, column or set of rows that cannot be compared */
    int changed;    /* how many cells, in all tables */
    Prose summary;  /* the report as text shows it */
} Diff;

/* Computes every table twice. `flags` and `sets` are those of the new side, and the changed
 * cells are marked in the sheets. Fails if the book is too large to keep, or if a change applies
 * to no table. */
bool diff_compute(Job *job, const Book *book, const Section *flags, const Section *sets,
                  Diff *diff);

/* The book's own model of which this is the new side; NULL if the book has none of that name. */
const Model *diff_old_model(const Diff *diff, const Model *revised);

/* Every changed cell, as CSV. */
void diff_write_cells(const Diff *diff, Sink *sink);

#endif
