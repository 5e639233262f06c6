/* The devices of [steps], for `list`. */
#ifndef STEAMTAB_CLI_DEVICE_LIST_H
#define STEAMTAB_CLI_DEVICE_LIST_H

#include "cli/listing.h"

void list_devices(Listing *list);

#endif
