/* One state from two properties as people type them, with a message for each way it can fail. */
#ifndef STEAMTAB_ENGINE_LOOKUP_H
#define STEAMTAB_ENGINE_LOOKUP_H

#include "book/column_list.h"
#include "solve/solve.h"

typedef struct {
    State state;
    const char *note; /* a caution, or "" */
} Lookup;

/* Reads "p=150 psig". */
bool given_parse(Job *job, const Conditions *conditions, const char *text, Given *given);

/* The same from an id and a number in the conditions' units. */
bool given_from_number(Job *job, const Conditions *conditions, const char *id, double value,
                       Given *given);

bool lookup_state(Job *job, const Conditions *conditions, Given first, Given second,
                  Lookup *lookup);

#endif
