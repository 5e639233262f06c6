/* macOS and some editors save an accented letter as a letter and then a mark. */
#include "base/text.h"

static const struct {
    uint32_t mark;
    const char *letters, *accented;
} ACCENTS[] = {
    {0x300, "AEIOUaeiouЕИеи", "ÀÈÌÒÙàèìòùЀЍѐѝ"},
    {0x301, "AEIOUYaeiouyCcLlNnRrSsZzΑΕΗΙΟΥΩαεηιουωГКгк",
     "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźΆΈΉΊΌΎΏάέήίόύώЃЌѓќ"},
    {0x302, "AEIOUaeiouCcGgHhJjSsWwYy", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ"},
    {0x303, "ANOanoIiUu", "ÃÑÕãñõĨĩŨũ"},
    {0x304, "AaEeIiOoUu", "ĀāĒēĪīŌōŪū"},
    {0x306, "AaEeGgIiOoUuУИиу", "ĂăĔĕĞğĬĭŎŏŬŭЎЙйў"},
    {0x307, "CcEeGgIZz", "ĊċĖėĠġİŻż"},
    {0x308, "AEIOUaeiouyYΙΥιυЕІеі", "ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёї"},
    {0x30A, "AaUu", "ÅåŮů"},
    {0x30B, "OoUu", "ŐőŰű"},
    {0x30C, "CcDdEeLlNnRrSsTtZz", "ČčĎďĚěĽľŇňŘřŠšŤťŽž"},
    {0x327, "CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"},
    {0x328, "AaEeIiUu", "ĄąĘęĮįŲų"},
};

static uint32_t text_next_composed(const char **text)
{
    uint32_t letter = text_next(text);
    const char *after = *text;
    uint32_t mark = letter && (unsigned char)*after == 0xCC ? text_next(&after) : 0;
    for (int i = 0; mark && i < COUNT(ACCENTS); i++) {
        for (const char *plain = ACCENTS[i].letters, *accented = ACCENTS[i].accented;
             ACCENTS[i].mark == mark && *plain;) {
            uint32_t composed = text_next(&accented);
            if (text_next(&plain) == letter) {
                *text = after;
                return composed;
            }
        }
    }
    return letter;
}

char *text_composed(Job *job, const char *text)
{
    Buffer out = {.job = job};
    while (*text)
        buffer_code(&out, text_next_composed(&text));
    return buffer_text(&out);
}
