/* A job owns all the memory of one piece of work, and remembers its first error. Throughout the
 * program, a function that takes a job and returns bool returns false when it has failed the
 * job, with a message; its results are then undefined. Every string, list and struct that such a
 * function returns lives until job_free(). */
#ifndef STEAMTAB_BASE_JOB_H
#define STEAMTAB_BASE_JOB_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <steamtab/steamtab.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))
/* To mingw, "printf" is Microsoft's; but the one that it gives us is the standard's. */
#ifdef __MINGW32__
#define PRINTF_LIKE(format_at) __attribute__((format(gnu_printf, (format_at), (format_at) + 1)))
#else
#define PRINTF_LIKE(format_at) __attribute__((format(printf, (format_at), (format_at) + 1)))
#endif

/* Where input came from: a file and line, a flag (line 0), or nowhere (file NULL). */
typedef struct {
    const char *file;
    int line;
} Place;
#define NOWHERE ((Place){NULL, 0})

/* A growing array in a job's memory. A zeroed one is empty. */
#define LIST(Type)                                                                                 \
    struct {                                                                                       \
        Type *at;                                                                                  \
        int count, capacity;                                                                       \
    }

/* Appends an item to a LIST. The items may move, so keep no pointer to one across it. */
#define PUSH(job, list, ...)                                                                       \
    ((list).at = job_grow((job), (list).at, (list).count, &(list).capacity,                        \
                          sizeof(__typeof__(*(list).at))),                                         \
     (list).at[(list).count] = (__VA_ARGS__), (void)(list).count++)
/* An empty list with room for `room` items, where growing by halves would waste too much. */
#define RESERVED(job, Type, room)                                                                  \
    {                                                                                              \
        NEW(job, Type, room), 0, (room)                                                            \
    }

/* A zeroed array of `count` items. */
#define NEW(job, Type, count) ((Type *)job_allocate((job), job_size((size_t)(count), sizeof(Type))))

typedef LIST(const char *) Names;

/* Notes are not shown after a failure. A reminder is: it ends a message that names its subject. */
typedef struct {
    const char *subject, *text;
} Reminder;
typedef LIST(Reminder) Reminders;

typedef struct Job {
    struct Chunk *chunks;
    struct Cleanup *cleanups;
    void *escape; /* to job_guard(), when memory runs out */
    steamtab_status status;
    steamtab_error error;
    Names inputs; /* the files read so far, which no output may replace */
    Names notes;  /* cautions for the user that are not errors */
    Reminders reminders;
    void (*progress)(const char *stage, double fraction);
    /* Zeroed memory that the job uses before it asks for more, and does not free; or none. */
    char *lent;
    size_t lent_size;
} Job;

/* Runs `work`. If memory runs out the work is abandoned and the job fails, so no allocation needs
 * checking; whatever else must be released is registered with job_defer(). */
bool job_guard(Job *job, bool (*work)(Job *, void *), void *context);

/* Runs `work` in a job of its own, whose memory is given back at once. Its failure is `job`'s. */
bool job_scratch(Job *job, bool (*work)(Job *, void *), void *context);

/* Leaves the work at once, as when memory has run out. */
_Noreturn void job_abandon(Job *job);

/* Has job_free() call `release(resource)`. The last that is registered is called first. */
void job_defer(Job *job, void (*release)(void *), void *resource);

/* Releases all that the job holds. Its status and its message stay. */
void job_free(Job *job);

/* A place for memory from malloc(). Whatever it holds when the job ends is freed. */
void **job_holder(Job *job);

/* The bytes in `count` items. Where that would wrap round, as it can in 32 bits, it is SIZE_MAX,
 * which job_allocate() refuses. */
static inline size_t job_size(size_t count, size_t each)
{
    return count > SIZE_MAX / each ? SIZE_MAX : count * each;
}

/* Zeroed memory that lasts until job_free(). */
__attribute__((returns_nonnull)) void *job_allocate(Job *job, size_t size);
/* For PUSH: `items`, or a larger copy of them if they are full. */
__attribute__((returns_nonnull)) void *job_grow(Job *job, void *items, int count, int *capacity,
                                                size_t item_size);

/* Tells whoever watches that `fraction` (0 to 1) of a stage is done. */
void job_progress(const Job *job, const char *stage, double fraction);

/* Records "PLACE: message" as the job's error, unless it has one already. Use FAIL() instead. */
void job_record(Job *job, steamtab_status status, Place place, const char *format, ...)
    PRINTF_LIKE(4);

/* Adds "PLACE: message" to the job's notes, unless it is there already. */
void job_note(Job *job, Place place, const char *message);

/* FAIL() is for bad input (exit status 2), and FAIL_SYSTEM() for a file or memory (3). Both
 * record their message and yield false, so that a function can `return FAIL(...)`. */
static inline bool job_failure(void)
{
    return false;
}
#define FAIL(job, place, ...)                                                                      \
    (job_record((job), STEAMTAB_BAD_INPUT, (place), __VA_ARGS__), job_failure())
#define FAIL_SYSTEM(job, place, ...)                                                               \
    (job_record((job), STEAMTAB_SYSTEM_ERROR, (place), __VA_ARGS__), job_failure())

#endif
