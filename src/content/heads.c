#include "content/heads.h"

#include "base/letters.h"
#include "base/names.h"
#include "base/rich.h"
#include "content/terms.h"

#include <string.h>

enum { AT_HEAD, IN_SENTENCE };

static const Heading *styled(const Style *style, const Column *column)
{
    for (int i = style ? style->headings.count : 0; i-- > 0;)
        if (same_name(style->headings.at[i].id, column->property))
            return &style->headings.at[i].heading;
    return NULL;
}

static Heading in_language(const Words *words, const Heading *styles)
{
    return (Heading){words_head(words, styles->group), words_head(words, styles->words),
                     styles->symbol};
}

/* A language marks a side by a subscript, by primes, or by a Δ in front. With a subscript, c_p
 * becomes c_{p,f}. */
static const char *sided_symbol(const Words *words, const Column *column)
{
    Job *job = words->job;
    const char *symbol = column->row->symbol, *bar = strchr(symbol, '_'),
               *mark = words_for(words, "symbols", column->side);
    if (strcmp(column->property, "h_fg") == 0)
        return words_for(words, "symbols", "latent");
    if (is_letter(*mark) && bar)
        symbol = text_format(job, "%.*s_{%s,%s}", (int)(bar - symbol), symbol, bar + 1, mark);
    else if (is_letter(*mark))
        symbol = text_format(job, "%s_{%s}", symbol, mark);
    else if (text_starts(mark, "Δ"))
        symbol = text_format(job, "%s%s", mark, symbol);
    else
        symbol = text_format(job, "%s%s", symbol, mark);
    return rich_of(job, text_format(job, "$%s$", symbol));
}

static const char *symbol_of(const Words *words, const Column *column)
{
    const char *symbol = column->row->symbol;
    if (column->side)
        return sided_symbol(words, column);
    return *symbol ? rich_of(words->job, text_format(words->job, "$%s$", symbol)) : "";
}

static const char *name_of(const Words *words, const Column *column, int form)
{
    const char *id = or_else(column->row->words, column->row->id);
    bool own = column->of_any_fluid && words_have(words, "fluids", id);
    return phrase_part(words, words_for(words, own ? "fluids" : "columns", id), form);
}

static Heading catalogued(const Words *words, const Column *column, int form)
{
    const char *name = name_of(words, column, form);
    const char *symbol = symbol_of(words, column);
    return column->side
               ? (Heading){name, phrase_part(words, words_for(words, "sides", column->side), form),
                           symbol}
               : (Heading){"", name, symbol};
}

const char *heading_line(const Words *words, Heading heading)
{
    return *heading.group
               ? SAY(words, "heads.grouped", "group", heading.group, "words", heading.words)
               : heading.words;
}

Heading heading_of(const Words *words, const Style *style, const Column *column)
{
    if (column->heading)
        return (Heading){"", column->heading, ""};
    const Heading *own = styled(style, column);
    Heading heading = own ? in_language(words, own) : catalogued(words, column, AT_HEAD);
    if (column->point)
        return (Heading){column->point, heading_line(words, heading), heading.symbol};
    return column->other ? (Heading){heading_line(words, heading),
                                     model_short_title(words, column->other), heading.symbol}
                         : heading;
}

const char *unit_label(const Words *words, const Style *style, const Unit *unit)
{
    for (int i = style->units.count; i-- > 0;)
        if (strcmp(style->units.at[i].id, unit->id) == 0)
            return words_term(words, style->units.at[i].heading.words);
    return words_unit(words, unit);
}

Heading heading_on_page(const Words *words, const Table *table, int column)
{
    Heading heading = heading_of(words, table->part->style, &table->columns.at[column]);
    if (column == table->stub)
        return (Heading){"", heading_line(words, heading), heading.symbol};
    return table_is_two_way(table)
               ? (Heading){"",
                           *heading.symbol && !table->columns.at[column].other ? "" : heading.words,
                           heading.symbol}
               : heading;
}

const char *column_name(const Words *words, const Style *style, const Column *column)
{
    const Heading *own = styled(style, column);
    return own ? heading_line(words, in_language(words, own))
               : text_capitalised(words->job,
                                  heading_line(words, catalogued(words, column, IN_SENTENCE)));
}

/* A style gives only a head, which begins with a capital; a turned one has one to each word. */
static const char *name_in_sentence(const Words *words, const Style *style, const Column *column)
{
    const Heading *own = styled(style, column);
    if (!own || strcmp(own->words, catalogued(words->english, column, AT_HEAD).words) == 0)
        return catalogued(words, column, IN_SENTENCE).words;
    if (words_term(words, own->words) != own->words)
        return words_term(words, own->words);
    char *name = text_copy(words->job, own->words, strlen(own->words));
    for (char *at = name; *at; at++)
        if (at == name || (style->turned_heads && at[-1] == ' '))
            *at = lower_case(*at);
    return name;
}

const char *table_legend(const Words *words, const Table *table)
{
    const Style *style = table->part->style;
    Names entries = {0};
    for (int i = 0; i < table->columns.count; i++) {
        const Column *column = &table->columns.at[i];
        Heading heading = heading_of(words, style, column);
        if (column_in_body(table, i) && *heading.symbol && *heading.words)
            names_add(words->job, &entries,
                      SAY(words, "heads.legend_entry", "symbol", heading.symbol, "name",
                          name_in_sentence(words, style, column)));
    }
    return entries.count ? SAY(words, "heads.legend", "entries", words_list(words, entries)) : "";
}

const char *cell_with_unit(const Words *words, const Table *table, const SheetRow *row, int column)
{
    const char *cell = row->cells[column];
    return figure_is_plain(cell)
               ? words_quantity(words, cell, words_unit(words, &table->columns.at[column].unit))
               : cell;
}

/* Over one or two columns there is no room for symbols. */
const char *block_title(const Words *words, const Sheet *sheet, int block)
{
    const Table *table = sheet->table;
    const SheetRow *row = sheet_first_row(sheet, block);
    Names lines = {0};
    int width = 0;
    for (int i = 0; i < table->columns.count; i++)
        width += column_in_body(table, i);
    for (int i = 0; i < table->columns.count; i++) {
        if (!(table->heads >> i & 1))
            continue;
        const char *value = cell_with_unit(words, table, row, i);
        PUSH(words->job, lines,
             width <= 2 ? value
                        : SAY(words, "heads.block", "value", value, "symbol",
                              heading_of(words, table->part->style, &table->columns.at[i]).symbol));
    }
    if (row->slot < 0) {
        int t = (int)(columns_find(table->columns, "t") - table->columns.at);
        const char *value = cell_with_unit(words, table, row, t);
        if (row->old && row->marked >> t & 1)
            value = SAY(words, "errata.was", "new", value, "old", words_figure(words, row->old[t]));
        PUSH(words->job, lines,
             width <= 2 ? SAY(words, "heads.boiling_short", "value", value)
                        : SAY(words, "heads.boiling", "value", value));
    }
    return text_join(words->job, lines, "\n");
}

const char *row_label(const Words *words, const Table *table, int slot)
{
    if (table->kind->sides != BOTH_SIDES)
        return SAY(words, "rows.saturated");
    return slot == LIQUID_SLOT ? SAY(words, "rows.liquid") : SAY(words, "rows.vapor");
}

const char *row_label_in_text(const Words *words, int slot)
{
    return slot == LIQUID_SLOT ? SAY(words, "rows.liquid_in_text")
                               : SAY(words, "rows.vapor_in_text");
}

const char *rows_range(const Words *words, const Table *table, const SheetRow *first,
                       const SheetRow *last, int column)
{
    const char *start = first->cells[column], *end = cell_with_unit(words, table, last, column);
    return strcmp(start, last->cells[column]) == 0
               ? end
               : SAY(words, "captions.range", "first",
                     figure_is_plain(start) ? words_figure(words, start) : start, "last", end);
}

const char *column_symbol(const Words *words, const Table *table, int index)
{
    const Column *column = &table->columns.at[index];
    Heading heading = heading_of(words, table->part->style, column);
    const char *symbol =
        *heading.symbol ? heading.symbol : column_name(words, table->part->style, column);
    return column->other ? SAY(words, "reading.place_model", "symbol", symbol, "model",
                               model_short_title(words, column->other))
                         : symbol;
}

const char *property_name(const Words *words, const Column *column)
{
    return name_of(words, column, IN_SENTENCE);
}
