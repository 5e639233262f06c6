#include "cli/invocation.h"
#include "engine/precision.h"
#include "units/quantity.h"

static bool run(Invocation *call)
{
    Job *job = call->job;
    Names quantity = call->words;
    const char *name = quantity.at[--quantity.count];
    const Entry *digits = section_entry(&call->flags, "digits");
    Column result = {.precision = {SIGNIFICANT, 9}};
    Settings settings;
    Conditions conditions;
    double value;
    if (!invocation_conditions(call, false, &settings, &conditions) ||
        !precision_read(&settings, NULL, &(Columns){&result, 1, 1}) ||
        !quantity_convert(job, text_join(job, quantity, " "), name, conditions_basis(&conditions),
                          &result.unit, &value))
        return false;
    const char *figure = digits ? figure_text(job, value, result.precision)
                                : figure_short(job, value, result.precision.digits);
    return outputs_write_text(call->outputs, NULL,
                              text_format(job, "%s %s\n", figure, result.unit.id));
}

const Command CONVERT_COMMAND = {
    "convert",
    "convert a quantity to another unit",
    "\"NUMBER UNIT\" UNIT",
    "digits, " MODEL_FLAGS,
    2,
    6,
    "  steamtab convert \"150 psig\" bar\n"
    "  steamtab convert \"28 inHg vac\" kPa --barometer \"29.4 inHg\"\n",
    "'steamtab list units' shows the units.\n\n"
    "  --barometer P      what gauge pressure and vacuum are reckoned from\n"
    "  --digits N         significant figures, or full; up to 9 by default\n",
    .run = run};
