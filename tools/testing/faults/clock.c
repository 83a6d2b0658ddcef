// SPDX-License-Identifier: GPL-2.0
/*
 * A clock that moves only when somebody waits, and the painter's worker. That is a
 * thread, so that the test can act in the middle of a pass. The two take turns by
 * the clock, and so every run of a seed is the same.
 */

#include <pthread.h>
#include <semaphore.h>

#include "host.h"

#define NEVER		LLONG_MAX
#define CLOCK_READ_NS	10
/* The driver sets its timers early by about this much. */
#define WAKING_NS	4000

static ktime_t now = NSEC_PER_SEC;
static ktime_t test_wakes, work_due = NEVER;
static struct delayed_work *queued;
static sem_t tests_turn, workers_turn;

ktime_t ktime_get(void)
{
	return now += CLOCK_READ_NS;
}

void ndelay(unsigned long ns)
{
	now += ns;
}

static void hand_over(sem_t *theirs, sem_t *ours)
{
	sem_post(theirs);
	while (sem_wait(ours))
		;
}

/* The test may change @time whenever it runs. */
static void worker_wait_until(const ktime_t *time)
{
	while (test_wakes <= max(now, *time)) {
		if (test_wakes == NEVER)
			test_abort("the test waits for the painter, which has nothing to do");
		now = max(now, test_wakes);
		hand_over(&tests_turn, &workers_turn);
	}
	now = max(now, *time);
}

int host_sleep_until(ktime_t time)
{
	time += WAKING_NS;
	worker_wait_until(&time);

	return 0;
}

static void *worker_run(void *unused)
{
	while (sem_wait(&workers_turn))
		;

	for (;;) {
		worker_wait_until(&work_due);
		work_due = NEVER;
		queued->work.run(&queued->work);
	}

	return NULL;
}

static void __attribute__((__constructor__)) worker_start(void)
{
	pthread_t worker;

	if (sem_init(&tests_turn, 0, 0) || sem_init(&workers_turn, 0, 0) ||
	    pthread_create(&worker, NULL, worker_run, NULL))
		test_abort("cannot start the worker");
}

void mod_delayed_work(struct workqueue_struct *queue, struct delayed_work *work, long delay)
{
	queued = work;
	work_due = delay ? (ktime_t)(jiffies + delay) * (NSEC_PER_SEC / HZ) : now;
}

void queue_delayed_work(struct workqueue_struct *queue, struct delayed_work *work, long delay)
{
	if (work_due == NEVER)
		mod_delayed_work(queue, work, delay);
}

static void test_wait_until(ktime_t time)
{
	test_wakes = time;
	hand_over(&workers_turn, &tests_turn);
}

void sleep_ms(int ms)
{
	test_wait_until(now + ms * NSEC_PER_MSEC);
}

void host_await_wake_up(void)
{
	test_wait_until(NEVER);
}

void host_wake_up(void)
{
	if (test_wakes == NEVER)
		test_wakes = now;
}

void flush_delayed_work(struct delayed_work *work)
{
	while (work_due != NEVER)
		host_await_wake_up();
}
