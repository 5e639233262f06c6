#include "content/cautions.h"

#include "base/letters.h"
#include "base/names.h"
#include "content/terms.h"

#include <string.h>

typedef struct {
    const char *sentence;
    Names models;
} Caution;

typedef LIST(Caution) Cautions;

static void add_sentences(const Words *words, const Model *model, const char *english,
                          Cautions *cautions)
{
    Job *job = words->job;
    for (const char *text = words_term(words, english); *text;) {
        const char *stop = strstr(text, ". "), *end = stop ? stop + 1 : text + strlen(text);
        const char *sentence = text_copy(job, text, (size_t)(end - text));
        int i = 0;
        while (i < cautions->count && strcmp(cautions->at[i].sentence, sentence) != 0)
            i++;
        if (i == cautions->count)
            PUSH(job, *cautions, ((Caution){sentence, {0}}));
        names_add(job, &cautions->at[i].models,
                  text_capitalised(job, model_short_title(words, model)));
        text = skip_blanks(end);
    }
}

void cautions_write(Prose *prose, Models models)
{
    Job *job = prose->job;
    Cautions cautions = {0};
    Names told = {0};
    for (int i = 0; i < models.count; i++) {
        add_sentences(prose->words, models.at[i], or_else(models.at[i]->reservation, ""),
                      &cautions);
        add_sentences(prose->words, models.at[i], or_else(models.at[i]->caution, ""), &cautions);
    }
    /* The sentences that are true of the same models make one paragraph. */
    for (int i = 0; i < cautions.count; i++) {
        const char *named = text_join(job, cautions.at[i].models, ", ");
        Names sentences = {0};
        if (names_find(told, named) >= 0)
            continue;
        PUSH(job, told, named);
        for (int k = i; k < cautions.count; k++)
            if (strcmp(text_join(job, cautions.at[k].models, ", "), named) == 0)
                PUSH(job, sentences, cautions.at[k].sentence);
        PROSE_SAY(prose, PARAGRAPH, "notes.rival", "model", named, "caution",
                  text_join(job, sentences, " "));
    }
}
