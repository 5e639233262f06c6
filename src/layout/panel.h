/* A table cut to the width of the page. A panel is a set of columns with their heads, and the lines
 * that run under them; it may be several pages long. */
#ifndef STEAMTAB_LAYOUT_PANEL_H
#define STEAMTAB_LAYOUT_PANEL_H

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
    double x, width;
    int span; /* of the group that it opens; 0 inside a group */
    Names group_lines, word_lines, unit_lines;
} PageColumn;

typedef LIST(PageColumn) PageColumns;

typedef struct {
    int slot;
    const char *stub;
    bool gap; /* a group of five starts here */
    bool conjecture;
} Line;

typedef LIST(Line) Lines;

typedef struct {
    const Sheet *sheet;
    Typeface *face;
    bool decimal_comma, turned;
    double size, head_size, leading, width;
    double fluid_width; /* if its columns are measured page by page, to fill this; else 0 */
    PageColumns columns;
    Lines lines;
    double group_height, word_height, symbol_height, unit_height;
    int parts; /* how many facing pages its table's columns take */
} Panel;

typedef LIST(Panel) Panels;

/* The space between groups of five, as a share of the leading. */
#define GROUP_GAP 0.45

/* How far the lines may be closed up, as a share of the style's leading. */
#define CLOSEST_LEADING 0.9

/* `room` is the width and height of a page's text. */
bool panels_plan(Job *job, const Sheet *sheet, Typeface *face, XY room, bool decimal_comma,
                 Panels *panels);

/* A copy of the panel as it is set on a page that holds these lines. */
const Panel *panel_for_lines(const Panel *panel, int first, int count);

/* Wraps the heads to the columns' widths, and finds the heights of their tiers. */
void panel_set_heads(Panel *panel);
double column_head_width(const Panel *panel, const PageColumn *column);

/* From the top rule to the bottom rule, with `count` lines from `first`. */
double panel_height(const Panel *panel, int first, int count);
double panel_head_height(const Panel *panel);
void panel_draw(const Panel *panel, int first, int count, Canvas *canvas, XY at);

/* NULL where the page is blank; "" where it has a dash. */
const char *panel_cell(const Panel *panel, const Line *line, const PageColumn *column);

/* Whether the phase changes between `line` and the one after it, in this column. */
bool panel_phase_changes(const Panel *panel, const Line *line, const PageColumn *column);

/* Whether a block's cell in this column stands in the block's heading rather than under it. */
bool column_heads_block(const Table *table, int column);

/* "10 bar" as rich text, from a cell. */
const char *cell_with_unit(Job *job, const Table *table, const SheetRow *row, int column,
                           bool decimal_comma);
const char *figure_as_text(Job *job, const char *figure, bool decimal_comma);

#endif
