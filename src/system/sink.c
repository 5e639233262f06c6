#include "system/output.h"

#include <string.h>

void sink_write(Sink *sink, const void *bytes, size_t length)
{
    if (sink->used + length > PENDING_SIZE) {
        sink_drain(sink, sink->pending, sink->used);
        sink->used = 0;
    }
    if (length > PENDING_SIZE) {
        sink_drain(sink, bytes, length);
        return;
    }
    memcpy(sink->pending + sink->used, bytes, length);
    sink->used += length;
}

void sink_put(Sink *sink, const char *text)
{
    sink_write(sink, text, strlen(text));
}

static bool write_whole(Outputs *outputs, const char *path, const char *text, bool keeps_old)
{
    Sink *sink;
    if (!outputs_open(outputs, path, &sink))
        return false;
    sink->keeps_old = keeps_old;
    sink_put(sink, text);
    return sink_close(outputs->job, sink) && outputs_commit(outputs);
}

bool outputs_write_text(Outputs *outputs, const char *path, const char *text)
{
    return write_whole(outputs, path, text, false);
}

bool outputs_write_editable(Outputs *outputs, const char *path, const char *text)
{
    return write_whole(outputs, path, text, true);
}
