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
    size_t left; /* of the bytes in memory */
    /* For a file that can be read at any offset, and else NULL. It returns how many it has read. */
    size_t (*read_at)(void *source, uint64_t offset, void *bytes, size_t length);
    uint64_t size;  /* of such a file */
    bool of_sheet;  /* each record is one row of a sheet, whatever line ends its cells hold */
    char peeked[8]; /* bytes that have been read, and are still to be given */
    size_t peeked_count;
} Stream;

/* Whether the stream begins with these bytes, of which there are at most 8. They are still to be
 * read. */
bool stream_starts(Job *job, Stream *stream, const char *bytes, size_t length);

/* Reads all that is left into memory, with a NUL after it. Returns false, without failing the job,
 * if that is more than `limit` bytes. */
bool stream_read_all(Job *job, Stream *stream, size_t limit, const char **bytes, size_t *length);

/* The bytes are not copied. `name` is for messages. */
Stream stream_of_memory(const char *name, const char *bytes, size_t length);

typedef struct {
    const char *text; /* without its quotes */
    size_t end;       /* where it ends in the raw record */
} Field;

/* One row of the file. It is valid until the next records_next(). */
typedef struct {
    const char *raw;
    Field *fields;
    int count;
    int filled; /* how many there are up to the last that is not blank */
    Place place;
} Record;

/* A place in the file, to come back to. */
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
    const char *fault; /* what first stopped a look ahead, short of the block's end; or NULL */
    Place fault_place;
    RecordMark next;
    Record record;
    Buffer window;
    char *block, *texts;
    size_t kept; /* bytes of the block that are not yet decoded */
} Records;

/* Reads the first block, and begins with `looking_ahead` set. Fails if the block cannot be read
 * or decoded. */
bool records_open(Job *job, Stream stream, Records *records);

/* Passes over blank records. NULL at the end, or if the job has failed. */
const Record *records_next(Records *records);

/* All the text of a file that is still being looked ahead in. Returns false if the job has failed;
 * or, without failing it, if there is more than `limit` bytes. No record can be read afterwards. */
bool records_whole_text(Records *records, size_t limit, const char **text);

/* A copy in the job's memory. */
const Record *record_keep(Job *job, const Record *record);

/* The field's text; "" if the record is NULL, or has no such field. */
static inline const char *record_text(const Record *record, int field)
{
    return record && field < record->count ? record->fields[field].text : "";
}

#endif
