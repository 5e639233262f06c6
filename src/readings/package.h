/* A zip archive of XML parts, as an XLSX workbook is. It is read as a stream, through minizip and
 * expat. Nothing here fails the job: the caller knows what the archive is, and words the message.
 */
#ifndef STEAMTAB_READINGS_PACKAGE_H
#define STEAMTAB_READINGS_PACKAGE_H

#include "base/job.h"

/* Bytes that can be read at any offset. `read_at` returns how many it has read. */
typedef struct {
    size_t (*read_at)(void *source, uint64_t offset, void *bytes, size_t length);
    void *source;
    uint64_t size;
} Archive;

/* What is called as a part is read. Names come without their namespace prefixes, and `attributes`
 * are for xml_attribute(). Any function may be NULL. */
typedef struct {
    void (*start)(void *context, const char *name, const char **attributes);
    void (*end)(void *context, const char *name);
    void (*text)(void *context, const char *text, size_t length);
    void *context;
} XmlHandlers;

typedef enum {
    PART_ENDED,  /* it is well formed, and its checksum is right */
    PART_PAUSED, /* by package_pause() */
    PART_MISSING,
    PART_DAMAGED,
    PART_TOO_LARGE
} PartStatus;

typedef struct Package Package;

/* NULL if the bytes are not a zip archive. The job closes it. */
Package *package_open(Job *job, Archive archive);

/* The names of all its parts; none if its directory is damaged. */
Names package_parts(Package *package);

/* Reads a part of at most `limit` bytes, unpacked, until it ends or a handler pauses it. Only one
 * part is open at a time. */
PartStatus package_read(Package *package, const char *name, uint64_t limit, XmlHandlers handlers);

/* Goes on with a part that was paused. */
PartStatus package_resume(Package *package);

/* For a handler: stops after the tag in hand. */
void package_pause(Package *package);

/* For a handler: the offsets in the part at which the tag in hand begins and ends. */
uint64_t package_tag_start(const Package *package);
uint64_t package_tag_end(const Package *package);

/* The value of an attribute, by its name without a prefix; or NULL. */
const char *xml_attribute(const char **attributes, const char *name);

#endif
