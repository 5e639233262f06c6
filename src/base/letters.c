#include "base/letters.h"

#include <stdlib.h>

enum { MICRO = 0xB5, FIRST_MARK = 0x300 };

static int order(uint32_t a, uint32_t b)
{
    return (a > b) - (a < b);
}

static int by_letter(const void *sought, const void *row)
{
    return order(*(const uint32_t *)sought, ((const Capital *)row)->letter);
}

static int by_letter_and_mark(const void *sought, const void *row)
{
    const Composition *a = sought, *b = row;
    return a->letter != b->letter ? order(a->letter, b->letter) : order(a->mark, b->mark);
}

static bool is_greek(uint32_t code)
{
    return (code >= 0x370 && code <= 0x3FF) || (code >= 0x1F00 && code <= 0x1FFF);
}

/* A Greek word of more than one syllable has an accent, and a symbol has none. */
static bool has_greek_words(const char *text)
{
    while (*text) {
        uint32_t code = text_next(&text);
        bool bare = (code >= 0x391 && code <= 0x3A9) || (code >= 0x3B1 && code <= 0x3C9) ||
                    (code >= 0x3CF && code <= 0x3FF);
        if (is_greek(code) && !bare)
            return true;
    }
    return false;
}

static char *with_capitals(Job *job, const char *text, bool all, bool greek)
{
    Buffer out = {.job = job};
    while (*text && (all || !out.length)) {
        uint32_t code = text_next(&text);
        const Capital *found = bsearch(&code, CAPITALS, CAPITAL_COUNT, sizeof *found, by_letter);
        if (found && code != MICRO && (greek || !is_greek(code)))
            buffer_put(&out, found->capital);
        else
            buffer_code(&out, code);
    }
    buffer_put(&out, text);
    return buffer_text(&out);
}

char *text_upper(Job *job, const char *text)
{
    return with_capitals(job, text, true, has_greek_words(text));
}

char *text_folded(Job *job, const char *text)
{
    return with_capitals(job, text_composed(job, text), true, true);
}

char *text_capitalised(Job *job, const char *text)
{
    return with_capitals(job, text, false, has_greek_words(text));
}

char *text_composed(Job *job, const char *text)
{
    Buffer out = {.job = job};
    for (uint32_t letter = text_next(&text); letter;) {
        Composition pair = {letter, text_next(&text), 0};
        const Composition *found =
            pair.mark < FIRST_MARK
                ? NULL
                : bsearch(&pair, COMPOSITIONS, COMPOSITION_COUNT, sizeof pair, by_letter_and_mark);
        if (!found)
            buffer_code(&out, letter);
        letter = found ? found->whole : pair.mark;
    }
    return buffer_text(&out);
}
