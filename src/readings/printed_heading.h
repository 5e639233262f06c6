/* Headings as the printers of steam tables set them. */
#ifndef STEAMTAB_READINGS_PRINTED_HEADING_H
#define STEAMTAB_READINGS_PRINTED_HEADING_H

#include "base/decimals.h"
#include "readings/heading_meaning.h"

typedef struct {
    Meaning meaning;
    const char *side;  /* "f", "fg" or "g", if it names a phase; else NULL. It may name only that */
    bool side_is_weak; /* it says only "water" or "steam", as a table of single states may too */
    bool saturation;   /* a t or a p that is said to be that of saturation, as Tsat is */
} PrintedHeading;

PrintedHeading printed_heading(Job *job, const Conditions *conditions, const ColumnTitle *title);

/* Whether a title is no more than a phase, as "Sat. liquid" and "Evap." are. */
bool names_only_a_phase(const char *title);

/* A pressure that heads an isobar, as in "p = 1 MPa (179.88 °C)" or "h at 10 bar". */
typedef struct {
    const char *figure;
    Unit unit;
    const char *rest; /* what the cell says beside it, which may be a heading; or "" */
} IsobarLabel;

/* Returns false if the cell holds no such pressure. */
bool isobar_label_read(Job *job, const Conditions *conditions, const char *cell,
                       IsobarLabel *label);

#endif
