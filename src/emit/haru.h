/* Everything that reaches past libharu's public calls, to work round what version 2.3 does badly.
 */
#ifndef STEAMTAB_EMIT_HARU_H
#define STEAMTAB_EMIT_HARU_H

#include "system/output.h"
#include "type/picture.h"
#include "type/typeface.h"

#include <hpdf.h>

typedef struct Haru Haru;

/* NULL if the job has failed. The job frees it. */
Haru *haru_new(Job *job);

/* For libharu's public calls. */
HPDF_Doc haru_document(const Haru *haru);

/* Sets the page's content, and gives it the fonts whose bits are in `used`. */
void haru_fill_page(Haru *haru, HPDF_Page page, const char *content, size_t length,
                    const Fonts *fonts, uint64_t used);

/* Gives the page its object /Logo. */
void haru_add_logo(Haru *haru, HPDF_Page page, const Picture *picture);

/* Sets a text entry, such as an outline's Title, in any script. */
void haru_set_text(Haru *haru, HPDF_Dict dictionary, const char *key, const char *text);

/* Sets the XMP metadata and the language. The file's ID is made from these and from its pages. */
void haru_describe(Haru *haru, const char *xmp, const char *language);

/* For PDF/A: gives the page's gray and RGB a meaning that depends on no device. */
void haru_calibrate(Haru *haru, HPDF_Page page);

/* Embeds the fonts, and writes the file. */
bool haru_save(Haru *haru, Sink *sink);

#endif
