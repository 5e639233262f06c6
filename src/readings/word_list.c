#include "readings/word_list.h"

#include "base/text.h"

#include <string.h>

/* The capital that a letter beyond ASCII is matched as; NULL if the character is no letter. Letters
 * of other scripts all give '?', which is in no pattern. */
static const char *capital_of(uint32_t code)
{
    static const struct {
        const char *letters, *capital;
    } CAPITALS[] = {{"àáâãÀÁÂÃ", "A"}, {"èéêëÈÉÊË", "E"}, {"ìíîïÌÍÎÏ", "I"}, {"òóôõÒÓÔÕ", "O"},
                    {"ùúûÙÚÛ", "U"},   {"çÇ", "C"},       {"ñÑ", "N"},       {"äÄ", "Ä"},
                    {"öÖ", "Ö"},       {"üÜ", "Ü"},       {"ß", "SS"},       {"θϑΘ", "THETA"},
                    {"ρϱ", "RHO"},     {"λΛ", "LAMBDA"},  {"Δ∆", "DELTA"},   {"υν", "V"}};
    for (int i = 0; i < COUNT(CAPITALS); i++)
        for (const char *letter = CAPITALS[i].letters; *letter;)
            if (text_next(&letter) == code)
                return CAPITALS[i].capital;
    bool is_sign = code < 0xC0 || code == 0xD7 || (code >= 0x2000 && code < 0x3040);
    return is_sign ? NULL : "?";
}

static bool is_small(char c)
{
    return c >= 'a' && c <= 'z';
}

WordList word_list_of(const char *text)
{
    WordList words;
    size_t used = 0;
    bool in_word = false;
    words.count = 0;
    for (const char *at = text; *at && used + sizeof "LAMBDA" + 1 < sizeof words.letters;) {
        const char *start = at;
        uint32_t code = text_next(&at);
        char ascii[2] = {(char)(is_small(*start) ? *start - 'a' + 'A' : *start), '\0'};
        const char *capital = code > 127 ? capital_of(code) : NULL;
        if (is_letter(*start))
            capital = ascii;
        bool is_greek_word = capital && strlen(capital) > 2;
        bool humped = start > text + 1 && is_small(start[-1]) && *start >= 'A' && *start <= 'Z' &&
                      is_small(*at);
        if (in_word && (!capital || humped || is_greek_word)) {
            used++;
            in_word = false;
        }
        if (!capital)
            continue;
        if (!in_word && words.count == MOST_HEADING_WORDS)
            break;
        if (!in_word)
            words.starts[words.count++] = (short)used;
        used = (size_t)(text_append(words.letters + used, capital) - words.letters);
        in_word = !is_greek_word;
        used += is_greek_word;
    }
    return words;
}

const char *word_at(const WordList *words, int index)
{
    return index >= 0 && index < words->count ? words->letters + words->starts[index] : "";
}

bool word_matches(const char *word, const char *patterns)
{
    size_t whole = strlen(word);
    for (const char *at = patterns; *at; at += strspn(at, " ")) {
        bool open_start = *at == '*';
        at += open_start;
        size_t length = strcspn(at, " *");
        bool open_end = at[length] == '*';
        for (size_t from = 0; from + length <= whole && (open_start || !from); from++)
            if (word[from] == *at && strncmp(word + from, at, length) == 0 &&
                (open_end || from + length == whole))
                return true;
        at += length + open_end;
    }
    return false;
}

int word_find(const WordList *words, int from, const char *patterns)
{
    for (int i = from; i < words->count; i++)
        if (word_matches(word_at(words, i), patterns))
            return i;
    return -1;
}
