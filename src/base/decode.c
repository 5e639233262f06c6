#include "base/decode.h"

#include "base/letters.h"
#include "base/text.h"

typedef struct {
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
    return text_is_valid(text, length) || text_starts(text, "\xEF\xBB\xBF") ? &UTF_8 : &WINDOWS;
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

bool text_decode(Job *job, const char *path, const char *bytes, size_t length, const char **text)
{
    const Encoding *encoding = encoding_of(bytes, length);
    Buffer clean = {.job = job};
    Place place = {path, 1};
    if (encoding == &WINDOWS)
        PUSH(job, job->notes,
             text_format(job, "%s is not UTF-8, and was read as Windows-1252", path));
    for (const char *at = bytes, *end = bytes + length; at < end;) {
        uint32_t code = next_character(encoding, &at, end);
        if (code >= INVALID)
            return FAIL(job, place, "this is not valid %s text; save it as UTF-8", encoding->name);
        if (code == 0xFEFF || (code == 0x1A && at == end))
            continue;
        if (code < ' ' && code != '\n' && code != '\r' && code != '\t')
            return FAIL(job, place, "control character U+%04X; this must be a plain text file",
                        code);
        place.line += code == '\n';
        buffer_code(&clean, code);
    }
    /* The first is a CRLF file that was converted twice. */
    static const char *const LINE_ENDS[] = {"\r\r\n", "\r\n", "\r"};
    *text = text_composed(job, buffer_text(&clean));
    for (int i = 0; i < COUNT(LINE_ENDS); i++)
        *text = text_replace(job, *text, LINE_ENDS[i], "\n");
    return true;
}
