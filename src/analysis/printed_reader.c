#include "analysis/printed_reader.h"

#include "analysis/derived.h"
#include "analysis/printed_layout.h"
#include "base/names.h"
#include "readings/printed_heading.h"

#include <math.h>
#include <string.h>

/* What the user has said of this field with --given, or NULL. */
static const Meaning *meaning_given(const InputRequest *request, const InputTable *input, int field)
{
    const PointRequest *asked = request->points.at;
    for (int k = 0; k < asked->count; k++)
        if (asked->asked[k].text && input->match.points->sources[k].field == field)
            return &input->match.points->sources[k].meaning;
    return NULL;
}

/* A printer names a property and its unit once, over "Sat. liquid", "Evap." and "Sat. vapor". */
static void inherit_from_left(Job *job, const Conditions *conditions, const ColumnTitle *title,
                              const PrintedColumn *left, PrintedHeading *heading)
{
    if (!heading->side || !left->side)
        return;
    if (!heading->meaning.evidence) {
        Meaning inherited = heading_as(job, conditions, left->what, title, NULL);
        if (!inherited.stray && names_only_a_phase(inherited.bare))
            heading->meaning = inherited;
    }
    Meaning *meaning = &heading->meaning;
    if (meaning->evidence && meaning->what == left->what && !meaning->has_unit && left->has_unit) {
        meaning->unit = left->unit;
        meaning->has_unit = true;
        meaning->doubt = NULL;
    }
}

static bool identify_column(Job *job, const InputRequest *request, Printed *printed, int field)
{
    const FileHeader *header = &printed->input.header;
    const ColumnTitle *title = &header->titles[field];
    const Meaning *given = meaning_given(request, &printed->input, field);
    PrintedHeading heading = printed_heading(job, request->conditions, title);
    int count = printed->columns.count;
    if (given)
        heading = (PrintedHeading){.meaning = *given};
    else if (count && printed->columns.at[count - 1].field == field - 1)
        inherit_from_left(job, request->conditions, title, &printed->columns.at[count - 1],
                          &heading);
    const Meaning *meaning = &heading.meaning;
    if (!meaning->evidence)
        return true;
    if (meaning->stray)
        return FAIL(job, header->place,
                    "'%.60s' in the heading '%.80s' is not a unit of %s; write one, as in [%s]",
                    meaning->stray, title->text, QUANTITIES[meaning->unit.quantity].name,
                    meaning->unit.id);
    for (int i = 0; i < meaning->unit_notes.count; i++)
        names_add(job, &job->notes, meaning->unit_notes.at[i]);
    PUSH(job, printed->columns,
         ((PrintedColumn){.field = field,
                          .what = meaning->what,
                          .side = heading.side,
                          .side_is_weak = heading.side_is_weak,
                          .of_saturation = heading.saturation,
                          .unit = meaning->unit,
                          .has_unit = meaning->has_unit || meaning->unit.quantity == Q_RATIO,
                          .true_unit = meaning->unit}));
    return true;
}

/* The pressures that a row sets over the columns. A merged cell of a sheet counts once. */
static Isobars isobars_in(Job *job, const Conditions *conditions, const Printed *printed,
                          const Record *row)
{
    Isobars isobars = {0};
    for (int i = 0; i < row->filled; i++) {
        IsobarLabel label;
        Reading reading;
        Decimals decimals = printed->input.decimals;
        if ((i && strcmp(row->fields[i].text, row->fields[i - 1].text) == 0) ||
            !isobar_label_read(job, conditions, row->fields[i].text, &label) ||
            !reading_parse(label.figure, decimals, &reading))
            continue;
        double p = unit_to_inner(&label.unit, reading.value);
        PUSH(job, isobars, ((Isobar){i, p, quantity_text(job, &label.unit, p)}));
    }
    return isobars;
}

/* Those of the lowest of the rows that has any. */
static Isobars isobars_among(Job *job, const Conditions *conditions, const Printed *printed,
                             RecordList rows)
{
    Isobars isobars = {0};
    for (int i = rows.count; i-- > 0 && !isobars.count;)
        isobars = isobars_in(job, conditions, printed, rows.at[i]);
    return isobars;
}

static PrintedCell cell_of(const char *text, Decimals decimals)
{
    Reading reading;
    if (reading_parse(text, decimals, &reading))
        return (PrintedCell){reading.value, reading.resolution, reading.resolution, FIGURE_PRINTED};
    WordList words = word_list_of(text);
    if (has_word(&words, "SAT SATD SATUR* SÄTT* GESÄTT*"))
        return (PrintedCell){NAN, NAN, NAN, AT_SATURATION};
    /* A scan reads 0 as O and 1 as l. A dash or a word is no slip. */
    return (PrintedCell){NAN, NAN, NAN,
                         strpbrk(text, "0123456789") ? GARBLED_FIGURE : NOTHING_PRINTED};
}

static bool add_row(Job *job, Printed *printed, const Record *record, Isobars isobars)
{
    if (printed->rows.count == MOST_PROOFED_ROWS)
        return FAIL(job, record->place,
                    "the table has more than the limit of 100,000 rows; divide it");
    PrintedRow row = {record_keep(job, record), NEW(job, PrintedCell, printed->columns.count),
                      isobars};
    for (int i = 0; i < printed->columns.count; i++)
        row.cells[i] =
            cell_of(record_text(record, printed->columns.at[i].field), printed->input.decimals);
    PUSH(job, printed->rows, row);
    return true;
}

/* `isobars` stand over the first rows. A row of further ones may follow any of them. */
static bool read_rows(Job *job, const Conditions *conditions, Printed *printed, Isobars isobars)
{
    InputTable *input = &printed->input;
    const char *aside;
    for (const Record *record; (record = input_table_next(input, &aside));) {
        Isobars own = isobars_in(job, conditions, printed, record);
        /* The figures in such a row are boiling points. */
        if (own.count && count_figures(record) <= own.count) {
            isobars = own;
            input->asides -= aside != NULL;
        } else if (!aside && !add_row(job, printed, record, isobars)) {
            return false;
        }
    }
    input_table_note_asides(input);
    return job->status == STEAMTAB_OK;
}

/* A book prints an isobar's pressure once, so an empty argument is that of the row above. That
 * holds for a pressure, and for the left one of two arguments. */
static void repeat_arguments(Printed *printed)
{
    for (int b = 0; b < printed->blocks.count && !printed->saturated; b++) {
        const int *sources = printed->blocks.at[b].arguments;
        for (int k = 0; k < 2; k++) {
            int column = sources[k];
            if (column < 0 || !(printed->arguments[k] == GIVEN_P || column < sources[!k]))
                continue;
            for (PrintedRow *row = printed->rows.at + 1;
                 row < printed->rows.at + printed->rows.count; row++) {
                const char *text =
                    skip_blanks(record_text(row->record, printed->columns.at[column].field));
                if (!*text || name_is_among(text, "\"|〃|„|″|do.|ditto"))
                    row->cells[column] = row[-1].cells[column];
            }
        }
    }
}

/* Counts the figures, and tells of the first rows whose figures belong to no state. */
static void count_figures_to_proof(Job *job, Printed *printed)
{
    enum { MOST_TOLD = 5 };
    int told = 0;
    for (const PrintedRow *row = printed->rows.at; row < printed->rows.at + printed->rows.count;
         row++) {
        bool unplaced = false;
        for (int i = 0; i < printed->columns.count; i++) {
            const PrintedColumn *column = &printed->columns.at[i];
            Given given[2];
            if (column->is_argument || row->cells[i].kind != FIGURE_PRINTED)
                continue;
            printed->figures++;
            unplaced = unplaced || !printed_arguments(printed, row, column->block, given);
        }
        if (unplaced && told++ < MOST_TOLD)
            job_note(job, row->record->place,
                     "this row's argument is not a figure, or it has more fields than the header, "
                     "so it is not proofed");
    }
}

bool printed_read(Job *job, Stream stream, const InputRequest *request, Printed *printed)
{
    const Conditions *conditions = request->conditions;
    const InputTable *input = &printed->input;
    *printed = (Printed){.molar_mass = conditions_basis(conditions).molar_mass};
    if (!input_table_open(job, stream, request, &printed->input))
        return false;
    if (input->header.width > MOST_PROOFED_COLUMNS)
        return FAIL(job, input->header.place,
                    "the table has more than the limit of 60 columns; divide it");
    for (int field = 0; field < input->header.width; field++)
        if (!identify_column(job, request, printed, field))
            return false;
    Isobars isobars = isobars_among(job, conditions, printed, input->header.rows);
    bool only_in_title = !isobars.count;
    if (only_in_title)
        isobars = isobars_among(job, conditions, printed, input->above);
    if (!read_rows(job, conditions, printed, isobars))
        return false;
    if (printed->rows.count) {
        if (!printed_lay_out(job, request, only_in_title, printed))
            return false;
        repeat_arguments(printed);
        count_figures_to_proof(job, printed);
    }
    if (!printed->figures)
        return FAIL(job, input->header.place,
                    "there is no figure under the header to proof; add the table's rows");
    derived_columns_find(printed);
    return true;
}
