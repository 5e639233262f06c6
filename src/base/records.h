/* The records of a CSV file (RFC 4180, with any separator), read in constant memory. */
#ifndef STEAMTAB_BASE_RECORDS_H
#define STEAMTAB_BASE_RECORDS_H

#include "base/decode.h"

enum { MOST_FIELDS = 2000, LONGEST_RECORD = 256 * 1024 };

/* Bytes from a file or from memory. `read` fills all of the room unless the bytes end or it has
 * failed the job. */
typedef struct Stream {
    const char *name;
    size_t (*read)(Job *job, struct Stream *stream, char *bytes, size_t room);
    void *source;
    size_t left;
} Stream;

Stream stream_of_memory(const char *name, const char *bytes, size_t length);

typedef struct {
    const char *text; /* without its quotes */
    size_t end;       /* where it ends in the raw record */
} Field;

/* It lasts until the next is read. */
typedef struct {
    const char *raw;
    Field *fields;
    int count;
    int filled; /* how many there are up to the last that is not blank */
    Place place;
} Record;

typedef struct {
    size_t at;
    int line;
} RecordMark;

typedef struct {
    Job *job;
    Stream stream;
    Decoder decoder;
    char separator;
    const char *line_end; /* the first that was met */
    bool looking_ahead;   /* only the first block is read, so `next` may be set back */
    bool ended;
    RecordMark next;
    Record record;
    Buffer window;
    char *block, *texts;
    size_t kept; /* bytes of the block that are not yet decoded */
} Records;

/* Begins by looking ahead. */
bool records_open(Job *job, Stream stream, Records *records);

/* Passes over blank records. NULL at the end, or if the job has failed. */
const Record *records_next(Records *records);

/* A copy in the job's memory. */
const Record *record_keep(Job *job, const Record *record);

static inline const char *record_text(const Record *record, int field)
{
    return record && field < record->count ? record->fields[field].text : "";
}

#endif
