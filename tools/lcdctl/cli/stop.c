// SPDX-License-Identifier: GPL-2.0
/*
 * A thread takes the signals. A handler could not: none runs while we wait for
 * the glass, since only a fatal signal ends that wait.
 */

#include <errno.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/eventfd.h>
#include <time.h>
#include <unistd.h>

#include "fail.h"
#include "stop.h"

/* Enough to draw a last picture on the slowest bus. */
#define GRACE_US	900000

static sigset_t stop_signals;
static atomic_int caught;
static int alarm_fd = -1;

/* The first process of a container cannot die of a signal from itself. */
static noreturn void die_of(int number)
{
	pthread_sigmask(SIG_UNBLOCK, &stop_signals, NULL);
	raise(number);
	_exit(128 + number);
}

static void *await_signal(void *unused)
{
	int number;

	while (sigwait(&stop_signals, &number))
		;
	caught = number;
	eventfd_write(alarm_fd, 1);

	usleep(GRACE_US);
	die_of(number);
	return unused;
}

/*
 * Respect nohup, but not the shell that has a script's background jobs
 * ignore SIGINT: a marquee should not outlive the Ctrl-C that ends its script.
 */
static void block_signals(void)
{
	struct sigaction hangup;

	sigemptyset(&stop_signals);
	sigaddset(&stop_signals, SIGINT);
	sigaddset(&stop_signals, SIGTERM);
	sigaction(SIGHUP, NULL, &hangup);
	if (hangup.sa_handler != SIG_IGN)
		sigaddset(&stop_signals, SIGHUP);

	pthread_sigmask(SIG_BLOCK, &stop_signals, NULL);
	signal(SIGINT, SIG_DFL);
	signal(SIGTERM, SIG_DFL);
}

void stop_catch(void)
{
	pthread_t thread;
	int error;

	block_signals();
	alarm_fd = eventfd(0, EFD_CLOEXEC);
	error = alarm_fd < 0 ? errno : pthread_create(&thread, NULL, await_signal, NULL);
	if (error)
		fatal_err("cannot watch for signals: %s", strerror(error));
}

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

bool stop_or_wait(struct pollfd *file, long long deadline)
{
	long long left = max(deadline - now_ms(), 0);
	const struct timespec time = { .tv_sec = left / 1000, .tv_nsec = left % 1000 * 1000000 };
	struct pollfd files[] = { { .fd = alarm_fd, .events = POLLIN }, { .fd = -1 } };

	if (file)
		files[1] = *file;
	ppoll(files, ARRAY_SIZE(files), deadline == NEVER ? NULL : &time, NULL);
	if (file)
		file->revents = files[1].revents;
	return !caught;
}

bool stop_or_sleep(unsigned int milliseconds)
{
	return stop_or_wait(NULL, now_ms() + milliseconds);
}

void stop_finish(void)
{
	if (caught)
		die_of(caught);
}

void stop_unanswered(void)
{
	stop_finish();
	exit(EXIT_FAILURE);
}
