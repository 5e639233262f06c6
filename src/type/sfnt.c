#include "type/sfnt.h"

#include <string.h>

uint32_t read16(Span span, size_t at)
{
    return span.bytes && at + 2 <= span.length ? (uint32_t)span.bytes[at] << 8 | span.bytes[at + 1]
                                               : 0;
}

uint32_t read32(Span span, size_t at)
{
    return read16(span, at) << 16 | read16(span, at + 2);
}

Span span_within(Span span, size_t at, size_t length)
{
    return span.bytes && at <= span.length && length <= span.length - at
               ? (Span){span.bytes + at, length}
               : (Span){0};
}

uint32_t sfnt_checksum(Span table)
{
    uint32_t lanes[4] = {0};
    size_t at = 0;
    for (; at + 4 <= table.length; at += 4)
        for (size_t i = 0; i < 4; i++)
            lanes[i] += table.bytes[at + i];
    for (; at < table.length; at++)
        lanes[at % 4] += table.bytes[at];
    return (lanes[0] << 24) + (lanes[1] << 16) + (lanes[2] << 8) + lanes[3];
}

Span sfnt_table(Span file, const char *tag)
{
    for (size_t i = 0, at = 12; i < read16(file, 4) && at + 16 <= file.length; i++, at += 16)
        if (memcmp(file.bytes + at, tag, 4) == 0)
            return span_within(file, read32(file, at + 8), read32(file, at + 12));
    return (Span){0};
}

uint32_t sfnt_glyph_count(Span file)
{
    return read16(sfnt_table(file, "maxp"), 4);
}

Span sfnt_glyph(Span file, uint32_t index)
{
    Span places = sfnt_table(file, "loca");
    bool wide = read16(sfnt_table(file, "head"), 50);
    size_t ends[2];
    for (size_t i = 0; i < 2; i++)
        ends[i] = wide ? read32(places, 4 * (index + i)) : 2 * read16(places, 2 * (index + i));
    return span_within(sfnt_table(file, "glyf"), ends[0], ends[1] - ends[0]);
}

bool sfnt_next_component(Span glyph, size_t *at)
{
    enum { WIDE_PLACE = 1, ONE_SCALE = 8, MORE = 0x20, TWO_SCALES = 0x40, MATRIX = 0x80 };
    if (*at == 0) {
        *at = 12;
        return read16(glyph, 0) >= 0x8000 && *at + 2 <= glyph.length;
    }
    uint32_t flags = read16(glyph, *at - 2);
    *at += (flags & WIDE_PLACE ? 8U : 6U) + (flags & ONE_SCALE    ? 2U
                                             : flags & TWO_SCALES ? 4U
                                             : flags & MATRIX     ? 8U
                                                                  : 0U);
    return flags & MORE && *at + 2 <= glyph.length;
}
