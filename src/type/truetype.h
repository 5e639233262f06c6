/* libharu trusts a font file, so one is checked before it gets there. */
#ifndef STEAMTAB_TYPE_TRUETYPE_H
#define STEAMTAB_TYPE_TRUETYPE_H

#include <stddef.h>

/* What is wrong with the file, or NULL if it is a whole TrueType font. */
const char *truetype_fault(const unsigned char *bytes, size_t length);

#endif
