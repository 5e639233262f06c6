/* What is settled about a book's tables before any row is written. */
#ifndef STEAMTAB_API_PREPARE_H
#define STEAMTAB_API_PREPARE_H

#include "book/book.h"

/* Fills in automatic steps, and fails on a point out of range. */
bool book_prepare(Job *job, Book *book);

#endif
