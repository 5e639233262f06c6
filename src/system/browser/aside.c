/* The page's program has one thread. */
#include "system/aside.h"

void aside_start(Aside *aside)
{
    aside->work(aside->context);
}

void aside_wait(Aside *aside)
{
    (void)aside;
}
