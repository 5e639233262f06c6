/* Why each of these is done by hand:
 * - libharu's Unicode fonts have an invalid ToUnicode map, lose the parts of letters that are built
 * of built letters, and carry tables that nothing reads. So the fonts and their dictionaries are
 * ours.
 * - It deflates at the default level, which is most of the time of a long book. libdeflate's level
 * 1 is used, through packer.h.
 * - HPDF_SaveToFile() reports success on a truncated file. The bytes go through a sink instead. */
#include "emit/haru.h"

#include "base/text.h"
#include "emit/packer.h"
#include "type/subset.h"

#include <libdeflate.h>
#include <string.h>

typedef struct {
    const Font *font;
    HPDF_Dict dictionary;
} UsedFont;

struct Haru {
    Job *job;
    HPDF_Doc pdf;
    Packer *packer;
    uint32_t digest[4]; /* of all the streams so far */
    LIST(UsedFont) fonts;
    HPDF_Array gray_space, rgb_space; /* NULL until a page needs them */
};

static void release(void *resource)
{
    Haru *haru = resource;

    if (haru->pdf)
        HPDF_Free(haru->pdf);
}

/* libharu drops a Filter entry from a stream that it has not compressed itself. */
static HPDF_STATUS write_filter(HPDF_Dict unused, HPDF_Stream out)
{
    (void)unused;
    return HPDF_Stream_WriteStr(out, "/Filter /FlateDecode\n");
}

static void take_packed(void *owner, const char *packed, size_t size)
{
    HPDF_Dict stream = owner;
    /* A page then takes one block of just its size. */
    HPDF_MemStreamAttr blocks = stream->stream->attr;
    if (!stream->stream->size)
        blocks->w_pos = blocks->buf_siz = (HPDF_UINT)size + 1;
    HPDF_Stream_Write(stream->stream, (const HPDF_BYTE *)packed, (HPDF_UINT)size);
    stream->write_fn = write_filter;
}

Haru *haru_new(Job *job)
{
    Haru *haru = NEW(job, Haru, 1);
    haru->job = job;
    haru->packer = packer_new(job, take_packed);
    job_defer(job, release, haru);
    haru->pdf = HPDF_New(NULL, NULL);
    if (haru->pdf) {
        haru->pdf->pdf_version = HPDF_VER_14;
        return haru;
    }
    FAIL_SYSTEM(job, NOWHERE, "out of memory");
    return NULL;
}

HPDF_Doc haru_document(const Haru *haru)
{
    return haru->pdf;
}

static void fill_stream(Haru *haru, HPDF_Dict stream, const void *bytes, size_t length)
{
    if (!stream)
        return;
    uint32_t *sum = &haru->digest[length % COUNT(haru->digest)];
    *sum = libdeflate_crc32(*sum + 1, bytes, length);
    packer_add(haru->packer, stream, bytes, length);
}

static HPDF_Dict new_stream(Haru *haru, const void *bytes, size_t length)
{
    HPDF_Dict stream = HPDF_DictStream_New(haru->pdf->mmgr, haru->pdf->xref);
    fill_stream(haru, stream, bytes, length);
    return stream;
}

static HPDF_Dict new_object(Haru *haru, const char *type)
{
    HPDF_Dict object = HPDF_Dict_New(haru->pdf->mmgr);
    if (!object || HPDF_Xref_Add(haru->pdf->xref, object) != HPDF_OK)
        job_abandon(haru->job);
    HPDF_Dict_AddName(object, "Type", type);
    return object;
}

void haru_fill_page(Haru *haru, HPDF_Page page, const char *content, size_t length,
                    const Fonts *fonts, uint64_t used)
{
    fill_stream(haru, ((HPDF_PageAttr)page->attr)->contents, content, length);
    HPDF_Dict names = HPDF_Dict_New(haru->pdf->mmgr);
    if (HPDF_Dict_Add(HPDF_Dict_GetItem(page, "Resources", HPDF_OCLASS_DICT), "Font", names) !=
        HPDF_OK)
        return;
    for (int i = 0; i < fonts->all.count; i++) {
        const Font *font = fonts->all.at[i];
        int known = 0;
        if (!(used >> font->number % 64 & 1) || !font->drawn.count)
            continue;
        while (known < haru->fonts.count && haru->fonts.at[known].font != font)
            known++;
        if (known == haru->fonts.count)
            PUSH(haru->job, haru->fonts, ((UsedFont){font, new_object(haru, "Font")}));
        HPDF_Dict_Add(names, text_format(haru->job, "F%d", font->number),
                      haru->fonts.at[known].dictionary);
    }
}

void haru_add_logo(Haru *haru, HPDF_Page page, const Picture *picture)
{
    HPDF_Dict image = new_stream(haru, picture->pixels,
                                 (size_t)picture->width * (size_t)picture->height *
                                     (size_t)picture->channels),
              names = HPDF_Dict_New(haru->pdf->mmgr);
    if (!image || HPDF_Dict_Add(HPDF_Dict_GetItem(page, "Resources", HPDF_OCLASS_DICT), "XObject",
                                names) != HPDF_OK)
        job_abandon(haru->job);
    HPDF_Dict_AddName(image, "Subtype", "Image");
    HPDF_Dict_AddNumber(image, "Width", picture->width);
    HPDF_Dict_AddNumber(image, "Height", picture->height);
    HPDF_Dict_AddNumber(image, "BitsPerComponent", 8);
    HPDF_Dict_AddName(image, "ColorSpace", picture->channels == 1 ? "DeviceGray" : "DeviceRGB");
    HPDF_Dict_Add(names, "Logo", image);
}

static void add_reals(Haru *haru, HPDF_Dict dictionary, const char *key, const float *values,
                      int count)
{
    HPDF_Array array = HPDF_Array_New(haru->pdf->mmgr);
    if (HPDF_Dict_Add(dictionary, key, array) != HPDF_OK)
        job_abandon(haru->job);
    for (int i = 0; i < count; i++)
        HPDF_Array_AddReal(array, values[i]);
}

/* Close to sRGB: its white point and primaries, and a gamma of 2.2. */
static HPDF_Array calibrated_space(Haru *haru, bool gray)
{
    static const float WHITE_POINT[] = {0.9505F, 1, 1.089F}, GAMMAS[] = {2.2F, 2.2F, 2.2F},
                       PRIMARIES[] = {0.4124F, 0.2126F, 0.0193F, 0.3576F, 0.7152F,
                                      0.1192F, 0.1805F, 0.0722F, 0.9505F};
    HPDF_Array space = HPDF_Array_New(haru->pdf->mmgr);
    HPDF_Dict details = HPDF_Dict_New(haru->pdf->mmgr);
    if (!space || !details || HPDF_Xref_Add(haru->pdf->xref, space) != HPDF_OK)
        job_abandon(haru->job);
    HPDF_Array_AddName(space, gray ? "CalGray" : "CalRGB");
    HPDF_Array_Add(space, details);
    add_reals(haru, details, "WhitePoint", WHITE_POINT, COUNT(WHITE_POINT));
    if (gray) {
        HPDF_Dict_AddReal(details, "Gamma", GAMMAS[0]);
    } else {
        add_reals(haru, details, "Gamma", GAMMAS, COUNT(GAMMAS));
        add_reals(haru, details, "Matrix", PRIMARIES, COUNT(PRIMARIES));
    }
    return space;
}

void haru_calibrate(Haru *haru, HPDF_Page page)
{
    if (!haru->gray_space) {
        haru->gray_space = calibrated_space(haru, true);
        haru->rgb_space = calibrated_space(haru, false);
    }
    HPDF_Dict spaces = HPDF_Dict_New(haru->pdf->mmgr);
    if (HPDF_Dict_Add(HPDF_Dict_GetItem(page, "Resources", HPDF_OCLASS_DICT), "ColorSpace",
                      spaces) != HPDF_OK)
        job_abandon(haru->job);
    HPDF_Dict_Add(spaces, "DefaultGray", haru->gray_space);
    HPDF_Dict_Add(spaces, "DefaultRGB", haru->rgb_space);
}

static void put_wide(Buffer *out, uint32_t code)
{
    if (code > 0xFFFF)
        put_wide(out, 0xD7C0 + (code >> 10));
    code = code > 0xFFFF ? 0xDC00 + (code & 0x3FF) : code;
    buffer_char(out, (char)(code >> 8));
    buffer_char(out, (char)code);
}

void haru_set_text(Haru *haru, HPDF_Dict dictionary, const char *key, const char *text)
{
    Buffer wide = {.job = haru->job};
    buffer_put(&wide, "\xFE\xFF");
    while (*text && wide.length < 4000)
        put_wide(&wide, text_next(&text));
    if (dictionary)
        HPDF_Dict_Add(
            dictionary, key,
            HPDF_Binary_New(haru->pdf->mmgr, (HPDF_BYTE *)wide.bytes, (HPDF_UINT)wide.length));
}

/* The metadata are left unpacked, so that a library's tools can find them without reading PDF. */
void haru_describe(Haru *haru, const char *xmp, const char *language)
{
    HPDF_Doc pdf = haru->pdf;
    HPDF_Dict metadata = HPDF_DictStream_New(pdf->mmgr, pdf->xref);
    HPDF_Array ids = HPDF_Array_New(pdf->mmgr);
    HPDF_BYTE id[sizeof haru->digest];
    if (!metadata || !ids)
        job_abandon(haru->job);
    HPDF_Stream_WriteStr(metadata->stream, xmp);
    HPDF_Dict_AddName(metadata, "Type", "Metadata");
    HPDF_Dict_AddName(metadata, "Subtype", "XML");
    HPDF_Dict_Add(pdf->catalog, "Metadata", metadata);
    HPDF_Dict_Add(pdf->catalog, "Lang", HPDF_String_New(pdf->mmgr, language, NULL));
    for (size_t i = 0; i < sizeof id; i++)
        id[i] = (HPDF_BYTE)(libdeflate_crc32(haru->digest[i / 4] + (uint32_t)(i / 4), xmp,
                                             strlen(xmp)) >>
                            8 * (i % 4));
    for (int i = 0; i < 2; i++)
        HPDF_Array_Add(ids, HPDF_Binary_New(pdf->mmgr, id, sizeof id));
    HPDF_Dict_Add(pdf->trailer, "ID", ids);
}

static HPDF_Dict unicode_map(Haru *haru, const Font *font)
{
    Buffer map = {.job = haru->job};
    buffer_put(&map,
               "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n/CIDSystemInfo << "
               "/Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
               "/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n1 begincodespacerange\n<0000> "
               "<FFFF>\nendcodespacerange\n");
    for (int i = 0; i < font->drawn.count; i++) {
        int left = font->drawn.count - i;
        if (i % 100 == 0)
            buffer_format(&map, "%d beginbfchar\n", left < 100 ? left : 100);
        Buffer wide = {.job = haru->job};
        put_wide(&wide, font->drawn.at[i]->code);
        buffer_format(&map, "<%04X> <", font->drawn.at[i]->cid);
        for (size_t k = 0; k < wide.length; k++)
            buffer_format(&map, "%02X", (unsigned char)wide.bytes[k]);
        buffer_put(&map, i % 100 == 99 || left == 1 ? ">\nendbfchar\n" : ">\n");
    }
    buffer_put(&map, "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n");
    return new_stream(haru, map.bytes, map.length);
}

static HPDF_Dict describe_font(Haru *haru, const Font *font, const char *name, Span subset)
{
    HPDF_Dict descriptor = new_object(haru, "FontDescriptor"),
              file = new_stream(haru, subset.bytes, subset.length);
    float reach[4];
    for (size_t i = 0; i < 4; i++)
        reach[i] = (float)font_thousandths(
            font, (int16_t)read16(sfnt_table(font->file, "head"), 36 + 2 * i));
    HPDF_Box box = {reach[0], reach[1], reach[2], reach[3]};
    if (!file)
        job_abandon(haru->job);
    HPDF_Dict_AddNumber(file, "Length1", (HPDF_INT32)subset.length);
    HPDF_Dict_AddName(descriptor, "FontName", name);
    HPDF_Dict_AddNumber(descriptor, "Flags", HPDF_FONT_SYMBOLIC);
    HPDF_Dict_Add(descriptor, "FontBBox", HPDF_Box_Array_New(haru->pdf->mmgr, box));
    /* The reach of the letters. A font's own figures include its line spacing, and would make a
     * viewer's selection of one row cover its neighbours. */
    const struct {
        const char *key;
        int value;
    } metrics[] = {
        {"ItalicAngle", 0}, {"Ascent", 770}, {"Descent", -240}, {"CapHeight", 700}, {"StemV", 80}};
    for (int i = 0; i < COUNT(metrics); i++)
        HPDF_Dict_AddNumber(descriptor, metrics[i].key, metrics[i].value);
    HPDF_Dict_Add(descriptor, "FontFile2", file);
    return descriptor;
}

static void add_glyph_tables(Haru *haru, const Font *font, const uint16_t *kept, HPDF_Dict cid_font)
{
    int count = 128 + font->others;
    unsigned char *indices = NEW(haru->job, unsigned char, 2 * count);
    int *widths = NEW(haru->job, int, count);
    for (int i = 0; i < font->drawn.count; i++) {
        const Glyph *glyph = font->drawn.at[i];
        indices[2 * (size_t)glyph->cid] = (unsigned char)(kept[i] >> 8);
        indices[2 * (size_t)glyph->cid + 1] = (unsigned char)kept[i];
        widths[glyph->cid] = glyph->width;
    }
    HPDF_Array table = HPDF_Array_New(haru->pdf->mmgr), run = HPDF_Array_New(haru->pdf->mmgr);
    if (!table || !run)
        job_abandon(haru->job);
    HPDF_Array_AddNumber(table, 0);
    HPDF_Array_Add(table, run);
    for (int cid = 0; cid < count; cid++)
        HPDF_Array_AddNumber(run, widths[cid]);
    HPDF_Dict_Add(cid_font, "W", table);
    HPDF_Dict_Add(cid_font, "CIDToGIDMap", new_stream(haru, indices, 2 * (size_t)count));
}

static void embed_font(Haru *haru, UsedFont used)
{
    HPDF_MMgr memory = haru->pdf->mmgr;
    const Font *font = used.font;
    uint16_t *kept = NEW(haru->job, uint16_t, font->drawn.count);
    const char *name = text_format(haru->job, "STEA%c%c+%s", 'A' + font->number / 26 % 26,
                                   'A' + font->number % 26, font_name(font));
    HPDF_Dict cid_font = new_object(haru, "Font"), system = HPDF_Dict_New(memory);
    HPDF_Array descendants = HPDF_Array_New(memory);
    if (!system || !descendants)
        job_abandon(haru->job);
    HPDF_Dict_Add(system, "Registry", HPDF_String_New(memory, "Adobe", NULL));
    HPDF_Dict_Add(system, "Ordering", HPDF_String_New(memory, "Identity", NULL));
    HPDF_Dict_AddNumber(system, "Supplement", 0);
    HPDF_Dict_AddName(cid_font, "Subtype", "CIDFontType2");
    HPDF_Dict_AddName(cid_font, "BaseFont", name);
    HPDF_Dict_Add(cid_font, "CIDSystemInfo", system);
    HPDF_Dict_Add(cid_font, "FontDescriptor",
                  describe_font(haru, font, name, font_subset(font, kept)));
    add_glyph_tables(haru, font, kept, cid_font);
    HPDF_Array_Add(descendants, cid_font);
    HPDF_Dict_AddName(used.dictionary, "Subtype", "Type0");
    HPDF_Dict_AddName(used.dictionary, "BaseFont", name);
    HPDF_Dict_AddName(used.dictionary, "Encoding", "Identity-H");
    HPDF_Dict_Add(used.dictionary, "DescendantFonts", descendants);
    HPDF_Dict_Add(used.dictionary, "ToUnicode", unicode_map(haru, font));
}

static HPDF_STATUS write_to_sink(HPDF_Stream stream, const HPDF_BYTE *bytes, HPDF_UINT length)
{
    sink_write(stream->attr, bytes, length);
    return HPDF_OK;
}

bool haru_save(Haru *haru, Sink *sink)
{
    for (int i = 0; i < haru->fonts.count; i++)
        embed_font(haru, haru->fonts.at[i]);
    packer_finish(haru->packer);
    if (haru->job->status != STEAMTAB_OK)
        return false;
    HPDF_Doc pdf = haru->pdf;
    pdf->stream = HPDF_CallbackWriter_New(pdf->mmgr, write_to_sink, sink);
    return (HPDF_GetError(pdf) == HPDF_OK && HPDF_SaveToStream(pdf) == HPDF_OK) ||
           FAIL_SYSTEM(haru->job, NOWHERE,
                       "libharu could not make the PDF (its error 0x%04lX); check that there is "
                       "memory to spare",
                       (unsigned long)HPDF_GetError(pdf));
}
