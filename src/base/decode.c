#include "base/decode.h"

#include "base/letters.h"
#include "base/text.h"
#include <limits.h>

typedef struct Encoding {
    const char *name;
    int width; /* of a unit, in bytes */
    bool little;
} Encoding;

static const Encoding UTF_8 = {"UTF-8", 1, false}, WINDOWS = {"Windows-1252", 1, false},
                      UTF_16[] = {{"UTF-16BE", 2, false}, {"UTF-16LE", 2, true}},
                      UTF_32[] = {{"UTF-32BE", 4, false}, {"UTF-32LE", 4, true}};

enum { INVALID = 0x110000 };

/* These files begin with an ASCII character or a byte-order mark, so their zeros give them away. */
static const Encoding *encoding_of(const char *text, size_t length)
{
    const unsigned char *bytes = (const unsigned char *)text;
    bool little = length >= 2 && (text_starts(text, "\xFF\xFE") || (bytes[0] && !bytes[1]));
    if (length >= 4 && (little ? !bytes[2] && !bytes[3] : !bytes[0] && !bytes[1] && bytes[3]))
        return &UTF_32[little];
    if (little || (length >= 2 && (text_starts(text, "\xFE\xFF") || (!bytes[0] && bytes[1]))))
        return &UTF_16[little];
    return &UTF_8;
}

static uint32_t next_unit(const Encoding *encoding, const char **at, const char *end)
{
    uint32_t unit = 0;
    if (end - *at < encoding->width)
        return INVALID;
    for (int i = 0; i < encoding->width; i++)
        unit = unit << 8 | (unsigned char)(*at)[encoding->little ? encoding->width - 1 - i : i];
    *at += encoding->width;
    return unit;
}

/* Windows-1252 is Latin-1 but for these 32, of which five are unassigned. */
static uint32_t from_windows(uint32_t byte)
{
    const char *rest = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    uint32_t code = byte;
    for (uint32_t i = 0x80; i <= byte && byte < 0xA0; i++)
        code = text_next(&rest);
    return code == '?' && byte != '?' ? INVALID : code;
}

static uint32_t next_character(const Encoding *encoding, const char **at, const char *end)
{
    const char *start = *at;
    uint32_t code = encoding == &UTF_8 ? text_next(at) : next_unit(encoding, at, end);
    if (encoding->width == 1)
        return encoding == &WINDOWS                 ? from_windows(code)
               : code == 0xFFFD && *at == start + 1 ? INVALID
                                                    : code;
    if (code < 0xD800 || code > 0xDFFF)
        return code;
    uint32_t low = encoding->width == 2 && code < 0xDC00 ? next_unit(encoding, at, end) : 0;
    return low >= 0xDC00 && low <= 0xDFFF ? 0x10000 + ((code - 0xD800) << 10) + low - 0xDC00
                                          : INVALID;
}

static void copy_ascii(Decoder *decoder, const char **at, const char *end, Buffer *text)
{
    const char *start = *at, *next = start;
    for (; next < end && ((unsigned char)(*next - ' ') < 96 || *next == '\n' || *next == '\r');
         next++)
        decoder->place.line += *next == '\n' && decoder->place.line < INT_MAX;
    buffer_write(text, start, (size_t)(next - start));
    *at = next;
}

/* The first block that is not all ASCII tells UTF-8 from Windows-1252. */
static void tell_apart(Job *job, Decoder *decoder, const char *at, const char *end, bool last)
{
    decoder->beyond_ascii = true;
    for (int cut = 0;
         !last && cut < 4 && end > at + 4 && (!cut || ((unsigned char)*end & 0xC0) == 0x80); cut++)
        end--;
    if (text_starts(at, "\xEF\xBB\xBF") || text_is_valid(at, (size_t)(end - at)))
        return;
    decoder->encoding = &WINDOWS;
    PUSH(job, job->notes,
         text_format(job, "%s is not UTF-8, and was read as Windows-1252", decoder->place.file));
}

bool decode_block(Decoder *decoder, const char *bytes, size_t *length, bool last, Buffer *text)
{
    Job *job = text->job;
    const char *at = bytes, *end = bytes + *length, *stop = last ? end : end - 4;
    if (!decoder->encoding)
        decoder->encoding = encoding_of(bytes, *length);
    while (at < stop) {
        if (decoder->encoding->width == 1)
            copy_ascii(decoder, &at, stop, text);
        if (at == stop)
            break;
        if (decoder->encoding == &UTF_8 && !decoder->beyond_ascii && *at & 0x80)
            tell_apart(job, decoder, at, end, last);
        uint32_t code = next_character(decoder->encoding, &at, end);
        decoder->marked |= decoder->encoding != &UTF_8 || code == 0xFEFF;
        if (code >= INVALID)
            return FAIL(job, decoder->place, "this is not valid %s text; save it as UTF-8",
                        decoder->encoding->name);
        if (code == 0xFEFF || (code == 0x1A && last && at == end))
            continue;
        if (code < ' ' && code != '\n' && code != '\r' && code != '\t')
            return FAIL(job, decoder->place,
                        "control character U+%04X; this must be a plain text file", code);
        decoder->place.line += code == '\n' && decoder->place.line < INT_MAX;
        buffer_code(text, code);
    }
    *length = (size_t)(at - bytes);
    return true;
}

bool text_decode(Job *job, const char *path, const char *bytes, size_t length, const char **text)
{
    Buffer clean = {.job = job};
    if (!decode_block(&(Decoder){.place = {path, 1}}, bytes, &length, true, &clean))
        return false;
    /* The first is a CRLF file that was converted twice. */
    static const char *const LINE_ENDS[] = {"\r\r\n", "\r\n", "\r"};
    *text = text_composed(job, buffer_text(&clean));
    for (int i = 0; i < COUNT(LINE_ENDS); i++)
        *text = text_replace(job, *text, LINE_ENDS[i], "\n");
    return true;
}
