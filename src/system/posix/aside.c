#include "system/aside.h"

#include <pthread.h>
#include <signal.h>
#include <stdlib.h>

static void *do_work(void *aside)
{
    ((Aside *)aside)->work(((Aside *)aside)->context);
    return NULL;
}

/* The thread starts with all signals blocked, so that they go on reaching the caller's. */
void aside_start(Aside *aside)
{
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    aside->thread = malloc(sizeof(pthread_t));
    if (aside->thread && pthread_create(aside->thread, NULL, do_work, aside) != 0) {
        free(aside->thread);
        aside->thread = NULL;
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    if (!aside->thread)
        aside->work(aside->context);
}

void aside_wait(Aside *aside)
{
    if (aside->thread)
        pthread_join(*(pthread_t *)aside->thread, NULL);
    free(aside->thread);
    aside->thread = NULL;
}
