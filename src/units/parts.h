/* The parts from which units are composed: symbols, their names, and the prefixes of SI. */
#ifndef STEAMTAB_UNITS_PARTS_H
#define STEAMTAB_UNITS_PARTS_H

#include "units/units.h"

enum {
    TAKES_PREFIX = 1,
    ALONE_TAKES_PREFIX = 2, /* in a product, mK is a metre and a kelvin */
    HAS_WEIGHT = 4,
    OF_HEAT = 8, /* an energy or a power */
    MERCURY = 16,
    WATER = 32, /* these two are a liquid's weight, which a length makes a pressure */
    GAUGE = 64, /* "WG" is water gauge */
    MOLE = 128  /* its size is that for a molar mass of 1 kg/kmol */
};

typedef struct {
    const char *symbols; /* between bars; the first is its id */
    const char *names;   /* in any letter case, and in the plural too */
    double size;         /* in SI; 0 for a liquid, whose weight compose.c works out */
    Dimensions dimensions;
    int traits;
} Atom;

typedef struct {
    const Atom *atom;
    const char *prefix; /* its symbol, or "" */
    double size;        /* with the prefix, in SI */
    bool guessed;       /* its m was taken for mega, since letter case was lost */
} UnitPart;

/* Reads a whole word as one part. `loose` lets letter case go. `alone` says that it is the whole
 * unit. */
bool unit_part(const char *word, bool loose, bool alone, UnitPart *part);

#endif
