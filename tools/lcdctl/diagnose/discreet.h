/* SPDX-License-Identifier: GPL-2.0 */
/* What an owner has named or written may hold a host name or an address, so a report omits it. */

#ifndef LCDCTL_DISCREET_H
#define LCDCTL_DISCREET_H

void discreet_start(void);

/* @text; but after discreet_start(), only if it is one that lcdterm itself has chosen. */
const char *discreet(const char *text);

/* A dtoverlay= or dtparam= line, with only those values that cannot be private. Changes @line. */
void discreet_print_parameters(char *line);

#endif
