/* The catalogue of properties that a column may show. A new column is one row in properties.c, and
 * its heading under the same id in the section [columns] of templates/words. */
#ifndef STEAMTAB_BOOK_PROPERTIES_H
#define STEAMTAB_BOOK_PROPERTIES_H

#include "base/number.h"
#include "models/model.h"

/* What a column's cells hold. The record of the last four has a string where others have a number.
 */
typedef enum {
    NUMBER_CELLS,
    PHASE_CELLS,
    BASIS_CELLS,
    TERM_CELLS,  /* another of our own words, translated on the page as the two above are */
    NAME_CELLS,  /* the name of one of the user's states */
    TITLE_CELLS, /* a few words of the user's, such as the name of a step */
    TEXT_CELLS   /* a cell of the user's own file */
} CellType;

/* Where a property appears. */
enum {
    IN_STATES = 1, /* in tables of states */
    IN_SIDES = 2,  /* for each phase on a line, as h_f and h_g */
    IN_CHANGE = 4, /* and for the change between them, as h_fg */
    ON_LINE = 8    /* once on a line; it is read from the Saturation */
};

/* The range of a property whose formula covers fewer states than the model does. */
typedef struct {
    bool (*covers)(double p, double t); /* MPa and K */
    const char *limits;                 /* for a message: "which runs from ..." */
    double extrapolated_below;          /* K; a value there is given, but marked */
} OwnRange;

/* A row of the catalogue. Its value, in inner units, is either stored at `offset` in a State or a
 * Saturation, or is worked out by one of the two `derive` functions. */
typedef struct {
    const char *id;
    const char *symbol; /* in the notation of rich_compile() */
    Quantity quantity;
    Precision precision; /* decimals are those of the inner unit */
    Detail detail;       /* how much of the state must be computed for it */
    size_t offset;
    int where; /* 0 for a column that belongs to one kind of table */
    CellType type;
    double (*derive)(const State *state);
    double (*derive_on_line)(const Saturation *line);
    bool of_ambient;       /* it is the exergy, which needs its column's dead state */
    bool uses_superheat;   /* which the quick solver finds only on request */
    Topic topic;           /* of constants that it alone needs */
    const OwnRange *range; /* NULL if it is the model's */
    /* Why this state has no value, for a message. It may be NULL, or return NULL, to leave that to
     * the general reasons of lack_reason(). */
    const char *(*lacks)(const State *state);
    const char *words; /* its name in templates/words, if the id is taken */
} Property;

extern const Property PROPERTIES[];
extern const int PROPERTY_COUNT;

#endif
