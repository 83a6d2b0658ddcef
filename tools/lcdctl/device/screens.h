/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's calls for named screens and covers. Those that return bool set errno on failure. */

#ifndef LCDCTL_SCREENS_H
#define LCDCTL_SCREENS_H

#include <linux/types.h>

#include "uapi/lcdterm.h"

/* As in /proc/PID/comm. */
#define PROCESS_NAME_SIZE	16

/* NULL, or why no screen can have that name. */
const char *screen_check_name(const char *name);

/* One of the calls that take a &struct lcdterm_screen_name. @name is valid, or empty. */
bool screen_call(int fd, unsigned int request, const char *name, u32 flags);

/* @which is one of LCDTERM_WHICH_*. The one that looks for the next goes on from @info. */
bool screen_ask(int fd, u32 which, struct lcdterm_screen_info *info);

/* Blank the file's screen, or lift its cover, after so long without a write; 0 is never. */
bool screen_expire(int fd, unsigned int milliseconds);

/* Whether the file's screen waits for a turn that no higher priority keeps from it. */
bool screen_turn_is_coming(int fd);

/* Let the file's cover, or its screen if that has the turn, stay for so long at least. */
bool screen_stay(int fd, unsigned int milliseconds);

/* The name of the process that took @cover. False if that cannot be seen from here. */
bool screen_owner(const struct lcdterm_screen_info *cover, char name[PROCESS_NAME_SIZE]);

#endif
