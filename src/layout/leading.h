/* How many of a panel's lines go in a given height, and how far apart. */
#ifndef STEAMTAB_LAYOUT_LEADING_H
#define STEAMTAB_LAYOUT_LEADING_H

#include "layout/panel.h"

/* How far the lines may be opened to fill a page, as a share of the style's leading. */
#define WIDEST_LEADING 1.14

/* The fewest lines that may stand alone at the head or the foot of a page. */
enum { FEWEST_LINES = 3 };

/* How many lines from `first` go in `room`: whole groups of five, and none left lonely after them.
 */
int lines_within(const Panel *panel, int first, double room);

/* The leading, in points, at which `count` lines from `first` just fill `room`. */
double leading_to_fill(const Panel *panel, int first, int count, double room);

/* The least that the panel's lines may have, in points. */
double closest_leading(const Panel *panel);

/* Whether the whole panel goes in `room`, with its lines closed up if need be. One that
 * would leave too little room for another opens its lines instead. */
bool squeeze_into(Panel *panel, double room);

/* Closes the lines of a short table up a little if that saves a page. Then it opens them as far as
 * that many pages allow. Returns whether there is room at all. */
bool fit_leading(Panel *panel, double first_room, double room);

#endif
