/* libsteamtab: states of water and steam, unit conversion, and books of steam tables.
 *
 * The library keeps no global state, never prints and never exits. A model does not change once it
 * is open, so threads may share it. The caller's locale changes nothing. All text, paths too, is
 * UTF-8. */
#ifndef STEAMTAB_STEAMTAB_H
#define STEAMTAB_STEAMTAB_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(_WIN32) && defined(STEAMTAB_EXPORTS)
#define STEAMTAB_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define STEAMTAB_API __attribute__((visibility("default")))
#else
#define STEAMTAB_API
#endif

/* The values are the exit statuses of the steamtab command. */
typedef enum steamtab_status {
    STEAMTAB_OK = 0,
    STEAMTAB_BAD_INPUT = 2,   /* the message names the place, the cause and the cure */
    STEAMTAB_SYSTEM_ERROR = 3 /* a file could not be read or written, or memory ran out */
} steamtab_status;

/* Where a failing call leaves its message, in UTF-8. Every call accepts NULL instead. */
typedef struct steamtab_error {
    char message[2048];
} steamtab_error;

typedef struct steamtab_model steamtab_model;
typedef struct steamtab_state steamtab_state;
typedef struct steamtab_solver steamtab_solver;
typedef struct steamtab_result steamtab_result;

STEAMTAB_API const char *steamtab_version(void);

/* Opens a model. `name` NULL means the base of the constants file, or else "if97". `units` names
 * the system of bare numbers, NULL for the model's own. `constants_file` may be NULL. */
STEAMTAB_API steamtab_status steamtab_model_open(const char *name, const char *units,
                                                 const char *constants_file, steamtab_model **model,
                                                 steamtab_error *error);
/* The same from a list that ends with NULL. Each is "KEY=VALUE", with one of the keys model, units,
 * constants, datum, barometer, altitude and ambient, which mean what they do in a book file. Any
 * note on how they were read is in the note of each state. */
STEAMTAB_API steamtab_status steamtab_model_open_with(const char *const *settings,
                                                      steamtab_model **model,
                                                      steamtab_error *error);
STEAMTAB_API void steamtab_model_close(steamtab_model *model);

/* Finds the state that has two properties, each written as on the command line: "p=150 psig",
 * "x=97%". A pair with no answer, or with several, is STEAMTAB_BAD_INPUT. The model must outlive
 * the state. */
STEAMTAB_API steamtab_status steamtab_state_parse(const steamtab_model *model, const char *first,
                                                  const char *second, steamtab_state **state,
                                                  steamtab_error *error);

/* The same from numbers in the model's unit system; the ids are "p", "t", "v", "rho", "u", "h",
 * "s", "x", "moisture" and "superheat". */
STEAMTAB_API steamtab_status steamtab_state_solve(const steamtab_model *model, const char *first_id,
                                                  double first, const char *second_id,
                                                  double second, steamtab_state **state,
                                                  steamtab_error *error);

/* Reads a property by its column id, in `unit` or, if that is NULL, in the model's unit system.
 * A property that the state does not have is STEAMTAB_BAD_INPUT, never NaN. */
STEAMTAB_API steamtab_status steamtab_state_get(const steamtab_state *state, const char *id,
                                                const char *unit, double *value,
                                                steamtab_error *error);

/* "liquid", "vapor", "two-phase" or "supercritical". */
STEAMTAB_API const char *steamtab_state_phase(const steamtab_state *state);

/* A caution about the state, or "": it is conjecture, lies on a seam between two regions, or was
 * given in a unit that may be meant otherwise. */
STEAMTAB_API const char *steamtab_state_note(const steamtab_state *state);
STEAMTAB_API void steamtab_state_free(steamtab_state *state);

/* Prepares to find many states from one pair of properties. The ids are those of
 * steamtab_state_solve(), and `columns` is a list such as "v, h[Btu/lb], s". Any of them may have a
 * unit in brackets; else it is in the model's unit system. The model must outlive the solver. */
STEAMTAB_API steamtab_status steamtab_solver_open(const steamtab_model *model, const char *first_id,
                                                  const char *second_id, const char *columns,
                                                  steamtab_solver **solver, steamtab_error *error);

/* Fills `values` with `count` rows of one number for each column, NaN where there is none. A state
 * fails if its pair has no answer or several; steamtab_state_solve() says which, and gives any
 * note. `each` gets the status of every state, and may be NULL. Returns how many failed. It
 * allocates nothing, and threads may share a solver. */
STEAMTAB_API size_t steamtab_solver_run(const steamtab_solver *solver, size_t count,
                                        const double *first, const double *second, double *values,
                                        steamtab_status *each);
STEAMTAB_API void steamtab_solver_close(steamtab_solver *solver);

/* Converts a quantity such as "150 psig" to `unit`. */
STEAMTAB_API steamtab_status steamtab_convert(const char *quantity, const char *unit, double *value,
                                              steamtab_error *error);

/* Writes a built-in book or a book file into `directory`, as `steamtab book` does. `formats` is a
 * list such as "pdf,csv", or NULL for "pdf,tex,csv". On failure no earlier file has changed. */
STEAMTAB_API steamtab_status steamtab_book_write(const char *book, const char *directory,
                                                 const char *formats, steamtab_error *error);

/* Does what the steamtab command would with these arguments, which begin with a subcommand and end
 * with NULL. Nothing is printed: the result keeps it. The command's exit status 1 is STEAMTAB_OK.
 */
STEAMTAB_API steamtab_status steamtab_command(const char *const *arguments,
                                              steamtab_result **result, steamtab_error *error);

/* What would have gone to standard output; each note; and each file that was written. */
typedef enum steamtab_text { STEAMTAB_OUTPUT, STEAMTAB_NOTE, STEAMTAB_FILE } steamtab_text;

/* `index` counts from 0. NULL if there is no such text. It lasts as long as the result. */
STEAMTAB_API const char *steamtab_result_text(const steamtab_result *result, steamtab_text what,
                                              size_t index);
STEAMTAB_API void steamtab_result_free(steamtab_result *result);

#ifdef __cplusplus
}
#endif

#endif
