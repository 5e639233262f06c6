/* The files that a book's words come from, apart from the English that lies under them all. */
#ifndef STEAMTAB_BOOK_LANGUAGE_H
#define STEAMTAB_BOOK_LANGUAGE_H

#include "base/inifile.h"

typedef struct {
    Sections files[2]; /* the one that is named, and its base; either may be empty */
    bool own;          /* the first is the user's */
} Language;

/* `entry` names a built-in language or a file, and may be NULL. */
bool language_load(Job *job, const Entry *entry, Language *language);

/* The same from a user's file that has been parsed. */
bool language_of_file(Job *job, Sections file, Language *language);

#endif
