// SPDX-License-Identifier: GPL-2.0
/*
 * After any sequence of writes and ioctls, the glass equals the screen. The
 * screen is what read() and the ioctls report; the glass is the simulator's.
 */

#include <stdlib.h>
#include <wchar.h>

#include "kselftest_harness.h"
#include "lib/random.h"
#include "lib/screens.h"

/* Letters that ROM A00 lacks, and what stands in for them when CGRAM is full. */
static const wchar_t drawn[] = L"" RANDOM_LETTERS;
static const char bases[] = RANDOM_LETTERS_BASES;
static __u8 drawn_dots[ARRAY_SIZE(drawn)][16];

/**
 * struct screen - what the driver says it shows
 * @info: its size
 * @cursor: its cursor
 * @shift: its display shift
 * @display_on: whether it shows anything
 * @text: its rows, each with a newline
 */
struct screen {
	struct lcdterm_info info;
	struct lcdterm_cursor cursor;
	int shift;
	bool display_on;
	wchar_t text[256];
};

/* The guest has no locales. Returns the number of characters. */
static int decode(wchar_t *characters, const char *utf8)
{
	int count = 0;

	for (const __u8 *byte = (const __u8 *)utf8; *byte; byte++) {
		if ((*byte & 0xc0) == 0x80)
			characters[count - 1] = characters[count - 1] << 6 | (*byte & 0x3f);
		else if (*byte >= 0xc0)
			characters[count++] = *byte & (*byte < 0xe0 ? 0x1f : 0x0f);
		else
			characters[count++] = *byte;
	}

	return count;
}

static void read_screen(struct panel *lcd, struct screen *screen)
{
	panel_ioctl(lcd, LCDTERM_GET_INFO, &screen->info);
	panel_ioctl(lcd, LCDTERM_GET_CURSOR, &screen->cursor);
	screen->shift = panel_get_value(lcd, LCDTERM_GET_SHIFT);
	screen->display_on = panel_get_value(lcd, LCDTERM_GET_DISPLAY);
	if (decode(screen->text, screen_text(lcd->fd)) !=
	    screen->info.rows * (screen->info.columns + 1))
		test_abort("read() gave a screen of the wrong size");
}

/* Follow a cell of the glass round its ring to a cell of the screen. False if there is none. */
static bool trace(const struct screen *screen, int *row, int *column)
{
	const struct lcdterm_info *info = &screen->info;
	int width = info->glass_columns, place = *column;
	bool split = info->rows == 1 && info->shift_period == 40;

	if (split) {
		place = (*column % 8 + screen->shift) % 40;
		*column = *column / 8 * 8 + place;
		return place < 8;
	}

	if (info->rows / info->controllers == 4) {
		place = (*row / 2 * width + place + screen->shift) % 40;
		*row = *row % 2 + place / width * 2;
		*column = place % width;
		return place < 2 * width;
	}

	*column = (place + screen->shift) % info->shift_period;
	return *column < info->columns;
}

static bool shows_dots(const struct sim_state *state, const struct sim_cell *cell, const __u8 *dots)
{
	const struct sim_registers *regs = &state->controller[cell->controller];

	for (int i = 0; cell->code < 16 && i < sim_font_height(regs); i++)
		if ((sim_cgram_glyph(regs, cell->code)[i] & 0x1f) != dots[i])
			return false;

	return cell->code < 16;
}

static bool cgram_is_full(const struct screen *screen, const struct sim_registers *regs)
{
	unsigned int used = 0;

	for (int address = 0; address < SIM_DDRAM_ADDRESSES; address++)
		if (regs->ddram[address] < 16)
			used |= 1 << regs->ddram[address];

	return __builtin_popcount(used) == screen->info.glyph_slots;
}

static bool shows(struct panel *lcd, const struct screen *screen, const struct sim_cell *cell,
		  wchar_t ch)
{
	bool full = cgram_is_full(screen, &lcd->state.controller[cell->controller]);
	struct lcdterm_glyph glyph = { .code = ch };
	const wchar_t *letter = wcschr(drawn, ch);

	/* There are never more users' glyphs than slots, and they come first. */
	if (ch != ' ' && !ioctl(lcd->fd, LCDTERM_GET_GLYPH, &glyph))
		return shows_dots(&lcd->state, cell, glyph.rows);
	if (letter)
		return shows_dots(&lcd->state, cell, drawn_dots[letter - drawn]) ||
		       (full && cell->code == bases[letter - drawn]);
	if (ch >= LCDTERM_CHAR_GLYPH(0) && ch <= LCDTERM_CHAR_GLYPH(7))
		return cell->code == ' ';

	return cell->code == (ch & 0xff);
}

static bool cell_is_right(struct panel *lcd, const struct screen *screen, int row, int column)
{
	const struct lcdterm_cursor *cursor = &screen->cursor;
	const struct sim_cell *cell = &lcd->state.glass[row][column];
	int look = 0;

	if (!screen->display_on)
		return cell->flags == SIM_CELL_DARK;
	if (!trace(screen, &row, &column))
		return cell->code == ' ' && !cell->flags;

	if (row == cursor->row && column == cursor->column &&
	    !(cursor->flags & LCDTERM_CURSOR_PARKED))
		look = (cursor->look & LCDTERM_LOOK_UNDERLINE ? SIM_CELL_UNDERLINE : 0) |
		       (cursor->look & LCDTERM_LOOK_BLINK ? SIM_CELL_BLINK : 0);

	return cell->flags == look &&
	       shows(lcd, screen, cell, screen->text[row * (screen->info.columns + 1) + column]);
}

static bool glass_equals_screen(struct panel *lcd)
{
	const struct sim_state *state = &lcd->state;
	struct screen screen;

	read_screen(lcd, &screen);
	panel_look(lcd);
	for (int i = 0; i < state->rows * state->columns; i++) {
		if (!cell_is_right(lcd, &screen, i / state->columns, i % state->columns)) {
			printf("# row %d, column %d differs; shift %d\n", i / state->columns,
			       i % state->columns, screen.shift);
			panel_dump(lcd);
			return false;
		}
	}

	return state->backlight == (panel_get_value(lcd, LCDTERM_GET_BACKLIGHT) ? 100 : 0);
}

/* Each letter alone. That these are the right shapes is for the tests of the font. */
static void learn_drawn_letters(struct panel *lcd)
{
	const struct sim_registers *regs = &lcd->state.controller[0];

	for (size_t i = 0; drawn[i]; i++) {
		const __u8 *dots;

		panel_print(lcd, "\f%.2s", &RANDOM_LETTERS[2 * i]);
		dots = sim_cgram_glyph(regs, panel_look(lcd)->glass[0][0].code);
		for (int row = 0; row < sim_font_height(regs); row++)
			drawn_dots[i][row] = dots[row] & 0x1f;
	}
}

/* Pauses shorter than a frame, so that updates also land during painting. */
static void change_at_random(int fd, unsigned int *seed)
{
	for (int steps = 1 + rand_r(seed) % 12; steps; steps--) {
		random_change(fd, seed);
		if (rand_r(seed) % 4 == 0)
			usleep(rand_r(seed) % 1000);
	}
}

PANEL_TEST(seeded, "16x1", "16x1-5x11", "8x2", "16x2-readable", "40x2-8bit", "16x4", "20x4",
	   "20x4-pi5-readable", "40x4")
{
	int rounds = on_debug_kernel() ? 25 : 200;

	panel_set(lcd, "heal_interval_ms", "0");
	learn_drawn_letters(lcd);

	for (int round = 0; round < rounds; round++) {
		unsigned int seed = round * 256 + lcd->state.columns + lcd->state.rows;

		change_at_random(lcd->fd, &seed);
		ASSERT_TRUE(glass_equals_screen(lcd))
			TH_LOG("round %d on the panel %s", round, lcd->name);
	}
}

/* A few files take covers and give them up, by the ioctl or by closing, while all draw. */
PANEL_TEST(glass_equals_the_newest_cover, "16x2", "40x4")
{
	int files[3], since[ARRAY_SIZE(files)] = { }, shared = lcd->fd;
	int rounds = on_debug_kernel() ? 25 : 150;

	panel_set(lcd, "heal_interval_ms", "0");
	learn_drawn_letters(lcd);
	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		files[i] = open(lcd->path, O_RDWR);

	for (int round = 1; round <= rounds; round++) {
		unsigned int seed = round * 256 + lcd->state.columns;
		int one = rand_r(&seed) % ARRAY_SIZE(files), newest = 0;

		since[one] = since[one] ? 0 : round;
		if (!since[one] && rand_r(&seed) % 2) {
			close(files[one]);
			files[one] = open(lcd->path, O_RDWR);
		}
		ASSERT_EQ(0, ioctl(files[one], LCDTERM_COVER, &(__u32){ !!since[one] }));

		change_at_random(shared, &seed);
		for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
			change_at_random(files[i], &seed);
			newest = since[i] > since[newest] ? (int)i : newest;
		}

		/* With no cover at all, this file is on the shared screen too. */
		lcd->fd = files[newest];
		ASSERT_TRUE(glass_equals_screen(lcd))
			TH_LOG("round %d", round);
		lcd->fd = shared;
	}
}

/* The turns are made too long to come by themselves, since the glass must hold still. */
static void shuffle_screens(int fd, unsigned int *seed)
{
	static const char *const names[] = { "shared", "a", "b", "c" };
	const char *name = names[rand_r(seed) % ARRAY_SIZE(names)];

	switch (rand_r(seed) % 8) {
	case 0:
		screen_call(fd, LCDTERM_REMOVE_SCREEN, name, 0);
		break;
	case 1:
		screen_set(fd, LCDTERM_SETTING_PRIORITY, rand_r(seed) % 3 - 1);
		break;
	case 2:
		screen_call(fd, LCDTERM_SHOW_SCREEN, "", LCDTERM_NAME_NEXT);
		break;
	case 3:
		ioctl(fd, LCDTERM_COVER, &(__u32){ rand_r(seed) % 4 == 0 });
		break;
	default:
		screen_choose(fd, name);
	}
	screen_set(fd, LCDTERM_SETTING_TURN, LCDTERM_TURN_MAX_MS);
}

/* A few files move among screens, which they also remove, rank, turn and cover, while all draw. */
PANEL_TEST(glass_equals_the_screen_that_shows, "16x2", "40x4")
{
	int files[3], rounds = on_debug_kernel() ? 25 : 150, changes = 0;
	__u64 last = 0, shown;

	panel_set(lcd, "heal_interval_ms", "0");
	learn_drawn_letters(lcd);
	screen_set(lcd->fd, LCDTERM_SETTING_TURN, LCDTERM_TURN_MAX_MS);
	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		files[i] = open(lcd->path, O_RDWR);
	close(lcd->fd);
	lcd->fd = open(lcd->path, O_RDONLY);
	ASSERT_EQ(0, screen_call(lcd->fd, LCDTERM_CHOOSE_SCREEN, "", LCDTERM_NAME_SHOWN));

	for (int round = 0; round < rounds; round++) {
		unsigned int seed = round * 256 + lcd->state.columns;
		bool equal;

		for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
			shuffle_screens(files[i], &seed);
			change_at_random(files[i], &seed);
		}

		/* A hold, or the second after a clear, may end while we look. */
		do {
			shown = screen_info(lcd->fd, LCDTERM_WHICH_SHOWN, 0).id;
			equal = glass_equals_screen(lcd);
		} while (shown != screen_info(lcd->fd, LCDTERM_WHICH_SHOWN, 0).id);
		ASSERT_TRUE(equal)
			TH_LOG("round %d", round);
		changes += shown != last;
		last = shown;
	}
	EXPECT_LT(rounds / 5, changes);
}

/* After any changes the light goes off in time, and new text brings it back as it was set. */
PANEL_TEST(idle_timer_only_ever_hides_the_level, "16x2")
{
	panel_set(lcd, "heal_interval_ms", "0");
	learn_drawn_letters(lcd);
	panel_set(lcd, "backlight_idle_s", "1");

	for (int round = 0; round < 16; round++) {
		unsigned int seed = round;
		char news[16];
		struct lcdterm_put put;

		change_at_random(lcd->fd, &seed);
		panel_sync(lcd);
		sleep_ms(1200);
		ASSERT_EQ(0, panel_look(lcd)->backlight);

		sprintf(news, "new %d", round);
		put = put_of(0, 0, 8, news);
		panel_ioctl(lcd, LCDTERM_PUT, &put);
		ASSERT_TRUE(glass_equals_screen(lcd))
			TH_LOG("round %d", round);
	}
}

TEST_HARNESS_MAIN
