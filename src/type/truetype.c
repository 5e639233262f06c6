#include "type/truetype.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

typedef struct {
    const unsigned char *bytes;
    size_t length;
} Span;

static uint32_t read16(const unsigned char *at)
{
    return (uint32_t)at[0] << 8 | at[1];
}

static uint32_t read32(const unsigned char *at)
{
    return (uint32_t)at[0] << 24 | (uint32_t)at[1] << 16 | (uint32_t)at[2] << 8 | at[3];
}

static uint32_t checksum(Span table)
{
    uint32_t sum = 0;
    size_t whole = table.length / 4 * 4;
    unsigned char tail[4] = {0};
    for (size_t at = 0; at < whole; at += 4)
        sum += read32(table.bytes + at);
    memcpy(tail, table.bytes + whole, table.length - whole);
    return sum + read32(tail);
}

static bool glyphs_are_in_order(Span places, Span glyphs, size_t count, bool wide)
{
    size_t last = 0;
    if (places.length < (count + 1) * (wide ? 4 : 2))
        return false;
    for (size_t i = 0; i <= count; i++) {
        size_t place = wide ? read32(places.bytes + 4 * i) : 2 * read16(places.bytes + 2 * i);
        if (place < last || place > glyphs.length)
            return false;
        last = place;
    }
    return true;
}

const char *truetype_fault(const unsigned char *bytes, size_t length)
{
    enum { HEAD, MAXP, HHEA, HMTX, LOCA, GLYF, CMAP, NAME, OS2, POST, NEEDED };
    static const char *const TAGS[NEEDED] = {"head", "maxp", "hhea", "hmtx", "loca",
                                             "glyf", "cmap", "name", "OS/2", "post"};
    static const size_t LEAST[NEEDED] = {54, 6, 36, 4, 4, 10, 12, 6, 78, 32};
    if (length >= 4 && memcmp(bytes, "OTTO", 4) == 0)
        return "it has PostScript (CFF) outlines";
    if (length < 12 || (read32(bytes) != 0x10000 && memcmp(bytes, "true", 4) != 0))
        return "it is not a single TrueType font";
    size_t count = read16(bytes + 4);
    if (12 + 16 * count > length)
        return "it is cut short";
    Span tables[NEEDED] = {{0}};
    for (const unsigned char *entry = bytes + 12; entry < bytes + 12 + 16 * count; entry += 16) {
        size_t offset = read32(entry + 8), size = read32(entry + 12);
        if (offset > length || size > length - offset)
            return "it is cut short";
        Span table = {bytes + offset, size};
        /* The head table's sum leaves out the word that balances the whole file. */
        uint32_t balance =
            memcmp(entry, "head", 4) == 0 && size >= 12 ? read32(table.bytes + 8) : 0;
        if (checksum(table) - balance != read32(entry + 4) && checksum(table) != read32(entry + 4))
            return "it is damaged (a checksum is wrong)";
        for (int i = 0; i < NEEDED; i++)
            if (memcmp(entry, TAGS[i], 4) == 0)
                tables[i] = table;
    }
    for (int i = 0; i < NEEDED; i++)
        if (!tables[i].bytes || tables[i].length < LEAST[i])
            return "it lacks a table that every font needs";
    size_t glyphs = read16(tables[MAXP].bytes + 4), metrics = read16(tables[HHEA].bytes + 34);
    bool sound = read16(tables[HEAD].bytes + 18) >= 16 && metrics >= 1 && metrics <= glyphs &&
                 tables[HMTX].length >= 4 * metrics &&
                 glyphs_are_in_order(tables[LOCA], tables[GLYF], glyphs,
                                     read16(tables[HEAD].bytes + 50) != 0);
    return sound ? NULL : "it is damaged (its tables disagree)";
}
