#include "base/records.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { BLOCK = 512 * 1024 };

static size_t read_memory(Job *job, Stream *stream, char *bytes, size_t room)
{
    (void)job;
    size_t length = stream->left < room ? stream->left : room;
    memcpy(bytes, stream->source, length);
    stream->source = (char *)stream->source + length;
    stream->left -= length;
    return length;
}

Stream stream_of_memory(const char *name, const char *bytes, size_t length)
{
    return (Stream){.name = name, .read = read_memory, .source = (void *)bytes, .left = length};
}

bool stream_starts(Job *job, Stream *stream, const char *bytes, size_t length)
{
    if (!stream->peeked_count)
        stream->peeked_count = stream->read(job, stream, stream->peeked, sizeof stream->peeked);
    return stream->peeked_count >= length && memcmp(stream->peeked, bytes, length) == 0;
}

/* As Stream.read, but with the peeked bytes first. `room` is more than they are. */
static size_t stream_read(Job *job, Stream *stream, char *bytes, size_t room)
{
    size_t peeked = stream->peeked_count;
    memcpy(bytes, stream->peeked, peeked);
    stream->peeked_count = 0;
    return peeked + stream->read(job, stream, bytes + peeked, room - peeked);
}

bool stream_read_all(Job *job, Stream *stream, size_t limit, const char **bytes, size_t *length)
{
    void **held = job_holder(job);
    size_t got = BLOCK;
    for (*length = 0; got == BLOCK && *length <= limit; *length += got) {
        char *larger = realloc(*held, *length + BLOCK + 1);
        if (!larger)
            job_abandon(job);
        *bytes = *held = larger;
        got = stream_read(job, stream, larger + *length, BLOCK);
        larger[*length + got] = '\0';
    }
    return *length <= limit;
}

static bool refill(Records *records)
{
    Buffer *window = &records->window;
    window->length -= records->next.at;
    if (records->next.at)
        memmove(window->bytes, window->bytes + records->next.at, window->length);
    records->next.at = 0;
    size_t length =
        records->kept + stream_read(records->job, &records->stream, records->block + records->kept,
                                    BLOCK - records->kept);
    size_t taken = length;
    records->block[length] = '\0';
    records->ended = length < BLOCK;
    if (records->job->status != STEAMTAB_OK ||
        !decode_block(&records->decoder, records->block, &taken, records->ended, window))
        return false;
    records->kept = length - taken;
    memmove(records->block, records->block + taken, records->kept);
    return buffer_text(window);
}

bool records_open(Job *job, Stream stream, Records *records)
{
    *records = (Records){.job = job,
                         .stream = stream,
                         .decoder = {.place = {stream.name, 1}},
                         .separator = ',',
                         .looking_ahead = true,
                         .next = {0, 1},
                         .record = {.fields = NEW(job, Field, MOST_FIELDS)},
                         .window = {.job = job},
                         .block = NEW(job, char, BLOCK + 1),
                         .texts = NEW(job, char, LONGEST_RECORD + 2)};
    buffer_put(&records->window, " ");
    records->window.length = 0;
    return refill(records);
}

typedef enum { WHOLE, CUT_SHORT, OPEN_QUOTE, TOO_LONG, TOO_WIDE } Scan;

typedef struct {
    const char *at, *limit;
    char *out;
    int lines;
} Cursor;

/* A quote opens only at the start of a field, so that 12" is just text. */
static bool take_quoted(Cursor *cursor)
{
    const char *at = cursor->at + strspn(cursor->at, " ");
    if (*at != '"' || at >= cursor->limit)
        return true;
    for (at++; at < cursor->limit && (*at != '"' || at[1] == '"'); at++) {
        at += *at == '"';
        cursor->lines += *at == '\n';
        *cursor->out++ = *at;
    }
    cursor->at = at < cursor->limit ? at + 1 : cursor->limit;
    return at < cursor->limit;
}

static Scan take_line_end(Records *records, Cursor cursor)
{
    const char *at = cursor.at, *end = records->window.bytes + records->window.length;
    if (end - at < 3 && !records->ended)
        return CUT_SHORT;
    /* The first is a CRLF file that was converted twice. */
    int length = *at != '\r' ? *at == '\n' : text_starts(at, "\r\r\n") ? 3 : 1 + (at[1] == '\n');
    if (!records->line_end && length)
        records->line_end = *at == '\n' ? "\n" : length > 1 ? "\r\n" : "\r";
    records->next.at = (size_t)(at + length - records->window.bytes);
    if (records->next.line < INT_MAX - LONGEST_RECORD)
        records->next.line += records->stream.of_sheet ? 1 : cursor.lines;
    return WHOLE;
}

static Scan scan(Records *records)
{
    Record *record = &records->record;
    size_t left = records->window.length - records->next.at;
    const char *raw = records->window.bytes + records->next.at, separator = records->separator;
    Cursor cursor = {raw, raw + (left < LONGEST_RECORD ? left : LONGEST_RECORD), records->texts, 1};
    *record = (Record){raw, record->fields, 0, 0, {records->stream.name, records->next.line}};
    for (;; cursor.at++) {
        const char *text = cursor.out;
        if ((*cursor.at == '"' || *cursor.at == ' ') && !take_quoted(&cursor))
            return records->ended || left >= LONGEST_RECORD ? OPEN_QUOTE : CUT_SHORT;
        const char *at = cursor.at;
        char *out = cursor.out;
        while (at < cursor.limit && *at != separator && *at != '\n' && *at != '\r')
            *out++ = *at++;
        *out++ = '\0';
        cursor.at = at, cursor.out = out;
        if (at - raw >= LONGEST_RECORD || record->count == MOST_FIELDS)
            return record->count == MOST_FIELDS ? TOO_WIDE : TOO_LONG;
        record->fields[record->count++] = (Field){text, (size_t)(at - raw)};
        record->filled = *skip_blanks(text) ? record->count : record->filled;
        if (*at != separator)
            return take_line_end(records, cursor);
    }
}

const Record *records_next(Records *records)
{
    static const char *const FAULTS[] = {
        [OPEN_QUOTE] = "a quote that opens in this row is never closed; close it, or remove it",
        [TOO_LONG] = "this row is longer than the limit of 256 kB; check that the file is CSV",
        [TOO_WIDE] = "this row has more than the limit of 2,000 fields; save fewer columns"};
    while (!records->ended || records->next.at < records->window.length) {
        Scan found = scan(records);
        if (found == WHOLE && records->record.filled)
            return &records->record;
        if (found > OPEN_QUOTE && !records->fault) {
            records->fault = FAULTS[found];
            records->fault_place = records->record.place;
        }
        if (found > CUT_SHORT && !records->looking_ahead)
            FAIL(records->job, records->record.place, "%s", FAULTS[found]);
        if (found != WHOLE && (found > CUT_SHORT || records->looking_ahead || !refill(records)))
            break;
    }
    return NULL;
}

bool records_whole_text(Records *records, size_t limit, const char **text)
{
    records->next.at = 0;
    while (!records->ended && records->window.length <= limit)
        if (!refill(records))
            return false;
    *text = buffer_text(&records->window);
    return records->window.length <= limit;
}

const Record *record_keep(Job *job, const Record *record)
{
    Record *kept = NEW(job, Record, 1);
    *kept = *record;
    kept->raw = text_copy(job, record->raw, record->fields[record->count - 1].end);
    kept->fields = NEW(job, Field, record->count);
    for (int i = 0; i < record->count; i++) {
        const Field *field = &record->fields[i];
        kept->fields[i] = (Field){text_copy(job, field->text, strlen(field->text)), field->end};
    }
    return kept;
}
