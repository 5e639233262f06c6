/* What a reader must be told beside a table's figures, in any format. All are plain text. */
#ifndef STEAMTAB_ENGINE_NOTES_H
#define STEAMTAB_ENGINE_NOTES_H

#include "engine/interpolation.h"

extern const char CONJECTURE_NOTE[];

/* The user's own note, the barometer, changed constants, and the cautions of the models used. */
Names table_notes(Job *job, const Table *table);

/* "J = 778.17, log_m = 10.826", or NULL if the model is as built in. */
const char *changes_text(Job *job, const Model *model);

/* The same as a sentence for the reader, or NULL. */
const char *changes_notice(Job *job, const Model *model);

/* "0.12 %", rounded up so that it can stand as a bound. */
const char *percent_text(Job *job, double fraction);

/* Each different model that the book draws on, with the topics of it that the book needs. */
typedef struct {
    const Model *model;
    bool topics[TOPIC_ICE + 1];
} Source;

typedef LIST(Source) Sources;

Sources book_sources(Job *job, const Book *book);

/* Eight hexadecimal digits that change when any constant does. */
const char *sources_fingerprint(Job *job, Sources sources);
const char *constant_provenance(Job *job, const Constant *constant);

#endif
