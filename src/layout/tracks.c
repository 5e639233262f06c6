#include "layout/tracks.h"

#include "base/text.h"

#include <math.h>
#include <string.h>

/* The least space between columns, the most that spreading may add, and a dagger's room, in ems. */
#define PADDING 0.8
#define MOST_SPREAD 4.5
#define DAGGER 0.55

/* With no rules between them, isobars are parted by this much more space, in ems. */
#define BLOCK_GAP 0.9

void measure_cell(const Panel *panel, Track *track, const char *cell, bool dagger)
{
    Type type = {panel->face, track->block == STUB ? BOLD : REGULAR, 1};
    bool words = is_letter(*cell);
    int widths[2] = {0}, counts[2] = {0}, side = 0;
    for (; *cell; cell++) {
        side |= *cell == '.' && !words;
        widths[side] += (words ? typeface_glyph(type.face, type.slant, (uint32_t)*cell)
                               : figure_glyph(type, *cell, panel->decimal_comma))
                            ->width;
        counts[side] += 1 + (*cell == '-' && !words);
    }
    track->whole = fmax(track->whole, widths[0] / 1000.0);
    track->fraction = fmax(track->fraction, widths[1] / 1000.0 + (dagger ? DAGGER : 0));
    track->whole_digits = counts[0] > track->whole_digits ? counts[0] : track->whole_digits;
    track->fraction_digits =
        counts[1] - 1 > track->fraction_digits ? counts[1] - 1 : track->fraction_digits;
}

double head_size_for(const Panel *panel, double size)
{
    const Style *style = panel->face->style;
    return fmax(SMALLEST_FIGURES, style->head_size * size / style->figure_size);
}

double natural_width(const Panel *panel, const Track *track, double size)
{
    return fmax((track->whole + track->fraction + PADDING) * size,
                (track->head_width + 0.6) *
                    fmax(head_size_for(panel, size), track->block == STUB ? size : 0));
}

int span_from(const Track *tracks, int count)
{
    int span = 1;
    while (span < count && *tracks->heading.group && tracks[span].block == tracks->block &&
           strcmp(tracks[span].heading.group, tracks->heading.group) == 0)
        span++;
    return span;
}

static double gap_before(const Panel *panel, const Track *track, double size)
{
    bool parted = panel->face->style->rules == OPEN_RULES && table_is_two_way(panel->sheet->table);
    return parted && track->span > 1 ? BLOCK_GAP * size : 0;
}

double set_widths(const Panel *panel, Track *tracks, int count, double size)
{
    double total = 0;
    for (Track *first = tracks; first < tracks + count; first += first->span) {
        int span = span_from(first, (int)(tracks + count - first));
        double sum = 0, least = 0;
        Type type = {panel->face, table_is_two_way(panel->sheet->table) ? BOLD : REGULAR,
                     head_size_for(panel, size)};
        for (int i = 0; i < span; i++)
            sum += first[i].width = natural_width(panel, &first[i], size);
        if (*first->heading.group)
            least = type_least_width(
                        type, text_replace(panel->face->job, first->heading.group, "\n", " ")) +
                    0.8 * size;
        for (int i = 0; i < span; i++) {
            first[i].width += fmax(least - sum, 0) / span;
            first[i].span = i ? 0 : span;
        }
        total += fmax(sum, least) + gap_before(panel, first, size);
    }
    return total;
}

void measure_lines(const Panel *panel, Tracks tracks, int first, int count)
{
    for (Track *track = tracks.at; track < tracks.at + tracks.count; track++) {
        track->whole = 0.6;
        track->fraction = 0;
        track->whole_digits = 1;
        track->fraction_digits = 0;
        for (const Line *line = panel->lines.at + first; line < panel->lines.at + first + count;
             line++)
            measure_cell(panel, track, panel_cell(panel, line, track),
                         line->conjecture && track == tracks.at);
    }
}

void spread_tracks(Panel *panel, double width)
{
    double natural = set_widths(panel, panel->tracks.at, panel->tracks.count, panel->size);
    double spread = fmin(fmax(width - natural, 0) / panel->tracks.count, MOST_SPREAD * panel->size);
    panel->width = 0;
    for (Track *track = panel->tracks.at; track < panel->tracks.at + panel->tracks.count; track++) {
        track->x = panel->width + gap_before(panel, track, panel->size);
        track->width += spread;
        panel->width = track->x + track->width;
    }
}

Tracks tracks_copy(Job *job, Tracks tracks)
{
    Tracks copy = RESERVED(job, Track, tracks.count);
    for (int i = 0; i < tracks.count; i++)
        PUSH(job, copy, tracks.at[i]);
    return copy;
}

const Panel *panel_for_lines(const Panel *panel, int first, int count)
{
    Panel *own = NEW(panel->face->job, Panel, 1);
    *own = *panel;
    if (panel->fluid_width == 0)
        return own;
    own->tracks = tracks_copy(panel->face->job, panel->tracks);
    measure_lines(own, own->tracks, first, count);
    spread_tracks(own, panel->fluid_width);
    panel_set_heads(own);
    return own;
}
