#include "readings/input_table.h"

#include <math.h>
#include <string.h>

enum { MOST_TITLE_ROWS = 50 };

typedef struct {
    HeaderMatch match;
    const Record *header, *below;
    const char *title;
    char separator;
    RecordMark after_header, after_below;
} Candidate;

static bool has_units_below(const HeaderMatch *match)
{
    return match->sources[0].meaning.unit_below || match->sources[1].meaning.unit_below;
}

static bool holds_readings(const HeaderMatch *match, const Record *record)
{
    bool figures = match->found == 2;
    for (const InputColumn *source = match->sources; source < match->sources + 2; source++)
        figures = figures && (source->field < 0 || is_figure(record_text(record, source->field)));
    return figures;
}

static const char *title_of(Job *job, const Record *row, char separator)
{
    Names parts = {0};
    for (int i = 0; i < row->filled; i++)
        if (*skip_blanks(row->fields[i].text))
            PUSH(job, parts, text_on_one_line(job, row->fields[i].text));
    return text_join(job, parts, separator == ',' ? ", " : separator == ';' ? "; " : " ");
}

/* A title may speak of pressure and temperature too, so the header is the last row that does before
 * the readings begin. */
static Candidate search_with(Job *job, Records *records, const GivenRequest *request,
                             char separator)
{
    Candidate best = {.separator = separator};
    records->separator = separator;
    records->next = (RecordMark){0, 1};
    const Record *row = records_next(records);
    const char *title = NULL;
    row = row ? record_keep(job, row) : NULL;
    for (int i = 0; row && i <= MOST_TITLE_ROWS && !holds_readings(&best.match, row); i++) {
        RecordMark after = records->next;
        const Record *below = records_next(records);
        below = below ? record_keep(job, below) : NULL;
        HeaderMatch match = header_match(job, request, row, below);
        bool are_units = row == best.below && best.match.found == 2 && has_units_below(&best.match);
        if (!best.header || (!are_units && match.found >= best.match.found + (match.found < 2)))
            best = (Candidate){match, row, below, title, separator, after, records->next};
        title = title || text_starts(row->raw, "sep=") ? title : title_of(job, row, separator);
        row = below;
    }
    return best;
}

static int merit(const Candidate *candidate)
{
    return candidate->header ? 1 + 2 * candidate->match.found + (candidate->header->count > 1) : 0;
}

static bool refuse(Job *job, const Records *records, const GivenRequest *request,
                   const Candidate *best)
{
    Names headings = {0};
    if (records->fault)
        return FAIL(job, records->fault_place, "%s", records->fault);
    if (request->needs_units)
        return FAIL(
            job, ((Place){records->stream.name, 1}),
            "no header names a temperature and a pressure, each with its unit; begin with a "
            "row such as: t [degC],p [mmHg]");
    if (!best->header)
        return FAIL(
            job, ((Place){records->stream.name, 0}),
            "there is no row that can be read; begin with a header such as: p [bar g],t [degC]");
    for (int i = 0; i < best->header->filled && i < 12; i++)
        PUSH(job, headings,
             text_format(job, "'%.60s'", text_on_one_line(job, best->header->fields[i].text)));
    for (const ColumnRequest *asked = request->at; asked < request->at + request->count; asked++)
        if (!best->match.found || best->match.sources[0].meaning.what != asked->what)
            return FAIL(
                job, best->header->place, "no column is %s '%.80s'; in --given, name one of %s",
                asked->source ? "headed" : "known by its heading to be",
                or_else(asked->source, KNOWNS[asked->what].id), text_join(job, headings, ", "));
    return FAIL(
        job, best->header->place,
        "a state is fixed by two properties, and the headings tell of %s; name the columns, "
        "or give a value, as in --given \"p=NAME [bar g], x=1\". The headings are %s",
        best->match.found
            ? text_format(job, "%s alone", KNOWNS[best->match.sources[0].meaning.what].id)
            : "none",
        text_join(job, headings, ", "));
}

static void note_sources(Job *job, const InputTable *input, bool chosen)
{
    Names parts = {0};
    for (const InputColumn *source = input->sources; source < input->sources + 2; source++) {
        const Meaning *meaning = &source->meaning;
        if (source->field < 0)
            continue;
        chosen |= meaning->doubt || meaning->evidence == BY_UNIT;
        const char *heading = record_text(input->header, source->field);
        PUSH(job, parts,
             text_format(job, "%s is taken from '%s'%s%s%s%s", KNOWNS[meaning->what].id,
                         text_on_one_line(job, heading), *meaning->unit.label ? " in " : "",
                         *meaning->unit.label ? meaning->unit.id : "", meaning->doubt ? ", " : "",
                         or_else(meaning->doubt, "")));
    }
    if (chosen)
        job_note(job, input->header->place, text_join(job, parts, "; "));
}

/* Any figure that can be read only one way settles the decimal mark: one of the readings if there
 * is such, and else one of any column. */
static bool choose_decimal_mark(Job *job, InputTable *input)
{
    Decimals seen[2] = {{0}};
    const Record *doubtful = NULL;
    const char *figure = "";
    for (const Record *row; (row = input_table_next(input));) {
        for (int i = 0; i < row->count && row->filled <= input->header->count; i++) {
            const char *text = row->fields[i].text;
            bool given = i == input->sources[0].field || i == input->sources[1].field;
            if (!strpbrk(text, ".,") || !is_figure(text))
                continue;
            seen[given].point |= is_surely_decimal(text, '.');
            seen[given].comma |= is_surely_decimal(text, ',');
            if (given && !doubtful)
                figure = (doubtful = record_keep(job, row))->fields[i].text;
        }
    }
    Decimals *decimals = &input->decimals;
    bool semicolons = input->records.separator == ';';
    *decimals =
        seen[seen[1].point || seen[1].comma || (doubtful && seen[0].point && seen[0].comma)];
    decimals->mark = (char)(decimals->point != decimals->comma ? decimals->comma ? ',' : '.'
                            : doubtful                         ? *strpbrk(figure, ".,")
                            : semicolons                       ? ','
                                                               : '.');
    if (decimals->point || decimals->comma || !doubtful)
        return true;
    if (decimals->mark == ',' && !semicolons)
        return FAIL(job, doubtful->place,
                    "the comma of '%.40s' may mark decimals or thousands; write the figures with a "
                    "decimal point and no separator",
                    figure);
    if (decimals->mark == '.' && semicolons)
        job_note(job, doubtful->place,
                 text_format(job,
                             "the point of '%.40s' is read as a decimal point; if it parts "
                             "thousands, save the figures without it",
                             figure));
    return true;
}

bool input_table_open(Job *job, Stream stream, const GivenRequest *request, InputTable *input)
{
    Records *records = &input->records;
    Candidate best = {0};
    if (!records_open(job, stream, records))
        return false;
    /* Units are tried on every heading, and only the notes of the two that are taken matter. */
    Names notes = job->notes;
    for (const char *separator = ";\t,|"; *separator && merit(&best) < 6; separator++) {
        Candidate candidate = search_with(job, records, request, *separator);
        best = merit(&candidate) > merit(&best) ||
                       (*separator == ',' && merit(&best) % 2 && merit(&candidate) == merit(&best))
                   ? candidate
                   : best;
    }
    job->notes = notes;
    const InputColumn *sources = best.match.sources;
    if (job->status != STEAMTAB_OK || best.match.found < 2)
        return refuse(job, records, request, &best);
    if (best.match.fault)
        return FAIL(job, best.header->place, "%s", best.match.fault);
    if (request->needs_units && !(sources[0].meaning.has_unit && sources[1].meaning.has_unit))
        return refuse(job, records, request, &best);
    if (sources[0].field < 0 && sources[1].field < 0)
        return FAIL(job, request->place,
                    "neither property is a column of the file; name one by its heading");
    input->title = best.title;
    input->header = best.header;
    input->units = has_units_below(&best.match) ? best.below : NULL;
    for (int i = 0; i < 2; i++) {
        input->sources[i] = sources[i];
        if (sources[i].field >= 0 && !sources[i].meaning.doubt)
            (void)heading_as(job, request->conditions, sources[i].meaning.what,
                             record_text(best.header, sources[i].field),
                             record_text(input->units, sources[i].field));
    }
    if (!request->in_print)
        note_sources(job, input, best.match.chosen);
    records->separator = best.separator;
    RecordMark start = records->next = input->units ? best.after_below : best.after_header;
    if (!choose_decimal_mark(job, input))
        return false;
    records->next = start;
    records->looking_ahead = false;
    return true;
}

const Record *input_table_next(InputTable *input)
{
    const Record *row = records_next(&input->records);
    while (row && text_starts(row->raw, "# ") && !is_figure(record_text(row, row->filled - 1)))
        row = records_next(&input->records);
    return row;
}

bool input_table_take(const InputTable *input, const Record *record, int which, Reading *reading)
{
    const InputColumn *source = &input->sources[which];
    const Unit *unit = &source->meaning.unit;
    *reading = (Reading){source->constant, 0};
    if (source->field < 0)
        return true;
    const char *text = record_text(record, source->field);
    if (reading_parse(text, input->decimals, reading)) {
        *reading = (Reading){unit_to_inner(unit, reading->value),
                             reading->resolution * fabs(unit->factor)};
        return true;
    }
    /* A spreadsheet saves a percentage with its sign. */
    char figure[32];
    size_t length = strlen(text);
    if (unit->quantity != Q_RATIO || !text_ends(text, "%") || length > sizeof figure)
        return false;
    memcpy(figure, text, length - 1);
    figure[length - 1] = '\0';
    if (!reading_parse(figure, input->decimals, reading))
        return false;
    *reading = (Reading){reading->value / 100, reading->resolution / 100};
    return true;
}
