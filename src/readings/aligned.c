#include "readings/aligned.h"

#include "base/decimals.h"
#include "base/number.h"
#include "base/text.h"

#include <string.h>

enum { MOST_WORDS = 400, MOST_ALIGNED_COLUMNS = 100, TAB_STOP = 8 };

/* A run of a line's text, and the places that it takes, counted in characters. */
typedef struct {
    const char *start, *end;
    int left, right;
} Run;

typedef struct {
    Run at[MOST_WORDS];
    int count;
} Runs;

/* Where the columns stand: the places that their figures take in the rows that have them all. */
typedef struct {
    int count;
    int left[MOST_ALIGNED_COLUMNS], right[MOST_ALIGNED_COLUMNS];
    bool lined_up; /* no two overlap */
} Layout;

/* Cuts a line wherever there are at least `gap` spaces, outside brackets. A unit in brackets stays
 * with the word that it follows closely. */
static void cut(const char *line, int gap, Runs *runs)
{
    int place = 0, depth = 0;
    runs->count = 0;
    while (*line && *line != '\n' && *line != '\r') {
        const char *start = line;
        uint32_t code = text_next(&line);
        if (code == ' ' || code == '\t') {
            place = code == ' ' ? place + 1 : (place / TAB_STOP + 1) * TAB_STOP + 1;
            continue;
        }
        Run *last = runs->count ? &runs->at[runs->count - 1] : NULL;
        int spaces = last ? place - last->right : gap;
        bool is_unit =
            (code == '[' || code == '(') && last && *last->start != '[' && *last->start != '(';
        if (!last || (spaces >= gap && runs->count < MOST_WORDS &&
                      !(spaces == 1 && (depth > 0 || is_unit)))) {
            last = &runs->at[runs->count++];
            *last = (Run){.start = start, .left = place};
            depth = 0;
        }
        depth += (code == '[' || code == '(') - (code == ']' || code == ')');
        last->end = line;
        last->right = ++place;
    }
}

static bool run_is_figure(Run run)
{
    char text[FIGURE_SIZE] = "";
    size_t length = (size_t)(run.end - run.start);
    return length < sizeof text && is_figure(memcpy(text, run.start, length));
}

/* Whether at least two runs are figures, and they are the greater part. */
static bool are_readings(const Runs *runs)
{
    int figures = 0;
    for (int i = 0; i < runs->count; i++)
        figures += run_is_figure(runs->at[i]);
    return figures >= 2 && 2 * figures > runs->count;
}

/* Wide gaps part the columns if they leave whole figures, which may then have their digits in
 * groups. Otherwise every space does. Returns whether the line is a row of figures. */
static bool cut_figures(const char *line, Runs *runs)
{
    cut(line, 2, runs);
    bool whole = are_readings(runs);
    for (int i = 0; i < runs->count; i++)
        if (memchr(runs->at[i].start, ' ', (size_t)(runs->at[i].end - runs->at[i].start)) &&
            is_digit(runs->at[i].end[-1]) && !run_is_figure(runs->at[i]) &&
            !memchr(runs->at[i].start, ':', (size_t)(runs->at[i].end - runs->at[i].start)))
            whole = false;
    if (!whole)
        cut(line, 1, runs);
    return are_readings(runs);
}

static const char *next_line(const char *line)
{
    line += strcspn(line, "\r\n");
    return line + (text_starts(line, "\r\n") ? 2 : *line != '\0');
}

/* The table has as many columns as its longest rows of figures, unless those are rare. */
static int count_columns(const char *text, Runs *runs)
{
    int rows[MOST_ALIGNED_COLUMNS + 1] = {0}, total = 0;
    for (const char *line = text; *line; line = next_line(line)) {
        if (cut_figures(line, runs) && runs->count <= MOST_ALIGNED_COLUMNS) {
            rows[runs->count]++;
            total++;
        }
    }
    int count = MOST_ALIGNED_COLUMNS;
    while (count && (!rows[count] || 5 * rows[count] < total))
        count--;
    return count;
}

static Layout find_layout(const char *text, Runs *runs)
{
    Layout layout = {.count = count_columns(text, runs), .lined_up = true};
    for (const char *line = text; *line; line = next_line(line)) {
        if (!cut_figures(line, runs) || runs->count != layout.count)
            continue;
        for (int i = 0; i < layout.count; i++) {
            if (!layout.right[i] || runs->at[i].left < layout.left[i])
                layout.left[i] = runs->at[i].left;
            if (runs->at[i].right > layout.right[i])
                layout.right[i] = runs->at[i].right;
        }
    }
    int widest_gap = 0;
    for (int i = 1; i < layout.count; i++) {
        int gap = layout.left[i] - layout.right[i - 1];
        layout.lined_up &= gap > 0;
        widest_gap = gap > widest_gap ? gap : widest_gap;
    }
    /* Rows with single spaces line up only by the chance of their figures' lengths. */
    layout.lined_up &= widest_gap > 1;
    return layout;
}

/* The first column that the run overlaps, or else the nearest. */
static int column_under(const Layout *layout, Run run)
{
    for (int i = 0; i + 1 < layout->count; i++) {
        bool overlaps = run.left < layout->right[i];
        if (overlaps || run.left - layout->right[i] < layout->left[i + 1] - run.right)
            return i;
    }
    return layout->count - 1;
}

/* `layout` is NULL to give each run the next field. */
static void put_runs(Buffer *out, const Runs *runs, const Layout *layout)
{
    int column = 0;
    for (int i = 0; i < runs->count; i++) {
        int own = layout ? column_under(layout, runs->at[i]) : i;
        if (i && own <= column)
            buffer_char(out, ' ');
        for (; column < own; column++)
            buffer_char(out, '\t');
        for (const char *at = runs->at[i].start; at < runs->at[i].end; at++)
            buffer_char(out, (char)(*at == '\t' ? ' ' : *at));
    }
}

static void put_figures(Buffer *out, const char *line, const Layout *layout, Runs *runs)
{
    /* "100 101.42" may have been taken for one figure with its thousands. */
    if (runs->count != layout->count) {
        cut(line, 1, runs);
        if (runs->count != layout->count)
            (void)cut_figures(line, runs);
    }
    if (runs->count < layout->count && layout->lined_up) {
        put_runs(out, runs, layout);
        return;
    }
    put_runs(out, runs, NULL);
    if (runs->count >= layout->count)
        return;
    for (int i = runs->count; i <= layout->count; i++)
        buffer_char(out, '\t');
    buffer_char(out, '?');
}

/* Headings have spaces of their own, so their wide gaps are tried first. A line that has none, and
 * is not one word to a column, is a title. */
static void put_words(Buffer *out, const char *line, const Layout *layout, Runs *runs)
{
    cut(line, 1, runs);
    int words = runs->count;
    cut(line, 2, runs);
    if (runs->count != layout->count && words == layout->count)
        cut(line, 1, runs);
    put_runs(out, runs, runs->count < layout->count && layout->lined_up ? layout : NULL);
}

const char *aligned_with_tabs(Job *job, const char *text)
{
    Runs *runs = NEW(job, Runs, 1);
    Layout layout = find_layout(text, runs);
    if (!layout.count)
        return NULL;
    Buffer out = {.job = job};
    for (const char *line = text; *line; line = next_line(line)) {
        if (cut_figures(line, runs))
            put_figures(&out, line, &layout, runs);
        else
            put_words(&out, line, &layout, runs);
        buffer_char(&out, '\n');
    }
    return buffer_text(&out);
}
