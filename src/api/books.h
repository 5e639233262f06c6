/* A book with all its parts read, for the public functions and the command alike. */
#ifndef STEAMTAB_API_BOOKS_H
#define STEAMTAB_API_BOOKS_H

#include "book/book.h"

/* Reads each part by its kind, and fails on a setting that none of them used. */
bool book_resolve(Job *job, Book *book);

/* book_load(), book_resolve() and book_prepare(). */
bool book_open(Job *job, const char *name, const Section *flags, const Section *sets, Book *book);

#endif
