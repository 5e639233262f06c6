#include "content/terms.h"

#include "base/letters.h"

#include <string.h>

#define SOFT_HYPHEN "\u00AD"

/* A number, or a letter in brackets, as in "equation (A)". */
static size_t number_length(const char *text, bool bracketed)
{
    size_t length = 0;
    if (bracketed && is_letter(*text) && text[1] == ')')
        return 1;
    while (is_digit(text[length]) || (length && text[length] == '.' && is_digit(text[length + 1])))
        length++;
    return length;
}

/* The translation with its numbers filled in, or NULL if it is not of this text. */
static const char *applied(Job *job, Translation translation, const char *text)
{
    const char *own = translation.own, *pattern = translation.english;
    for (const char *at = text; *pattern || *at;) {
        size_t length =
            text_starts(pattern, "{n}") ? number_length(at, at > text && at[-1] == '(') : 0;
        const char *place = length ? strstr(own, "{n}") : NULL;
        if (place)
            own =
                text_format(job, "%.*s%.*s%s", (int)(place - own), own, (int)length, at, place + 3);
        else if (!*at || lower_case(*pattern) != lower_case(*at))
            return NULL;
        pattern += place ? 3 : 1;
        at += place ? length : 1;
    }
    return own;
}

static const char *whole(const Words *words, const char *text)
{
    const char *plain = text_untypeset(words->job, text_replace(words->job, text, SOFT_HYPHEN, "")),
               *own = NULL;
    for (int i = 0; !own && i < words->translations.count; i++)
        own = applied(words->job, words->translations.at[i], plain);
    return own;
}

/* A title in two parts, with a colon between, is known if both are. */
static const char *translated(const Words *words, const char *english)
{
    if (!words->translations.count)
        return NULL;
    const char *own = whole(words, english), *colon = strstr(english, ": ");
    if (own || !colon)
        return own;
    const char *first = whole(words, text_copy(words->job, english, (size_t)(colon - english))),
               *second = whole(words, colon + 2);
    return first && second ? SAY(words, "book.parted", "first", first, "second", second) : NULL;
}

const char *words_term(const Words *words, const char *english)
{
    const char *own = translated(words, english);
    return own ? text_replace(words->job, own, SOFT_HYPHEN, "") : english;
}

const char *words_head(const Words *words, const char *english)
{
    const char *own = translated(words, english);
    return !own                               ? english
           : *english == lower_case(*english) ? own
                                              : text_capitalised(words->job, own);
}

const char *words_title(const Words *words, const char *english)
{
    const char *own = words_head(words, english);
    return own == english ? own : text_replace(words->job, own, SOFT_HYPHEN, "");
}

const char *model_title(const Words *words, const Model *model)
{
    return model->users_own ? SAY(words, "account.own_vapor", "substance", model->substance)
                            : words_term(words, model->title);
}

const char *model_short_title(const Words *words, const Model *model)
{
    return model->users_own ? model->short_title : words_title(words, model->short_title);
}

const char *words_cell(const Words *words, const Column *column, const char *cell)
{
    if (column->type == TITLE_CELLS)
        return words_term(words, cell);
    bool ours =
        column->type == PHASE_CELLS || column->type == BASIS_CELLS || column->type == TERM_CELLS;
    return ours && words_have(words, "cells", cell) ? words_for(words, "cells", cell) : cell;
}
