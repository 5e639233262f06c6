/* The web page is built without the libraries that read a workbook. */
#include "readings/workbook.h"

bool workbook_open(Job *job, SheetChoice choice, Stream *stream, Names *others)
{
    (void)choice, (void)others;
    return FAIL(
        job, ((Place){stream->name, 0}),
        "the web page cannot read a workbook; save the sheet as CSV, or use the installed program");
}
