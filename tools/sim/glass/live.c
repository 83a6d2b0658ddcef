// SPDX-License-Identifier: GPL-2.0
/* Keeps the panel in the top lines of the terminal while a command runs below it. */

#include <err.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "glass.h"

#define POLL_US		50000
/* Half of the cursor's blink, as on a real panel. */
#define BLINK_NS	400000000
/* The picture is drawn again this often, in case the command has wiped it. */
#define REFRESH_POLLS	40
#define COMMAND_LINES	8

/* With origin mode on, the command's "clear" and "home" stay in the scrolling region. */
#define ORIGIN_ON	"\033[?6h"
#define ORIGIN_OFF	"\033[?6l"
#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"

static void blink(struct sim_state *state)
{
	int row, column;

	if (state->now_ns / BLINK_NS % 2)
		for (row = 0; row < state->rows; row++)
			for (column = 0; column < state->columns; column++)
				state->glass[row][column].flags &= ~SIM_CELL_BLINK;
}

/* The caller frees it. */
static char *picture_take(const char *panel)
{
	struct sim_state state;
	char *picture;
	size_t size;
	FILE *out;

	panel_read(panel, &state);
	blink(&state);

	out = open_memstream(&picture, &size);
	if (!out)
		err(1, "cannot draw");
	show_fitting(out, &state, terminal_size().ws_row - COMMAND_LINES);
	fclose(out);

	return picture;
}

static int picture_lines(const char *picture)
{
	int lines = 0;

	for (; *picture; picture++)
		lines += *picture == '\n';

	return lines;
}

/* In one write, so that the command's output cannot land in the middle. */
static void picture_draw(const char *picture)
{
	int line, length;

	fputs(SAVE_CURSOR ORIGIN_OFF "\033[m", stdout);
	for (line = 1; *picture; line++, picture += length + 1) {
		length = strcspn(picture, "\n");
		printf("\033[%dH%.*s\033[K", line, length, picture);
	}
	fputs(RESTORE_CURSOR, stdout);
	fflush(stdout);
}

/* What was on the terminal is scrolled away, not erased. */
static void terminal_split(int lines)
{
	int i, height = terminal_size().ws_row;

	fputs("\033[r\033[999B", stdout);
	for (i = 0; i < height; i++)
		putchar('\n');
	printf("\033[%d;%dr" ORIGIN_ON, lines + 1, height);
}

static void terminal_restore(void)
{
	fputs(ORIGIN_OFF "\033[r\033[999B\n", stdout);
}

/* Returns the picture that is on the terminal now, and frees the one that was. */
static char *live_update(const char *panel, char *shown, bool refresh)
{
	char *picture = picture_take(panel);

	if (!shown || picture_lines(picture) != picture_lines(shown))
		terminal_split(picture_lines(picture));
	if (!shown || refresh || strcmp(picture, shown))
		picture_draw(picture);
	free(shown);

	return picture;
}

static pid_t command_start(char **command)
{
	pid_t pid = fork();

	if (pid < 0)
		err(1, "cannot start %s", command[0]);
	if (!pid) {
		execvp(command[0], command);
		warn("%s", command[0]);
		_exit(127);
	}

	/* The keyboard is the command's, and a shell will put us in the background. */
	signal(SIGINT, SIG_IGN);
	signal(SIGQUIT, SIG_IGN);
	signal(SIGTSTP, SIG_IGN);
	signal(SIGTTOU, SIG_IGN);

	return pid;
}

/* Returns the command's exit status, as a shell would give it. */
int live_run(const char *panel, char **command)
{
	static char buffer[65536];
	unsigned int polls = 0;
	pid_t pid, ended;
	int status = 0;
	char *shown;

	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	shown = live_update(panel, NULL, true);
	atexit(terminal_restore);

	pid = command_start(command);
	do {
		usleep(POLL_US);
		ended = waitpid(pid, &status, WNOHANG);
		shown = live_update(panel, shown, ++polls % REFRESH_POLLS == 0);
	} while (!ended);
	free(shown);

	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
