#include "content/constants_file.h"

#include "content/sources.h"

#include <math.h>
#include <string.h>

static void write_constant(Buffer *file, const Words *words, const Constant *constant)
{
    Job *job = file->job;
    const char *provenance = or_else(constant->provenance, "supplied");
    if (isnan(*constant->value))
        provenance = "optional";
    else if (isnan(constant->original))
        provenance = "given";
    else if (constant->changed || constant->derived)
        provenance = text_format(job, "%s from %s, which was %s",
                                 constant->changed ? "changed" : "recomputed",
                                 constant_figures(job, constant->original), provenance);
    else if (constant->text && text_ends(constant->text, "-10") && !strchr(constant->text, 'e'))
        provenance = text_format(job, "%s, as %s", provenance, constant->text);
    buffer_format(file, "\n; %s", constant_description(words, constant));
    if (*constant->unit)
        buffer_format(file, " [%s]", constant->unit);
    /* A recomputed constant stays a comment, so that it goes on following the others. */
    bool idle = isnan(*constant->value) || constant->derived;
    buffer_format(file, " (%s)\n%s%s =%s%s%s%s\n", provenance, idle ? "; " : "", constant->name,
                  isnan(*constant->value) ? "" : " ",
                  isnan(*constant->value) ? "" : constant_figures(job, *constant->value),
                  constant->term ? " | " : "", or_else(constant->term, ""));
}

const char *model_constants_file(Job *job, const Model *model)
{
    const Words *words = words_open(job, NULL, false);
    Buffer file = {.job = job};
    buffer_format(
        &file,
        "; Constants of the model %s. Edit a value and read the file with --constants FILE.\n"
        "; A constant that is left out keeps its value. Provenance: 'printed' stands in the "
        "source;\n"
        "; 'restored' is damaged in our copy, and fixed by the source's own check values; "
        "'supplied'\n"
        "; comes from elsewhere.\n\n[model]\nbase = %s\n",
        model->name, model->name);
    if (model->users_own)
        buffer_format(&file, "substance = %s\n", model->substance);
    if (model->formulation->take_datum)
        buffer_format(&file, "datum = %s\n", model->datum);
    if (model->authors_units->own[0])
        buffer_format(&file, "t_unit = %s\np_unit = %s\n", model->authors_units->own[0]->id,
                      model->authors_units->own[1]->id);
    buffer_put(&file, "\n[constants]\n");
    for (int i = 0; i < model->constants.count; i++)
        write_constant(&file, words, &model->constants.at[i]);
    return buffer_text(&file);
}
