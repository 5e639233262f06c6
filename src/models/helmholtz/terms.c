#include "models/helmholtz/terms.h"

#include "base/number.h"
#include "base/text.h"

#include <string.h>

typedef enum { IDEAL_POWER, VIBRATION, POWER, DAMPED_POWER, BELL, ASSOCIATION, CRITICAL } Shape;

enum { MOST_EXPONENTS = 7 };

/* A term is known by the exponents that it names, in any order. */
static const struct {
    const char *names, *printed, *series;
} SHAPES[] = {
    [IDEAL_POWER] = {"t", "t", "ideal_powers"},
    [VIBRATION] = {"theta", "θ", "ideal_vibrations"},
    [POWER] = {"d, t", "d, t", "powers"},
    [DAMPED_POWER] = {"d, t, l", "d, t, l", "powers"},
    [BELL] = {"d, t, eta, epsilon, beta, gamma", "d, t, η, ε, β, γ", "bells"},
    [ASSOCIATION] = {"d, t, eta, epsilon, beta, gamma, b", "d, t, η, ε, β, γ, b", "association"},
    [CRITICAL] = {"a, b, beta, A, B, C, D", "a, b, β, A, B, C, D", "critical_terms"}};

/* Whether the pairs are just those of the shape. If so, `figures` has them in its order. */
static bool has_shape(Job *job, Names pairs, Shape shape, const char *figures[MOST_EXPONENTS])
{
    Names names = text_split(job, SHAPES[shape].names, ',');
    int found = 0;
    for (int i = 0; i < names.count && names.count == pairs.count; i++) {
        size_t length = strlen(names.at[i]);
        for (int k = 0; k < pairs.count && found == i; k++)
            if (text_starts(pairs.at[k], names.at[i]) && pairs.at[k][length] == '=')
                figures[found++] = pairs.at[k] + length + 1;
    }
    return found == names.count;
}

static bool read_exponents(Job *job, Constant *constant, Shape *shape, double *values)
{
    Names pairs = text_split(job, text_replace(job, constant->term, " ", ""), ','), shown = {0};
    const char *figures[MOST_EXPONENTS] = {0};
    for (*shape = 0; !has_shape(job, pairs, *shape, figures); ++*shape)
        if (*shape == CRITICAL)
            return FAIL(
                job, constant->place,
                "'%.80s' are not the exponents of any term; write them as in d = 1, t = 0.5, "
                "l = 2, or as 'steamtab constants r717' has them",
                constant->term);
    Names printed = text_split(job, SHAPES[*shape].printed, ',');
    for (int i = 0; i < printed.count; i++) {
        if (!number_parse(job, constant->place, "the exponent", figures[i], &values[i]))
            return false;
        PUSH(job, shown,
             text_format(job, "%s = %s", printed.at[i], constant_figures(job, values[i])));
    }
    constant->series = SHAPES[*shape].series;
    constant->meaning = text_join(job, shown, ", ");
    return true;
}

static bool is_whole(double value, int most)
{
    return value >= 0 && value <= most && value == floor(value);
}

static bool has_room(Job *job, const Constant *constant, int count, int most)
{
    return count < most ||
           FAIL(job, constant->place,
                "%s is over the limit of %d terms of its kind; use a shorter equation",
                constant->name, most);
}

static bool add_term(Job *job, const Constant *constant, Shape shape, const double *e,
                     Helmholtz *to)
{
    double n = *constant->value;
    if (shape >= POWER && shape < CRITICAL &&
        !(is_whole(e[0], HIGHEST_D) && (shape != DAMPED_POWER || is_whole(e[2], HIGHEST_L))))
        return FAIL(
            job, constant->place,
            "in %s, d must be a whole number up to %d, and l one up to %d; check the exponents",
            constant->name, HIGHEST_D, HIGHEST_L);
    if (shape == ASSOCIATION && !(e[6] > 0))
        return FAIL(job, constant->place,
                    "in %s, b must be positive; leave it out for a plain bell", constant->name);
    switch (shape) {
    case IDEAL_POWER:
        if (!has_room(job, constant, to->ideal_power_count, MOST_OTHER_TERMS))
            return false;
        to->ideal_powers[to->ideal_power_count++] = (PowerTerm){.t = e[0], .n = n};
        return true;
    case VIBRATION:
        if (!has_room(job, constant, to->vibration_count, MOST_OTHER_TERMS))
            return false;
        to->vibrations[to->vibration_count++] = (Vibration){n, e[0] / to->reducing_t};
        return true;
    case POWER:
    case DAMPED_POWER:
        if (!has_room(job, constant, to->power_count, MOST_TERMS))
            return false;
        to->powers[to->power_count++] = (PowerTerm){(int)e[2], (int)e[0], e[1], n};
        return true;
    case BELL:
    case ASSOCIATION:
        if (!has_room(job, constant, to->bell_count, MOST_OTHER_TERMS))
            return false;
        /* A term of association writes its η with the other sign. */
        to->bells[to->bell_count++] = (BellTerm){.d = (int)e[0],
                                                 .t = e[1],
                                                 .n = n,
                                                 .eta = shape == BELL ? e[2] : -e[2],
                                                 .epsilon = e[3],
                                                 .beta = e[4],
                                                 .gamma = e[5],
                                                 .b = e[6]};
        return true;
    default:
        if (!has_room(job, constant, to->critical_count, MOST_OTHER_TERMS))
            return false;
        to->criticals[to->critical_count++] = (CriticalTerm){.n = n,
                                                             .a = e[0],
                                                             .b = e[1],
                                                             .beta = e[2],
                                                             .big_a = e[3],
                                                             .big_b = e[4],
                                                             .big_c = e[5],
                                                             .big_d = e[6]};
        return true;
    }
}

bool terms_read(Job *job, Constants *constants, Helmholtz *equation)
{
    for (Constant *constant = constants->at; constant < constants->at + constants->count;
         constant++) {
        double exponents[MOST_EXPONENTS] = {0};
        Shape shape;
        if (constant->term && !(read_exponents(job, constant, &shape, exponents) &&
                                add_term(job, constant, shape, exponents, equation)))
            return false;
    }
    return true;
}
