/* A PNG or JPEG file as pixels on white paper, read by stb_image. */
#ifndef STEAMTAB_TYPE_PICTURE_H
#define STEAMTAB_TYPE_PICTURE_H

#include "base/job.h"
#include "type/sfnt.h"

typedef struct {
    int width, height;
    int channels;                /* 1 if it is all gray, and else 3 */
    const unsigned char *pixels; /* row by row from the top */
    Span file;
    bool jpeg;
} Picture;

/* Fails if the file is damaged, or beyond the limits of size. `cited` is the place that named
 * it. */
bool picture_read(Job *job, Place cited, const char *path, Picture *picture);

/* The same from the file's bytes. */
bool picture_decode(Job *job, Place cited, const char *path, Span file, Picture *picture);

/* A copy of no more than `longest` pixels on a side. */
Picture picture_reduced(Job *job, const Picture *picture, int longest);

/* A copy whose pixels are gray. Its file is the original's. */
Picture picture_in_gray(Job *job, const Picture *picture);

#endif
