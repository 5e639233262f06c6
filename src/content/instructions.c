#include "content/instructions.h"

#include "base/rich.h"
#include "config.h"
#include "content/account.h"
#include "content/heads.h"
#include "content/notes.h"
#include "content/terms.h"

/* The phrase has a bar after its label. */
static void add_line(const Words *words, Instructions *all, const char *phrase)
{
    Job *job = words->job;
    PUSH(job, all->lines,
         ((Instruction){rich_plain(job, phrase_part(words, phrase, 0)),
                        rich_plain(job, phrase_part(words, phrase, 1))}));
}

static void add_remark(const Words *words, Instructions *all, const char *label, const char *text)
{
    if (text)
        PUSH(words->job, all->lines,
             ((Instruction){rich_plain(words->job, label), rich_plain(words->job, text)}));
}

static void add_lines(const Words *words, const Calculator *calculator, Instructions *all)
{
    const Conditions *conditions = &calculator->conditions;
    const Model *model = conditions->model;
    Columns columns = calculator->sheets[0].columns;
    add_line(words, all, SAY(words, "calculator.use"));
    add_line(words, all, SAY(words, "calculator.more_rows"));
    add_line(words, all, SAY(words, "calculator.empty_cells"));
    add_remark(words, all, SAY(words, "workbook.range"), range_sentence(words, model));
    if (unit_is_relative(&columns_find(columns, "p")->unit))
        add_remark(words, all, "", barometer_note(words, conditions));
    else
        add_remark(words, all, "", SAY(words, "calculator.absolute"));
    add_line(words, all, SAY(words, "calculator.method", "model", model_title(words, model)));
    add_remark(words, all, "", words_for(words, "datums", model->datum));
    add_remark(words, all, "", changes_notice(words, model));
    add_line(words, all, SAY(words, "calculator.working"));
    add_remark(words, all, SAY(words, "workbook.program"), "steamtab " STEAMTAB_VERSION);
    add_remark(words, all, "", "");
    for (int i = 0; i < columns.count; i++)
        add_remark(words, all, columns.at[i].id, column_name(words, NULL, &columns.at[i]));
}

Instructions instructions_for(const Words *words, const Calculator *calculator)
{
    Job *job = words->job;
    Instructions all = {
        .title = rich_plain(job, SAY(words, "calculator.title")),
        .sheet = rich_plain(job, SAY(words, "calculator.instructions")),
        .coefficients_sheet = rich_plain(job, SAY(words, "calculator.coefficients")),
        .coefficient_heads = text_split(job, rich_plain(job, SAY(words, "calculator.heads")), '|'),
        .notes = {[NOTE_INCOMPLETE] = SAY(words, "calculator.incomplete"),
                  [NOTE_NO_NUMBER] = SAY(words, "calculator.no_number"),
                  [NOTE_OUT_OF_RANGE] = SAY(words, "calculator.out_of_range"),
                  [NOTE_ON_LINE] = SAY(words, "calculator.on_line"),
                  [NOTE_NOT_CONVERGED] = SAY(words, "calculator.not_converged")}};
    for (int i = 0; i < ROW_NOTES; i++)
        all.notes[i] = rich_plain(job, all.notes[i]);
    for (Phase phase = LIQUID; phase <= SUPERCRITICAL; phase++)
        all.phases[phase] = rich_plain(job, words_for(words, "cells", phase_name(phase)));
    add_lines(words, calculator, &all);
    return all;
}
