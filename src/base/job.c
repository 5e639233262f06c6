#include "base/job.h"

#include "base/controls.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_CHUNK = 4096, LARGEST_CHUNK = 256 * 1024 };

typedef struct Chunk {
    struct Chunk *next;
    size_t used, size;
    bool lent;
    max_align_t bytes[];
} Chunk;

typedef struct Cleanup {
    struct Cleanup *next;
    void (*release)(void *);
    void *resource;
} Cleanup;

#define OUT_OF_MEMORY "out of memory; use a coarser grid, or write CSV, which needs none"

#ifdef __wasm__
/* WebAssembly has no longjmp(). Each command has an instance of its own there, which just ends. */
void job_abandon(Job *job)
{
    (void)job;
    (void)fputs("steamtab: " OUT_OF_MEMORY "\n", stderr);
    exit(STEAMTAB_SYSTEM_ERROR);
}

bool job_guard(Job *job, bool (*work)(Job *, void *), void *context)
{
    (void)work(job, context);
    return job->status == STEAMTAB_OK;
}
#else
#include <setjmp.h>

void job_abandon(Job *job)
{
    longjmp(*(jmp_buf *)job->escape, 1);
}

bool job_guard(Job *job, bool (*work)(Job *, void *), void *context)
{
    static const Place nowhere;
    jmp_buf escape;
    job->escape = &escape;
    if (setjmp(escape) == 0)
        (void)work(job, context);
    else
        FAIL_SYSTEM(job, nowhere, OUT_OF_MEMORY);
    job->escape = NULL;
    return job->status == STEAMTAB_OK;
}
#endif

bool job_scratch(Job *job, bool (*work)(Job *, void *), void *context)
{
    Job scratch = {0};
    if (!job_guard(&scratch, work, context))
        job_record(job, scratch.status, NOWHERE, "%s", scratch.error.message);
    job_free(&scratch);
    return job->status == STEAMTAB_OK;
}

static Chunk *new_chunk(Job *job, size_t size)
{
#ifdef STEAMTAB_SANITIZE
    /* One block per allocation, so that the sanitizer sees where each ends. */
    size_t room = size;
#else
    size_t room = job->chunks ? 2 * job->chunks->size : FIRST_CHUNK;
    room = room > LARGEST_CHUNK ? LARGEST_CHUNK : room;
    room = room < size ? size : room;
#endif
    /* Only chunks of the full size are cut from what is lent. A small job never touches it, and a
     * very large chunk is mostly room that is never used. */
    bool lent = room == LARGEST_CHUNK && job->lent_size >= sizeof(Chunk) + room;
    Chunk *chunk = lent ? (Chunk *)job->lent : calloc(1, sizeof(Chunk) + room);
    if (!chunk)
        job_abandon(job);
    if (lent) {
        job->lent += sizeof(Chunk) + room;
        job->lent_size -= sizeof(Chunk) + room;
    }
    chunk->lent = lent;
    chunk->size = room;
    chunk->next = job->chunks;
    job->chunks = chunk;
    return chunk;
}

void *job_allocate(Job *job, size_t size)
{
    const size_t alignment = sizeof(double);
    if (size > SIZE_MAX / 2)
        job_abandon(job);
    size = (size + alignment - 1) / alignment * alignment;
    Chunk *chunk = job->chunks;
    if (!chunk || chunk->size - chunk->used < size)
        chunk = new_chunk(job, size);
    void *memory = (char *)chunk->bytes + chunk->used;
    chunk->used += size;
    return memory;
}

void *job_grow(Job *job, void *items, int count, int *capacity, size_t item_size)
{
    if (items && count < *capacity)
        return items;
    *capacity = count < 1 ? 2 : 2 * count;
    void *larger = job_allocate(job, job_size((size_t)*capacity, item_size));
    if (items)
        memcpy(larger, items, (size_t)count * item_size);
    return larger;
}

void job_defer(Job *job, void (*release)(void *), void *resource)
{
    Cleanup *cleanup = NEW(job, Cleanup, 1);
    *cleanup = (Cleanup){job->cleanups, release, resource};
    job->cleanups = cleanup;
}

static void free_held(void *holder)
{
    free(*(void **)holder);
}

void **job_holder(Job *job)
{
    void **holder = NEW(job, void *, 1);
    job_defer(job, free_held, holder);
    return holder;
}

void job_free(Job *job)
{
    for (Cleanup *cleanup = job->cleanups; cleanup; cleanup = cleanup->next)
        cleanup->release(cleanup->resource);
    job->cleanups = NULL;
    while (job->chunks) {
        Chunk *next = job->chunks->next;
        if (!job->chunks->lent)
            free(job->chunks);
        job->chunks = next;
    }
}

void job_progress(const Job *job, const char *stage, double fraction)
{
    if (job->progress)
        job->progress(stage, fraction);
}

static void add_reminder(const Job *job, char *message, size_t size)
{
    size_t used = strlen(message);
    for (int i = 0; i < job->reminders.count; i++) {
        if (strstr(message, job->reminders.at[i].subject)) {
            (void)snprintf(message + used, size - used, " (%s)", job->reminders.at[i].text);
            return;
        }
    }
}

void job_record(Job *job, steamtab_status status, Place place, const char *format, ...)
{
    if (job->status != STEAMTAB_OK)
        return;
    job->status = status;
    char message[sizeof job->error.message];
    const size_t size = sizeof message;
    message[0] = '\0';
    if (place.file && place.line)
        (void)snprintf(message, size, "%.900s:%d: ", place.file, place.line);
    else if (place.file)
        (void)snprintf(message, size, "%.900s: ", place.file);
    size_t used = strlen(message);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message + used, size - used, format, arguments);
    va_end(arguments);
    if (status == STEAMTAB_BAD_INPUT)
        add_reminder(job, message, size);
    /* A message that was too long for the first buffer is too long for the second as well. */
    char *shown = job->error.message;
    if (!message_defuse(message, shown, size - sizeof "\uFFFD..."))
        memcpy(shown + strlen(shown), "...", sizeof "...");
}

void job_note(Job *job, Place place, const char *message)
{
    size_t size = strlen(message) + (place.file ? strlen(place.file) : 0) + 20;
    char *note = job_allocate(job, size);
    if (place.file && place.line)
        (void)snprintf(note, size, "%s:%d: %s", place.file, place.line, message);
    else
        (void)snprintf(note, size, "%s%s%s", place.file ? place.file : "", place.file ? ": " : "",
                       message);
    for (int i = 0; i < job->notes.count; i++)
        if (strcmp(job->notes.at[i], note) == 0)
            return;
    PUSH(job, job->notes, note);
}
