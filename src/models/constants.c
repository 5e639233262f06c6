#include "models/constants.h"

#include "base/names.h"
#include "base/number.h"
#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void constants_declare(Job *job, Constants *constants, Constant constant, double *target,
                       double value)
{
    constant.value = target;
    constant.original = *target = value;
    constant.unit = or_else(constant.unit, "");
    constant.meaning = or_else(constant.meaning, "");
    PUSH(job, *constants, constant);
}

void constants_declare_series(Job *job, Constants *constants, const char *series,
                              const char *prefix, const Named *named, int count, double *targets)
{
    for (int i = 0; i < count; i++)
        constants_declare(
            job, constants,
            (Constant){.name = text_format(job, "%s_%s", prefix, named[i].name), .series = series},
            &targets[i], named[i].value);
}

Constant *constant_find(const Constants *constants, const char *name)
{
    for (int i = 0; i < constants->count; i++)
        if (same_name(constants->at[i].name, name))
            return &constants->at[i];
    return NULL;
}

double constant_value(const Constants *constants, const char *prefix, const char *name)
{
    for (int i = 0; i < constants->count; i++) {
        const Constant *constant = &constants->at[i];
        if (text_starts(constant->name, prefix) &&
            strcmp(constant->name + strlen(prefix), name) == 0)
            return *constant->value;
    }
    return NAN;
}

double constant_antilog(const Constants *constants, const char *name)
{
    return pow(10, constant_value(constants, "", name));
}

bool constant_moved(const Constants *constants, const char *name)
{
    const Constant *constant = constant_find(constants, name);
    return constant && (constant->changed || constant->derived);
}

void constant_derive(Constants *constants, const char *name, double value)
{
    Constant *constant = constant_find(constants, name);
    if (constant && !constant->changed) {
        *constant->value = value;
        constant->derived = true;
    }
}

/* A logarithm may be written as the old books write it: 9.6-10 is -0.4. */
static bool parse_value(Job *job, const Entry *entry, double *value)
{
    const char *rest = text_replace(job, text_untypeset(job, entry->value), " ", "");
    const char *start = rest;
    if (strstr(entry->key, "log") && number_scan(&rest, value) && strcmp(rest, "-10") == 0) {
        const char *point = strchr(start, '.');
        int decimals = point ? (int)strspn(point + 1, "0123456789") : 0;
        *value = strtod(text_format(job, "%.*f", decimals, *value - 10), NULL);
        return true;
    }
    return number_parse(job, entry->place, text_format(job, "the value of %s,", entry->key),
                        entry->value, value);
}

/* Takes the exponents after a bar off the entry's value. NULL if it has none. */
static const char *split_term(Job *job, Entry *entry)
{
    const char *bar = strchr(entry->value, '|');
    if (bar)
        entry->value = text_trimmed(job, entry->value, (size_t)(bar - entry->value));
    return bar ? skip_blanks(bar + 1) : NULL;
}

static const char *field(Job *job, const char **comment, const char *inherited)
{
    size_t length = strcspn(*comment, "|");
    const char *text = text_trimmed(job, *comment, length);
    *comment += length + ((*comment)[length] == '|');
    return *text ? text : inherited;
}

bool constants_define(Job *job, Constants *constants, const Section *section)
{
    for (int i = 0; section && i < section->entries.count; i++) {
        Entry own = section->entries.at[i], *entry = &own;
        const char *term = split_term(job, entry);
        double value = NAN;
        if (*entry->value && !parse_value(job, entry, &value))
            return false;
        Constant *constant = constant_find(constants, entry->key);
        if (!constant) {
            constants_declare(job, constants, (Constant){.name = entry->key}, NEW(job, double, 1),
                              value);
            constant = &constants->at[constants->count - 1];
        }
        const char *comment = entry->comment;
        constant->provenance = field(job, &comment, constant->provenance);
        constant->unit = field(job, &comment, constant->unit);
        constant->meaning = field(job, &comment, constant->meaning);
        constant->symbol = field(job, &comment, constant->symbol);
        constant->original = *constant->value = value;
        constant->text = entry->value;
        constant->term = term;
    }
    return true;
}

bool constants_change(Job *job, Constants *constants, const Entry *entry, bool takes_terms)
{
    Entry named = *entry;
    const char *term = takes_terms ? split_term(job, &named) : NULL;
    if (term && !constant_find(constants, entry->key))
        constants_declare(job, constants, (Constant){.name = entry->key, .term = ""},
                          NEW(job, double, 1), NAN);
    Constant *constant = constant_find(constants, entry->key);
    if (!constant) {
        Names names = {0};
        for (int i = 0; i < constants->count; i++)
            PUSH(job, names, constants->at[i].name);
        return FAIL_UNKNOWN(job, entry->place, "constant", entry->key, names);
    }
    if (term && !constant->term)
        return FAIL(job, entry->place,
                    "%s is not a term of a sum; remove the bar and what follows it",
                    constant->name);
    named.key = constant->name;
    if (!parse_value(job, &named, constant->value))
        return false;
    constant->changed = *constant->value != constant->original;
    if (term &&
        strcmp(text_replace(job, term, " ", ""), text_replace(job, constant->term, " ", "")) != 0) {
        constant->term = term;
        constant->changed = true;
    }
    constant->place = entry->place;
    return true;
}

const char *constant_figures(Job *job, double value)
{
    if (value == 0 || (fabs(value) >= 1e-5 && fabs(value) < 1e15))
        return figure_text(job, value, (Precision){FULL, 0});
    for (int digits = 15;; digits++) {
        const char *text = text_format(job, "%.*g", digits, value);
        if (digits == 17 || strtod(text, NULL) == value)
            return text;
    }
}
