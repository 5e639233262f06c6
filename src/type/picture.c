#include "type/picture.h"

#include "system/files.h"

#include <stdlib.h>
#include <string.h>

#define STB_IMAGE_IMPLEMENTATION
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_NO_SIMD
#define STBI_NO_THREAD_LOCALS
#define STBI_ASSERT(condition) ((void)0)
/* The sums of a damaged JPEG wrap round, which spoils nothing but its pixels. */
#ifdef __clang__
#pragma clang attribute push(__attribute__((no_sanitize("shift", "signed-integer-overflow"))),     \
                             apply_to = function)
#endif
#include <stb/stb_image.h>
#ifdef __clang__
#pragma clang attribute pop
#endif

enum { LARGEST_FILE = 10 * 1024 * 1024, MOST_PIXELS = 25000000, KEPT_SIDE = 1200 };

static uint32_t checksum(Span chunk)
{
    uint32_t sum = 0xFFFFFFFF;
    for (size_t i = 0; i < chunk.length; i++) {
        sum ^= chunk.bytes[i];
        for (int bit = 0; bit < 8; bit++)
            sum = sum >> 1 ^ (sum & 1 ? 0xEDB88320 : 0);
    }
    return ~sum;
}

/* stb_image looks at no checksum, and makes up the rest of a JPEG that is cut short. */
static bool png_is_whole(Span file)
{
    for (size_t at = 8; at + 12 <= file.length;) {
        size_t length = read32(file, at);
        if (length > file.length - at - 12 ||
            checksum(span_within(file, at + 4, length + 4)) != read32(file, at + 8 + length))
            return false;
        if (memcmp(file.bytes + at + 4, "IEND", 4) == 0)
            return true;
        at += length + 12;
    }
    return false;
}

/* A table of codes that claims more than there can be would be written past its end. */
static bool codes_are_sound(Span segment)
{
    for (size_t at = 0; at < segment.length;) {
        size_t codes = 0;
        for (size_t i = 1; i <= 16 && at + i < segment.length; i++)
            codes += segment.bytes[at + i];
        at += 17 + codes;
        if (codes > 256 || at > segment.length)
            return false;
    }
    return true;
}

static bool jpeg_is_whole(Span file)
{
    enum { CODES = 0xC4, FIRST_RESTART = 0xD0, START = 0xD8, END = 0xD9, SCAN = 0xDA };
    bool scanned = false, coded = false;
    for (size_t at = 2; at + 1 < file.length;) {
        unsigned mark = file.bytes[at] == 0xFF ? file.bytes[at + 1] : 0;
        if (mark == END)
            return scanned && coded;
        if (!mark || mark == 0xFF || (mark >= FIRST_RESTART && mark <= START)) {
            at++;
            continue;
        }
        size_t length = read16(file, at + 2);
        if (length < 2 || at + 2 + length > file.length ||
            (mark == CODES && !codes_are_sound(span_within(file, at + 4, length - 2))))
            return false;
        coded |= mark == CODES && !scanned;
        scanned |= mark == SCAN;
        at += 2 + length;
    }
    return false;
}

Picture picture_reduced(Job *job, const Picture *picture, int longest)
{
    int side = picture->width > picture->height ? picture->width : picture->height;
    size_t step = side > longest ? 1 + (size_t)(side - 1) / (size_t)longest : 1,
           channels = (size_t)picture->channels;
    size_t width = ((size_t)picture->width + step - 1) / step,
           height = ((size_t)picture->height + step - 1) / step;
    unsigned char *pixels = job_allocate(job, width * height * channels);
    for (size_t i = 0; i < width * height * channels; i++) {
        size_t left = i / channels % width * step, top = i / channels / width * step, sum = 0,
               count = 0;
        for (size_t y = top; y < top + step && y < (size_t)picture->height; y++)
            for (size_t x = left; x < left + step && x < (size_t)picture->width; x++, count++)
                sum += picture->pixels[(y * (size_t)picture->width + x) * channels + i % channels];
        pixels[i] = (unsigned char)(count ? sum / count : 0);
    }
    return (Picture){(int)width, (int)height,   picture->channels,
                     pixels,     picture->file, picture->jpeg};
}

/* In place, from four channels to three or one; returns how many. */
static int lay_on_white(unsigned char *pixels, size_t count)
{
    bool gray = true;
    for (size_t i = 0; i < count; i++) {
        int cover = pixels[4 * i + 3];
        for (size_t k = 0; k < 3; k++)
            pixels[3 * i + k] = (unsigned char)(255 - (255 - pixels[4 * i + k]) * cover / 255);
        gray = gray && pixels[3 * i] == pixels[3 * i + 1] && pixels[3 * i] == pixels[3 * i + 2];
    }
    for (size_t i = 0; gray && i < count; i++)
        pixels[i] = pixels[3 * i];
    return gray ? 1 : 3;
}

bool picture_decode(Job *job, Place cited, const char *path, Span file, Picture *picture)
{
    Picture whole = {.file = file, .jpeg = read16(file, 0) == 0xFFD8};
    if (!whole.jpeg && read32(file, 0) != 0x89504E47)
        return FAIL(job, cited, "the logo %s is neither PNG nor JPEG; save it as one of those",
                    path);
    bool sound =
        (whole.jpeg ? jpeg_is_whole : png_is_whole)(file) &&
        stbi_info_from_memory(file.bytes, (int)file.length, &whole.width, &whole.height, NULL);
    if (sound && (double)whole.width * whole.height > MOST_PIXELS)
        return FAIL(job, cited,
                    "the logo %s has more than the limit of 25 million pixels; save a smaller copy",
                    path);
    void **decoded = job_holder(job);
    if (sound)
        *decoded = stbi_load_from_memory(file.bytes, (int)file.length, &whole.width, &whole.height,
                                         &whole.channels, 4);
    if (!*decoded && sound && stbi_failure_reason() &&
        strcmp(stbi_failure_reason(), "outofmem") == 0)
        job_abandon(job);
    if (!*decoded)
        return FAIL(job, cited,
                    "the logo %s is damaged or cut short; open it in a viewer, and save it again "
                    "as a plain PNG or JPEG",
                    path);
    whole.channels = lay_on_white(*decoded, (size_t)whole.width * (size_t)whole.height);
    whole.pixels = *decoded;
    *picture = picture_reduced(job, &whole, KEPT_SIDE);
    return true;
}

bool picture_read(Job *job, Place cited, const char *path, Picture *picture)
{
    char *bytes;
    size_t length;
    return input_read_bytes(job, cited, path, LARGEST_FILE, 0, &bytes, &length) &&
           picture_decode(job, cited, path, (Span){(const unsigned char *)bytes, length}, picture);
}

Picture picture_in_gray(Job *job, const Picture *picture)
{
    if (picture->channels == 1)
        return *picture;
    size_t count = (size_t)picture->width * (size_t)picture->height;
    unsigned char *pixels = job_allocate(job, count);
    Picture gray = *picture;
    for (size_t i = 0; i < count; i++) {
        const unsigned char *own = picture->pixels + 3 * i;
        /* The weights of ITU-R BT.601. */
        pixels[i] = (unsigned char)((299 * own[0] + 587 * own[1] + 114 * own[2]) / 1000);
    }
    gray.pixels = pixels;
    gray.channels = 1;
    return gray;
}
