/* The value of a property as it is typed: a figure, or arithmetic on the states above. */
#ifndef STEAMTAB_CYCLES_TYPED_H
#define STEAMTAB_CYCLES_TYPED_H

#include "cycles/plant.h"

/* Half a unit in the last place of the number that `text` begins with, in inner units. But "3 MPa"
 * and "x=0.9" are meant as they stand, so it is never more than `most`. */
double typed_slack(Job *job, const char *text, const Unit *unit, double most);

/* Reads one item of the state of that index, such as "p=10 bar", "s=s1" or "t=t3 - 5 K". If it
 * refers to a state that is not solved yet, its value is NaN. */
bool typed_property(Job *job, const Cycle *cycle, int index, const char *item, Known *what,
                    Typed *typed);

#endif
