#include "emit/lookup_formulas.h"

#include "base/text.h"
#include "emit/spreadsheet.h"

#define TEXT(...) text_format(job, __VA_ARGS__)

const char *const STRETCH_ROWS[STRETCH_ROW_COUNT] = {
    "all_p", "all_least", "all_most", "all_gas", "all_first", "all_last", "all_column"};

double stretch_member(const Stretch *stretch, int row)
{
    const double members[STRETCH_ROW_COUNT] = {
        stretch->p,         stretch->least,    stretch->most,  stretch->gas,
        stretch->first_row, stretch->last_row, stretch->column};
    return members[row];
}

static const char *const ISOBARS[] = {"lower", "higher"};

static const Table *table_of(const WrittenTable *written)
{
    return written->stretches.table;
}

/* All of a sheet below its heads. */
static const char *body_of(Job *job, const WrittenTable *written, int sheet)
{
    const Table *table = table_of(written);
    int columns = table->matrices ? written->stretches.columns
                                  : table_data_columns(table) + written->adds_basis;
    return TEXT("%s$A$2:$%s$%d", sheet_prefix(job, written->sheets.at[sheet]),
                column_letters(job, columns - 1), written->stretches.rows + 1);
}

/* Adds the values of `range` on either side of `x`, as NAME_0 and NAME_1, and NAME_share, which is
 * how far it is from one to the other. If the range has `x` itself, both are that. */
static void add_bracket(Working *working, const char *name, const char *condition,
                        const char *range, const char *x)
{
    Job *job = working->job;
    const char *below = TEXT("{%s_below}", name), *low = TEXT("{%s_0}", name),
               *high = TEXT("{%s_1}", name);
    working_add(working, TEXT("%s_below", name), condition, "SUMPRODUCT(ISNUMBER(%s)*(%s<=%s))",
                range, range, x);
    working_add(working, TEXT("%s_0", name), condition, "SMALL(%s,%s)", range, below);
    working_add(working, TEXT("%s_1", name), TEXT("ISNUMBER(%s)", low),
                "IF(%s=%s,%s,SMALL(%s,%s+1))", low, x, low, range, below);
    working_add(working, TEXT("%s_share", name), TEXT("ISNUMBER(%s)", high),
                "IF(%s=%s,0,(%s-%s)/(%s-%s))", low, high, x, low, high, low);
}

/* Adds the rows of a bracket's two values, where its range begins at the row `first`. */
static void add_rows(Working *working, const char *name, const char *range, const char *first)
{
    Job *job = working->job;
    for (int i = 0; i < 2; i++)
        working_add(working, TEXT("%s_row_%d", name, i), TEXT("ISNUMBER({%s_share})", name),
                    "%s-1+MATCH({%s_%d},%s,0)", first, name, i, range);
}

static void along_the_line(Working *working, const WrittenTable *written)
{
    Job *job = working->job;
    const char *range = TEXT("INDEX(%s,0,{by})", body_of(job, written, 0));
    working_add(working, "by", "AND({filled}=1,COUNT({typed_p},{typed_t})=1)",
                "IF(ISNUMBER({typed_p}),%d,%d)", written->stretches.p + 1,
                written->stretches.argument + 1);
    add_bracket(working, "lower", "ISNUMBER({by})", range, "SUM({typed_p},{typed_t})");
    add_rows(working, "lower", range, "1");
    working_add(working, "trouble", "{filled}>0",
                "IF(ISNUMBER({by}),IF(COUNT({lower_row_0},{lower_row_1})=2,0,%d),%d)",
                OUTSIDE_THE_TABLE, NEEDS_ONE);
}

/* On each isobar just one stretch must have the argument. At the boiling point, two have it. */
static void between_isobars(Working *working, const WrittenTable *written)
{
    Job *job = working->job;
    const char *body = body_of(job, written, 0), *both = "COUNT({typed_p},{typed_t})=2";
    int argument = table_of(written)->matrices ? 1 : written->stretches.argument + 1;
    add_bracket(working, "p", both, "{all_p}", "{typed_p}");
    for (int i = 0; i < COUNT(ISOBARS); i++) {
        const char *name = ISOBARS[i], *found = TEXT("{%s_count}=1", name);
        const char *has_it =
            TEXT("({all_p}={p_%d})*({all_least}<={typed_t})*({all_most}>={typed_t})", i);
        working_add(working, TEXT("%s_count", name), "ISNUMBER({p_share})", "SUMPRODUCT(%s)",
                    has_it);
        const char *const members[] = {"gas", "first", "last", "column"};
        for (int k = 0; k < COUNT(members); k++)
            working_add(working, TEXT("%s_%s", name, members[k]), found, "SUMPRODUCT(%s*{all_%s})",
                        has_it, members[k]);
        const char *range = TEXT("INDEX(%s,{%s_first},%d):INDEX(%s,{%s_last},%d)", body, name,
                                 argument, body, name, argument);
        add_bracket(working, name, found, range, "{typed_t}");
        add_rows(working, name, range, TEXT("{%s_first}", name));
    }
    working_add(
        working, "trouble", "{filled}>0",
        "IF(%s,IF(AND(ISNUMBER({p_share}),{typed_t}>=MIN({all_least}),{typed_t}<=MAX({all_most})),"
        "IF(AND(COUNT({lower_row_0},{lower_row_1},{higher_row_0},{higher_row_1})=4,{lower_gas}={"
        "higher_gas}),0,%d),%d),%d)",
        both, NO_ROWS_OF_ONE_PHASE, OUTSIDE_THE_TABLE, NEEDS_BOTH);
}

Working lookup_working(Job *job, const WrittenTable *written)
{
    Working working = {.job = job};
    working_add(&working, "filled", "TRUE()", "2-COUNTBLANK({typed_p})-COUNTBLANK({typed_t})");
    (table_is_two_way(table_of(written)) ? between_isobars : along_the_line)(&working, written);
    return working;
}

bool lookup_shows(const WrittenTable *written, int column)
{
    const Table *table = table_of(written);
    if (!table->matrices)
        return column < table_data_columns(table) + written->adds_basis;
    return column < table->columns.count &&
           (column == written->stretches.p || column == written->stretches.argument ||
            table->matrices >> column & 1);
}

int lookup_neighbors(const WrittenTable *written)
{
    return table_is_two_way(table_of(written)) ? 4 : 2;
}

static const char *if_all_is_well(Job *job, const char *formula)
{
    return TEXT("IF(AND(ISNUMBER({trouble}),{trouble}=0),%s,\"\")", formula);
}

const char *lookup_neighbor(Job *job, const WrittenTable *written, int neighbor, int column)
{
    uint64_t matrices = table_of(written)->matrices;
    const char *isobar = ISOBARS[neighbor / 2], *across = TEXT("%d", matrices ? 1 : column + 1);
    int sheet = 0;
    if (matrices && column == written->stretches.p)
        return if_all_is_well(job, TEXT("{p_%d}", neighbor / 2));
    if (matrices && column != written->stretches.argument) {
        sheet = __builtin_popcountll(matrices & ((UINT64_C(1) << column) - 1));
        across = TEXT("{%s_column}", isobar);
    }
    const char *cell = TEXT("INDEX(%s,{%s_row_%d},%s)", body_of(job, written, sheet), isobar,
                            neighbor % 2, across);
    return if_all_is_well(job, TEXT("IF(ISBLANK(%s),\"\",%s)", cell, cell));
}

static const char *blend(Job *job, const char *from, const char *to, const char *share)
{
    return TEXT("((1-%s)*%s+%s*%s)", share, from, share, to);
}

/* Between the isobars of a gas it is p·v that is nearly straight, as the books say. */
static const char *across_isobars(Job *job, const WrittenTable *written, int column,
                                  const char *const ends[2])
{
    const Column *columns = table_of(written)->columns.at;
    const char *plain = blend(job, ends[0], ends[1], "{p_share}");
    if (columns[column].unit.quantity != Q_VOLUME)
        return plain;
    const char *offset =
        figure_text(job, columns[written->stretches.p].unit.offset, (Precision){FULL, 0});
    const char *work = blend(job, TEXT("({p_0}+%s)*%s", offset, ends[0]),
                             TEXT("({p_1}+%s)*%s", offset, ends[1]), "{p_share}");
    return TEXT("IF({lower_gas}=1,%s/({typed_p}+%s),%s)", work, offset, plain);
}

const char *lookup_interpolated(Job *job, const WrittenTable *written, int column, Names neighbors)
{
    const char *ends[2] = {0};
    for (int isobar = 0; isobar < COUNT(ISOBARS) && 2 * isobar < neighbors.count; isobar++) {
        const char *const *rows = neighbors.at + 2 * (size_t)isobar;
        ends[isobar] = blend(job, rows[0], rows[1], TEXT("{%s_share}", ISOBARS[isobar]));
    }
    return TEXT("IF(COUNT(%s)=%d,%s,\"\")", text_join(job, neighbors, ","), neighbors.count,
                ends[1] ? across_isobars(job, written, column, ends) : ends[0]);
}
