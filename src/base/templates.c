#include "base/templates.h"

#include "base/names.h"
#include "base/text.h"

#include <string.h>

const Template *template_find(const char *folder, const char *name)
{
    for (const Template *entry = TEMPLATES; entry->folder; entry++)
        if (strcmp(entry->folder, folder) == 0 && same_name(entry->name, name))
            return entry;
    return NULL;
}

Names template_names(Job *job, const char *folder)
{
    Names names = {0};
    for (const Template *entry = TEMPLATES; entry->folder; entry++)
        if (strcmp(entry->folder, folder) == 0)
            PUSH(job, names, entry->name);
    return names;
}

static const char BUILT_IN[] = " (built in)";

const char *template_label(Job *job, const Template *file)
{
    return text_format(job, "%s%s", file->name, BUILT_IN);
}

bool place_is_built_in(Place place)
{
    return place.file && text_ends(place.file, BUILT_IN);
}
