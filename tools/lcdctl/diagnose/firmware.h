/* SPDX-License-Identifier: GPL-2.0 */
/* A Raspberry Pi's boot partition, read by the rules of the installer's boot-overlays. */

#ifndef LCDCTL_FIRMWARE_H
#define LCDCTL_FIRMWARE_H

#include "system.h"

/* Debian's own images write config.txt afresh at each kernel update, and add these lines. */
#define CUSTOM_CONFIG	"/etc/default/raspi-firmware-custom"

/* The path of config.txt, or NULL. The functions below are for when there is one. */
const char *firmware_config(void);

bool firmware_config_is_rewritten(void);

/* Whether a file like config.txt asks for a panel, and the overlay's name if it does. */
bool firmware_find_panel(const char *config, char overlay[LINE_SIZE]);

/* The lines of config.txt that may concern a panel, with nothing private in them. */
void firmware_print_settings(void);

/* Whether the firmware may look for an overlay in vain, and in which folder. */
bool firmware_lacks_overlay(const char *overlay, char folder[LINE_SIZE]);

#endif
