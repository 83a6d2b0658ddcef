// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "facts.h"

/**
 * struct complaint - a problem that has been told
 * @about: the subject, or else the name
 * @problem: as in the reading
 * @error: likewise
 * @next: an earlier one
 */
struct complaint {
	const char *about;
	const char *problem;
	int error;
	struct complaint *next;
};

struct fact *fact_get(const struct name *name, const char *subject)
{
	static struct fact *facts;
	size_t size = strlen(subject) + 1;
	struct fact *fact;

	for (fact = facts; fact; fact = fact->next) {
		if (fact->name == name && !strcmp(fact->subject, subject))
			return fact;
	}

	fact = allocate(1, sizeof(*fact) + size);
	fact->name = name;
	fact->reading.subject = memcpy(fact->subject, subject, size);
	if (name->source)
		fact->watch = watch_get(name->source, fact->subject);
	fact->next = facts;
	facts = fact;
	return fact;
}

/* No part of a complaint comes from what was read, so there can only be a few for each fact. */
static void complain_once(const char *about, const char *problem, int error)
{
	static struct complaint *told;
	struct complaint *complaint;

	for (complaint = told; complaint; complaint = complaint->next) {
		if (complaint->error == error && !strcmp(complaint->problem, problem) &&
		    !strcmp(complaint->about, about))
			return;
	}

	complaint = allocate(1, sizeof(*complaint));
	*complaint = (struct complaint){ about, problem, error, told };
	told = complaint;
	warn("%.500s: %s%s%s", about, problem, error ? ": " : "", error ? strerror(error) : "");
}

void fact_refresh(struct fact *fact, long long now)
{
	const struct name *name = fact->name;
	const char *about = *fact->subject ? fact->subject : name->word;
	struct reading *reading = &fact->reading;

	if (now <= fact->expiry)
		return;

	reading_reset(reading);
	fact->known = (!fact->watch || watch_read(fact->watch, now, reading)) &&
		      (!name->read || name->read(reading));
	if (!fact->known)
		reading_print(reading, "--");
	if (reading->problem)
		complain_once(about, reading->problem, reading->error);
	else if (reading->doubt)
		complain_once(about, reading->doubt, 0);
	fact->expiry = now_ms() + name->lifetime;
}
