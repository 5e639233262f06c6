#include "layout/plan.h"

#include "content/heads.h"
#include "layout/remarks.h"
#include "layout/tiers.h"
#include "layout/widths.h"

#include <math.h>

typedef struct {
    Job *job;
    Panel model; /* what all the table's panels share */
    double width;
    PageColumn stub;
    PageColumns *blocks;
    Panels *panels;
} Planner;

static PageColumn new_column(const Panel *panel, int block, int source)
{
    const Table *table = panel->sheet->table;
    CellType type = table->columns.at[source].type;
    PageColumn column = {
        .block = block,
        .source = source,
        .heading = heading_on_page(panel->words, table, source),
        .unit = unit_label(panel->words, table->part->style, &table->columns.at[source].unit),
        .whole = 0.6,
        .whole_digits = 1,
        .flush_left = type == TITLE_CELLS || type == TERM_CELLS};
    column.head_width = column_head_width(panel, &column);
    return column;
}

static PageColumns measure_block(Planner *planner, PageColumns blank, int block)
{
    Job *job = planner->job;
    const Panel *panel = &planner->model;
    PageColumns columns = RESERVED(job, PageColumn, blank.count);
    if (!sheet_first_row(panel->sheet, block))
        return columns;
    const char *title = table_is_two_way(panel->sheet->table)
                            ? block_title(panel->words, panel->sheet, block)
                            : NULL;
    for (int i = 0; i < blank.count; i++) {
        PUSH(job, columns, blank.at[i]);
        columns.at[i].block = block;
        columns.at[i].heading.group = or_else(title, columns.at[i].heading.group);
    }
    for (int slot = LIQUID_SLOT; slot < panel->sheet->slots; slot++) {
        const SheetRow *row = sheet_row(panel->sheet, block, slot);
        for (int i = 0; row && i < columns.count; i++)
            measure_cell(panel, &columns.at[i], row->cells[columns.at[i].source], false);
        for (int i = 0; row && row->old && i < columns.count; i++)
            measure_cell(panel, &columns.at[i], row->old[columns.at[i].source], false);
        /* A sheet keeps one copy of an argument that repeats from block to block. */
        const SheetRow *twin = row && block ? sheet_row(panel->sheet, block - 1, slot) : NULL;
        if (row && slot >= 0 &&
            !(twin && twin->cells[planner->stub.source] == row->cells[planner->stub.source] &&
              !row->conjecture))
            measure_cell(panel, &planner->stub, row->cells[planner->stub.source], row->conjecture);
        if (row && slot < 0)
            planner->stub.head_width =
                fmax(planner->stub.head_width,
                     type_width((Type){panel->face, BOLD, 1},
                                row_label(panel->words, panel->sheet->table, slot)));
    }
    return columns;
}

static double room_beside_stubs(const Planner *planner, double size, bool repeated)
{
    return planner->width -
           natural_width(&planner->model, &planner->stub, size) * (repeated ? 2 : 1);
}

/* Five, but fewer where that brings a long even stretch of the grid onto round numbers. */
static int group_length(const Panel *panel, int first)
{
    const Grid *grid = &panel->sheet->table->axes[ROWS].grid;
    int slot = panel->lines.at[first].slot;
    if (slot + 10 >= grid->count || panel->sheet->table->groups.rows)
        return 5;
    double start = grid_point(grid, slot).value, step = grid_point(grid, slot + 1).value - start;
    if (step == 0 ||
        fabs(grid_point(grid, slot + 10).value - start - 10 * step) > 1e-9 * fabs(step))
        return 5;

    for (int k = 1; k <= 3; k++)
        if (fabs(remainder(start / step + k, 5)) < 1e-9)
            return k == 1 ? 2 : k;
    return 5;
}

static int count_rows(const Sheet *sheet, int first, int end)
{
    int count = 0;
    for (int slot = LIQUID_SLOT; slot < sheet->slots; slot++) {
        bool any = false;
        for (int block = first; block < end && !any; block++)
            any = sheet_row(sheet, block, slot);
        count += any;
    }
    return count;
}

/* For the old figures of errata, and for wrapped cells of the user's own text. */
static int extra_lines(const Table *table, const SheetRow *row)
{
    int most = row && row->old;
    for (int i = 0; row && i < table->columns.count; i++)
        if (table->columns.at[i].type == TEXT_CELLS && remark_extra_lines(row->cells[i]) > most)
            most = remark_extra_lines(row->cells[i]);
    return most;
}

static void add_lines(Planner *planner, Panel *panel, int first_block, int end_block)
{
    const Sheet *sheet = panel->sheet;
    int first = 0, count = count_rows(sheet, first_block, end_block);
    panel->lines = (Lines)RESERVED(planner->job, Line, count);
    for (int slot = LIQUID_SLOT; slot < sheet->slots; slot++) {
        Line line = {.slot = slot};
        for (int block = first_block; block < end_block; block++) {
            const SheetRow *row = sheet_row(sheet, block, slot);
            line.stub = !row        ? line.stub
                        : slot >= 0 ? row->cells[planner->stub.source]
                                    : row_label(panel->words, sheet->table, slot);
            line.conjecture |= row && row->conjecture;
            line.rough |= row && row->rough;
            line.extra = row ? extra_lines(sheet->table, row) : line.extra;
        }
        if (line.stub)
            PUSH(planner->job, panel->lines, line);
        first += line.stub && slot < 0;
    }
    if (first == panel->lines.count)
        return;
    panel->lines.at[first].gap = first > 0;
    for (int i = first + group_length(panel, first); i < panel->lines.count - 1;
         i += group_length(panel, i))
        panel->lines.at[i].gap = true;
}

static PageColumns with_stubs(const Planner *planner, PageColumns body, bool repeated)
{
    PageColumns columns = RESERVED(planner->job, PageColumn, body.count + 1 + repeated);
    PUSH(planner->job, columns, planner->stub);
    for (int i = 0; i < body.count; i++)
        PUSH(planner->job, columns, body.at[i]);
    if (repeated)
        PUSH(planner->job, columns, planner->stub);
    return columns;
}

/* `share` is how much of the page's width the panel should fill, if it can without gaping. */
static void add_panel(Planner *planner, PageColumns body, bool repeated, double share, Panel panel)
{
    panel.columns = with_stubs(planner, body, repeated);
    spread_columns(&panel, planner->width * share);
    panel_set_heads(&panel);
    PUSH(planner->job, *planner->panels, panel);
}

/* Figures that span decades are far wider over a whole table than on any one page. So a table that
 * is tight has its columns measured page by page, as a compositor would. This finds the largest
 * size at which every run of lines that a page could hold fits; the heads are wrapped to the
 * narrowest that each column gets. */
static bool add_fluid_panel(Planner *planner, PageColumns body, bool repeated, int most_lines)
{
    Panel panel = planner->model;
    const Style *style = panel.face->style;
    panel.columns = with_stubs(planner, body, repeated);
    panel.size = style->figure_size;
    add_lines(planner, &panel, 0, 1);
    if (set_widths(&panel, panel.columns.at, panel.columns.count, panel.size) <= planner->width)
        return false;
    PageColumns page = page_columns_copy(planner->job, panel.columns);
    int stride = 5 + panel.lines.count / 200;
    for (int first = 0; first < panel.lines.count; first += stride) {
        measure_lines(&panel, page, first,
                      (int)fmin(most_lines + stride, panel.lines.count - first));
        while (panel.size >= SMALLEST_FIGURES &&
               set_widths(&panel, page.at, page.count, panel.size) > planner->width)
            panel.size =
                panel.size > SMALLEST_FIGURES ? fmax(panel.size - 0.1, SMALLEST_FIGURES) : 0;
        if (panel.size < SMALLEST_FIGURES)
            return false;
    }
    for (int first = 0; first < panel.lines.count; first++) {
        measure_lines(&panel, page, first, 1);
        for (int i = 0; i < page.count; i++)
            if (page.at[i].whole + page.at[i].fraction <
                panel.columns.at[i].whole + panel.columns.at[i].fraction)
                panel.columns.at[i] = page.at[i];
    }
    panel.head_size = head_size_for(&panel, panel.size);
    panel.fluid_width = planner->width;
    spread_columns(&panel, 0);
    for (int i = 0; i < panel.columns.count; i++)
        panel.columns.at[i].head_room = panel.columns.at[i].width;
    panel_set_heads(&panel);
    PUSH(planner->job, *planner->panels, panel);
    return true;
}

/* Cuts the columns into the fewest parts of about equal width; a group stays whole if it can. */
static bool add_parts(Planner *planner, PageColumns body, Panel panel)
{
    double room = room_beside_stubs(planner, panel.size, false),
           total = set_widths(&panel, body.at, body.count, panel.size);
    double fair = total / ceil(total / room);
    int start = planner->panels->count;
    for (int first = 0, count; first < body.count; first += count) {
        double used = set_widths(&panel, body.at + first, 1, panel.size);
        if (used > room)
            return FAIL(planner->job, panel.sheet->table->part->place,
                        "the column %s does not fit beside its argument on this paper, even at 7 "
                        "pt; use fewer digits, another unit or wider paper",
                        panel.sheet->table->columns.at[body.at[first].source].id);
        for (count = 1; first + count < body.count; count++) {
            bool in_group = span_from(body.at + first + count - 1, 2) == 2 &&
                            !table_is_two_way(panel.sheet->table);
            double more = set_widths(&panel, body.at + first, count + 1, panel.size);
            if (more > room ||
                (used >= fair && !in_group &&
                 set_widths(&panel, body.at + first, body.count - first, panel.size) > room))
                break;
            used = more;
        }

        add_panel(planner, (PageColumns){body.at + first, count, count}, false, 1, panel);
    }
    for (int i = start; i < planner->panels->count; i++)
        planner->panels->at[i].parts = planner->panels->count - start;
    return true;
}

/* Whether these isobars can stand side by side without one of them being mostly blank. */
static bool go_together(const Sheet *sheet, int first, int end)
{
    if (sheet->table->groups.parted &&
        table_group(sheet->table, first) != table_group(sheet->table, end - 1))
        return false;
    int lines = count_rows(sheet, first, end);
    for (int block = first;
         block < end && lines > 8 && !sheet->table->kind->triangular && !sheet->excerpt; block++) {
        int own = count_rows(sheet, block, block + 1);
        if (own && 2 * own < lines)
            return false;
    }
    return true;
}

static int blocks_across(const Planner *planner, PageColumns widest, double size, bool repeated)
{
    double each = set_widths(&planner->model, widest.at, widest.count, size);
    return (int)fmin(room_beside_stubs(planner, size, repeated) / fmax(each, 1),
                     planner->model.sheet->blocks);
}

/* A point smaller is a fair price for one more isobar across. */
static double size_to_fit(const Style *style)
{
    return fmin(style->figure_size, fmax(style->figure_size - 1, 7.5));
}

static void make_room_for_units(const Panel *panel, PageColumns columns)
{
    for (PageColumn *column = columns.at; column < columns.at + columns.count; column++)
        column->head_width = fmax(column->head_width, column_unit_width(panel, column));
}

/* Each unit of a table of isobars stays on one line, unless that costs an isobar across. */
static void keep_units_whole(Planner *planner, PageColumns widest)
{
    const Panel *panel = &planner->model;
    double size = size_to_fit(panel->face->style);
    PageColumns trial = page_columns_copy(planner->job, widest);
    make_room_for_units(panel, trial);
    int across = blocks_across(planner, trial, size, false);
    if (across < 1 || across < blocks_across(planner, widest, size, false))
        return;
    for (int block = 0; block < panel->sheet->blocks; block++)
        make_room_for_units(panel, planner->blocks[block]);
}

/* Wraps each head as it is where its column is narrowest, so that it is alike on every page. */
static void make_heads_alike(Panels panels)
{
    double narrowest[MOST_COLUMNS];
    for (int i = 0; i < MOST_COLUMNS; i++)
        narrowest[i] = INFINITY;
    for (const Panel *panel = panels.at; panel < panels.at + panels.count; panel++)
        for (const PageColumn *column = panel->columns.at;
             column < panel->columns.at + panel->columns.count; column++)
            narrowest[column->source] = fmin(narrowest[column->source], column->width);
    for (Panel *panel = panels.at; panel < panels.at + panels.count; panel++) {
        for (int i = 0; i < panel->columns.count; i++)
            panel->columns.at[i].head_room = narrowest[panel->columns.at[i].source];
        panel_set_heads(panel);
    }
}

static bool add_blocks(Planner *planner, PageColumns widest)
{
    const Sheet *sheet = planner->model.sheet;
    const Style *style = planner->model.face->style;
    Panel shared = planner->model;
    bool two_way = table_is_two_way(sheet->table);
    bool repeated = style->repeat_argument && !two_way && widest.count > 4 &&
                    blocks_across(planner, widest, SMALLEST_FIGURES, true) > 0;
    int across = blocks_across(planner, widest, size_to_fit(style), repeated);
    /* A table must fit at any price. */
    across = across < 1 ? blocks_across(planner, widest, SMALLEST_FIGURES, repeated) : across;
    int pages = across < 1 ? 1 : (sheet->blocks + across - 1) / across;
    if (across > 0 && !sheet->table->groups.parted)
        across = (sheet->blocks + pages - 1) / pages;
    shared.size = across ? style->figure_size : fmax(style->figure_size - 0.5, SMALLEST_FIGURES);
    while (across && shared.size > SMALLEST_FIGURES &&
           blocks_across(planner, widest, shared.size, repeated) < across)
        shared.size = fmax(shared.size - 0.25, SMALLEST_FIGURES);
    shared.head_size = head_size_for(&shared, shared.size);

    PageColumns body = {0};
    for (int first = 0, end; first < sheet->blocks; first = end) {
        body.count = 0;
        int taken = 0;
        for (end = first; end < sheet->blocks &&
                          (!taken || (taken < across && go_together(sheet, first, end + 1)));
             end++) {
            taken += planner->blocks[end].count > 0 || !two_way;
            for (int i = 0; i < planner->blocks[end].count; i++)
                PUSH(planner->job, body, planner->blocks[end].at[i]);
        }
        Panel panel = shared;
        add_lines(planner, &panel, first, end);
        if (panel.lines.count && across)
            add_panel(planner, body, repeated, (taken + 0.25) / (across + 0.25), panel);
        else if (panel.lines.count && !add_parts(planner, body, panel))
            return false;
    }
    return true;
}

bool panels_plan(const Words *words, const Sheet *sheet, Typeface *face, XY room, Panels *panels)
{
    Job *job = words->job;
    const Table *table = sheet->table;
    Planner planner = {.job = job,
                       .width = room.x,
                       .panels = panels,
                       .blocks = NEW(job, PageColumns, sheet->blocks),
                       .model = {.sheet = sheet,
                                 .face = face,
                                 .words = words,
                                 .parts = 1,
                                 .leading = face->style->leading,
                                 .turned = face->style->turned_heads && !table_is_two_way(table)}};
    PageColumns blank = {0}, widest = {0};
    remarks_wrap(sheet, face, room);
    planner.stub = new_column(&planner.model, STUB, table->stub);
    for (int i = 0; i < table->columns.count; i++)
        if (column_in_body(table, i))
            PUSH(job, blank, new_column(&planner.model, 0, i));
    if (!blank.count && table_is_two_way(table))
        return FAIL(job, table->part->place,
                    "the table has no column but its arguments; add one, such as h");
    double most = -1;
    for (int block = 0; block < sheet->blocks; block++) {
        PageColumns columns = planner.blocks[block] = measure_block(&planner, blank, block);
        double own = set_widths(&planner.model, columns.at, columns.count, SMALLEST_FIGURES);
        widest = own > most ? columns : widest;
        most = fmax(most, own);
    }
    if (room_beside_stubs(&planner, SMALLEST_FIGURES, false) < 1)
        return FAIL(job, table->part->place,
                    "the first column does not fit on this paper, even at 7 pt; use fewer digits, "
                    "another unit or wider paper");
    int most_lines = (int)(room.y / (CLOSEST_LEADING * face->style->leading));
    /* The repeated argument is given up before the table is cut in two. */
    bool repeated = face->style->repeat_argument && widest.count > 4;
    bool fluid = !table_is_two_way(table) &&
                 (add_fluid_panel(&planner, widest, repeated, most_lines) ||
                  (repeated && add_fluid_panel(&planner, widest, false, most_lines)));
    if (table_is_two_way(table))
        keep_units_whole(&planner, widest);
    if (!fluid && !add_blocks(&planner, widest))
        return false;
    if (table_is_two_way(table))
        make_heads_alike(*panels);
    return job->status == STEAMTAB_OK;
}
