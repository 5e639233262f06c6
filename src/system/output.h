/* Files are written beside their targets, and take their names together once all are whole. */
#ifndef STEAMTAB_SYSTEM_OUTPUT_H
#define STEAMTAB_SYSTEM_OUTPUT_H

#include "base/text.h"

enum { PENDING_SIZE = 64 * 1024 };

/* A sink remembers its first error; sink_close() reports it. */
typedef struct Sink {
    struct Sink *next;
    const char *name;   /* as the user gave it */
    const char *target; /* with links resolved */
    const char *draft;  /* NULL for a device or pipe, which is written directly */
    bool keeps_old;     /* the file that it replaces is kept as a backup */
    int descriptor, error;
    Buffer *captured; /* where it goes instead of a descriptor, or NULL */
    size_t used;
    char *pending;
} Sink;

typedef struct {
    Job *job;
    Sink *volatile sinks; /* a signal handler may walk this list */
    Names folders;        /* made by this run */
    char *pending;        /* the buffer of the one sink that is open */
    Buffer *captured;     /* receives standard output, if it is not NULL */
} Outputs;

/* The job removes whatever is not committed by the time it is freed. */
Outputs *outputs_new(Job *job);

/* Makes the folder and any that lead to it. They are removed again unless the outputs are
 * committed. */
bool outputs_make_folder(Outputs *outputs, const char *path);

/* `path` NULL or "-" is standard output. Close each sink before opening the next. Fails if the file
 * is one of the job's inputs, by any name or redirection. */
bool outputs_open(Outputs *outputs, const char *path, Sink **sink);

/* Gives every closed draft its real name. Fails if one cannot be renamed. */
bool outputs_commit(Outputs *outputs);

/* Removes whatever has not been committed. Safe in a signal handler; job_free() calls it. */
void outputs_discard(const Outputs *outputs);

/* Writes at once, past the sink's buffer. It is for sink_write(), and differs from system to
 * system. */
void sink_drain(Sink *sink, const char *bytes, size_t length);

/* These two never fail: the sink keeps the first error, and drops all that follows. */
void sink_write(Sink *sink, const void *bytes, size_t length);
void sink_put(Sink *sink, const char *text);

/* Writes what is pending and waits for the disk. Fails if any write did. */
bool sink_close(Job *job, Sink *sink);

/* Opens, writes, closes and commits. */
bool outputs_write_text(Outputs *outputs, const char *path, const char *text);

/* The same for a file that the user is meant to edit. If it replaces a different one, that is kept
 * beside it as NAME.bak (or NAME.bak2 and so on), and the job gets a note. */
bool outputs_write_editable(Outputs *outputs, const char *path, const char *text);

#endif
