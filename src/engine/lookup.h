/* One state from two properties as people type them, with a message for each way it can fail. */
#ifndef STEAMTAB_ENGINE_LOOKUP_H
#define STEAMTAB_ENGINE_LOOKUP_H

#include "book/column_list.h"
#include "solve/solve.h"

typedef struct {
    State state;
    const char *note; /* a caution, or "" */
} Lookup;

/* The ids of the properties that may be given, in the order of Known. */
Names known_ids(Job *job);

/* Finds one by its id, or fails with the choices. */
bool known_parse(Job *job, Place place, const char *id, Known *what);

/* Reads "p=150 psig"; or "150 psig", where the unit tells which property it is. A bare number is
 * in the conditions' units, and the result in inner ones. */
bool given_parse(Job *job, const Conditions *conditions, const char *text, Given *given);

/* The same from an id and a number in the conditions' units. */
bool given_from_number(Job *job, const Conditions *conditions, const char *id, double value,
                       Given *given);

/* Fails if the two are not independent, or the model lacks one, whatever their values. */
bool pair_check(Job *job, const Conditions *conditions, Known first, Known second);

/* Asks for no more than the columns need. */
Question question_for(const Model *model, Known first, Known second, Columns columns);

/* Finds the state, with every property. Fails if the pair is out of range, is not independent,
 * or has several answers. */
bool lookup_state(Job *job, const Conditions *conditions, Given first, Given second,
                  Lookup *lookup);

/* Notes that any columns of the saturation line are taken at a state's pressure, where the pair
 * that is given leaves that open. */
void note_line_columns(Job *job, Columns columns, Known first, Known second);

/* What to tell of a state for which columns_are_extrapolated(). */
extern const char TOO_COLD_NOTE[];

/* Why a state has no value in a column that its model gives. */
Message lack_reason(const Column *column, const State *state);

#endif
