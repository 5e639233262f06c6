#include "emit/latex/templates.h"

#include "base/text.h"
#include "system/files.h"

#include <string.h>

bool latex_template(Job *job, const Book *book, const char *name, const char **text)
{
    *text = (const char *)template_find("latex", name)->text;
    if (!book->templates)
        return true;
    if (!path_is_folder(book->templates))
        return FAIL_SYSTEM(job, settings_entry(&book->settings, NULL, "templates")->place,
                           "%s is not a folder; name the one that holds your preamble.tex, "
                           "book.tex or fragment.tex",
                           book->templates);
    const char *path = text_format(job, "%s/%s.tex", book->templates, name);
    return !path_is_file(path) || input_read(job, NOWHERE, path, text);
}

/* The binding whose @NAME@ the text begins with, or NULL. */
static const Binding *binding_at(const char *text, const Binding *bindings, int count)
{
    if (*text != '@')
        return NULL;
    for (int i = 0; i < count; i++)
        if (text_starts(text + 1, bindings[i].name) && text[1 + strlen(bindings[i].name)] == '@')
            return &bindings[i];
    return NULL;
}

const char *latex_bind(Job *job, const char *text, const Binding *bindings, int count)
{
    Buffer out = {.job = job};
    while (*text) {
        const Binding *binding = binding_at(text, bindings, count);
        if (binding) {
            buffer_put(&out, binding->value);
            text += strlen("@@") + strlen(binding->name);
        } else {
            buffer_char(&out, *text++);
        }
    }
    return buffer_text(&out);
}

bool latex_template_halves(Job *job, const Book *book, const char *name, const char *halves[2])
{
    const char *text;
    if (!latex_template(job, book, name, &text))
        return false;
    const char *body = strstr(text, "@BODY@");
    if (!body)
        return FAIL(job, NOWHERE, "%s/%s.tex has no @BODY@; put it where the tables should go",
                    book->templates, name);
    halves[0] = text_copy(job, text, (size_t)(body - text));
    halves[1] = body + strlen("@BODY@");
    return true;
}
