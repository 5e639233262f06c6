/* Matching the names that users type, and suggesting the right one. */
#ifndef STEAMTAB_BASE_NAMES_H
#define STEAMTAB_BASE_NAMES_H

#include "base/job.h"

/* Equal but for the case of ASCII letters, and with '-' the same as '_'. */
bool same_name(const char *a, const char *b);

/* Whether the name is one of those between bars, by its letters and digits alone: "IAPWS-95" is
 * "iapws95". */
bool name_is_among(const char *name, const char *names);

/* The index of the first that is the same_name() as `name`, or -1. */
int names_find(Names names, const char *name);

/* Adds `name` unless it is there. */
void names_add(Job *job, Names *names, const char *name);

/* The choice that `name` is, but for two neighboring letters swapped; or NULL. */
const char *names_unswapped(Names choices, const char *name);

/* Records "unknown WHAT 'name'; did you mean ...?", with the choices if they are few. It suggests
 * only what could be a slip of the fingers for one choice and no other. */
void names_reject(Job *job, Place place, const char *what, const char *name, Names choices);
#define FAIL_UNKNOWN(...) (names_reject(__VA_ARGS__), job_failure())

/* Finds `name` in a comma-separated list of choices, or fails. */
bool names_choose(Job *job, Place place, const char *what, const char *name, const char *choices,
                  int *index);

#endif
