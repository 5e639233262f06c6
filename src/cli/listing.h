/* What `list` gathers: grids of names with their particulars, for a reader or as JSON. */
#ifndef STEAMTAB_CLI_LISTING_H
#define STEAMTAB_CLI_LISTING_H

#include "content/prose.h"

typedef struct {
    Prose prose;
    bool json;
} Listing;

/* Starts a grid. JSON has all its `keys`, and text as many columns as it has `heads`; both are
 * between bars. */
void listing_start(Listing *list, const char *keys, const char *heads);

/* Adds a row to the last grid. `cells` ends with NULL, and any that are lacking are empty. */
void listing_add(Listing *list, const char *const *cells);
#define LISTING_ADD(list, ...) listing_add((list), (const char *const[]){__VA_ARGS__, NULL})

/* An array with an object for each row of every grid. */
const char *listing_as_json(const Listing *list);

#endif
