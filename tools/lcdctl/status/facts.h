/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The values that "status" shows. All lines that ask for the same one share it, and it
 * lasts until the program ends.
 */

#ifndef LCDCTL_FACTS_H
#define LCDCTL_FACTS_H

#include "../cli/stop.h"
#include "names.h"

/**
 * struct fact - something that changes
 * @name: its kind
 * @watch: where its readings come from, or NULL if they are taken at once
 * @reading: the last one, with "--" as its text unless @known
 * @known: that reading worked
 * @expiry: when to read again
 * @next: in the list of all
 * @subject: its path, interface or format, or ""
 */
struct fact {
	const struct name *name;
	struct watch *watch;
	struct reading reading;
	bool known;
	long long expiry;
	struct fact *next;
	char subject[];
};

struct fact *fact_get(const struct name *name, const char *subject);

/* Read it, unless the last reading is still good at @now. Each problem is told only once. */
void fact_refresh(struct fact *fact, long long now);

#endif
