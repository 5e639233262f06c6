#include "charts/sites.h"

bool site_is_free(const Sites *sites, Box box)
{
    Box frame = sites->frame;
    if (box.left < frame.left + 1 || box.right > frame.right - 1 || box.top < frame.top + 1 ||
        box.bottom > frame.bottom - 1)
        return false;
    for (const Box *taken = sites->taken.at; taken < sites->taken.at + sites->taken.count; taken++)
        if (box.left < taken->right && taken->left < box.right && box.top < taken->bottom &&
            taken->top < box.bottom)
            return false;
    return true;
}

void site_take(Sites *sites, Box box)
{
    PUSH(sites->job, sites->taken, box);
}
