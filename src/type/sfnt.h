/* The bytes of a TrueType file, as far as checking and cutting it need. */
#ifndef STEAMTAB_TYPE_SFNT_H
#define STEAMTAB_TYPE_SFNT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const unsigned char *bytes;
    size_t length;
} Span;

/* Big-endian numbers. What lies past the end reads as zero. */
uint32_t read16(Span span, size_t at);
uint32_t read32(Span span, size_t at);

/* Empty, with NULL bytes, unless it lies wholly within. */
Span span_within(Span span, size_t at, size_t length);

/* As the table directory has it. */
uint32_t sfnt_checksum(Span table);

/* Empty if the file lacks it. */
Span sfnt_table(Span file, const char *tag);

/* As the table maxp gives it. */
uint32_t sfnt_glyph_count(Span file);

/* The glyph's record; empty if it has no outline. */
Span sfnt_glyph(Span file, uint32_t index);

/* Steps through a composite glyph, from `at` = 0. Each step leaves in `at` the place of the index
 * of one of its components. A simple glyph has none. */
bool sfnt_next_component(Span glyph, size_t *at);

#endif
