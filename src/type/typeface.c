#include "type/typeface.h"

#include "base/text.h"
#include "system/files.h"
#include "type/built_in_fonts.h"

#include <string.h>

enum { MINUS = 0x2212, EN_DASH = 0x2013, NO_BREAK_SPACE = 0xA0, HOOKED_V = 0x28B };

Fonts *fonts_new(Job *job)
{
    Fonts *fonts = NEW(job, Fonts, 1);
    fonts->job = job;
    return fonts;
}

/* A built-in font has its bytes in `*own`, and its bare name for a path. */
static bool locate(Job *job, Face face, Names folders, const char **path, Span *own)
{
    *own = (Span){NULL, 0};
    *path = path_beside(job, face.place, face.name);
    if (!place_is_built_in(face.place) && path_is_file(*path))
        return true;
    for (const BuiltInFont *font = BUILT_IN_FONTS; font->name; font++)
        if (strcmp(font->name, face.name) == 0)
            *own = (Span){font->bytes, font->length};
    *path = face.name;
    if (own->bytes)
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
    *font = (Font){.job = fonts->job, .path = path, .place = place, .number = fonts->all.count + 1};
    PUSH(fonts->job, fonts->all, font);
    return font;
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
            Span own;
            if (!locate(job, *face, folders, &path, &own))
                return false;
            Font *font = font_at(fonts, path, face->place);
            font->built_in = own;
            if (!typeface->chains[slant].count && !font_read(font))
                return false;
            PUSH(job, typeface->chains[slant], font);
        }
    }
    return true;
}

Typeface *typeface_unkerned(const Typeface *typeface)
{
    Typeface *copy = NEW(typeface->job, Typeface, 1);
    *copy = (Typeface){typeface->job, typeface->fonts, typeface->style, .unkerned = true};
    memcpy(copy->chains, typeface->chains, sizeof copy->chains);
    return copy;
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
            glyph = font_glyph(typeface->chains[tries[attempt]].at[i], code, shape);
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

/* Where the italic v is pointed, and so is taken for a Greek nu, the hooked one stands for it. */
const Glyph *typeface_variable(Typeface *typeface, uint32_t code)
{
    if (code != 'v' || !typeface->style->round_v)
        return typeface_glyph(typeface, ITALIC, code);
    if (!typeface->round_v)
        typeface->round_v = font_glyph(typeface->chains[ITALIC].at[0], code, HOOKED_V);
    return typeface->round_v ? typeface->round_v : typeface_glyph(typeface, ITALIC, code);
}
