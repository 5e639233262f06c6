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

void names_reject(Job *job, Place place, const char *what, const char *name, Names choices)
{
    const char *nearest = NULL;
    int best = 0;
    for (int i = 0; i < choices.count; i++) {
        /* Among equally distant names, prefer one that holds what was typed or begins like it. */
        const char *choice = choices.at[i];
        int score = 4 * distance(name, choice) - 2 * (strstr(choice, name) != NULL) -
                    (folded(*choice) == folded(*name));
        if (!nearest || score < best) {
            nearest = choice;
            best = score;
        }
    }
    Buffer cure = {.job = job};
    bool listed = choices.count <= MOST_LISTED;
    if (nearest && (!listed || best <= 4 + 2 * length_of(name)))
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
