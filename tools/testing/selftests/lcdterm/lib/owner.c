// SPDX-License-Identifier: GPL-2.0

#define _GNU_SOURCE
#include <ctype.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "owner.h"

#define MAX_QUESTIONS	40

static bool sees_light(struct owner *owner)
{
	return !owner->is_oled && panel_look(owner->lcd)->backlight;
}

static bool top_row_starts(struct owner *owner, const char *codes)
{
	const struct sim_cell *row = panel_look(owner->lcd)->glass[0];

	if (owner->knob_is_wrong || (owner->needs_light && !sees_light(owner)))
		return false;
	while (*codes && row->code == (__u8)*codes)
		row++, codes++;

	return !*codes;
}

/* The number before the choice that has @text. */
static int choice(const char *question, const char *text)
{
	const char *line = strstr(question, text);

	if (!line)
		test_abort("nothing is offered as \"%s\" in:\n%s", text, question);
	while (line[-1] != '\n')
		line--;

	return atoi(line);
}

static int sight(struct owner *owner, const char *question)
{
	if (strstr(question, "Turn it slowly"))
		owner->knob_is_wrong = false;
	if (!top_row_starts(owner, "Hello "))
		return choice(question, "Nothing");

	return choice(question, sees_light(owner) ? "light is on" : "light is off");
}

static int end_of_top_row(struct owner *owner)
{
	const struct sim_state *state = panel_look(owner->lcd);
	const struct sim_cell *last = &state->glass[0][state->columns - 1];

	return (isdigit(last[-1].code) ? 10 * (last[-1].code - '0') : 0) + last->code - '0';
}

static int rom(struct owner *owner, const char *question)
{
	static const char *const pictures[][2] = {
		{ "a00", "ｲαﾆ" }, { "a02", "²àÆ" },
		{ "cyrillic", "бДю" }, { "st7032", "ｲáﾆ" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(pictures); i++)
		if (top_row_starts(owner, "ROM \xb2\xe0\xc6") &&
		    !strcmp(owner->lcd->state.rom, pictures[i][0]))
			return choice(question, pictures[i][1]);

	return choice(question, "None");
}

static int pin(const char *prompt)
{
	static const struct {
		const char *name;
		int line;
	} pins[] = {
		{ "RS (", SIM_LINE_RS }, { "E (", SIM_LINE_E }, { "D4 (", 4 }, { "D5 (", 5 },
		{ "D6 (", 6 }, { "D7 (", 7 }, { "The light's", SIM_LINE_BACKLIGHT },
		{ "Which GPIO is the panel's second E", SIM_LINE_E2 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(pins); i++)
		if (!strncmp(prompt, pins[i].name, strlen(pins[i].name)))
			return pins[i].line;

	test_abort("the owner does not understand: %s", prompt);
}

static int number(struct owner *owner, const char *question, const char *prompt)
{
	if (strstr(question, "How is the panel connected"))
		return choice(question, owner->on_pins ? "GPIO" : "I2C");
	if (strstr(question, "Which chip has the pins"))
		return choice(question, "(desk)");
	if (strstr(question, "What does the panel show"))
		return sight(owner, question);
	if (strstr(question, "Which module is it"))
		return choice(question, !owner->supply_mv ? "Grove" :
			      owner->supply_mv == 5000 ? "on 5 V" : "on 3.3 V");
	if (strstr(question, "on the panel's back?"))
		return choice(question, panel_look(owner->lcd)->driven ? "A backpack" : "No such");
	if (strstr(question, "How many rows"))
		return panel_look(owner->lcd)->rows;
	if (strstr(question, "right end of the top row"))
		return end_of_top_row(owner);

	return strstr(question, "ROM and three") ? rom(owner, question) : pin(prompt);
}

static bool agrees(struct owner *owner, const char *prompt)
{
	if (strstr(prompt, "Is the light on"))
		return sees_light(owner);
	if (strstr(prompt, "OLED"))
		return owner->is_oled;
	if (strstr(prompt, "Is it by Seeed"))
		return owner->has_light_chip;
	if (!strcasestr(prompt, "may setup"))
		test_abort("the owner does not understand: %s", prompt);

	return !strstr(prompt, "0x") || strtol(strstr(prompt, "0x"), NULL, 16) != owner->bystander;
}

static void answer(struct owner *owner, int terminal, const char *question)
{
	const char *prompt = strrchr(question, '\n') ? strrchr(question, '\n') + 1 : question;

	if (++owner->questions == MAX_QUESTIONS)
		test_abort("setup goes on and on:\n%s", owner->transcript);

	if (owner->questions == owner->gives_up_at)
		dprintf(terminal, "%c", owner->last_key);
	else if (strstr(prompt, "[y/N]"))
		dprintf(terminal, agrees(owner, prompt) ? "y\r" : "\r");
	else if (!strncmp(prompt, "RW (", strlen("RW (")))
		dprintf(terminal, "\r");
	else
		dprintf(terminal, "%d\r", number(owner, question, prompt));
}

static pid_t start_setup(int terminal)
{
	struct termios modes;
	pid_t pid;

	/* Ctrl-C sends its signal and then discards output, which may by then be the answer. */
	tcgetattr(terminal, &modes);
	modes.c_lflag |= NOFLSH;
	tcsetattr(terminal, TCSANOW, &modes);

	pid = fork();
	if (pid)
		return pid;

	setsid();
	dup2(open(ptsname(terminal), O_RDWR), STDIN_FILENO);
	dup2(STDIN_FILENO, STDOUT_FILENO);
	dup2(STDIN_FILENO, STDERR_FILENO);
	execlp("lcdctl", "lcdctl", "setup", NULL);
	_exit(127);
}

/* Adds what the terminal shows next to the transcript. Returns its new end, or NULL. */
static const char *hear(struct owner *owner, int terminal)
{
	size_t used = strlen(owner->transcript);
	char *end = owner->transcript + used;
	ssize_t length = read(terminal, end, sizeof(owner->transcript) - 1 - used);

	if (length <= 0)
		return NULL;
	end[length] = '\0';

	return end + length;
}

/* Only a question leaves its line open, after a space. */
static void talk(struct owner *owner, int terminal)
{
	const struct sim_state before = *panel_look(owner->lcd);
	const char *question = owner->transcript, *end;

	while ((end = hear(owner, terminal))) {
		if (end[-1] != ' ')
			continue;

		if (!strstr(owner->transcript, "[y/N] y"))
			owner->too_soon |= panel_count(owner->lcd, SIM_E_PULSES) ||
					   owner->lcd->state.driven != before.driven;
		answer(owner, terminal, question);
		question = end;
	}
}

int owner_runs_setup(struct owner *owner)
{
	int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC), status;
	pid_t pid;

	if (terminal < 0 || unlockpt(terminal))
		test_abort("cannot have a terminal: %m");

	owner->transcript[0] = '\0';
	pid = start_setup(terminal);
	talk(owner, terminal);
	waitpid(pid, &status, 0);

	/* A read that is under way when the other side closes can fail ahead of the last words. */
	while (hear(owner, terminal))
		;
	close(terminal);

	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}
