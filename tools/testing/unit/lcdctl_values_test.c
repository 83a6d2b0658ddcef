// SPDX-License-Identifier: GPL-2.0
/* How "status" reads and writes its values. Sources are called here without their threads. */

#include <errno.h>
#include <fcntl.h>
#include <linux/kernel.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../../lcdctl/status/amounts.h"
#include "../../lcdctl/status/clock.h"
#include "../../lcdctl/status/userfile.h"
#include "../../lcdctl/status/wildcard.h"
#include "unit.h"

#define KIB		1024ULL
#define BYTES(literal)	((struct bytes){ (literal), sizeof(literal) - 1 })

struct bytes {
	const char *start;
	size_t size;
};

static char *folder;

static void remove_folder(void)
{
	char command[64];

	snprintf(command, sizeof(command), "rm -rf %s", folder);
	if (system(command))
		abort();
}

/* The path of @name in a folder of our own, until the next call. */
static const char *scratch(const char *name)
{
	static char path[PATH_MAX];

	if (!folder) {
		folder = mkdtemp(strdup("/tmp/lcdctl-values-XXXXXX"));
		if (!folder || atexit(remove_folder))
			abort();
	}
	snprintf(path, sizeof(path), "%s/%s", folder, name);
	return path;
}

static void put(int fd, struct bytes bytes)
{
	EXPECT_EQ(bytes.size, write(fd, bytes.start, bytes.size));
}

static void save(const char *name, struct bytes bytes)
{
	int fd = open(scratch(name), O_WRONLY | O_CREAT | O_TRUNC | O_NONBLOCK, 0600);

	put(fd, bytes);
	close(fd);
}

static struct reading reading;

/* The line, or else "--". The memory stays from call to call, as in a watch. */
static const char *line_of(const char *path)
{
	reading.subject = path;
	reading.memory = reading.memory ?: allocate(1, userfile_source.memory_size);
	reading_reset(&reading);
	return userfile_source.read(&reading) ? reading.text : "--";
}

static bool is_refused(const char *path, const char *words)
{
	return !strcmp(line_of(path), "--") && reading.problem && strstr(reading.problem, words);
}

TEST(sizes_are_written_as_df_does)
{
	static const struct {
		unsigned long long bytes;
		const char *text;
	} cases[] = {
		{ 0, "0" }, { 1023, "1023" }, { KIB, "1.0K" }, { KIB + 1, "1.1K" },
		{ 10137, "9.9K" }, { 10138, "10K" }, { 10 * KIB, "10K" }, { 10 * KIB + 1, "11K" },
		{ 1023 * KIB, "1023K" }, { 1023 * KIB + 1, "1.0M" }, { KIB * KIB + 1, "1.1M" },
		{ 5ULL << 30, "5.0G" }, { 100ULL << 40, "100T" }, { ULLONG_MAX, "16E" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT(amount_of_bytes(&reading, cases[i].bytes));
		EXPECT_STREQ(cases[i].text, reading.text);
	}
}

TEST(thousandths_become_degrees)
{
	static const char * const cases[][2] = {
		{ "21500", "21.5°C" }, { "21549", "21.5°C" }, { "21550", "21.6°C" },
		{ "99950", "100.0°C" }, { "0", "0.0°C" }, { "-49", "0.0°C" },
		{ "-500", "-0.5°C" }, { "-10062", "-10.1°C" }, { " +7000\t", "7.0°C" },
		{ "", "--" }, { "warm", "--" }, { "21.5", "--" }, { "21500 C", "--" },
		{ "72 01 4b 46 7f ff", "--" }, { "-99999999999999999999", "--" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		reading_print(&reading, "%s", cases[i][0]);
		if (!amount_as_degrees(&reading))
			reading_print(&reading, "--");
		EXPECT_STREQ(cases[i][1], reading.text);
	}
}

TEST(numbers_become_levels)
{
	static const struct {
		const char *text;
		int thousandths;
	} cases[] = {
		{ "0", 0 }, { "50", 500 }, { " 12,5 %", 125 }, { "-3", 0 }, { "1e9", 1000 },
		{ "", -1 }, { "nan", -1 }, { "half", -1 }, { "5 of 7", -1 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		reading_print(&reading, "%s", cases[i].text);
		if (EXPECT_EQ(cases[i].thousandths >= 0, amount_as_level(&reading)) &&
		    cases[i].thousandths >= 0)
			EXPECT_EQ(cases[i].thousandths, reading.level * 1000);
	}
}

TEST(time_formats_are_checked)
{
	static const char * const good[] = { "%T", "%a %-d %b", "%%Q", "%Ey%Om", "x", "%999Y" };
	static const char * const bad[][2] = {
		{ "", "empty" }, { "%H%Q", "no '%Q'" }, { "100%", "no '%'" },
		{ "%5q", "no '%5q'" }, { "%E", "no '%E'" }, { "%é", "no '%'" },
		{ "%1001Y", "longer" }, { "%99999999999999999999Y", "longer" },
		{ "%600Y%600Y", "longer" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(good); i++)
		EXPECT_MSG(!clock_check_format(good[i]), "%s", good[i]);
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_MSG(strstr(clock_check_format(bad[i][0]) ?: "", bad[i][1]), "%s", bad[i][0]);
}

TEST(a_file_gives_its_first_line_however_it_was_saved)
{
	const struct bytes cases[] = {
		BYTES("5 °C"), BYTES("5 °C\nnext\n"), BYTES("5 °C\r\nnext"),
		BYTES("5 °C\rnext"), BYTES("\357\273\2775 °C\n"), BYTES("5 \260C\n"),
		BYTES("\377\3765\0 \0\260\0C\0\r\0\n\0x\0"), BYTES("\0005\0 \0\260\0C\0\n"),
		BYTES("5 °C\0"), BYTES("\033[2J5 \033]0;title\a°\f\bC\033[0m\n"),
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		save("saved", cases[i]);
		EXPECT_STREQ("5 °C", line_of(scratch("saved")));
	}
	save("saved", BYTES("\nnext\n"));
	EXPECT_STREQ("", line_of(scratch("saved")));

	save("saved", BYTES("\317\360\350\342\345\362\n"));
	EXPECT_STREQ("Ïðèâåò", line_of(scratch("saved")));
	EXPECT(reading.doubt);
}

TEST(a_long_line_is_cut_between_characters)
{
	char text[9000];

	for (size_t i = 0; i < sizeof(text); i += 3)
		memcpy(text + i, "€", 3);
	save("long", (struct bytes){ text, sizeof(text) });
	EXPECT(!truncate(scratch("long"), 1LL << 32));
	text[999] = '\0';
	EXPECT_STREQ(text, line_of(scratch("long")));
}

TEST(what_is_no_text_is_refused_with_its_cause)
{
	char noise[8192];

	srandom(1);
	for (size_t i = 0; i < sizeof(noise); i++)
		noise[i] = random();
	save("noise", (struct bytes){ noise, sizeof(noise) });

	EXPECT(is_refused(scratch("noise"), "binary") && !reading.may_pass);
	EXPECT(is_refused("/dev/zero", "binary"));
	EXPECT(is_refused(scratch(""), "directory") && !reading.may_pass);
	EXPECT(is_refused(scratch("none"), "open") && reading.error == ENOENT && !reading.may_pass);
	EXPECT(is_refused("/dev/null", "empty") && reading.may_pass);
	EXPECT(is_refused("/proc/self/mem", "read") && reading.error == EIO && reading.may_pass);
}

TEST(a_leased_file_is_only_late)
{
	int fd;

	save("leased", BYTES("mine\n"));
	fd = open(scratch("leased"), O_RDONLY);
	signal(SIGIO, SIG_IGN);
	EXPECT(!fcntl(fd, F_SETLEASE, F_WRLCK));
	EXPECT_STREQ("--", line_of(scratch("leased")));
	EXPECT(reading.may_pass && !reading.problem);
	close(fd);
	EXPECT_STREQ("mine", line_of(scratch("leased")));
}

TEST(a_fifo_gives_the_last_line_that_came)
{
	int fd;

	EXPECT(!mkfifo(scratch("fifo"), 0600));
	EXPECT_STREQ("--", line_of(scratch("fifo")));
	EXPECT(reading.may_pass && !reading.problem);

	fd = open(scratch("fifo"), O_WRONLY | O_NONBLOCK);
	put(fd, BYTES("one\ntwo\nthr"));
	EXPECT_STREQ("two", line_of(scratch("fifo")));
	put(fd, BYTES("ee\r\nfour"));
	EXPECT_STREQ("three", line_of(scratch("fifo")));
	close(fd);
	EXPECT_STREQ("four", line_of(scratch("fifo")));
	EXPECT_STREQ("--", line_of(scratch("fifo")));
	EXPECT(reading.may_pass && !reading.problem);

	save("fifo", BYTES("\377\376o\0k\0\n\0"));
	EXPECT_STREQ("ok", line_of(scratch("fifo")));
	save("fifo", BYTES("\0\0\0\0\0\0\0\0"));
	EXPECT(is_refused(scratch("fifo"), "binary"));

	unlink(scratch("fifo"));
	save("fifo", BYTES("a file\nnow\n"));
	EXPECT_STREQ("a file", line_of(scratch("fifo")));
}

TEST(a_terminal_gives_its_last_line)
{
	int master = posix_openpt(O_RDWR | O_NOCTTY);

	EXPECT(!grantpt(master) && !unlockpt(master));
	put(master, BYTES("one\n"));
	EXPECT_STREQ("one", line_of(ptsname(master)));
	put(master, BYTES("two\n"));
	EXPECT_STREQ("two", line_of(ptsname(master)));
	close(master);
}

TEST(a_star_finds_the_first_match)
{
	static const char * const folders[] = { "w", "w/.hid", "w/a", "w/b:1", "w/c[1]?" };
	static const char * const files[] = { "w/.hid/t", "w/b:1/t", "w/b:1/u.u.v", "w/c[1]?/t" };
	static const char * const cases[][2] = {
		{ "w/*", "w/a" }, { "w/*/t", "w/b:1/t" }, { "*/*/*", "w/b:1/t" },
		{ "w/.*/t", "w/.hid/t" }, { "w/c[1]?*/t", "w/c[1]?/t" },
		{ "w/**1/*u.v*", "w/b:1/u.u.v" }, { "w/a*/", "w/a/" },
		{ "w/?*", NULL }, { "w*t", NULL }, { "w/*/*.u", NULL }, { "none/*", NULL },
	};
	char path[PATH_MAX];

	for (size_t i = 0; i < ARRAY_SIZE(folders); i++)
		EXPECT(!mkdir(scratch(folders[i]), 0700));
	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		save(files[i], BYTES("x"));

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		reading.subject = scratch(cases[i][0]);
		if (EXPECT_EQ(!!cases[i][1], wildcard_resolve(&reading, path)) && cases[i][1])
			EXPECT_STREQ(scratch(cases[i][1]), path);
	}
}
