#include "type/fonts.h"

#include "base/text.h"
#include "system/files.h"
#include "type/truetype.h"

#include <hpdf.h>
#include <string.h>

enum { LARGEST_FONT = 64 * 1024 * 1024, MINUS = 0x2212, EN_DASH = 0x2013, NO_BREAK_SPACE = 0xA0 };

static void release(void *resource)
{
    Fonts *fonts = resource;
    for (int i = 0; i < fonts->all.count; i++)
        if (fonts->all.at[i]->definition)
            HPDF_FontDef_Free(fonts->all.at[i]->definition);
    if (fonts->owner)
        HPDF_Free(fonts->owner);
}

Fonts *fonts_new(Job *job)
{
    Fonts *fonts = NEW(job, Fonts, 1);
    fonts->job = job;
    job_defer(job, release, fonts);
    fonts->owner = HPDF_New(NULL, NULL);
    if (!fonts->owner)
        FAIL_SYSTEM(job, NOWHERE, "out of memory");
    return fonts;
}

static bool locate(Job *job, Face face, Names folders, const char **path)
{
    *path = path_beside(job, face.place, face.name);
    if (!place_is_built_in(face.place) && path_is_file(*path))
        return true;
    for (int i = 0; i < folders.count; i++) {
        *path = text_format(job, "%s/%s", folders.at[i], face.name);
        if (path_is_file(*path))
            return true;
    }
    return FAIL_SYSTEM(job, face.place,
                       "cannot find the font %s; put it beside the style file, or name its folder "
                       "in STEAMTAB_FONT_PATH",
                       face.name);
}

static Font *font_at(Fonts *fonts, const char *path, Place place)
{
    for (int i = 0; i < fonts->all.count; i++)
        if (strcmp(fonts->all.at[i]->path, path) == 0)
            return fonts->all.at[i];
    Font *font = NEW(fonts->job, Font, 1);
    *font = (Font){.path = path, .place = place, .number = fonts->all.count + 1};
    PUSH(fonts->job, fonts->all, font);
    return font;
}

static bool read_font(Fonts *fonts, Font *font)
{
    Job *job = fonts->job;
    HPDF_Doc owner = fonts->owner;
    char *bytes;
    size_t length;
    if (font->definition)
        return true;
    if (job->status != STEAMTAB_OK ||
        !input_read_bytes(job, font->place, font->path, LARGEST_FONT, &bytes, &length))
        return false;
    const char *fault = truetype_fault((const unsigned char *)bytes, length);
    HPDF_Stream stream = fault ? NULL : HPDF_FileReader_New(owner->mmgr, font->path);
    if (stream)
        font->definition = HPDF_TTFontDef_Load(owner->mmgr, stream, HPDF_TRUE);
    if (!fault && !font->definition)
        fault = HPDF_GetError(owner) == HPDF_TTF_CANNOT_EMBEDDING_FONT
                    ? "its licence forbids embedding"
                    : "it is damaged, or has no Unicode map";
    return !fault || FAIL(job, font->place,
                          "the font %s cannot be used: %s; use a whole TrueType (.ttf) file",
                          font->path, fault);
}

bool fonts_typeface(Fonts *fonts, const Style *style, Typeface **found)
{
    Job *job = fonts->job;
    for (int i = 0; i < fonts->typefaces.count; i++) {
        *found = fonts->typefaces.at[i];
        if ((*found)->style == style)
            return true;
    }
    Typeface *typeface = *found = NEW(job, Typeface, 1);
    *typeface = (Typeface){.job = job, .fonts = fonts, .style = style};
    PUSH(job, fonts->typefaces, typeface);
    Names folders = font_folders(job);
    for (int slant = 0; slant < SLANT_COUNT; slant++) {
        for (const Face *face = style->faces[slant].at;
             face < style->faces[slant].at + style->faces[slant].count; face++) {
            const char *path;
            if (!locate(job, *face, folders, &path))
                return false;
            Font *font = font_at(fonts, path, face->place);
            if (!typeface->chains[slant].count && !read_font(fonts, font))
                return false;
            PUSH(job, typeface->chains[slant], font);
        }
    }
    return true;
}

/* libharu draws a box for a missing glyph and says nothing, so the font's own map is asked. Asking
 * for a width is also what puts a glyph into the embedded subset. */
static const Glyph *font_glyph(Fonts *fonts, Font *font, uint32_t code, uint32_t shape)
{
    if (shape > 0xFFFF || !read_font(fonts, font))
        return NULL;
    HPDF_FontDef definition = font->definition;
    uint16_t index = HPDF_TTFontDef_GetGlyphid(definition, (HPDF_UINT16)shape);
    if (!index || index >= ((HPDF_TTFontDefAttr)definition->attr)->num_glyphs)
        return NULL;
    for (int i = 0; i < font->glyphs.count; i++)
        if (font->glyphs.at[i]->code == code && font->glyphs.at[i]->index == index)
            return font->glyphs.at[i];
    Glyph *glyph = NEW(fonts->job, Glyph, 1);
    *glyph = (Glyph){font, code, index, (uint16_t)(code < 128 ? (int)code : 128 + font->others++),
                     HPDF_TTFontDef_GetCharWidth(definition, (HPDF_UINT16)shape)};
    PUSH(fonts->job, font->glyphs, glyph);
    return glyph;
}

const Glyph *typeface_find(Typeface *typeface, Slant slant, uint32_t code, Place place)
{
    static const Glyph NOTHING = {0};
    Job *job = typeface->job;
    code = code == NO_BREAK_SPACE ? ' ' : code;
    for (int i = 0; code >= 128 && i < typeface->others[slant].count; i++)
        if (typeface->others[slant].at[i]->code == code)
            return typeface->others[slant].at[i];
    uint32_t shape = code == MINUS && typeface->style->short_minus ? EN_DASH : code;
    const Glyph *glyph = NULL;
    const Slant tries[] = {slant, REGULAR};
    for (int attempt = 0; attempt < COUNT(tries); attempt++)
        for (int i = 0; !glyph && i < typeface->chains[tries[attempt]].count; i++)
            glyph =
                font_glyph(typeface->fonts, typeface->chains[tries[attempt]].at[i], code, shape);
    if (!glyph) {
        Buffer character = {.job = job};
        buffer_code(&character, code);
        FAIL(job, place,
             "no face of the style %s has the character %s (U+%04X); replace it, or add a font "
             "that has it to a copy of the style",
             typeface->style->name, buffer_text(&character), code);
        return &NOTHING;
    }
    if (code < 128)
        typeface->ascii[slant][code] = glyph;
    else
        PUSH(job, typeface->others[slant], glyph);
    return glyph;
}
