/* The widths of a panel's columns, from the font's metrics. */
#ifndef STEAMTAB_LAYOUT_TRACKS_H
#define STEAMTAB_LAYOUT_TRACKS_H

#include "layout/panel.h"

/* Widens the track for one more cell, and for a dagger after it. */
void measure_cell(const Panel *panel, Track *track, const char *cell, bool dagger);

/* Measures the tracks afresh, over some of the lines of a one-way panel. */
void measure_lines(const Panel *panel, Tracks tracks, int first, int count);

double head_size_for(const Panel *panel, double size);
double natural_width(const Panel *panel, const Track *track, double size);

/* How many of the tracks share the first one's group. */
int span_from(const Track *tracks, int count);

/* Gives each track its least width, with room for the words of its group, and returns the sum. */
double set_widths(const Panel *panel, Track *tracks, int count, double size);

/* Places the panel's tracks, spread toward `width` as far as they can be without gaping. */
void spread_tracks(Panel *panel, double width);
Tracks tracks_copy(Job *job, Tracks tracks);

#endif
