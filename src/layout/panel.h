/* A table cut to the width of the page. A panel is a set of columns with their heads, and the lines
 * that run under them; it may be several pages long. */
#ifndef STEAMTAB_LAYOUT_PANEL_H
#define STEAMTAB_LAYOUT_PANEL_H

#include "content/words.h"
#include "engine/sheet.h"
#include "type/canvas.h"

enum { STUB = -1 };

/* One printed column. */
typedef struct {
    int block;  /* STUB for the argument */
    int source; /* the table's column that it shows */
    Heading heading;
    const char *unit;
    double whole, fraction;            /* widest figures left and right of the point, in ems */
    int whole_digits, fraction_digits; /* and the most characters */
    double head_width;                 /* the least that its head needs, in ems of the head */
    bool flush_left;                   /* it has words of the user's, or a cell of several lines */
    double x, width;
    double head_room; /* its head is wrapped as if it were no wider than this; or 0 */
    int span;         /* of the group that it opens; 0 inside a group */
    Names group_lines, word_lines, unit_lines;
} PageColumn;

typedef LIST(PageColumn) PageColumns;

typedef struct {
    int slot;
    const char *stub;
    bool gap; /* a group of five starts here */
    bool conjecture;
    bool rough; /* in some block */
    int extra;  /* how many more lines of type its wrapped cells take */
} Line;

typedef LIST(Line) Lines;

typedef struct {
    const Sheet *sheet;
    Typeface *face;
    const Words *words;
    bool turned;
    double size, head_size, leading, width;
    double fluid_width; /* if its columns are measured page by page, to fill this; else 0 */
    PageColumns columns;
    Lines lines;
    double group_height, word_height, symbol_height, unit_height;
    int parts; /* how many facing pages its table's columns take */
} Panel;

typedef LIST(Panel) Panels;

/* The air above and below a tier of the head, in points. */
#define AIR 2.5

/* The space between groups of five, as a share of the leading. */
#define GROUP_GAP 0.45

/* Half the height of the mark of poor interpolation, in points. */
#define DIAMOND 1.7

/* How far the lines may be closed up, as a share of the style's leading. */
#define CLOSEST_LEADING 0.9

/* From the top rule to the bottom rule, with `count` lines from `first`. */
double panel_height(const Panel *panel, int first, int count);

/* From the top rule to the rule under the heads. */
double panel_head_height(const Panel *panel);

/* The room that a double rule takes; 0 for a single one. */
double top_rule_depth(const Panel *panel);

/* Of the group that the column opens. */
double span_width(const PageColumn *column);

/* NULL where the page is blank; "" where it has a dash. */
const char *panel_cell(const Panel *panel, const Line *line, const PageColumn *column);

/* Whether the phase changes between `line` and the one after it, in this column. */
bool panel_phase_changes(const Panel *panel, const Line *line, const PageColumn *column);

/* In errata, what the cell was before, if it has changed; else NULL. */
const char *panel_old_cell(const Panel *panel, const Line *line, const PageColumn *column);

/* Whether the mark of poor interpolation stands above the line, at the left of this column. */
bool panel_marks_rough(const Panel *panel, const Line *line, const PageColumn *column);

/* Where the middle of that mark is, from the panel's left. */
double panel_diamond_x(const Panel *panel, const PageColumn *column);

#endif
