/* Text into LaTeX, so that whatever a user types stays text. Only commands of the LaTeX kernel are
 * used, and only the Computer Modern fonts that every installation has. What those lack goes into
 * the command OTHER_SCRIPT, which needs another engine. */
#include "emit/latex/escape.h"

#include "base/rich.h"

#include <string.h>

typedef struct {
    const char *character, *command;
} Spelling;

static const Spelling IN_TEXT[] = {{"&", "\\&"},
                                   {"%", "\\%"},
                                   {"$", "\\$"},
                                   {"#", "\\#"},
                                   {"_", "\\_"},
                                   {"{", "\\{"},
                                   {"}", "\\}"},
                                   {"\\", "\\textbackslash{}"},
                                   {"~", "\\textasciitilde{}"},
                                   {"^", "\\textasciicircum{}"},
                                   {"<", "\\textless{}"},
                                   {">", "\\textgreater{}"},
                                   {"|", "\\textbar{}"},
                                   {"\"", "\\texttt{\\char34}"},
                                   {"`", "\\texttt{\\char18}"},
                                   {"[", "{[}"},
                                   {"*", "{*}"},
                                   {"\u00A0", "~"},
                                   {"\u00AD", "\\-"},
                                   {"‘", "{`}"},
                                   {"’", "'"},
                                   {"“", "``"},
                                   {"”", "''"},
                                   {"„", "\\mbox{,\\kern-.1em,}"},
                                   {"«", "\\mbox{\\raise.2ex\\hbox{$\\scriptscriptstyle\\ll$}}"},
                                   {"»", "\\mbox{\\raise.2ex\\hbox{$\\scriptscriptstyle\\gg$}}"},
                                   {"¿", "{?`}"},
                                   {"¡", "{!`}"},
                                   {"–", "{--}"},
                                   {"—", "{---}"},
                                   {"…", "\\dots{}"},
                                   {"£", "\\pounds{}"},
                                   {"©", "\\copyright{}"},
                                   {"®", "\\textregistered{}"},
                                   {"™", "\\texttrademark{}"},
                                   {"€", "\\texteuro{}"},
                                   {"§", "\\S{}"},
                                   {"¶", "\\P{}"}};

static const Spelling IN_MATH[] = {{"α", "\\alpha"},
                                   {"β", "\\beta"},
                                   {"γ", "\\gamma"},
                                   {"δ", "\\delta"},
                                   {"ε", "\\varepsilon"},
                                   {"ζ", "\\zeta"},
                                   {"η", "\\eta"},
                                   {"θ", "\\theta"},
                                   {"ι", "\\iota"},
                                   {"κ", "\\kappa"},
                                   {"λ", "\\lambda"},
                                   {"μ", "\\mu"},
                                   {"µ", "\\mu"},
                                   {"ν", "\\nu"},
                                   {"ξ", "\\xi"},
                                   {"π", "\\pi"},
                                   {"ρ", "\\rho"},
                                   {"σ", "\\sigma"},
                                   {"ς", "\\varsigma"},
                                   {"τ", "\\tau"},
                                   {"υ", "\\upsilon"},
                                   {"φ", "\\varphi"},
                                   {"χ", "\\chi"},
                                   {"ψ", "\\psi"},
                                   {"ω", "\\omega"},
                                   {"Γ", "\\Gamma"},
                                   {"Δ", "\\Delta"},
                                   {"Θ", "\\Theta"},
                                   {"Λ", "\\Lambda"},
                                   {"Ξ", "\\Xi"},
                                   {"Π", "\\Pi"},
                                   {"Σ", "\\Sigma"},
                                   {"Υ", "\\Upsilon"},
                                   {"Φ", "\\Phi"},
                                   {"Ψ", "\\Psi"},
                                   {"Ω", "\\Omega"},
                                   {"−", "-"},
                                   {"×", "\\times"},
                                   {"·", "\\cdot"},
                                   {"±", "\\pm"},
                                   {"÷", "\\div"},
                                   {"≤", "\\leq"},
                                   {"≥", "\\geq"},
                                   {"≈", "\\approx"},
                                   {"∞", "\\infty"},
                                   {"√", "\\surd"},
                                   {"∫", "\\int"},
                                   {"∑", "\\sum"},
                                   {"∂", "\\partial"},
                                   {"→", "\\rightarrow"},
                                   {"†", "\\dagger"},
                                   {"•", "\\bullet"},
                                   {"°", "{}^\\circ"},
                                   {"′", "{}'"},
                                   {"″", "{}''"},
                                   {"¹", "{}^1"},
                                   {"²", "{}^2"},
                                   {"³", "{}^3"},
                                   {"ⁿ", "{}^n"},
                                   {"₀", "{}_0"},
                                   {"₁", "{}_1"},
                                   {"₂", "{}_2"},
                                   {"₃", "{}_3"},
                                   {"½", "{\\textstyle\\frac12}"},
                                   {"¼", "{\\textstyle\\frac14}"},
                                   {"¾", "{\\textstyle\\frac34}"}};

/* The Latin letters that the OT1 fonts can build from a letter and an accent. */
static bool is_composable(uint32_t code, const char *character)
{
    return code >= 0xC0 && code <= 0x17E && !strstr("×÷ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų", character);
}

static const char *spelling_of(const Spelling *spellings, int count, const char *character)
{
    for (int i = 0; i < count; i++)
        if (strcmp(spellings[i].character, character) == 0)
            return spellings[i].command;
    return NULL;
}

/* `symbol` is a command of IN_MATH. */
static void put_symbol(Buffer *out, const char *symbol, bool math)
{
    if (math) {
        buffer_put(out, symbol);
        /* A space ends the command's name. */
        buffer_put(out, *symbol == '\\' ? " " : "");
        return;
    }
    /* In text, a superscript needs no empty group to stand on. */
    buffer_format(out, "$%s$", text_starts(symbol, "{}") ? symbol + 2 : symbol);
}

/* TeX ignores a space in mathematics, and spaces its operators itself. Any other must be spelled
 * out. `space` points at it, inside its span. */
static const char *space_in_math(const Buffer *out, const char *space)
{
    bool before_operator = strchr("=+<>", space[1]) || text_starts(space + 1, "−");
    bool after_operator = strchr("=+-<>", out->bytes[out->length - 1]);
    if (before_operator || after_operator)
        return " ";
    return space[-1] == ',' ? "\\quad " : "\\,";
}

static bool is_in_basic_fonts(const char *at)
{
    char character[5] = "";
    const char *start = at;
    uint32_t code = text_next(&at);
    memcpy(character, start, (size_t)(at - start));
    return code < 128 || is_composable(code, character) ||
           spelling_of(IN_MATH, COUNT(IN_MATH), character) ||
           spelling_of(IN_TEXT, COUNT(IN_TEXT), character);
}

bool latex_needs_other_fonts(const char *text)
{
    for (; *text; (void)text_next(&text))
        if (!is_in_basic_fonts(text))
            return true;
    return false;
}

static bool is_greek(const char *at)
{
    uint32_t code = text_next(&at);
    return code >= 0x370 && code <= 0x3FF;
}

/* The end of the run of characters that the other face is to set; `text` itself if there is none.
 * Where it sets any, it sets the Greek letters too, since they are then words and not symbols. */
static const char *end_of_other_script(const char *text, bool with_greek)
{
    while (*text && (!is_in_basic_fonts(text) || (with_greek && is_greek(text))))
        (void)text_next(&text);
    return text;
}

/* Writes the next character of `*text`, and steps past it. */
static void put_character(Buffer *out, const char **text, bool math)
{
    char character[5] = "";
    const char *start = *text;
    uint32_t code = text_next(text);
    memcpy(character, start, (size_t)(*text - start));
    if (is_letter(*start) || is_digit(*start)) {
        buffer_put(out, character);
        return;
    }
    const char *symbol = code < 128 ? NULL : spelling_of(IN_MATH, COUNT(IN_MATH), character);
    const char *spelling = spelling_of(IN_TEXT, COUNT(IN_TEXT), character);
    if (symbol)
        put_symbol(out, symbol, math);
    else if (math && code == ' ')
        buffer_put(out, space_in_math(out, start));

    else if (math && (code >= 128 || (spelling && !strchr("<>|[*", *start))))
        buffer_format(out, "\\mbox{%s}", or_else(spelling, character));
    else
        buffer_put(out, math ? character : or_else(spelling, character));
    /* Two hyphens or two apostrophes would join into something else. */
    if (!math && (code == '-' || code == '\'') && **text == *start)
        buffer_put(out, "{}");
}

/* `foreign` is whether the whole text has anything that the basic fonts lack. */
static void put_span(Buffer *out, const char **text, bool math, bool foreign)
{
    /* What opens each kind of span: in text, and in mathematics. */
    static const char *const OPENINGS[][2] = {[RICH_MATH] = {"$", "{"},
                                              [RICH_SUB] = {"\\textsubscript{", "_{"},
                                              [RICH_SUPER] = {"\\textsuperscript{", "^{"},
                                              [RICH_NUMERATOR] = {"{", "\\frac{"},
                                              [RICH_DENOMINATOR] = {"{", "{"},
                                              [RICH_UPRIGHT] = {"{", "\\mathrm{"},
                                              [RICH_BOLD] = {"\\textbf{", "\\mathbf{"},
                                              [RICH_ITALIC] = {"\\textit{", "\\mathit{"}};
    for (int unbroken = 0; **text && **text != RICH_END;) {
        char kind = **text;
        if (rich_opens(kind)) {
            bool starts_math = kind == RICH_MATH && !math;
            buffer_put(out, OPENINGS[(int)kind][math]);
            ++*text;
            put_span(out, text, math || starts_math, foreign);
            *text += **text == RICH_END;
            buffer_put(out, starts_math ? "$" : "}");
            continue;
        }
        const char *end = foreign ? end_of_other_script(*text, !math) : *text;
        if (end > *text) {
            buffer_format(out, math ? "\\mbox{%s{%.*s}}" : "%s{%.*s}", OTHER_SCRIPT,
                          (int)(end - *text), *text);
            *text = end;
            continue;
        }
        /* A word longer than any line must be let break. */
        unbroken = kind == ' ' ? 0 : unbroken + 1;
        if (!math && unbroken > 24)
            buffer_put(out, "\\allowbreak{}");
        put_character(out, text, math);
    }
}

const char *latex_text(Job *job, const char *rich)
{
    Buffer out = {.job = job};
    put_span(&out, &rich, false, latex_needs_other_fonts(rich));
    return buffer_text(&out);
}

const char *latex_string(Job *job, const char *text)
{
    Buffer out = {.job = job};
    for (; *text; text++) {
        char character[2] = {*text, '\0'};
        buffer_put(&out, strchr("&%$#_{}\\~^", *text)
                             ? spelling_of(IN_TEXT, COUNT(IN_TEXT), character)
                             : character);
    }
    return buffer_text(&out);
}

const char *latex_stack(Job *job, Names lines, char align)
{
    Names set = {0};
    for (int i = 0; i < lines.count; i++)
        PUSH(job, set, latex_text(job, lines.at[i]));
    if (lines.count < 2)
        return text_join(job, set, "");
    return text_format(job, "\\stack{%c}{%s}", align, text_join(job, set, "\\\\"));
}

const char *latex_cell(const Words *words, const Column *column, const char *cell)
{
    if (!cell)
        return "";
    if (!*cell)
        return "\\llap{\\mbox{--}}";
    if (column->type != NUMBER_CELLS)
        return latex_text(words->job, cell);
    return words->decimal_comma ? text_replace(words->job, cell, ".", ",") : cell;
}
