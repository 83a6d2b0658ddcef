// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <poll.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "ask.h"

#define ANSWER_SIZE	64

static sigset_t while_waiting;

static void wake_up(int number)
{
	(void)number;
}

/* So a signal cannot strike between making a panel and noting that it must go again. */
void ask_start(void)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP, SIGQUIT };
	const struct sigaction action = { .sa_handler = wake_up };
	sigset_t blocked;

	sigemptyset(&while_waiting);
	sigemptyset(&blocked);
	for (size_t i = 0; i < sizeof(signals) / sizeof(*signals); i++) {
		sigaddset(&blocked, signals[i]);
		sigaction(signals[i], &action, NULL);
	}
	sigprocmask(SIG_BLOCK, &blocked, NULL);
	signal(SIGPIPE, SIG_IGN);
}

static void await(struct pollfd *file, const struct timespec *timeout)
{
	if (ppoll(file, !!file, timeout, &while_waiting) >= 0)
		return;
	putchar('\n');
	fatal_err("setup was interrupted; nothing is saved");
}

void ask_heed_signals(void)
{
	await(NULL, &(struct timespec){ 0 });
}

/* A byte at a time, so that the rest of a script's input stays for the script. */
static bool read_byte(char *byte)
{
	/* Input that is ready would come before a signal. */
	ask_heed_signals();
	await(&(struct pollfd){ .fd = STDIN_FILENO, .events = POLLIN }, NULL);
	return read(STDIN_FILENO, byte, 1) == 1;
}

/* Without the blanks around it. What does not fit cannot be an answer anyway. */
static const char *read_answer(void)
{
	static char answer[ANSWER_SIZE];
	size_t length = 0;
	bool more;
	char byte;

	flush_output();
	while ((more = read_byte(&byte)) && byte != '\n') {
		if (length < sizeof(answer) - 1 && (length || !isspace((unsigned char)byte)))
			answer[length++] = byte ?: '?';
	}
	while (length && isspace((unsigned char)answer[length - 1]))
		length--;
	answer[length] = '\0';

	if (!more || !isatty(STDIN_FILENO))
		putchar('\n');
	if (!more && !length)
		fatal_err("the input ended before setup did; nothing is saved");
	return answer;
}

bool ask_yes(const char *format, ...)
{
	va_list args;

	putchar('\n');
	va_start(args, format);
	vprintf(format, args);
	va_end(args);

	for (fputs(" [y/N] ", stdout);; fputs("Please type y or n: ", stdout)) {
		const char *answer = read_answer();

		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
		if (!*answer || !strcasecmp(answer, "n") || !strcasecmp(answer, "no"))
			return false;
	}
}

int ask_number(const char *question, int min, int max, int fallback)
{
	printf(fallback >= 0 ? "%s [%d] " : "%s ", question, fallback);

	for (;; printf("Please type a number from %d to %d: ", min, max)) {
		const char *answer = read_answer();
		char *end;
		long number = strtol(answer, &end, 10);

		if (!*answer && fallback != NO_DEFAULT)
			return fallback;
		if (*answer && !*end && number >= min && number <= max)
			return number;
	}
}

int ask_choice(const char *question, const char * const *choices, int fallback)
{
	int count = 0;

	printf("\n%s\n", question);
	for (; choices[count]; count++)
		printf("  %d  %s\n", count + 1, choices[count]);

	return ask_number("Type its number:", 1, count, fallback < 0 ? fallback : fallback + 1) - 1;
}
