/* The full account of the error of interpolation, at the back of a book. */
#ifndef STEAMTAB_CONTENT_ERROR_CHAPTER_H
#define STEAMTAB_CONTENT_ERROR_CHAPTER_H

#include "content/exhibit.h"
#include "content/prose.h"

/* Nothing if no table can be interpolated. */
void error_chapter_write(Prose *prose, Exhibits exhibits);

#endif
