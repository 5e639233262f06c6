/* What a reader must be told beside a table or a chart, in any format. All is plain text. */
#ifndef STEAMTAB_CONTENT_NOTES_H
#define STEAMTAB_CONTENT_NOTES_H

#include "content/words.h"
#include "engine/sweep.h"

/* The user's own title, or else one for its kind; both in the book's language. */
const char *book_title(const Words *words, const Book *book);
const char *part_title(const Words *words, const Part *part);

/* For each page of a table: the user's own note, the kind's, the barometer, changed constants. */
Names page_notes(const Words *words, const Table *table);

/* What is said once of a table; and both together, where there are no pages. */
Names table_cautions(const Words *words, const Table *table);
Names table_notes(const Words *words, const Table *table);

/* Each different caution, after the names of the models that it is about. */
Names named_cautions(const Words *words, Models models);

/* What gauge pressure and vacuum are reckoned from. */
const char *barometer_note(const Words *words, const Conditions *conditions);

/* Whether its style heads kilocalories as calories. */
bool table_has_calories(const Words *words, const Table *table);

/* The changed constants and the cautions of the models that a chart shows. */
Names chart_notes(const Words *words, const Part *part);

/* What a mark on a row of conjecture means, or NULL if the table has no such row. */
const char *conjecture_note(const Words *words, const Table *table);

/* Where the model's conjecture begins, in its author's own degrees. */
const char *doubt_note(const Words *words, const Model *model);

/* "J = 778.17, log_m = 10.826", and the same in a sentence; NULL if the model is as built in. */
const char *changes_text(const Words *words, const Model *model);
const char *changes_notice(const Words *words, const Model *model);

#endif
