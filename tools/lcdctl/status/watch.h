/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Readings taken each second by a thread of their own: those that may be slow, or that
 * must go on while another page shows. Nothing can make a dead mount answer, so such a
 * thread is never waited for, and ends only with the program.
 */

#ifndef LCDCTL_WATCH_H
#define LCDCTL_WATCH_H

#include "reading.h"

/**
 * struct source - how a watch takes its readings
 * @read: runs in the thread, and so must not use warn(), defer_err() or allocate()
 * @memory_size: bytes that it keeps from one reading to the next
 */
struct source {
	bool (*read)(struct reading *reading);
	size_t memory_size;
};

struct watch;

/*
 * Starts it, unless there is one: two readers of a pipe would take each other's lines.
 * @subject must last.
 */
struct watch *watch_get(const struct source *source, const char *subject);

/* Wait for its first answer, good or bad, until @deadline or a signal. */
void watch_await(struct watch *watch, long long deadline);

/* What holds at @now. Returns whether that has a text. */
bool watch_read(struct watch *watch, long long now, struct reading *reading);

#endif
