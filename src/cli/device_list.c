#include "cli/device_list.h"

#include "cycles/devices.h"

void list_devices(Listing *list)
{
    listing_start(list, "name | about", " | ");
    for (const Device *device = DEVICES; device->name; device++)
        LISTING_ADD(list, device->name, device->example);
}
