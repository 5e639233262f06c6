/* Each glyph's record is copied as it is, with every glyph that it is built of, however deep. So a
 * letter keeps its hinting and the exact scale and place of its parts, which stb_truetype's
 * outlines do not. */
#include "type/subset.h"

#include "base/text.h"

typedef struct {
    Job *job;
    Span file;
    LIST(uint16_t) kept; /* the old index of each new glyph */
    uint16_t *new_index; /* by the old; 0 for one not kept, as for the missing-glyph box itself */
} Subset;

static uint16_t keep(Subset *subset, uint32_t index)
{
    if (index && !subset->new_index[index]) {
        subset->new_index[index] = (uint16_t)subset->kept.count;
        PUSH(subset->job, subset->kept, (uint16_t)index);
    }
    return subset->new_index[index];
}

static void set16(Buffer *table, size_t at, uint32_t value)
{
    table->bytes[at] = (char)(value >> 8);
    table->bytes[at + 1] = (char)value;
}

static void put16(Buffer *table, uint32_t value)
{
    buffer_write(table, "\0", 2);
    set16(table, table->length - 2, value);
}

static void put32(Buffer *table, uint32_t value)
{
    put16(table, value >> 16);
    put16(table, value);
}

static void put_padded(Buffer *out, Span span)
{
    if (span.length)
        buffer_write(out, span.bytes, span.length);
    while (out->length % 4)
        buffer_char(out, 0);
}

static Span span_of(const Buffer *buffer)
{
    return (Span){(const unsigned char *)buffer->bytes, buffer->length};
}

/* The list grows as components are met. The box is never drawn, and is left empty. */
static void copy_glyphs(Subset *subset, Buffer *glyf, Buffer *loca, Buffer *hmtx)
{
    Span metrics = sfnt_table(subset->file, "hmtx");
    size_t full = read16(sfnt_table(subset->file, "hhea"), 34);
    put32(loca, 0);
    for (int i = 0; i < subset->kept.count; i++) {
        size_t index = subset->kept.at[i], start = glyf->length;
        Span glyph = i ? sfnt_glyph(subset->file, (uint32_t)index) : (Span){0};
        put_padded(glyf, glyph);
        for (size_t at = 0; sfnt_next_component(glyph, &at);)
            set16(glyf, start + at, keep(subset, read16(glyph, at)));
        put32(loca, (uint32_t)glyf->length);
        put16(hmtx, read16(metrics, 4 * (index < full ? index : full - 1)));
        put16(hmtx, read16(metrics, index < full ? 4 * index + 2 : 2 * (full + index)));
    }
    /* A font of spaces alone must still have the table. */
    put32(glyf, 0);
}

enum { CVT, FPGM, GLYF, HEAD, HHEA, HMTX, LOCA, MAXP, PREP, TABLES };
static const char *const TAGS[TABLES] = {"cvt ", "fpgm", "glyf", "head", "hhea",
                                         "hmtx", "loca", "maxp", "prep"};

static Span assemble(Job *job, const Buffer tables[TABLES])
{
    Buffer file = {.job = job}, body = {.job = job};
    uint32_t count = 0;
    for (int i = 0; i < TABLES; i++)
        count += tables[i].length > 0;
    uint32_t power = count >= 8 ? 3 : 2, start = 12 + 16 * count;
    put32(&file, 0x10000);
    put32(&file, count << 16 | 16U << power);
    put32(&file, power << 16 | (16 * count - (16U << power)));
    size_t head = 0;
    for (int i = 0; i < TABLES; i++) {
        if (!tables[i].length)
            continue;
        head = i == HEAD ? start + body.length : head;
        buffer_put(&file, TAGS[i]);
        put32(&file, sfnt_checksum(span_of(&tables[i])));
        put32(&file, start + (uint32_t)body.length);
        put32(&file, (uint32_t)tables[i].length);
        put_padded(&body, span_of(&tables[i]));
    }
    put_padded(&file, span_of(&body));
    uint32_t balance = 0xB1B0AFBAU - sfnt_checksum(span_of(&file));
    set16(&file, head + 8, balance >> 16);
    set16(&file, head + 10, balance);
    return span_of(&file);
}

Span font_subset(const Font *font, uint16_t *indices)
{
    Job *job = font->job;
    Subset subset = {job, font->file,
                     .new_index = NEW(job, uint16_t, sfnt_glyph_count(font->file))};
    Buffer tables[TABLES];
    for (int i = 0; i < TABLES; i++) {
        Span whole = sfnt_table(font->file, TAGS[i]);
        tables[i] = (Buffer){.job = job};
        if (whole.length && i != GLYF && i != LOCA && i != HMTX)
            buffer_write(&tables[i], whole.bytes, whole.length);
    }
    PUSH(job, subset.kept, 0);
    for (int i = 0; i < font->drawn.count; i++)
        indices[i] = keep(&subset, font->drawn.at[i]->index);
    copy_glyphs(&subset, &tables[GLYF], &tables[LOCA], &tables[HMTX]);
    set16(&tables[HEAD], 8, 0); /* the word that balances the file */
    set16(&tables[HEAD], 10, 0);
    set16(&tables[HEAD], 50, 1); /* the places in loca are of 32 bits */
    set16(&tables[HHEA], 34, (uint32_t)subset.kept.count);
    set16(&tables[MAXP], 4, (uint32_t)subset.kept.count);
    return assemble(job, tables);
}
