#include "type/font.h"

#include "base/text.h"
#include "system/files.h"
#include "type/truetype.h"

#include <string.h>

#define STBTT_STATIC
#define STBTT_assert(condition) ((void)0)
#define STB_TRUETYPE_IMPLEMENTATION
/* It shifts a byte into the sign of an int, which both our compilers define. */
#ifdef __clang__
#pragma clang attribute push(__attribute__((no_sanitize("shift-base"))), apply_to = function)
#endif
#include <stb/stb_truetype.h>
#ifdef __clang__
#pragma clang attribute pop
#endif

enum { LARGEST_FONT = 64 * 1024 * 1024, ASCII = 128, UNKNOWN = 0, KNOWN = 1 << 20 };

struct Metrics {
    stbtt_fontinfo stb;
    int units_per_em;
    int kerning[ASCII][ASCII]; /* each UNKNOWN, or KNOWN more than its value */
};

static bool refuse(const Font *font, const char *fault)
{
    return FAIL(font->job, font->place,
                "the font %s cannot be used: %s; use a whole TrueType (.ttf) file", font->path,
                fault);
}

bool font_open(Font *font, Span file)
{
    const char *fault = truetype_fault(file);
    if (fault)
        return refuse(font, fault);
    struct Metrics *metrics = NEW(font->job, struct Metrics, 1);
    if (!stbtt_InitFont(&metrics->stb, file.bytes, 0))
        return refuse(font, "it has no Unicode map");
    metrics->stb.gpos = truetype_kerning_is_sound(file) ? metrics->stb.gpos : 0;
    metrics->units_per_em = (int)read16(sfnt_table(file, "head"), 18);
    font->file = file;
    font->metrics = metrics;
    return true;
}

bool font_read(Font *font)
{
    char *bytes;
    size_t length;
    if (!font->metrics && font->built_in.bytes)
        return font->job->status == STEAMTAB_OK && font_open(font, font->built_in);
    return font->metrics || (font->job->status == STEAMTAB_OK &&
                             input_read_bytes(font->job, font->place, font->path, LARGEST_FONT,
                                              FONT_SLACK, &bytes, &length) &&
                             font_open(font, (Span){(const unsigned char *)bytes, length}));
}

int font_thousandths(const Font *font, int units)
{
    return units * 1000 / font->metrics->units_per_em;
}

const Glyph *font_glyph(Font *font, uint32_t code, uint32_t shape)
{
    int index = font_read(font) ? stbtt_FindGlyphIndex(&font->metrics->stb, (int)shape) : 0,
        advance;
    if (index <= 0 || index >= font->metrics->stb.numGlyphs)
        return NULL;
    for (int i = 0; i < font->glyphs.count; i++)
        if (font->glyphs.at[i]->code == code && font->glyphs.at[i]->index == index)
            return font->glyphs.at[i];
    if (!truetype_glyph_is_sound(font->file, (uint32_t)index)) {
        (void)refuse(font,
                     "it is damaged (a letter is built of itself, or of one that is not there)");
        return NULL;
    }
    stbtt_GetGlyphHMetrics(&font->metrics->stb, index, &advance, NULL);
    Glyph *glyph = NEW(font->job, Glyph, 1);
    *glyph = (Glyph){font, code, (uint16_t)index, .width = font_thousandths(font, advance),
                     .alternate = shape != code};
    int left, right;
    if (stbtt_GetGlyphBox(&font->metrics->stb, index, &left, NULL, &right, NULL)) {
        glyph->left = font_thousandths(font, left);
        glyph->right = font_thousandths(font, advance - right);
    }
    PUSH(font->job, font->glyphs, glyph);
    return glyph;
}

int glyph_kerning(const Glyph *first, const Glyph *second)
{
    struct Metrics *metrics = first->font->metrics;
    int unkept = UNKNOWN, *kept = first->code < ASCII && second->code < ASCII
                                      ? &metrics->kerning[first->code][second->code]
                                      : &unkept;
    if (*kept == UNKNOWN)
        *kept = KNOWN +
                font_thousandths(first->font, stbtt_GetGlyphKernAdvance(&metrics->stb, first->index,
                                                                        second->index));
    return *kept - KNOWN;
}

const char *font_name(const Font *font)
{
    enum { POSTSCRIPT_NAME = 6, LONGEST = 100 };
    int length = 0;
    const char *wide =
        stbtt_GetFontNameString(&font->metrics->stb, &length, STBTT_PLATFORM_ID_MICROSOFT,
                                STBTT_MS_EID_UNICODE_BMP, STBTT_MS_LANG_ENGLISH, POSTSCRIPT_NAME);
    Buffer name = {.job = font->job};
    for (int i = 1; wide && i < length && name.length < LONGEST; i += 2)
        if (!wide[i - 1] && (is_letter(wide[i]) || is_digit(wide[i]) || wide[i] == '-'))
            buffer_char(&name, wide[i]);
    return name.length ? buffer_text(&name) : "Font";
}

uint16_t glyph_cid(const Glyph *glyph)
{
    Font *font = glyph->font;
    if (!glyph->cid) {
        ((Glyph *)glyph)->cid =
            (uint16_t)(glyph->code < ASCII && !glyph->alternate ? (int)glyph->code
                                                                : ASCII + font->others++);
        PUSH(font->job, font->drawn, glyph);
    }
    return glyph->cid;
}
