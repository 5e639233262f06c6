/* A model's constants, each with its meaning and provenance, and the user's changes to them. */
#ifndef STEAMTAB_MODELS_CONSTANTS_H
#define STEAMTAB_MODELS_CONSTANTS_H

#include "base/inifile.h"

/* Which tables need a constant. A book lists only those that it uses. */
typedef enum { TOPIC_STEAM, TOPIC_TRANSPORT, TOPIC_ICE, TOPIC_DIELECTRIC, TOPIC_COUNT } Topic;

typedef struct {
    const char *name, *meaning, *unit;
    const char *symbol; /* as its equation writes it, in the notation of rich_compile(); or NULL */
    const char *provenance; /* printed, restored or supplied; NULL is supplied */
    const char *series;     /* a coefficient's sum, by its name in templates/words; or NULL */
    const char
        *term; /* the exponents that its file writes after a bar, as "d = 1, t = 0.5"; or NULL */
    const char *text; /* the figures as the source writes them, or NULL */
    double *value;    /* NaN if the constant is optional and not given */
    double original;
    bool changed; /* by the user */
    bool derived; /* recomputed from other constants that the user changed */
    Topic topic;
    Place place;
} Constant;

typedef LIST(Constant) Constants;

/* Registers `*target` as a constant with the given value, for coefficients compiled in. */
void constants_declare(Job *job, Constants *constants, Constant constant, double *target,
                       double value);

typedef struct {
    const char *name;
    double value;
} Named;

/* Registers each of a sum's coefficients as PREFIX_NAME, in the series `series`. */
void constants_declare_series(Job *job, Constants *constants, const char *series,
                              const char *prefix, const Named *named, int count, double *targets);
#define DECLARE_SERIES(job, model, series, prefix, named, targets)                                 \
    constants_declare_series(job, &(model)->constants, series, prefix, named, COUNT(named), targets)

/* Declares the entries of a built-in file, "name = value ; provenance | unit | meaning | symbol".
 * An entry that is there already takes the new value, and whichever of the four are given. */
bool constants_define(Job *job, Constants *constants, const Section *section);

/* Applies one of the user's changes. Fails on a value that is not a number, and on an unknown name;
 * but with `takes_terms`, one that has exponents is added. */
bool constants_change(Job *job, Constants *constants, const Entry *entry, bool takes_terms);

/* By its name; or NULL. */
Constant *constant_find(const Constants *constants, const char *name);

/* The value of PREFIX + NAME, or NaN. */
double constant_value(const Constants *constants, const char *prefix, const char *name);

/* Ten to the power of a constant that is given as its logarithm. */
double constant_antilog(const Constants *constants, const char *name);

/* Whether the user has changed it, or it has been derived anew. */
bool constant_moved(const Constants *constants, const char *name);

/* Gives a constant the value that follows from others, unless the user has set it. */
void constant_derive(Constants *constants, const char *name, double value);

/* The shortest decimal that reads back as `value`. */
const char *constant_figures(Job *job, double value);

#endif
