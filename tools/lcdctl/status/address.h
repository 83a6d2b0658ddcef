/* SPDX-License-Identifier: GPL-2.0 */
/* The address by which others most likely reach this machine. Nothing is sent to find it. */

#ifndef LCDCTL_ADDRESS_H
#define LCDCTL_ADDRESS_H

#include <net/if.h>

#include "reading.h"

#define NO_INTERFACE	"there is no such interface; 'ip link' lists them"

/* That of the interface that the subject names, or with none, the best of all. */
bool address_read(struct reading *reading);

/* The interface that has the best of all. False if there is none. */
bool address_find_interface(char name[IF_NAMESIZE]);

#endif
