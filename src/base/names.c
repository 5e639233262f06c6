#include "base/names.h"

#include "base/text.h"

#include <string.h>

enum { LONGEST_NAME = 48, MOST_LISTED = 40 };

static char folded(char c)
{
    return (char)(c == '-' ? '_' : lower_case(c));
}

bool same_name(const char *a, const char *b)
{
    for (; *a && folded(*a) == folded(*b); a++)
        b++;
    return !*a && !*b;
}

static const char *next_letter(const char *text)
{
    while (*text && strchr(" -_.", *text))
        text++;
    return text;
}

bool name_is_among(const char *name, const char *names)
{
    for (const char *at = names; *at && *next_letter(name); at += *at == '|') {
        const char *own = next_letter(name);
        for (at = next_letter(at); *own && *at != '|' && lower_case(*own) == lower_case(*at);
             at = next_letter(at + 1))
            own = next_letter(own + 1);
        if (!*own && (!*at || *at == '|'))
            return true;
        at += strcspn(at, "|");
    }
    return false;
}

int names_find(Names names, const char *name)
{
    for (int i = 0; i < names.count; i++)
        if (same_name(names.at[i], name))
            return i;
    return -1;
}

void names_add(Job *job, Names *names, const char *name)
{
    if (names_find(*names, name) < 0)
        PUSH(job, *names, name);
}

static int least(int a, int b)
{
    return a < b ? a : b;
}

static int length_of(const char *name)
{
    return least((int)strlen(name), LONGEST_NAME);
}

/* Edit distance, with a swap of neighbours as one edit. */
static int distance(const char *a, const char *b)
{
    int rows = length_of(a), columns = length_of(b);
    int cost[LONGEST_NAME + 1][LONGEST_NAME + 1] = {{0}};
    for (int i = 0; i <= rows; i++) {
        for (int j = 0; j <= columns; j++) {
            if (!i || !j) {
                cost[i][j] = i + j;
                continue;
            }
            int best = least(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = least(best, cost[i - 1][j - 1] + (folded(a[i - 1]) != folded(b[j - 1])));
            if (i > 1 && j > 1 && folded(a[i - 1]) == folded(b[j - 2]) &&
                folded(a[i - 2]) == folded(b[j - 1]))
                best = least(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[rows][columns];
}

const char *names_unswapped(Names choices, const char *name)
{
    for (int i = 0; i < choices.count; i++) {
        const char *choice = choices.at[i];
        int differences = 0;
        for (size_t at = 0; name[at] && strlen(choice) == strlen(name); at++)
            differences += folded(name[at]) != folded(choice[at]);
        if (differences == 2 && distance(name, choice) == 1)
            return choice;
    }
    return NULL;
}

/* A figure in a name is a year or a power, and another figure is another thing. */
static bool same_digits(const char *a, const char *b)
{
    for (;; a++, b++) {
        a += strcspn(a, "0123456789");
        b += strcspn(b, "0123456789");
        if (*a != *b || !*a)
            return *a == *b;
    }
}

/* Nothing is suggested where two choices are equally near. */
static const char *likely_meant(Names choices, const char *name)
{
    int length = length_of(name), best = length < 3 ? 0 : length < 5 ? 1 : length < 8 ? 2 : 3;
    const char *nearest = NULL;
    bool tied = false;
    for (int i = 0; i < choices.count; i++) {
        if (name_is_among(name, choices.at[i]))
            return choices.at[i];
        int edits = distance(name, choices.at[i]);
        if (edits > best || !same_digits(name, choices.at[i]))
            continue;
        tied = nearest && edits == best;
        nearest = choices.at[i];
        best = edits;
    }
    return or_else(names_unswapped(choices, name), tied ? NULL : nearest);
}

void names_reject(Job *job, Place place, const char *what, const char *name, Names choices)
{
    const char *nearest = likely_meant(choices, name);
    Buffer cure = {.job = job};
    bool listed = choices.count <= MOST_LISTED || !nearest;
    if (nearest)
        buffer_format(&cure, " did you mean '%s'?", nearest);
    if (listed)
        buffer_format(&cure, " %s %s", cure.length ? "The choices are" : "the choices are",
                      text_join(job, choices, ", "));
    FAIL(job, place, "unknown %s '%.80s';%s", what, name, buffer_text(&cure));
}

bool names_choose(Job *job, Place place, const char *what, const char *name, const char *choices,
                  int *index)
{
    Names names = text_split(job, choices, ',');
    *index = names_find(names, name);
    return *index >= 0 || FAIL_UNKNOWN(job, place, what, name, names);
}
