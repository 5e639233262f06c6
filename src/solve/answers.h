/* What is asked of the solver, and what it answers. */
#ifndef STEAMTAB_SOLVE_ANSWERS_H
#define STEAMTAB_SOLVE_ANSWERS_H

#include "models/model.h"

/* Of any two, the solver follows a line of the earlier, and looks along it for the later. */
typedef enum {
    GIVEN_P,
    GIVEN_T,
    GIVEN_SUPERHEAT,
    GIVEN_X,
    GIVEN_MOISTURE,
    GIVEN_S,
    GIVEN_U,
    GIVEN_H,
    GIVEN_V,
    GIVEN_RHO,
    KNOWN_COUNT
} Known;

typedef struct {
    const char *id; /* that of its column */
    Quantity quantity;
} KnownName;

extern const KnownName KNOWNS[KNOWN_COUNT];

/* Whether `first` and `second` are `a` and `b`, in either order. */
static inline bool is_pair(Known first, Known second, Known a, Known b)
{
    return (first == a && second == b) || (first == b && second == a);
}

/* A property and its value, in inner units. */
typedef struct {
    Known what;
    double value;
} Given;

typedef enum {
    SOLVED,
    DEPENDENT_PAIR,
    OUT_OF_RANGE,
    NEEDS_QUALITY, /* t and p on the saturation line; the answers are its two ends */
    AMBIGUOUS,     /* several distinct states have the pair */
    NOT_CONVERGED
} Outcome;

enum { MOST_ANSWERS = 6 };

/* Where two formulas meet, they disagree by a small step. Just there a pair has two answers a hair
 * apart (both are returned, and the outcome is SOLVED), or none by either formula (the answer is
 * then taken across the step). Either way `on_seam` is set. */
typedef struct {
    State states[MOST_ANSWERS];
    int count;
    bool on_seam;
    bool failed;  /* the model gave no state where it should have */
    bool stepped; /* the one answer is taken across a step */
} Answers;

/* The state's value of that property; NaN if it has none. */
double state_known(const State *state, Known what);

/* By how much the state exceeds what is given (for v, as a logarithm), and how much of that can be
 * mere rounding. */
double given_miss(Given given, const State *state);
double given_slack(Given given);

/* Starts with no answer and no failure. */
void answers_clear(Answers *answers);

/* Adds a state unless it is there. One across a step counts only while there is no other. */
void answers_add(Answers *answers, State state);
void answers_add_across(Answers *answers, State state);

/* Adds the wet state of the line that has what is given, if there is one. */
void answers_add_wet(Answers *answers, const Saturation *line, Given given);

/* Adds a saturated end of the line that misses what is given only by the model's own rounding,
 * unless an answer lies close by. Call it after the search, which sees no crossing if the line
 * turns back or ends there. */
void answers_add_ends(Answers *answers, const Saturation *line, Given given);

/* The outcome of a finished search. It also sets `on_seam`. */
Outcome answers_judge(Answers *answers, const Model *model);

/* A number that changes from one formula of the model to the next. It is odd close to a change. */
int formula_of(const Model *model, const State *state);

#endif
