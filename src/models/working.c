#include "models/working.h"

#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>

void working_add(Working *working, const char *name, const char *condition, const char *format, ...)
{
    /* Excel's limit on the length of a formula. */
    char formula[8192];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(formula, sizeof formula, format, arguments);
    va_end(arguments);
    const char *guarded =
        text_format(working->job, "IFERROR(IF(%s,%s,\"\"),\"\")", condition, formula);
    PUSH(working->job, working->cells, ((WorkingCell){name, guarded}));
}
