#include "analysis/fit.h"
#include "cli/invocation.h"
#include "system/files.h"

#include <string.h>

static bool run(Invocation *call)
{
    Job *job = call->job;
    const char *file, *residuals;
    Observations observations;
    Stream stream;
    Settings settings;
    Conditions conditions;
    if (!invocation_conditions(call, false, &settings, &conditions) ||
        !input_open(job, call->words.at[0], &stream) ||
        !observations_read(job, stream, &call->flags, &conditions, &observations) ||
        !observations_fit(job, &observations, &file, &residuals) ||
        !outputs_write_editable(call->outputs, call->output, file))
        return false;
    bool on_screen =
        !call->output || strcmp(call->output, "-") == 0 || text_starts(call->output, "/dev/");
    return on_screen ||
           outputs_write_text(call->outputs, NULL, text_replace(job, residuals, "; ", ""));
}

const Command FIT_COMMAND = {
    "fit",
    "turn observed t and p into a constants file",
    "DATA [--sheet NAME] [--given LIST] [-o FILE]",
    "output, sheet, given, barometer, altitude",
    1,
    1,
    "  steamtab fit benzene.csv -o benzene.ini\n",
    "DATA is CSV or XLSX, with a header such as 't [degC],p [mmHg]' and five or more "
    "observations.\n"
    "Five that are equally spaced are fitted exactly, by Peabody's method; any others by "
    "least\nsquares. "
    "The file defines a new vapor: use it with --constants.\n\n"
    "  -o FILE            standard output by default\n" SHEET_HELP
    "  --given LIST       the columns, if their headings do not tell: \"t=#1 [degC], p=#2 "
    "[mmHg]\"\n"
    "  --barometer P      for observations in gauge pressure; or --altitude H\n",
    .run = run};
