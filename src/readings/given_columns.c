#include "readings/given_columns.h"

#include "base/decimals.h"
#include "base/names.h"
#include "engine/lookup.h"
#include "units/quantity.h"

#include <string.h>

bool given_request_parse(Job *job, const Entry *entry, const Conditions *conditions,
                         GivenRequest *request)
{
    Names items = text_split(job, entry ? entry->value : "", ',');
    *request = (GivenRequest){conditions, .place = entry ? entry->place : NOWHERE};
    for (int i = 0; i < items.count; i++) {
        const char *item = items.at[i], *equals = strchr(item, '=');
        ColumnRequest *last = request->count ? &request->at[request->count - 1] : NULL;
        if (!equals && last && last->source && names_find(known_ids(job), item) < 0) {
            last->source = text_format(job, "%s, %s", last->source, item);
            continue;
        }
        if (request->count == 2)
            return FAIL(job, request->place,
                        "a state is fixed by two properties, and more are given; write them as in "
                        "\"p=PI-101 [bar g], t=TI-102 [degC]\"");
        ColumnRequest *asked = &request->at[request->count++];
        asked->source = equals ? skip_blanks(equals + 1) : NULL;
        if (!known_parse(job, request->place, text_trimmed(job, item, strcspn(item, "=")),
                         &asked->what))
            return false;
    }
    return request->count < 2 ||
           pair_check(job, conditions, request->at[0].what, request->at[1].what);
}

typedef struct {
    Job *job;
    const GivenRequest *request;
    const Record *header, *below;
    Meaning *meanings;
    HeaderMatch match;
} Search;

static const char *advice(const Search *search, Known what, int field)
{
    Job *job = search->job;
    const char *heading = record_text(search->header, field);
    if (search->request->needs_units)
        return "keep one column of each, with a heading such as t [degC] or p [mmHg]";
    return text_format(job, "say which, and its unit, as in --given \"%s=%s [%s]\"",
                       KNOWNS[what].id, text_trimmed(job, heading, strcspn(heading, "[(\r\n")),
                       search->meanings[field].has_unit && search->meanings[field].what == what
                           ? search->meanings[field].unit.id
                           : "UNIT");
}

static void take(Search *search, InputColumn source)
{
    HeaderMatch *match = &search->match;
    match->sources[match->found++] = source;
    if (source.meaning.stray && !match->fault)
        match->fault =
            text_format(search->job, "'%.60s' in the heading '%.80s' is not a unit of %s; %s",
                        source.meaning.stray, record_text(search->header, source.field),
                        QUANTITIES[KNOWNS[source.meaning.what].quantity].name,
                        advice(search, source.meaning.what, source.field));
}

static void take_one_of(Search *search, Known what, int first, int second, Meaning meaning)
{
    if (second >= 0 && !search->match.fault && !search->request->in_print)
        search->match.fault =
            text_format(search->job, "more than one column may be %s: '%.80s' and '%.80s'; %s",
                        KNOWNS[what].id, record_text(search->header, first),
                        record_text(search->header, second), advice(search, what, first));
    take(search, (InputColumn){meaning, first, 0});
}

static void take_named(Search *search, ColumnRequest asked)
{
    Job *job = search->job;
    const Conditions *conditions = search->request->conditions;
    const char *open = text_ends(asked.source, "]") ? strrchr(asked.source, '[') : NULL;
    const char *names[] = {
        asked.source, open ? text_trimmed(job, asked.source, (size_t)(open - asked.source)) : ""};
    for (int cut = 0; cut < 2; cut++) {
        int fields[2] = {-1, -1};
        for (int i = 0; i < search->header->count; i++)
            if (heading_is_called(job, record_text(search->header, i), names[cut]))
                fields[fields[0] >= 0] = i;
        if (fields[0] < 0)
            continue;
        const char *heading = record_text(search->header, fields[0]),
                   *below = record_text(search->below, fields[0]);
        Meaning own = heading_as(job, conditions, asked.what, heading, below),
                meaning = cut ? heading_as(job, conditions, asked.what, open, below) : own;
        if (cut && own.has_unit && meaning.has_unit && strcmp(own.unit.id, meaning.unit.id) != 0)
            meaning.doubt = text_format(job, "as you say, though the file has %s", own.unit.id);
        take_one_of(search, asked.what, fields[0], fields[1], meaning);
        return;
    }
    const char *rest = text_untypeset(job, asked.source);
    Given given;
    if (number_scan(&rest, &(double){0}) &&
        given_parse(job, conditions, text_format(job, "%s=%s", KNOWNS[asked.what].id, asked.source),
                    &given))
        take(search, (InputColumn){{.what = asked.what, .has_unit = true}, -1, given.value});
}

/* Of the columns that may be this property, those that say so best; -1 where there are fewer. */
static void find_told(const Search *search, Known what, int fields[2])
{
    bool plain = false;
    fields[0] = fields[1] = -1;
    for (int i = 0; i < search->header->count; i++) {
        const Meaning *meaning = &search->meanings[i];
        if (!meaning->evidence || meaning->what != what ||
            (plain && meaning->evidence == BY_LETTER) ||
            (search->match.found && search->match.sources[0].field == i))
            continue;
        if (!plain && meaning->evidence > BY_LETTER)
            fields[0] = fields[1] = -1;
        plain |= meaning->evidence > BY_LETTER;
        fields[fields[0] >= 0] = i;
    }
}

static void take_told(Search *search, Known what)
{
    int fields[2];
    find_told(search, what, fields);
    if (fields[0] >= 0 && search->match.found < 2)
        take_one_of(search, what, fields[0], fields[1], search->meanings[fields[0]]);
    else
        search->match.chosen |= fields[0] >= 0;
}

HeaderMatch header_match(Job *job, const GivenRequest *request, const Record *header,
                         const Record *below)
{
    static const Known PREFERRED[] = {GIVEN_P, GIVEN_T, GIVEN_X, GIVEN_MOISTURE, GIVEN_SUPERHEAT,
                                      GIVEN_H, GIVEN_S, GIVEN_V, GIVEN_RHO,      GIVEN_U};
    for (int i = 0; below && i < below->count; i++)
        below = is_figure(below->fields[i].text) && strcmp(below->fields[i].text, "1") != 0 ? NULL
                                                                                            : below;
    Search search = {job, request, header, below, NEW(job, Meaning, header->count), {.found = 0}};
    bool named = request->count == 2 && request->at[0].source && request->at[1].source;
    for (int i = 0; i < header->count && !named; i++) {
        if (is_figure(record_text(header, i)))
            continue;
        const char *heading = record_text(header, i), *unit = record_text(below, i), *side;
        search.meanings[i] = request->in_print
                                 ? heading_in_print(job, request->conditions, heading, unit, &side)
                                 : heading_meaning(job, request->conditions, heading, unit);
    }
    for (int i = 0; i < request->count; i++) {
        if (request->at[i].source)
            take_named(&search, request->at[i]);
        else
            take_told(&search, request->at[i].what);
    }
    for (int i = 0;
         i < COUNT(PREFERRED) && request->count < 2 && search.match.found >= request->count; i++)
        if (!request->count || request->at[0].what != PREFERRED[i])
            take_told(&search, PREFERRED[i]);
    return search.match;
}
