#include "readings/header_search.h"

#include "base/decimals.h"

#include <string.h>

enum { MOST_TITLE_ROWS = 50, ROWS_LOOKED_AT = MOST_TITLE_ROWS + 6 };

typedef struct {
    RecordList rows;
    RecordMark starts[ROWS_LOOKED_AT + 1]; /* of each row, and after the last */
} FirstRows;

static void read_first_rows(Job *job, Records *records, char separator, FirstRows *first)
{
    first->rows = (RecordList){0};
    records->separator = separator;
    first->starts[0] = records->next = (RecordMark){0, 1};
    for (const Record *row; first->rows.count < ROWS_LOOKED_AT && (row = records_next(records));) {
        PUSH(job, first->rows, record_keep(job, row));
        first->starts[first->rows.count] = records->next;
    }
}

static bool is_complete(const FoundHeader *found)
{
    return found->header.titles && found->match.found == found->match.wanted;
}

/* Whether any column that the match reads has a figure in this row. */
static bool holds_readings(const HeaderMatch *match, const Record *row)
{
    for (int i = 0; i < row->filled; i++)
        if (match_reads(match, i) && is_figure(row->fields[i].text))
            return true;
    return false;
}

static bool goes_by_position(const InputRequest *request)
{
    bool any = false;
    for (int i = 0; i < request->points.count; i++) {
        for (int k = 0; k < request->points.at[i].count; k++) {
            const ColumnRequest *asked = &request->points.at[i].asked[k];
            if (!asked->text)
                return false;
            any |= asked->position > 0;
        }
    }
    return any;
}

/* Whether a row under a complete header adds to it: a tag, a name, or a word that changes a unit.
 * If not, it is the first reading, with words such as "Bad" for its figures. */
static bool adds_to_header(Job *job, const InputRequest *request, const FoundHeader *later,
                           const FoundHeader *best)
{
    const Record *row = later->header.rows.at[later->header.names];
    if (best->match.fault || later->match.recognized > best->match.recognized)
        return true;
    for (int k = 0; k < later->match.points->found; k++) {
        const InputColumn *own = &later->match.points->sources[k],
                          *before = &best->match.points->sources[k];
        if (own->field < 0)
            continue;
        ColumnTitle alone = column_title_plain(job, record_text(row, own->field));
        if (own->field != before->field || strpbrk(alone.text, "0123456789") ||
            strcmp(own->meaning.unit.id, before->meaning.unit.id) != 0 ||
            heading_meaning(job, request->conditions, &alone).evidence)
            return true;
    }
    return false;
}

/* Whether a later row makes a better header than the best so far. A title may speak of pressure and
 * temperature too, so of two that have all that is needed the later is taken. But any row has
 * columns by position, and then the later must be wider or say more. */
static bool is_better_row(Job *job, const InputRequest *request, const FoundHeader *later,
                          const FoundHeader *best)
{
    if (!best->header.titles)
        return true;
    if (!is_complete(later) || !is_complete(best))
        return later->match.found > best->match.found ||
               (later->match.found == best->match.found &&
                later->match.recognized > best->match.recognized);
    bool overlaps = later->header.first < best->header.end;
    if (overlaps && later->match.recognized < best->match.recognized)
        return false;
    if (overlaps && later->header.end > best->header.end &&
        !adds_to_header(job, request, later, best))
        return false;
    return !goes_by_position(request) || later->match.recognized > best->match.recognized ||
           later->header.rows.at[later->header.names]->filled >
               best->header.rows.at[best->header.names]->filled;
}

static FoundHeader search_with(Job *job, const InputRequest *request, Records *records,
                               char separator)
{
    FirstRows first;
    FoundHeader best = {.separator = separator};
    read_first_rows(job, records, separator, &first);
    bool tried_figures = false;
    for (int i = 0; i < first.rows.count && i <= MOST_TITLE_ROWS; i++) {
        const Record *row = first.rows.at[i];
        if (is_complete(&best) && i >= best.header.end && holds_readings(&best.match, row))
            break;
        /* Tags may be bare numbers, but one row of figures is enough to try. */
        bool of_figures = 2 * count_figures(row) > row->filled;
        bool may_head =
            !of_figures || (!tried_figures && (!is_complete(&best) || goes_by_position(request)));
        if (!may_head || (is_complete(&best) && row == best.header.units))
            continue;
        tried_figures |= of_figures;
        FoundHeader found = {.separator = separator};
        found.header = file_header_at(job, request, first.rows, i, records->stream.of_sheet);
        found.match = header_match(job, request, &found.header);
        bool headless =
            goes_by_position(request) && is_complete(&found) && holds_readings(&found.match, row);
        if (headless) {
            found.header = file_header_absent(job, first.rows, i);
            found.match = header_match(job, request, &found.header);
        }
        if (headless || is_better_row(job, request, &found, &best)) {
            best = found;
            best.above = (RecordList){first.rows.at, found.header.first, found.header.first};
            best.readings = first.starts[found.header.end];
        }
        if (headless)
            break;
    }
    return best;
}

/* Whether one separator has done better than another. */
static bool is_better_dialect(const FoundHeader *found, const FoundHeader *best)
{
    if (!found->header.titles || !best->header.titles)
        return found->header.titles;
    if (found->match.found != best->match.found)
        return found->match.found > best->match.found;
    if ((found->header.width > 1) != (best->header.width > 1))
        return found->header.width > 1;
    /* A file of one column is written back with commas. */
    return found->header.width == 1 && found->separator == ',';
}

FoundHeader header_search(Job *job, const InputRequest *request, Records *records,
                          const char *separators)
{
    FoundHeader best = {.separator = ','};
    for (; *separators && !(is_complete(&best) && best.header.width > 1); separators++) {
        if (*separators != ',' &&
            !memchr(records->window.bytes, *separators, records->window.length))
            continue;
        FoundHeader found = search_with(job, request, records, *separators);
        if (is_better_dialect(&found, &best))
            best = found;
    }
    return best;
}
