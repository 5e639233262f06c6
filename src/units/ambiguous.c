#include "units/ambiguous.h"

#include "base/names.h"
#include "base/text.h"

#include <string.h>

static const struct {
    const char *words; /* between bars, in any letter case */
    const char *refusal;
} REFUSED[] = {
    {"Nm3|Ndm3|Ncm3|Nl|Sm3|Scm|scf|scfm|scfh",
     "is a volume of gas at normal or standard conditions, which differ from trade to trade; give "
     "the true volume, in m3 or ft3"},
    {"MBtu|Mlb|MBH", "has an M, which is a thousand in the American trade and a million in SI; "
                     "write kBtu, MMBtu or "
                     "klb"},
    {"ton|tons", "may be the short, the long or the metric ton; write t for 1000 kg, or use lb"},
    {"bhp", "may be brake or boiler horsepower; write hp, or boiler hp"},
    {"atu", "may be a vacuum, or atü without its dots; write 'at vac' or 'at g'"},
};

/* The runs of letters and digits, with a raised 3 as a plain one. */
static Names words_of(Job *job, const char *name)
{
    char *spaced = text_replace(job, text_replace(job, name, "³", "3"), "^", "");
    for (char *at = spaced; *at; at++)
        if (!is_letter(*at) && !is_digit(*at))
            *at = ' ';
    return text_split(job, spaced, ' ');
}

static bool has_word(Names words, const char *list)
{
    for (int i = 0; i < words.count; i++)
        if (name_is_among(words.at[i], list))
            return true;
    return false;
}

/* Food and the old French and German tables call the kilocalorie a Calorie. Beside a gram, "cal" is
 * surely the small one. */
static void judge_calorie(Job *job, Names words, Ambiguity *found)
{
    for (int i = 0; i < words.count; i++) {
        const char *word = words.at[i];
        if (!name_is_among(word, "cal|cals|calorie|calories"))
            continue;
        if (text_starts(word, "Cal")) {
            found->spelling = text_replace(job, found->spelling, word, "kcal");
            found->note =
                "since a Calorie with a capital is the large one; write cal for the small";
        } else if (!has_word(words, "g|gram|gramme|grams|mol|th|thermochemical|IT")) {
            found->note = "with the small calorie; if you mean the large one, write kcal";
        }
    }
}

Ambiguity ambiguity_of(Job *job, const char *name)
{
    Ambiguity found = {name, NULL, NULL};
    Names words = words_of(job, name);
    for (int i = 0; i < COUNT(REFUSED); i++)
        if (has_word(words, REFUSED[i].words))
            found.refusal = REFUSED[i].refusal;
    judge_calorie(job, words, &found);
    /* Chemists, who count in moles, mean the thermochemical calorie. */
    if (has_word(words, "mol|mole|kmol") && has_word(words, "cal|kcal") &&
        !has_word(words, "th|thermochemical|IT"))
        found.note =
            "with the International Table's calorie; write cal_th for the thermochemical one";
    if (has_word(words, "gal|gals|gallon|gallons"))
        found.note = "with the US gallon; the imperial one is 4.54609 L";
    if (has_word(words, "hp|hph|horsepower") && has_word(words, "kg|kcal"))
        found.note = "with the horsepower of 550 ft lbf/s; the metric one (PS, CV) is 1.4 % less";
    if (words.count == 1 && strcmp(words.at[0], "R") == 0 && strstr(name, "°"))
        found.note = "in degrees Rankine, and not Réaumur; write degR to say so";
    return found;
}
