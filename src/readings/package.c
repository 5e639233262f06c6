#include "readings/package.h"

#include "base/text.h"

#include <expat.h>
#include <minizip/unzip.h>
#include <string.h>

enum { BLOCK = 64 * 1024, LONGEST_PART_NAME = 512, ANY_CASE = 2 };

/* expat keeps a tag in memory until it has all of it. No workbook has one nearly so long. */
enum { LONGEST_TAG = 1024 * 1024, DEEPEST = 100 };

struct Package {
    Job *job;
    Archive archive;
    uint64_t offset; /* of minizip, in the archive */
    unzFile zip;
    /* The part that is being read. */
    XML_Parser parser;
    XmlHandlers handlers;
    uint64_t limit, unpacked;
    int depth;
    bool at_end; /* expat has been given its last bytes */
};

/* minizip reads the archive through these. */
static void *open_archive(void *package, const void *name, int mode)
{
    (void)name, (void)mode;
    return package;
}

static uLong read_archive(void *context, void *stream, void *bytes, uLong length)
{
    (void)stream;
    Package *package = context;
    Archive archive = package->archive;
    if (package->offset >= archive.size)
        return 0;
    if (length > archive.size - package->offset)
        length = (uLong)(archive.size - package->offset);
    size_t got = archive.read_at(archive.source, package->offset, bytes, length);
    package->offset += got;
    return (uLong)got;
}

static ZPOS64_T tell_archive(void *package, void *stream)
{
    (void)stream;
    return ((Package *)package)->offset;
}

static long seek_archive(void *context, void *stream, ZPOS64_T offset, int origin)
{
    (void)stream;
    Package *package = context;
    if (origin == ZLIB_FILEFUNC_SEEK_END)
        offset += package->archive.size;
    else if (origin == ZLIB_FILEFUNC_SEEK_CUR)
        offset += package->offset;
    package->offset = offset;
    return 0;
}

static int do_nothing(void *package, void *stream)
{
    (void)package, (void)stream;
    return 0;
}

static void release(void *resource)
{
    Package *package = resource;
    if (package->parser)
        XML_ParserFree(package->parser);
    if (package->zip)
        (void)unzClose(package->zip);
}

Package *package_open(Job *job, Archive archive)
{
    Package *package = NEW(job, Package, 1);
    *package = (Package){.job = job, .archive = archive};
    job_defer(job, release, package);
    zlib_filefunc64_def functions = {.zopen64_file = open_archive,
                                     .zread_file = read_archive,
                                     .ztell64_file = tell_archive,
                                     .zseek64_file = seek_archive,
                                     .zclose_file = do_nothing,
                                     .zerror_file = do_nothing,
                                     .opaque = package};
    package->zip = unzOpen2_64("", &functions);
    return package->zip ? package : NULL;
}

Names package_parts(Package *package)
{
    Names names = {0};
    int status = unzGoToFirstFile(package->zip);
    for (; status == UNZ_OK; status = unzGoToNextFile(package->zip)) {
        char name[LONGEST_PART_NAME + 1] = "";
        if (unzGetCurrentFileInfo64(package->zip, NULL, name, LONGEST_PART_NAME, NULL, 0, NULL,
                                    0) != UNZ_OK)
            return (Names){0};
        PUSH(package->job, names, text_copy(package->job, name, strlen(name)));
    }
    return status == UNZ_END_OF_LIST_OF_FILE ? names : (Names){0};
}

static const char *without_prefix(const char *name)
{
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

const char *xml_attribute(const char **attributes, const char *name)
{
    for (; *attributes; attributes += 2)
        if (strcmp(without_prefix(attributes[0]), name) == 0)
            return attributes[1];
    return NULL;
}

static void on_start(void *context, const char *name, const char **attributes)
{
    Package *package = context;
    if (++package->depth > DEEPEST)
        (void)XML_StopParser(package->parser, XML_FALSE);
    else if (package->handlers.start)
        package->handlers.start(package->handlers.context, without_prefix(name), attributes);
}

static void on_end(void *context, const char *name)
{
    Package *package = context;
    package->depth--;
    if (package->handlers.end)
        package->handlers.end(package->handlers.context, without_prefix(name));
}

static void on_text(void *context, const char *text, int length)
{
    const Package *package = context;
    if (package->handlers.text)
        package->handlers.text(package->handlers.context, text, (size_t)length);
}

/* A workbook has no document type, and one could define entities that grow without end. */
static void on_doctype(void *context, const char *name, const char *system, const char *public,
                       int has_subset)
{
    (void)name, (void)system, (void)public, (void)has_subset;
    (void)XML_StopParser(((Package *)context)->parser, XML_FALSE);
}

/* Feeds expat block by block, from the status that its last call left. */
static PartStatus feed(Package *package, enum XML_Status status)
{
    while (status == XML_STATUS_OK && !package->at_end) {
        if (package->unpacked > LONGEST_TAG &&
            package->unpacked - LONGEST_TAG > package_tag_start(package))
            return PART_DAMAGED;
        void *block = XML_GetBuffer(package->parser, BLOCK);
        if (!block)
            job_abandon(package->job);
        int length = unzReadCurrentFile(package->zip, block, BLOCK);
        if (length < 0)
            return PART_DAMAGED;
        package->unpacked += (uint64_t)length;
        if (package->unpacked > package->limit)
            return PART_TOO_LARGE;
        package->at_end = length == 0;
        status = XML_ParseBuffer(package->parser, length, package->at_end);
    }
    if (status == XML_STATUS_SUSPENDED)
        return PART_PAUSED;
    if (status == XML_STATUS_ERROR && XML_GetErrorCode(package->parser) == XML_ERROR_NO_MEMORY)
        job_abandon(package->job);
    bool whole = status == XML_STATUS_OK && unzCloseCurrentFile(package->zip) == UNZ_OK;
    return whole ? PART_ENDED : PART_DAMAGED;
}

PartStatus package_read(Package *package, const char *name, uint64_t limit, XmlHandlers handlers)
{
    unz_file_info64 stated;
    if (unzLocateFile(package->zip, name, ANY_CASE) != UNZ_OK)
        return PART_MISSING;
    if (unzGetCurrentFileInfo64(package->zip, &stated, NULL, 0, NULL, 0, NULL, 0) != UNZ_OK)
        return PART_DAMAGED;
    if (stated.uncompressed_size > limit)
        return PART_TOO_LARGE;
    if (unzOpenCurrentFile(package->zip) != UNZ_OK)
        return PART_DAMAGED;
    if (package->parser)
        XML_ParserFree(package->parser);
    package->parser = XML_ParserCreate(NULL);
    if (!package->parser)
        job_abandon(package->job);
    XML_SetUserData(package->parser, package);
    XML_SetElementHandler(package->parser, on_start, on_end);
    XML_SetCharacterDataHandler(package->parser, on_text);
    XML_SetStartDoctypeDeclHandler(package->parser, on_doctype);
    package->handlers = handlers;
    package->limit = limit;
    package->unpacked = 0;
    package->depth = 0;
    package->at_end = false;
    return feed(package, XML_STATUS_OK);
}

PartStatus package_resume(Package *package)
{
    return feed(package, XML_ResumeParser(package->parser));
}

void package_pause(Package *package)
{
    (void)XML_StopParser(package->parser, XML_TRUE);
}

uint64_t package_tag_start(const Package *package)
{
    XML_Index index = XML_GetCurrentByteIndex(package->parser);
    return index < 0 ? 0 : (uint64_t)index;
}

uint64_t package_tag_end(const Package *package)
{
    return package_tag_start(package) + (uint64_t)XML_GetCurrentByteCount(package->parser);
}
