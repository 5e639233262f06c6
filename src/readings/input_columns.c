#include "readings/input_columns.h"

#include "base/decimals.h"
#include "base/letters.h"
#include "readings/printed_heading.h"
#include "units/parse.h"

#include <math.h>
#include <string.h>

typedef struct {
    Job *job;
    const InputRequest *request;
    const FileHeader *header;
    Meaning *meanings; /* of each title */
    bool *foreign;     /* whether each is of something other than water */
    HeaderMatch match;
} Search;

/* Up to two fields that answer to something; -1 where there are fewer. */
typedef struct {
    int first, second;
} Candidates;

static void add_candidate(Candidates *found, int field)
{
    if (found->first < 0)
        found->first = field;
    else if (found->second < 0)
        found->second = field;
}

static void set_fault(Search *search, const char *fault)
{
    search->match.fault = or_else(search->match.fault, fault);
}

static const char *title_text(const Search *search, int field)
{
    return search->header->titles[field].text;
}

/* The item of --given that would take this column for the property: "p=PI-101 [bar g]". */
static const char *given_item(const Search *search, Known what, int field)
{
    Job *job = search->job;
    const ColumnTitle *title = &search->header->titles[field];
    const char *name = text_trimmed(job, title->text, strcspn(title->text, "[("));
    bool serves = strlen(name) < 60 && !strpbrk(name, "\"'$`\\=,;:#") &&
                  column_title_is(job, title, name, false);
    for (int i = 0; i < search->header->width; i++)
        serves = serves &&
                 (i == field || !column_title_is(job, &search->header->titles[i], name, false));
    Meaning meaning = heading_as(job, search->request->conditions, what, title, NULL);
    return text_format(job, "%s=%s [%s]", KNOWNS[what].id,
                       serves ? name : text_format(job, "#%d", field + 1),
                       meaning.has_unit ? meaning.unit.id : "UNIT");
}

static const char *advice(const Search *search, Known what, int field)
{
    return text_format(search->job, "say which, and its unit, as in --given \"%s\"",
                       given_item(search, what, field));
}

static const char *all_titles(const Search *search)
{
    Names titles = {0};
    for (int i = 0; i < search->header->width && titles.count < 12; i++)
        if (*title_text(search, i))
            PUSH(search->job, titles, text_format(search->job, "'%.60s'", title_text(search, i)));
    return text_join(search->job, titles, ", ");
}

/* The first of the candidates, with a fault if there is a second or its unit is not known. */
static InputColumn take(Search *search, Candidates found, Meaning meaning)
{
    Job *job = search->job;
    const char *title = title_text(search, found.first);
    if (found.second >= 0 && search->request->purpose != FOR_A_PROOF)
        set_fault(search,
                  text_format(job, "more than one column may be %s: '%.80s' and '%.80s'; %s",
                              KNOWNS[meaning.what].id, title, title_text(search, found.second),
                              advice(search, meaning.what, found.first)));
    if (meaning.stray)
        set_fault(search,
                  text_format(job, "'%.60s' in the heading '%.80s' is not a unit of %s; %s",
                              meaning.stray, title, QUANTITIES[KNOWNS[meaning.what].quantity].name,
                              advice(search, meaning.what, found.first)));
    return (InputColumn){.meaning = meaning, .field = found.first};
}

/* A title that is just the name comes before one that has a unit after it. */
static Candidates find_titled(const Search *search, const char *name)
{
    Candidates found = {-1, -1};
    for (int wholly = 1; wholly >= 0 && found.first < 0; wholly--)
        for (int i = 0; i < search->header->width; i++)
            if (column_title_is(search->job, &search->header->titles[i], name, wholly))
                add_candidate(&found, i);
    return found;
}

/* A value such as "10 bar" or "1". A tag that merely begins with a digit is none. */
static bool find_constant(const Search *search, const ColumnRequest *asked, InputColumn *column)
{
    Job *job = search->job;
    const Conditions *conditions = search->request->conditions;
    const char *rest = text_untypeset(job, asked->source);
    Unit unit = unit_of(conditions->units, KNOWNS[asked->what].quantity);
    double value;
    if (asked->quoted || !number_scan(&rest, &value) || (asked->unit && *rest))
        return false;
    const char *name = or_else(asked->unit, skip_blanks(rest));
    if (*name && !unit_find(job, name, unit.quantity, conditions_basis(conditions), &unit))
        return false;
    *column = (InputColumn){
        .meaning = {.what = asked->what, .evidence = BY_NAME, .unit = unit, .has_unit = true},
        .field = -1,
        .constant = unit_to_inner(&unit, value),
        .named = true};
    return isfinite(column->constant);
}

/* The column or the value that the user names. */
static bool find_named(Search *search, const ColumnRequest *asked, InputColumn *column)
{
    Job *job = search->job;
    const char *unit = asked->unit;
    Candidates found = {asked->position - 1, -1};
    if (asked->position > search->header->width) {
        set_fault(search, text_format(job, "there is no column #%d; the header has %d",
                                      asked->position, search->header->width));
        return false;
    }
    if (!asked->position && !asked->quoted && unit) {
        /* The brackets may be the heading's own. */
        found = find_titled(search, asked->text);
        unit = found.first < 0 ? unit : NULL;
    }
    if (found.first < 0)
        found = find_titled(search, asked->source);
    if (found.first >= 0) {
        const ColumnTitle *title = &search->header->titles[found.first];
        *column = take(search, found,
                       heading_as(job, search->request->conditions, asked->what, title, unit));
        column->named = !asked->position;
        return true;
    }
    if (find_constant(search, asked, column))
        return true;
    set_fault(search, text_format(job, "no column is headed '%.80s'; in --given, name one of %s",
                                  asked->text, all_titles(search)));
    return false;
}

/* The columns whose titles say best that they are this property. Those that hold the point's name
 * come before all others, and a mere letter counts only where there is nothing better. */
static Candidates find_by_title(const Search *search, const PointColumns *point, Known what,
                                bool foreign)
{
    Job *job = search->job;
    Candidates found = {-1, -1};
    int best = 0;
    for (int i = 0; i < search->header->width; i++) {
        const Meaning *meaning = &search->meanings[i];
        if (!meaning->evidence || meaning->what != what || search->foreign[i] != foreign ||
            (point->found && point->sources[0].field == i))
            continue;
        int rank = meaning->evidence == BY_LETTER ? 1 : 2;
        if (point->name &&
            strstr(text_folded(job, title_text(search, i)), text_folded(job, point->name)))
            rank += 2;
        if (rank > best)
            found = (Candidates){-1, -1};
        if (rank >= best) {
            add_candidate(&found, i);
            best = rank;
        }
    }
    return found;
}

static bool take_by_title(Search *search, PointColumns *point, Known what)
{
    Candidates found = find_by_title(search, point, what, false);
    if (found.first < 0)
        return false;
    if (point->found < 2)
        point->sources[point->found++] = take(search, found, search->meanings[found.first]);
    else
        point->chosen = true;
    return true;
}

/* Says that a column which would complete the point is not water's, if there is one. */
static void blame_foreign(Search *search, const PointColumns *point)
{
    Job *job = search->job;
    Names items = {0};
    const char *blamed = NULL;
    for (Known what = GIVEN_P; what <= GIVEN_T; what++) {
        int own = find_by_title(search, &(PointColumns){0}, what, false).first;
        int foreign = find_by_title(search, point, what, true).first;
        if (own < 0 && foreign >= 0)
            blamed = or_else(blamed, title_text(search, foreign));
        if (own >= 0 || foreign >= 0)
            PUSH(job, items, given_item(search, what, own >= 0 ? own : foreign));
    }
    Message substance = model_words(search->request->conditions->model, "{liquid}");
    if (blamed)
        set_fault(search,
                  text_format(job,
                              "'%.80s' seems to be of another substance or a machine's "
                              "part, and not of the %s; if it is the %s's after all, "
                              "write --given \"%s\"; or else name another column there, or "
                              "give a value such as x=1",
                              blamed, substance.text, substance.text, text_join(job, items, ", ")));
}

static void tell_lack(Search *search, const PointColumns *point, const char *lacking)
{
    Job *job = search->job;
    blame_foreign(search, point);
    if (search->request->purpose == FOR_A_FIT)
        set_fault(search, "no header names a temperature and a pressure, each with its unit; begin "
                          "with a row such as: t [degC],p [mmHg]");
    else if (lacking)
        set_fault(
            search,
            text_format(job,
                        "no column is known by its heading to be '%s'; in --given, name one of %s",
                        lacking, all_titles(search)));
    else
        set_fault(search,
                  text_format(job,
                              "a state is fixed by two properties, and the headings tell of %s; "
                              "name the columns, or give a value, as in "
                              "--given \"p=NAME [bar g], x=1\". The headings are %s",
                              point->found ? text_format(job, "%s alone",
                                                         KNOWNS[point->sources[0].meaning.what].id)
                                           : "none",
                              all_titles(search)));
}

static void match_point(Search *search, const PointRequest *request, PointColumns *point)
{
    static const Known PREFERRED[] = {GIVEN_P, GIVEN_T, GIVEN_X, GIVEN_MOISTURE, GIVEN_SUPERHEAT,
                                      GIVEN_H, GIVEN_S, GIVEN_V, GIVEN_RHO,      GIVEN_U};
    *point = (PointColumns){.name = request->name};
    for (int i = 0; i < request->count; i++) {
        const ColumnRequest *asked = &request->asked[i];
        if (asked->text && find_named(search, asked, &point->sources[point->found]))
            point->found++;
        else if (!asked->text && !take_by_title(search, point, asked->what))
            tell_lack(search, point, KNOWNS[asked->what].id);
    }
    if (request->count == 2 || point->found < request->count)
        return;
    for (int i = 0; i < COUNT(PREFERRED); i++)
        if (!request->count || request->asked[0].what != PREFERRED[i])
            (void)take_by_title(search, point, PREFERRED[i]);
    if (point->found < 2)
        tell_lack(search, point, NULL);
}

HeaderMatch header_match(Job *job, const InputRequest *request, const FileHeader *header)
{
    Search search = {
        job, request, header, NEW(job, Meaning, header->width), NEW(job, bool, header->width), {0}};
    HeaderMatch *match = &search.match;
    for (int i = 0; i < header->width; i++) {
        const ColumnTitle *title = &header->titles[i];
        search.meanings[i] = request->purpose == FOR_A_PROOF
                                 ? printed_heading(job, request->conditions, title).meaning
                                 : heading_meaning(job, request->conditions, title);
        search.foreign[i] = search.meanings[i].evidence && request->purpose == FOR_A_LOG &&
                            heading_is_foreign(request->conditions->model, title);
        match->recognized += search.meanings[i].evidence != NO_EVIDENCE;
    }
    match->point_count = request->points.count;
    match->points = NEW(job, PointColumns, match->point_count);
    for (int i = 0; i < match->point_count; i++) {
        match_point(&search, &request->points.at[i], &match->points[i]);
        match->found += match->points[i].found;
        match->wanted += 2;
    }
    if (request->barometer.text) {
        match->found += find_named(&search, &request->barometer, &match->barometer);
        match->wanted++;
    }
    return *match;
}

bool match_reads(const HeaderMatch *match, int field)
{
    for (int i = 0; i < match->point_count; i++)
        for (int k = 0; k < match->points[i].found; k++)
            if (match->points[i].sources[k].field == field)
                return true;
    return match->barometer.meaning.evidence && match->barometer.field == field;
}
