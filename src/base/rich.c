#include "base/rich.h"

#include "base/text.h"

#include <string.h>

enum { DEEPEST = 8 };

static bool compile_math(Buffer *out, const char **source, char closer, int depth);

/* One character, or a group in braces. */
static bool compile_argument(Buffer *out, const char **source, char kind, int depth)
{
    if (!**source || strchr("$}", **source))
        return false;
    buffer_char(out, kind);
    if (**source != '{')
        buffer_code(out, text_next(source));
    else if (++*source, !compile_math(out, source, '}', depth + 1))
        return false;
    buffer_char(out, RICH_END);
    return true;
}

/* The letter that TeX would give for a word, or 0. */
static uint32_t greek_letter(const char *word, size_t length)
{
    static const char *const NAMES[] = {
        "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta", "eta",  "theta", "iota",
        "kappa", "lambda", "mu",      "nu",    "xi",      "",     "pi",   "rho",   "",
        "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",  "omega"};
    for (uint32_t i = 0; i < COUNT(NAMES) && length; i++)
        if (strlen(NAMES[i]) == length && lower_case(*word) == *NAMES[i] &&
            strncmp(word + 1, NAMES[i] + 1, length - 1) == 0)
            return i + (*word == *NAMES[i] ? 0x3B1 : 0x391);
    return 0;
}

/* \frac and \text take arguments, and \rho is its letter; any other word is set upright, as \log
 * is. */
static bool compile_command(Buffer *out, const char **source, int depth)
{
    const char *word = *source;
    while (is_letter(**source))
        ++*source;
    if (text_starts(word, "frac{"))
        return compile_argument(out, source, RICH_NUMERATOR, depth) &&
               compile_argument(out, source, RICH_DENOMINATOR, depth);
    if (text_starts(word, "text{"))
        return compile_argument(out, source, RICH_UPRIGHT, depth);
    uint32_t letter = greek_letter(word, (size_t)(*source - word));
    if (letter) {
        buffer_code(out, letter);
        *source += **source == ' ' && is_letter((*source)[1]);
        return true;
    }
    buffer_format(out, "%c%.*s%c", RICH_UPRIGHT, (int)(*source - word), word, RICH_END);
    return *source > word;
}

static bool compile_math(Buffer *out, const char **source, char closer, int depth)
{
    for (bool good = depth < DEEPEST; good && **source;) {
        char c = *(*source)++;
        if (c == closer)
            return true;
        if (c == '_' || c == '^')
            good = compile_argument(out, source, c == '_' ? RICH_SUB : RICH_SUPER, depth);
        else if (c == '\\')
            good = compile_command(out, source, depth);
        else if (strchr("{}$", c))
            good = false;
        else
            buffer_char(out, c);
    }
    return false;
}

bool rich_compile(Job *job, Place place, const char *source, const char **rich)
{
    Buffer out = {.job = job};
    for (const char *at = source; *at;) {
        if (text_starts(at, "\\$") || *at != '$') {
            at += text_starts(at, "\\$");
            buffer_char(&out, *at++);
            continue;
        }
        at++;
        buffer_char(&out, RICH_MATH);
        if (!compile_math(&out, &at, '$', 0))
            return FAIL(job, place,
                        "the symbol in '%.80s' is not closed; write it as in $h_{fg}$, and a "
                        "dollar sign as \\$",
                        source);
        buffer_char(&out, RICH_END);
    }
    *rich = buffer_text(&out);
    return true;
}

const char *rich_of(Job *job, const char *source)
{
    const char *rich = "";
    (void)rich_compile(job, NOWHERE, source, &rich);
    return rich;
}

const char *rich_span(Job *job, char kind, const char *rich)
{
    return *rich ? text_format(job, "%c%s%c", kind, rich, RICH_END) : rich;
}

const char *rich_plain(Job *job, const char *rich)
{
    Buffer plain = {.job = job};
    for (; *rich; rich++)
        if (!rich_opens(*rich) && *rich != RICH_END)
            buffer_char(&plain, *rich);
    return buffer_text(&plain);
}

const char *rich_skip(const char *inside)
{
    for (int depth = 1; *inside && depth; inside++)
        depth += rich_opens(*inside) - (*inside == RICH_END);
    return inside;
}
