// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: keypad COMMAND...
 * Runs the command on a terminal of its own. While nothing has been typed on the
 * line, the arrow keys and Esc go to the panel instead, and Enter goes to both.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/lcdterm.h>
#include <poll.h>
#include <pty.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

/* The bytes of one key may come apart on the serial line, but not by this much. */
#define SEQUENCE_MS	100
#define KEY_SIZE	16
#define ESC		0x1b

static const struct {
	const char *bytes;
	__u32 code;
} keys[] = {
	{ "\033[A", LCDTERM_KEY_UP }, { "\033OA", LCDTERM_KEY_UP },
	{ "\033[B", LCDTERM_KEY_DOWN }, { "\033OB", LCDTERM_KEY_DOWN },
	{ "\033[C", LCDTERM_KEY_RIGHT }, { "\033OC", LCDTERM_KEY_RIGHT },
	{ "\033[D", LCDTERM_KEY_LEFT }, { "\033OD", LCDTERM_KEY_LEFT },
	{ "\033", LCDTERM_KEY_BACK }, { "\r", LCDTERM_KEY_OK },
};

/* The panel may not have been set up yet, and the key then does nothing. */
static int press(const char *bytes)
{
	for (size_t i = 0; i < sizeof(keys) / sizeof(*keys); i++) {
		int panel;

		if (strcmp(bytes, keys[i].bytes))
			continue;

		panel = open("/dev/lcd0", O_WRONLY | O_NONBLOCK);
		ioctl(panel, LCDTERM_PRESS_KEY, &(struct lcdterm_key){ .code = keys[i].code });
		close(panel);
		return 1;
	}

	return 0;
}

static int is_unfinished(const char *bytes, int length)
{
	return *bytes == ESC && length < KEY_SIZE - 1 && (length < 3 || bytes[length - 1] < '@');
}

static void read_key(char bytes[KEY_SIZE])
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	int length = 0;

	do {
		if (read(STDIN_FILENO, &bytes[length++], 1) != 1)
			errx(1, "the terminal has gone");
	} while (is_unfinished(bytes, length) && poll(&input, 1, SEQUENCE_MS) > 0);
}

static void send(int fd, const char *bytes, ssize_t length)
{
	for (ssize_t sent; length > 0; bytes += sent, length -= sent) {
		sent = write(fd, bytes, length);
		if (sent < 0)
			err(1, "cannot write");
	}
}

/* Returns how much is on the line afterwards. What Ctrl-P or Tab brings counts as one. */
static int pass_key(int terminal, int typed)
{
	char bytes[KEY_SIZE] = "";

	read_key(bytes);
	if (!typed && press(bytes) && *bytes == ESC)
		return 0;

	send(terminal, bytes, strlen(bytes) ?: 1);
	if (*bytes == '\b' || *bytes == '\177')
		return typed - !!typed;
	if (strchr("\r\n\003\025", *bytes))
		return 0;

	/* Replies to the shell's own questions, and keys such as Ctrl-L, type nothing. */
	return typed + (*bytes == '\020' || *bytes == '\t' || (unsigned char)*bytes >= ' ');
}

/* Until the command has ended and all is shown. Its background jobs keep the terminal open. */
static void relay(int terminal, pid_t pid)
{
	enum { ENDED, OUTPUT, INPUT, NUM_FILES };
	struct pollfd files[NUM_FILES] = {
		[ENDED] = { .fd = syscall(SYS_pidfd_open, pid, 0), .events = POLLIN },
		[OUTPUT] = { .fd = terminal, .events = POLLIN },
		[INPUT] = { .fd = STDIN_FILENO, .events = POLLIN },
	};
	char output[4096];
	int typed = 0;

	while (poll(files, NUM_FILES, -1) > 0) {
		ssize_t length = files[OUTPUT].revents ? read(terminal, output, sizeof(output)) : 0;

		if (length <= 0 && (files[OUTPUT].revents || files[ENDED].revents))
			return;
		send(STDOUT_FILENO, output, length);
		if (files[INPUT].revents)
			typed = pass_key(terminal, typed);
	}
}

int main(int argc, char **argv)
{
	struct termios usual, raw;
	struct winsize size;
	int terminal;
	pid_t pid;

	if (argc < 2 || tcgetattr(STDIN_FILENO, &usual) || ioctl(STDIN_FILENO, TIOCGWINSZ, &size))
		errx(2, "give a command, at a terminal");

	pid = forkpty(&terminal, NULL, &usual, &size);
	if (!pid)
		execvp(argv[1], argv + 1);
	if (pid <= 0)
		err(127, "cannot start %s", argv[1]);

	raw = usual;
	cfmakeraw(&raw);
	tcsetattr(STDIN_FILENO, TCSADRAIN, &raw);
	relay(terminal, pid);
	tcsetattr(STDIN_FILENO, TCSADRAIN, &usual);

	return waitpid(pid, NULL, 0) < 0;
}
