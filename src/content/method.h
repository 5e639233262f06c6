/* What a workbook tells of itself after its tables: its tables, models and constants. */
#ifndef STEAMTAB_CONTENT_METHOD_H
#define STEAMTAB_CONTENT_METHOD_H

#include "book/book.h"
#include "content/words.h"

typedef struct {
    Names cells;
    bool strong;
    const double *number; /* which stands in the second cell, or NULL */
} MethodLine;

typedef LIST(MethodLine) MethodLines;

/* `sheets` are the names of the book's tables in the workbook. */
MethodLines method_lines(const Words *words, const Book *book, Names sheets);

#endif
