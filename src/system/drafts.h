/* What each system does in its own way for output.c. Paths are UTF-8. A function that fails leaves
 * the reason in errno: EBUSY if another program has the file open, and EINVAL if the system allows
 * no such name. */
#ifndef STEAMTAB_SYSTEM_DRAFTS_H
#define STEAMTAB_SYSTEM_DRAFTS_H

#include "system/disk.h"

/* The descriptor that a name such as /dev/stderr stands for, or -1. */
int draft_named_descriptor(const char *path);

/* The file that a chain of links ends in, whether or not it exists yet. */
const char *draft_past_links(Job *job, const char *path);

/* Whether a file may be given this name, or the one that has it be replaced. */
bool draft_may_take(const char *path);

/* Each returns a descriptor, or -1. The first makes a new file, with the permissions of `old` if
 * that is not NULL. */
int draft_create(const char *path, const FileFacts *old);
int draft_open_device(const char *path);

/* How many of the bytes it took, or -1. */
int draft_write(int descriptor, const char *bytes, int length);

/* Waits until what was written is on the disk. */
bool draft_flush(int descriptor);

/* Gives the draft the target's name, in one step. */
bool draft_replace(const char *draft, const char *target);

/* Whether anything has the name, even a broken link. */
bool draft_name_is_taken(const char *path);

/* Lets a file that is about to be replaced live on under a second name. */
bool draft_keep_old(const char *path, const char *name);

bool draft_make_folder(const char *path);

/* Both are safe while the program is being stopped. */
void draft_remove(const char *path);
void draft_remove_folder(const char *path);

/* Runs `step` so that no signal, such as that of Ctrl-C, is handled in the middle of it. */
void draft_undisturbed(void (*step)(void *), void *context);

#endif
