/* SPDX-License-Identifier: GPL-2.0 */
/* What may stand between the braces of "status", and where each value comes from. */

#ifndef LCDCTL_NAMES_H
#define LCDCTL_NAMES_H

#include "watch.h"

/* For messages and the help, where each is a line. */
#define MACHINE_NAMES	"{host} {ip} {time} {date} {temp} {cpu} {mem} {disk} {load} {uptime}"
#define MORE_NAMES	"{free} {rx} {tx} {wifi} {ip:IF} {rx:IF} {tx:IF} {time:FORMAT} {fill}"
#define PATH_NAMES	"{file:PATH} {temp:PATH} {disk:PATH} {free:PATH}"

/**
 * struct name - a kind of value
 * @word: what comes first between the braces
 * @fallback: the subject if none is given, or NULL if one must be
 * @check: NULL if no subject may be given; returns NULL or what is wrong with one
 * @source: what takes its readings in a thread, or NULL
 * @read: takes a reading at once, or makes something of the one from @source; or NULL
 * @is_share: the reading has a level, and so can be a bar
 * @lifetime: milliseconds for which it is good
 */
struct name {
	const char *word;
	const char *fallback;
	const char *(*check)(const char *subject);
	const struct source *source;
	bool (*read)(struct reading *reading);
	bool is_share;
	unsigned int lifetime;
};

/**
 * struct request - what a pair of braces asks for
 * @name: the kind of value
 * @subject: its path, interface or format, or ""
 * @is_bar: it is to be drawn as a bar
 */
struct request {
	const struct name *name;
	const char *subject;
	bool is_bar;
};

/* Cuts up @text, which was between braces. Fails as wrong usage, starting with @where. */
struct request names_parse(char *text, const char *where);

#endif
