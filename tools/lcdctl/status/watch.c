// SPDX-License-Identifier: GPL-2.0

#include <malloc.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>

#include "../cli/stop.h"
#include "clock.h"
#include "watch.h"

/* So long before the screen is refreshed, so that a quick answer is fresh by then. */
#define LEAD_MS		100

/* Ten seconds from when the text went, which is on average between two readings. */
#define KEEP_MS		10500

#define AWAIT_STEP_MS	2

/* The least that glibc allows on arm64. The default is 8 MiB. */
#define STACK_SIZE	(128 * 1024)

#define NO_ANSWER	"it has not answered yet"
#define FELL_SILENT	"it has not answered for 10 seconds"

/**
 * struct watch - a thread and its findings
 * @source: what it runs
 * @draft: the thread's own
 * @answered: it has found a text or a problem
 * @lock: for the next three; never held during a reading
 * @latest: the last good text and level, with the last reading's problem
 * @has_text: there is such a text, and no lasting problem has come since
 * @text_time: when it was read
 * @next: in the list of all
 */
struct watch {
	const struct source *source;
	struct reading draft;
	atomic_bool answered;
	pthread_mutex_t lock;
	struct reading latest;
	bool has_text;
	long long text_time;
	struct watch *next;
};

static void publish(struct watch *watch, bool known)
{
	const struct reading *draft = &watch->draft;

	pthread_mutex_lock(&watch->lock);
	if (known) {
		watch->latest = *draft;
		watch->has_text = true;
		watch->text_time = now_ms();
	} else {
		reading_fail(&watch->latest, draft->problem, draft->error);
		watch->has_text &= draft->may_pass;
	}
	pthread_mutex_unlock(&watch->lock);

	if (known || draft->problem)
		watch->answered = true;
}

static void *keep_reading(void *data)
{
	struct watch *watch = data;

	for (;;) {
		long long due = clock_next_second(LEAD_MS);

		reading_reset(&watch->draft);
		publish(watch, watch->source->read(&watch->draft));
		clock_sleep_until(due);
	}
	return NULL;
}

static void start_thread(struct watch *watch)
{
	pthread_attr_t attributes;
	sigset_t all, before;
	pthread_t thread;
	int error;

#ifdef M_ARENA_MAX
	/* Or glibc would set aside 64 MiB of addresses for each thread's allocations. */
	mallopt(M_ARENA_MAX, 1);
#endif
	pthread_attr_init(&attributes);
	pthread_attr_setstacksize(&attributes, STACK_SIZE);

	/* Signals are for stop.c; and reading our terminal from the background must not stop us. */
	sigfillset(&all);
	pthread_sigmask(SIG_BLOCK, &all, &before);
	error = pthread_create(&thread, &attributes, keep_reading, watch);
	pthread_sigmask(SIG_SETMASK, &before, NULL);

	pthread_attr_destroy(&attributes);
	if (error)
		fatal_err("cannot start a thread for each value: %s; show fewer", strerror(error));
}

struct watch *watch_get(const struct source *source, const char *subject)
{
	static struct watch *watches;
	struct watch *watch;

	for (watch = watches; watch; watch = watch->next) {
		if (watch->source == source && !strcmp(watch->draft.subject, subject))
			return watch;
	}

	watch = allocate(1, sizeof(*watch));
	watch->source = source;
	watch->draft.subject = subject;
	watch->draft.memory = source->memory_size ? allocate(1, source->memory_size) : NULL;
	watch->latest.subject = subject;
	pthread_mutex_init(&watch->lock, NULL);
	watch->next = watches;
	watches = watch;
	start_thread(watch);
	return watch;
}

void watch_await(struct watch *watch, long long deadline)
{
	while (!watch->answered && now_ms() < deadline && stop_or_sleep(AWAIT_STEP_MS))
		;
}

bool watch_read(struct watch *watch, long long now, struct reading *reading)
{
	bool had_text, known;

	pthread_mutex_lock(&watch->lock);
	*reading = watch->latest;
	had_text = watch->has_text;
	known = had_text && now - watch->text_time <= KEEP_MS;
	pthread_mutex_unlock(&watch->lock);

	/* A gap that the last text bridges is worth no word. */
	if (known)
		reading->problem = NULL;
	else if (!reading->problem)
		reading_fail(reading, had_text ? FELL_SILENT : NO_ANSWER, 0);
	return known;
}
