// SPDX-License-Identifier: GPL-2.0
/*
 * An ordinary curses program, for programs_test.sh.
 *
 * Without an argument it draws a box around a scrolling log. With a seed it
 * makes random edits, so that ncurses uses all that the terminfo entry offers,
 * and prints on standard error the rows that ncurses believes are showing.
 */

#include <curses.h>
#include <stdlib.h>

static void draw_log(void)
{
	WINDOW *log = derwin(stdscr, LINES - 2, COLS - 2, 1, 1);

	box(stdscr, 0, 0);
	attron(A_BOLD);
	mvaddstr(0, 2, " log ");
	refresh();

	scrollok(log, TRUE);
	idlok(log, TRUE);
	for (int i = 1; i <= 5; i++) {
		wprintw(log, "\nline %d", i);
		wrefresh(log);
	}
}

static void edit_at_random(void)
{
	int choice = random() % 12, count = 1 + random() % 3;

	move(random() % LINES, random() % COLS);
	if (choice == 0) {
		insdelln(random() % 2 ? count : -count);
	} else if (choice == 1) {
		scrl(random() % 2 ? 1 : -1);
	} else if (choice == 2) {
		insnstr("<=>", count);
	} else if (choice == 3) {
		while (count--)
			delch();
	} else if (choice == 4) {
		clrtoeol();
	} else if (choice == 5) {
		hline(' ', 4 * count);
	} else {
		for (int i = 0; i < 5 * count; i++)
			addch('a' + random() % 26);
	}
}

static void draw_at_random(unsigned int seed)
{
	srandom(seed);
	scrollok(stdscr, TRUE);
	idlok(stdscr, TRUE);
	for (int i = 0; i < 60; i++) {
		edit_at_random();
		refresh();
	}

	for (int row = 0; row < LINES; row++) {
		for (int column = 0; column < COLS; column++)
			fputc(mvinch(row, column) & A_CHARTEXT, stderr);
		fputc('\n', stderr);
	}
}

int main(int argc, char **argv)
{
	initscr();
	if (argc > 1)
		draw_at_random(atoi(argv[1]));
	else
		draw_log();
	endwin();

	return 0;
}
