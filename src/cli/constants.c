#include "cli/invocation.h"
#include "content/constants_file.h"

static bool run(Invocation *call)
{
    Settings settings;
    Conditions conditions;
    return invocation_conditions(call, true, &settings, &conditions) &&
           outputs_write_editable(call->outputs, call->output,
                                  model_constants_file(call->job, conditions.model));
}

const Command CONSTANTS_COMMAND = {"constants",
                                   "a model's constants, as a file to edit",
                                   "MODEL [-o FILE]",
                                   "output, " MODEL_FLAGS,
                                   0,
                                   1,
                                   "  steamtab constants goodenough -o mine.ini\n"
                                   "  steamtab constants peabody --set latitude=42.36\n",
                                   "Writes every constant with its meaning, unit and provenance. "
                                   "--constants reads the file back.\n\n"
                                   "  -o FILE            standard output by default\n" MODEL_HELP,
                                   .run = run};
