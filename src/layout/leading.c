#include "layout/leading.h"

#include <math.h>

int lines_within(const Panel *panel, int first, double room)
{
    int left = panel->lines.count - first, count = 0;
    double spare = (room - panel_height(panel, 0, 0)) / panel->leading + 1e-9;
    for (; count < left; count++) {
        const Line *line = &panel->lines.at[first + count];
        spare -= 1 + line->extra + (count && line->gap ? GROUP_GAP : 0);
        if (spare < 0)
            break;
    }
    if (count == left)
        return count;
    int fitting =
        left - count < FEWEST_LINES && left >= 2 * FEWEST_LINES ? left - FEWEST_LINES : count;
    for (count = fitting; count >= FEWEST_LINES; count--)
        if (panel->lines.at[first + count].gap)
            return count;
    return fitting;
}

static int count_pages(const Panel *panel, double first_room, double room)
{
    int pages = 0;
    for (int first = 0, count; first < panel->lines.count; first += count) {
        count = lines_within(panel, first, pages++ ? room : first_room);
        if (count < FEWEST_LINES && count < panel->lines.count - first)
            return -1;
    }
    return pages;
}

double leading_to_fill(const Panel *panel, int first, int count, double room)
{
    double fixed = panel_height(panel, 0, 0);
    return panel->leading * (room - fixed) / (panel_height(panel, first, count) - fixed);
}

double closest_leading(const Panel *panel)
{
    return fmax(CLOSEST_LEADING * panel->leading, 1.13 * panel->size);
}

bool squeeze_into(Panel *panel, double room)
{
    double ratio = leading_to_fill(panel, 0, panel->lines.count, room) / panel->leading;
    double leading =
        panel->leading * fmin(ratio < 1.45 && panel->lines.count > 25 ? WIDEST_LEADING : 1, ratio);
    if (leading < closest_leading(panel))
        return false;
    panel->leading = leading;
    return true;
}

bool fit_leading(Panel *panel, double first_room, double room)
{
    double usual = panel->leading;
    panel->leading = closest_leading(panel);
    int fewest = count_pages(panel, first_room, room);
    double tight = panel->leading;
    panel->leading = usual;
    int pages = count_pages(panel, first_room, room);
    if (fewest < 0)
        return false;
    pages = pages < 0 || fewest <= 4 ? fewest : pages;
    double widest = pages > 1 ? WIDEST_LEADING * usual : usual;
    for (int step = 0; step <= 20; step++) {
        panel->leading = widest + (tight - widest) * step / 20;
        int taken = count_pages(panel, first_room, room);
        if (taken > 0 && taken <= pages)
            break;
    }
    return true;
}
