/* Deflates a PDF's streams, a batch at a time, while the next pages are being drawn. */
#ifndef STEAMTAB_EMIT_PACKER_H
#define STEAMTAB_EMIT_PACKER_H

#include "base/job.h"

typedef struct Packer Packer;

/* Receives what was added for `owner`, packed. It is called on the caller's thread. */
typedef void (*Delivery)(void *owner, const char *packed, size_t size);

/* The job frees it. */
Packer *packer_new(Job *job, Delivery deliver);

/* The bytes are copied. */
void packer_add(Packer *packer, void *owner, const void *bytes, size_t length);

/* Delivers all that is left. */
void packer_finish(Packer *packer);

#endif
