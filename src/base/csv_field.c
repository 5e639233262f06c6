#include "base/csv_field.h"

#include "base/decimals.h"
#include "base/text.h"

#include <string.h>

const char *csv_field(Job *job, char separator, const char *text)
{
    if (*text && strchr("=+-@", *text) && !is_figure(text))
        text = text_format(job, "'%s", text);
    if (!strchr(text, separator) && !strchr(text, '"'))
        return text;
    return text_format(job, "\"%s\"", text_replace(job, text, "\"", "\"\""));
}
