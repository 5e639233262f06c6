#include "type/truetype.h"

#include <string.h>

enum { DEEPEST_GLYPH = 16, MOST_COMPONENTS = 1000, MOST_PAIR_TABLES = 10000 };

static const char *directory_fault(Span file)
{
    if (file.length >= 4 && memcmp(file.bytes, "OTTO", 4) == 0)
        return "it has PostScript (CFF) outlines";
    if (file.length < 12 || (read32(file, 0) != 0x10000 && memcmp(file.bytes, "true", 4) != 0))
        return "it is not a single TrueType font";
    size_t end = 12 + 16 * (size_t)read16(file, 4), sum_of_lengths = 0;
    for (size_t at = 12; at < end; at += 16) {
        Span table = span_within(file, read32(file, at + 8), read32(file, at + 12));
        if (end > file.length || !table.bytes || (sum_of_lengths += table.length) > 2 * file.length)
            return "it is cut short";
        /* The head table's sum leaves out the word that balances the whole file. */
        uint32_t sum = sfnt_checksum(table),
                 balance = memcmp(file.bytes + at, "head", 4) == 0 ? read32(table, 8) : 0;
        if (sum - balance != read32(file, at + 4) && sum != read32(file, at + 4))
            return "it is damaged (a checksum is wrong)";
    }
    return NULL;
}

static bool has_its_tables(Span file)
{
    static const struct {
        const char *tag;
        size_t least;
    } NEEDED[] = {{"head", 54}, {"maxp", 6},  {"hhea", 36}, {"hmtx", 4}, {"loca", 4},
                  {"glyf", 10}, {"cmap", 12}, {"name", 6},  {"OS/2", 78}};
    for (size_t i = 0; i < sizeof NEEDED / sizeof *NEEDED; i++)
        if (sfnt_table(file, NEEDED[i].tag).length < NEEDED[i].least)
            return false;
    return true;
}

static bool glyphs_are_in_order(Span file)
{
    Span places = sfnt_table(file, "loca");
    size_t count = sfnt_glyph_count(file), last = 0;
    bool wide = read16(sfnt_table(file, "head"), 50);
    for (size_t i = 0; i <= count; i++) {
        size_t place = wide ? read32(places, 4 * i) : 2 * read16(places, 2 * i);
        if (place < last)
            return false;
        last = place;
    }
    return places.length >= (count + 1) * (wide ? 4 : 2) && last <= sfnt_table(file, "glyf").length;
}

static bool maps_are_within(Span cmap)
{
    for (size_t i = 0; i < read16(cmap, 2); i++) {
        size_t at = read32(cmap, 8 + 8 * i);
        uint32_t format = read16(cmap, at);
        if (at >= cmap.length ||
            ((format == 12 || format == 13) && read32(cmap, at + 12) > (cmap.length - at) / 12))
            return false;
    }
    return true;
}

const char *truetype_fault(Span file)
{
    enum { NO_EMBEDDING = 2, NO_SUBSETS = 0x100, BITMAPS_ONLY = 0x200 };
    const char *fault = directory_fault(file);
    if (fault || !has_its_tables(file))
        return fault ? fault : "it lacks a table that every font needs";
    size_t metrics = read16(sfnt_table(file, "hhea"), 34);
    if (read16(sfnt_table(file, "head"), 18) < 16 || metrics < 1 ||
        metrics > sfnt_glyph_count(file) || sfnt_table(file, "hmtx").length < 4 * metrics ||
        !glyphs_are_in_order(file) || !maps_are_within(sfnt_table(file, "cmap")))
        return "it is damaged (its tables disagree)";
    return read16(sfnt_table(file, "OS/2"), 8) & (NO_EMBEDDING | NO_SUBSETS | BITMAPS_ONLY)
               ? "its licence forbids embedding"
               : NULL;
}

/* A table of pairs by class has as many entries as the product of two counts. */
bool truetype_kerning_is_sound(Span file)
{
    enum { PAIRS = 2, BY_CLASS = 2 };
    Span gpos = sfnt_table(file, "GPOS");
    size_t list = read16(gpos, 8), seen = 0;
    for (size_t i = 0; i < read16(gpos, list); i++) {
        size_t lookup = list + read16(gpos, list + 2 + 2 * i);
        if (lookup + 6 > gpos.length || list + 4 + 2 * i > gpos.length)
            return false;
        for (size_t k = 0; read16(gpos, lookup) == PAIRS && k < read16(gpos, lookup + 4); k++) {
            size_t pairs = lookup + read16(gpos, lookup + 6 + 2 * k);
            if (++seen > MOST_PAIR_TABLES || lookup + 8 + 2 * k > gpos.length ||
                pairs + 10 > gpos.length ||
                (read16(gpos, pairs) == BY_CLASS &&
                 (pairs + 16 > gpos.length ||
                  (size_t)read16(gpos, pairs + 12) * read16(gpos, pairs + 14) > gpos.length / 2)))
                return false;
        }
    }
    return gpos.length >= 10 && list + 2 <= gpos.length;
}

static bool components_are_sound(Span file, uint32_t index, int depth, int *count)
{
    if (index >= sfnt_glyph_count(file) || depth > DEEPEST_GLYPH || ++*count > MOST_COMPONENTS)
        return false;
    Span glyph = sfnt_glyph(file, index);
    for (size_t at = 0; sfnt_next_component(glyph, &at);)
        if (!components_are_sound(file, read16(glyph, at), depth + 1, count))
            return false;
    return true;
}

bool truetype_glyph_is_sound(Span file, uint32_t index)
{
    return components_are_sound(file, index, 0, &(int){0});
}
