/* SPDX-License-Identifier: GPL-2.0 */
/* Printing somebody's bytes so that they can drive no terminal and break no JSON. */

#ifndef LCDCTL_QUOTE_H
#define LCDCTL_QUOTE_H

#include <stdbool.h>

/* As UTF-8 with its controls escaped; for @json, also in quotes. */
void quote_print(const char *text, bool json);

#endif
