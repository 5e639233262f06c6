#include "system/aside.h"

#include <windows.h>

static DWORD WINAPI do_work(void *aside)
{
    ((Aside *)aside)->work(((Aside *)aside)->context);
    return 0;
}

void aside_start(Aside *aside)
{
    aside->thread = CreateThread(NULL, 0, do_work, aside, 0, NULL);
    if (!aside->thread)
        aside->work(aside->context);
}

void aside_wait(Aside *aside)
{
    if (aside->thread) {
        WaitForSingleObject(aside->thread, INFINITE);
        CloseHandle(aside->thread);
    }
    aside->thread = NULL;
}
