#include "analysis/side_effects.h"

#include "analysis/consistency.h"
#include "base/names.h"
#include "content/terms.h"
#include "models/sanity.h"

#include <string.h>

/* A step is opened if it grows by this share of the property, which shows in five figures, and by a
 * fifth of itself. */
#define VISIBLE_GROWTH 2e-5
#define NOTABLE_GROWTH 1.2

static void tell_step(const Words *words, const Model *model, const JoinStep *old,
                      const JoinStep *revised, Names *sentences)
{
    Job *job = words->job;
    names_add(job, sentences,
              SAY(words, "errata.opens_step", "model", model_short_title(words, model), "where",
                  words_decimals(words, revised->where), "property", revised->what, "new",
                  words_decimals(words, deviation_text(job, revised->size)), "old",
                  words_decimals(words, deviation_text(job, old->size))));
}

/* Of the properties at one join, the one whose step grows most is named. */
static void tell_steps(const Words *words, const Model *old, const Model *revised, Names *sentences)
{
    JoinSteps before = join_steps(words, old), after = join_steps(words, revised);
    int worst = -1;
    double most = VISIBLE_GROWTH;
    for (int i = 0; i < after.count && before.count == after.count; i++) {
        double was = fabs(before.at[i].size), now = fabs(after.at[i].size);
        if (isfinite(after.at[i].limit) && now - was > most && now > NOTABLE_GROWTH * was) {
            worst = i;
            most = now - was;
        }
        bool join_ends =
            i + 1 == after.count || strcmp(after.at[i + 1].where, after.at[i].where) != 0;
        if (join_ends && worst >= 0) {
            tell_step(words, revised, &before.at[worst], &after.at[worst], sentences);
            worst = -1;
            most = VISIBLE_GROWTH;
        }
    }
}

void side_effects_tell(const Words *words, const Model *old, const Model *revised, Names *sentences)
{
    Prose unread = prose_new(words);
    if (!model_nonsense(words->job, revised))
        tell_steps(words, old, revised, sentences);
    if (!check_consistency(&unread, revised) && check_consistency(&unread, old))
        names_add(words->job, sentences,
                  SAY(words, "errata.fails_check", "model", model_short_title(words, revised),
                      "command", text_format(words->job, "steamtab check %s", revised->name)));
}
