/* One piece of work beside the caller's own, on a second processor. */
#ifndef STEAMTAB_SYSTEM_ASIDE_H
#define STEAMTAB_SYSTEM_ASIDE_H

/* `work` must not touch the job, or anything that the caller uses before aside_wait(). */
typedef struct {
    void (*work)(void *context);
    void *context;
    void *thread; /* NULL unless the work is under way */
} Aside;

/* Where no thread can be had, it does the work before it returns. */
void aside_start(Aside *aside);

void aside_wait(Aside *aside);

#endif
