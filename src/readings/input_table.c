#include "readings/input_table.h"

#include "base/names.h"
#include "readings/aligned.h"
#include "readings/asides.h"
#include "readings/workbook.h"

#include <math.h>
#include <string.h>

/* Text that is aligned with spaces is held in memory, up to so many bytes. */
enum { LARGEST_ALIGNED = 32 << 20 };

/* Both are files of Microsoft's older container. Its directory names an encrypted workbook, in
 * UTF-16. */
static bool refuse_container(Job *job, Stream *stream)
{
    static const char MARK[] = "E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k";
    const char *bytes;
    size_t length;
    bool encrypted = false;
    (void)stream_read_all(job, stream, LARGEST_ALIGNED, &bytes, &length);
    for (size_t at = 0; at + sizeof MARK <= length && !encrypted; at++)
        encrypted = memcmp(bytes + at, MARK, sizeof MARK) == 0;
    return FAIL(job, ((Place){stream->name, 0}), "%s",
                encrypted ? "this workbook is encrypted; save a copy without its password"
                          : "this is an old Excel workbook (.xls); save it as .xlsx or CSV");
}

/* Turns a workbook into the CSV of one sheet. Any other stream is left as it is. */
static bool open_sheet(Job *job, const InputRequest *request, Stream *stream, Names *other_sheets)
{
    if (stream_starts(job, stream, "\xD0\xCF\x11\xE0", 4))
        return refuse_container(job, stream);
    if (stream_starts(job, stream, "PK\x03\x04", 4))
        return workbook_open(job, (SheetChoice){request->sheet, request->purpose == FOR_A_PROOF},
                             stream, other_sheets);
    if (request->sheet)
        return FAIL(job, ((Place){"--sheet", 0}),
                    "%s is not a workbook, and has no sheets; leave the flag out", stream->name);
    return job->status == STEAMTAB_OK;
}

/* Reads the file anew as columns aligned with spaces, if that gives a better header. */
static bool try_aligned(Job *job, const InputRequest *request, Records *records, FoundHeader *best)
{
    const char *text, *tabbed = aligned_with_tabs(job, buffer_text(&records->window));
    Records trial;
    if (!tabbed ||
        !records_open(job, stream_of_memory(records->stream.name, tabbed, strlen(tabbed)), &trial))
        return job->status == STEAMTAB_OK;
    FoundHeader found = header_search(job, request, &trial, "\t");
    if (!found.header.titles || found.match.found <= best->match.found)
        return true;
    if (!records->ended) {
        if (!records_whole_text(records, LARGEST_ALIGNED, &text))
            return FAIL(
                job, ((Place){records->stream.name, 0}),
                "a table aligned with spaces has a limit of 32 MB; divide it, or save it as CSV");
        tabbed = or_else(aligned_with_tabs(job, text), "");
        if (!records_open(job, stream_of_memory(records->stream.name, tabbed, strlen(tabbed)),
                          &trial))
            return false;
        found = header_search(job, request, &trial, "\t");
    }
    *records = trial;
    *best = found;
    return true;
}

static bool check_header(Job *job, const InputRequest *request, const Records *records,
                         const FoundHeader *found, Names other_sheets)
{
    const HeaderMatch *match = &found->match;
    const char *sheets = "";
    if (other_sheets.count && !request->sheet)
        sheets = text_format(job, ". Or choose another sheet with --sheet: %.300s",
                             text_join(job, other_sheets, ", "));
    if (records->fault && (!found->header.titles || match->found < match->wanted))
        return FAIL(job, records->fault_place, "%s", records->fault);
    if (!found->header.titles)
        return FAIL(
            job, ((Place){records->stream.name, 0}),
            "there is no row that can be read; begin with a header such as: p [bar g],t [degC]%s",
            sheets);
    if (match->fault)
        return FAIL(job, found->header.place, "%s%s", match->fault, sheets);
    for (const PointColumns *point = match->points; point < match->points + match->point_count;
         point++) {
        const InputColumn *sources = point->sources;
        if (request->purpose == FOR_A_FIT &&
            (!sources[0].meaning.has_unit || !sources[1].meaning.has_unit))
            return FAIL(job, found->header.place,
                        "the header must name a temperature and a pressure, each with its unit, as "
                        "in: t [degC],p [mmHg]");
        int columns = (sources[0].field >= 0) + (sources[1].field >= 0);
        if (request->purpose == FOR_A_FIT && columns < 2)
            return FAIL(job, request->place,
                        "a fit needs a column of t and one of p; name each by its heading");
        if (!columns && match->point_count == 1)
            return FAIL(job, request->place,
                        "neither property is a column of the file; name one by its heading");
        if (columns == 2 && sources[0].field == sources[1].field)
            return FAIL(job, request->place,
                        "one column is named for two properties; name another for one of them");
    }
    return true;
}

/* "p is taken from 'PI-101' in barg, as gauge pressure" */
static const char *source_text(Job *job, const InputTable *table, const char *point, const char *id,
                               const InputColumn *source)
{
    const Meaning *meaning = &source->meaning;
    Buffer text = {.job = job};
    if (point)
        buffer_format(&text, "%s.", point);
    buffer_format(&text, "%s is taken from '%s'", id, table->header.titles[source->field].text);
    if (*meaning->unit.label)
        buffer_format(&text, " in %s", meaning->unit.id);
    if (meaning->doubt)
        buffer_format(&text, ", %s", meaning->doubt);
    return buffer_text(&text);
}

static bool needs_telling(const InputColumn *source)
{
    return source->field >= 0 &&
           (source->meaning.doubt || !(source->named || source->meaning.plain));
}

static void pass_on_unit_notes(Job *job, const InputColumn *source)
{
    for (int i = 0; i < source->meaning.unit_notes.count; i++)
        names_add(job, &job->notes, source->meaning.unit_notes.at[i]);
}

/* Says which column was taken for what, unless that is plain to see. */
static void note_sources(Job *job, const InputTable *table)
{
    const HeaderMatch *match = &table->match;
    for (const PointColumns *point = match->points; point < match->points + match->point_count;
         point++) {
        Names parts = {0};
        bool tells = point->chosen || (match->point_count > 1 &&
                                       !(point->sources[0].named && point->sources[1].named));
        for (const InputColumn *source = point->sources; source < point->sources + 2; source++) {
            tells |= needs_telling(source);
            pass_on_unit_notes(job, source);
            if (source->field >= 0)
                PUSH(job, parts,
                     source_text(job, table, point->name, KNOWNS[source->meaning.what].id, source));
        }
        if (tells)
            job_note(job, table->header.place, text_join(job, parts, "; "));
    }
    pass_on_unit_notes(job, &match->barometer);
    if (match->barometer.meaning.evidence && needs_telling(&match->barometer))
        job_note(job, table->header.place,
                 source_text(job, table, NULL, "the barometer", &match->barometer));
}

static const char *title_of(Job *job, RecordList above, char separator)
{
    for (int row = 0; row < above.count; row++) {
        const Record *record = above.at[row];
        Names parts = {0};
        if (text_starts(record->raw, "sep="))
            continue;
        for (int i = 0; i < record->filled; i++)
            if (*skip_blanks(record->fields[i].text))
                names_add(job, &parts, text_on_one_line(job, record->fields[i].text));
        return text_join(job, parts,
                         strchr(",;", separator) ? text_format(job, "%c ", separator) : " ");
    }
    return NULL;
}

/* What the figures of the first block show of the decimal mark. */
typedef struct {
    Decimals read, others; /* in the columns that are read, and in the rest */
    const char *example;   /* the first figure with a mark, in a column that is read; or NULL */
    Place example_place;
} MarkSurvey;

static MarkSurvey survey_marks(Job *job, InputTable *table)
{
    MarkSurvey survey = {.example = NULL};
    const char *aside;
    for (const Record *row; (row = input_table_next(table, &aside));) {
        for (int i = 0; i < row->count && row->filled <= table->header.width && !aside; i++) {
            const char *text = row->fields[i].text;
            if (!strpbrk(text, ".,") || !is_figure(text))
                continue;
            bool is_read = match_reads(&table->match, i);
            Decimals *seen = is_read ? &survey.read : &survey.others;
            seen->point |= is_surely_decimal(text, '.');
            seen->comma |= is_surely_decimal(text, ',');
            if (is_read && !survey.example) {
                survey.example = text_format(job, "%s", text);
                survey.example_place = row->place;
            }
        }
    }
    table->asides = 0;
    return survey;
}

/* Any figure that can be read only one way settles the decimal mark: one of the readings if there
 * is such, and else one of any column. */
static bool choose_decimal_mark(Job *job, InputTable *table)
{
    MarkSurvey survey = survey_marks(job, table);
    Decimals *decimals = &table->decimals;
    bool semicolons = table->records.separator == ';';
    bool others_disagree = survey.others.point && survey.others.comma;
    bool readings_decide =
        survey.read.point || survey.read.comma || (survey.example && others_disagree);
    *decimals = readings_decide ? survey.read : survey.others;
    if (decimals->point != decimals->comma)
        decimals->mark = decimals->comma ? ',' : '.';
    else if (survey.example)
        decimals->mark = *strpbrk(survey.example, ".,");
    else
        decimals->mark = semicolons ? ',' : '.';
    if (decimals->point || decimals->comma || !survey.example)
        return true;
    if (decimals->mark == ',' && !semicolons)
        return FAIL(job, survey.example_place,
                    "the comma of '%.40s' may mark decimals or thousands; write the figures with a "
                    "decimal point and no separator",
                    survey.example);
    if (decimals->mark == '.' && semicolons)
        job_note(job, survey.example_place,
                 text_format(job,
                             "the point of '%.40s' is read as a decimal point; if it parts "
                             "thousands, save the figures without it",
                             survey.example));
    return true;
}

static bool find_header(Job *job, Stream *stream, const InputRequest *request, Records *records,
                        FoundHeader *found, Names *other_sheets)
{
    if (!open_sheet(job, request, stream, other_sheets) || !records_open(job, *stream, records))
        return false;
    *found = header_search(job, request, records, stream->of_sheet ? "," : ";\t,|");
    bool may_be_aligned = !stream->of_sheet && found->match.found < found->match.wanted;
    return !may_be_aligned || try_aligned(job, request, records, found);
}

bool input_table_glance(Job *job, Stream stream, const InputRequest *request, InputTable *table,
                        Names *sheets)
{
    FoundHeader found;
    *table = (InputTable){.decimals = {.mark = '.'}};
    if (!find_header(job, &stream, request, &table->records, &found, sheets))
        return false;
    /* With no heading to go by, the header is what stands over the first row of figures. */
    for (int position = 2; position && !found.match.found; position--) {
        const char *place = text_format(job, "#%d", position);
        PointRequest point = {NULL,
                              {{GIVEN_P, place, place, "MPa", false, position},
                               {.what = GIVEN_X, .text = "1", .source = "1"}},
                              2};
        InputRequest trial = *request;
        trial.points.at = &point;
        trial.points.count = 1;
        FoundHeader other =
            header_search(job, &trial, &table->records, stream.of_sheet ? "," : ";\t,|");
        found = other.match.fault ? found : other;
        found.match.fault = "no column is known";
    }
    table->header = found.header;
    table->match = found.match;
    table->records.separator = found.separator;
    table->records.next = found.readings;
    return found.header.titles || check_header(job, request, &table->records, &found, *sheets);
}

bool input_table_open(Job *job, Stream stream, const InputRequest *request, InputTable *table)
{
    Records *records = &table->records;
    Names other_sheets = {0};
    *table = (InputTable){.decimals = {.mark = '.'}};
    FoundHeader found;
    if (!find_header(job, &stream, request, records, &found, &other_sheets) ||
        !check_header(job, request, records, &found, other_sheets))
        return false;
    table->title = title_of(job, found.above, found.separator);
    table->above = found.above;
    table->header = found.header;
    table->match = found.match;
    if (other_sheets.count && !request->sheet)
        job_note(job, (Place){stream.name, 0},
                 text_format(job, "this is the first sheet; --sheet chooses another: %.300s",
                             text_join(job, other_sheets, ", ")));
    if (!found.header.rows.count)
        job_note(job, found.header.place,
                 "the file has no header, so this row is taken for the first reading");
    if (request->purpose != FOR_A_PROOF)
        note_sources(job, table);
    records->separator = found.separator;
    records->next = found.readings;
    /* A sheet's numbers are written here with a point, whatever the texts beside them have. */
    if (!stream.of_sheet && !choose_decimal_mark(job, table))
        return false;
    records->next = found.readings;
    records->looking_ahead = false;
    return true;
}

static bool is_comment(const Record *row)
{
    return text_starts(row->raw, "# ") && !is_figure(record_text(row, row->filled - 1));
}

const Record *input_table_next(InputTable *table, const char **aside)
{
    const Record *row = records_next(&table->records);
    while (row && is_comment(row))
        row = records_next(&table->records);
    *aside = row ? aside_kind(&table->header, &table->match, row) : NULL;
    if (*aside && !table->asides++) {
        table->first_aside = row->place;
        table->first_aside_kind = *aside;
    }
    return row;
}

void input_table_note_asides(const InputTable *table)
{
    Job *job = table->records.job;
    if (!table->asides)
        return;
    const char *more =
        table->asides > 1 ? text_format(job, "; nor are %zu more", table->asides - 1) : "";
    job_note(job, table->first_aside,
             text_format(job, "this is %s, and is not taken for a reading%s",
                         table->first_aside_kind, more));
}

bool input_table_read(const InputTable *table, const Record *record, const InputColumn *column,
                      Reading *reading)
{
    const Unit *unit = &column->meaning.unit;
    *reading = (Reading){column->constant, 0};
    if (column->field < 0)
        return true;
    const char *text = record_text(record, column->field);
    if (reading_parse(text, table->decimals, reading)) {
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
    if (!reading_parse(figure, table->decimals, reading))
        return false;
    *reading = (Reading){reading->value / 100, reading->resolution / 100};
    return true;
}

const char *input_table_title(const InputTable *table, int field)
{
    Job *job = table->records.job;
    const ColumnTitle *title = &table->header.titles[field];
    const char *unit = text_on_one_line(job, record_text(table->header.units, field));
    if (!*unit || text_ends(title->text, unit))
        return title->text;
    return text_on_one_line(
        job, text_format(job, strchr("([", *unit) ? "%s %s" : "%s [%s]", title->text, unit));
}
