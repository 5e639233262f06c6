/* What the web page's worker (web/src/worker.ts) does for the program. */
#ifndef STEAMTAB_SYSTEM_BROWSER_HOST_H
#define STEAMTAB_SYSTEM_BROWSER_HOST_H

#include <stddef.h>

#ifdef __wasm__
#define FROM_HOST(name) __attribute__((import_module("host"), import_name(#name)))
#else
#define FROM_HOST(name)
#endif

/* One output is open at a time. Standard output has a name of no length. */
FROM_HOST(host_open) void host_open(const char *name, size_t length);
FROM_HOST(host_write) void host_write(const char *bytes, size_t length);
FROM_HOST(host_close) void host_close(void);
FROM_HOST(host_progress) void host_progress(const char *stage, size_t length, double fraction);

#endif
