// SPDX-License-Identifier: GPL-2.0
/*
 * Sixteen processes write, read, call ioctls and take signals while two panels
 * are bound, unbound and suspended under them. lcd0 gets anything, also through its tty
 * and on named screens; lcd1 gets only screens full of one letter, so that a torn update shows.
 * Then lcd0 is an I2C panel, whose transfers fail and whose adapter is removed.
 */

#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <termios.h>

#include "kselftest_harness.h"
#include "lib/random.h"
#include "lib/screens.h"

#define PROCESSES	16
#define ROUNDS		100
#define I2C_ROUNDS	30
#define CELLS		32

/* Of the processes that use lcd0, these do so through another node. */
#define LEGACY_ROLE	2
#define TTY_ROLE	6
#define OTHER_TTY_ROLE	7

/**
 * struct tally - what the processes have seen, in memory that they share
 * @calls: calls that worked
 * @hang_ups: calls that met an unbound device
 * @screens: whole screens read from lcd1
 * @torn: those that were part one update and part another
 * @surprises: calls that failed in a way that they should not
 * @bus_faults: calls that met a failing I2C bus
 * @on_i2c: lcd0 is on such a bus
 */
struct tally {
	atomic_long calls;
	atomic_long hang_ups;
	atomic_long screens;
	atomic_long torn;
	atomic_long surprises;
	atomic_long bus_faults;
	bool on_i2c;
};

static struct tally *tally;

static long fill_with_a_letter(int fd, unsigned int *seed)
{
	char text[LCDTERM_UPDATE_MAX] = "";
	struct lcdterm_put put;

	memset(text, 'A' + rand_r(seed) % 26, CELLS);
	put = put_of(0, 0, CELLS, text);
	if (rand_r(seed) % 2)
		return ioctl(fd, LCDTERM_PUT, &put);

	/* The two rows stand at the two ends of the longest write that is one update. */
	memcpy(text + sizeof(text) - CELLS / 2, text, CELLS / 2);
	memcpy(text, "\033[H", 3);
	memset(text + 3 + CELLS / 2, '\r', sizeof(text) - CELLS - 3);
	text[sizeof(text) - CELLS / 2 - 1] = '\n';

	return write(fd, text, sizeof(text));
}

static long read_a_letter(int fd)
{
	char text[CELLS + 3] = "";
	long result = pread(fd, text, CELLS + 2, 0);

	if (result >= 0 && text[0] != 'l') {
		tally->screens++;
		tally->torn += strspn(text, (char[]){ text[0], '\n', '\0' }) != CELLS + 2;
	}

	return result;
}

/* Turns and limits are short, so that the alarm rings amid everything else. */
static long use_the_screens(int fd, unsigned int *seed)
{
	char name[] = { 'a' + rand_r(seed) % 6, '\0' };

	switch (rand_r(seed) % 8) {
	case 0:
		return screen_call(fd, LCDTERM_REMOVE_SCREEN, name, 0);
	case 1:
		return screen_call(fd, LCDTERM_SHOW_SCREEN, "", LCDTERM_NAME_NEXT);
	case 2:
		return screen_set(fd, LCDTERM_SETTING_PRIORITY, rand_r(seed) % 3 - 1);
	case 3:
		return screen_set(fd, LCDTERM_SETTING_EXPIRE, rand_r(seed) % 100);
	case 4:
		return ioctl(fd, LCDTERM_GET_SCREEN, &(struct lcdterm_screen_info){
			.which = LCDTERM_WHICH_AFTER, .id = rand_r(seed) % 8 });
	default:
		return screen_choose(fd, name) ?: write_text(fd, name) < 0 ? -1 :
		       screen_set(fd, LCDTERM_SETTING_TURN, LCDTERM_TURN_MIN_MS);
	}
}

static long anything(int fd, unsigned int *seed)
{
	struct lcdterm_controller reading = { };
	struct pollfd watch = { .fd = fd, .events = POLLPRI };
	char text[64];

	switch (rand_r(seed) % 21) {
	case 0:
		return fsync(fd);
	case 1:
		return read(fd, text, sizeof(text));
	case 2:
		return poll(&watch, 1, 5) < 0 && errno != EINTR ? -1 : 0;
	case 3:
		return ioctl(fd, LCDTERM_READ_CONTROLLER, &reading);
	case 4:
		return ioctl(fd, LCDTERM_COVER, &(__u32){ rand_r(seed) % 2 });
	case 5:
		return ioctl(fd, LCDTERM_SET_BACKLIGHT_IDLE, &(__u32){ rand_r(seed) % 2 });
	case 6:
		return ioctl(fd, LCDTERM_SET_QUIET, &(__u32){ rand_r(seed) % 2 });
	case 7 ... 12:
		return use_the_screens(fd, seed);
	default:
		return random_change(fd, seed);
	}
}

static long use_the_tty(int fd, unsigned int *seed)
{
	static const char text[2 * LCDTERM_UPDATE_MAX] = "\033c\ttty\n\033[";
	int choice = rand_r(seed) % 16;
	long result;

	if (!choice)
		result = ioctl(fd, TIOCVHANGUP);
	else if (choice < 4)
		result = tcdrain(fd);
	else
		result = write(fd, text, choice == 4 ? sizeof(text) : strlen(text));

	/* A tty says EIO for a hang-up, and may cut any wait short. */
	if (result < 0 && errno == EIO)
		errno = ENODEV;

	return result < 0 && (errno == EINTR || errno == EAGAIN) ? 0 : result;
}

static const char *path_of(int role)
{
	if (role == TTY_ROLE || role == OTHER_TTY_ROLE)
		return "/dev/ttyLCD0";
	if (role == LEGACY_ROLE)
		return "/dev/lcd";

	return role % 4 < 2 ? "/dev/lcd1" : "/dev/lcd0";
}

static long one_call(int role, int fd, unsigned int *seed)
{
	if (role == TTY_ROLE || role == OTHER_TTY_ROLE)
		return use_the_tty(fd, seed);
	if (role == LEGACY_ROLE)
		return write_text(fd, "\033[Lx1y1;legacy\033[L*");

	switch (role % 4) {
	case 0:
		return fill_with_a_letter(fd, seed);
	case 1:
		return read_a_letter(fd);
	default:
		return anything(fd, seed);
	}
}

static void use_until_it_goes(int role, int fd, unsigned int *seed)
{
	for (int calls = rand_r(seed) % 100; calls; calls--) {
		int error = errno_of(one_call(role, fd, seed));

		if (error == ENODEV) {
			tally->hang_ups++;
			return;
		}
		/* The I2C panels cannot be read, and one has no backlight. */
		if (error == EOPNOTSUPP && tally->on_i2c)
			continue;
		if (error == EIO && tally->on_i2c) {
			tally->bus_faults++;
		} else if (error && error != EINVAL && error != ENOENT) {
			printf("# role %d: %s\n", role, strerror(error));
			tally->surprises++;
		}
		tally->calls += !error;
		usleep(rand_r(seed) % 50000);
	}
}

static void ignore(int signal)
{
	(void)signal;
}

static pid_t start(int role, unsigned int seed)
{
	static const int flags[] = { 0, O_SYNC, O_NONBLOCK };
	pid_t pid = fork();

	while (!pid) {
		int fd = open(path_of(role), O_RDWR | O_NOCTTY | flags[rand_r(&seed) % 3]);

		if (fd < 0) {
			sleep_ms(100);
			continue;
		}
		use_until_it_goes(role, fd, &seed);
		close(fd);
	}

	return pid;
}

static void stop(pid_t pid)
{
	kill(pid, SIGKILL);
	waitpid(pid, NULL, 0);
}

static void start_all(pid_t *pids)
{
	const struct sched_param first = { .sched_priority = 1 };

	if (sysconf(_SC_NPROCESSORS_ONLN) != 2)
		test_abort("this test needs two CPUs");
	/* Emulated CPUs are so slow that painters and writers would leave the rounds no time. */
	if (sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &first))
		test_abort("cannot run before the others: %m");

	for (int i = 0; i < PROCESSES; i++)
		pids[i] = start(i, i);
}

static void stop_all(const pid_t *pids)
{
	for (int i = 0; i < PROCESSES; i++)
		stop(pids[i]);
}

static void harass(pid_t *pids, int round)
{
	for (int i = 0; i < 5; i++) {
		kill(pids[rand() % PROCESSES], SIGUSR1);
		sleep_ms(rand() % 60);
	}

	if (round % 3)
		return;

	stop(pids[round % PROCESSES]);
	pids[round % PROCESSES] = start(round % PROCESSES, PROCESSES + round);
}

static bool glass_is_one_letter(struct panel *lcd)
{
	const struct sim_state *state = panel_look(lcd);

	for (int i = 1; i < CELLS && state->glass[0][0].code != 'l'; i++)
		if (state->glass[i / 16][i % 16].code != state->glass[0][0].code)
			return false;

	return true;
}

FIXTURE(stress) {
	struct panel mixed;
	struct panel letters;
};

FIXTURE_SETUP(stress)
{
	tally = mmap(NULL, sizeof(*tally), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		     -1, 0);
	sigaction(SIGUSR1, &(struct sigaction){ .sa_handler = ignore }, NULL);
	setvbuf(stdout, NULL, _IONBF, 0);
	panel_power_up(&self->mixed, "20x4-readable");
	panel_power_up(&self->letters, "16x2");
}

FIXTURE_TEARDOWN(stress)
{
}

TEST_F_TIMEOUT(stress, bind_and_unbind_under_load, 900)
{
	pid_t pids[PROCESSES];
	int named = 0;

	start_all(pids);
	for (int round = 0; round < ROUNDS; round++) {
		EXPECT_EQ(0, panel_probe(&self->mixed, "lcdterm"));
		EXPECT_EQ(0, panel_probe(&self->letters, "lcdterm"));
		file_put("500", "/sys/class/lcdterm/lcd0/heal_interval_ms");
		harass(pids, round);
		named += strlen(file_text("/sys/class/lcdterm/lcd0/showing")) == 1;
		if (round % 25 == 1)
			sleep_and_wake();
		panel_unbind(&self->letters);
		panel_unbind(&self->mixed);
		EXPECT_TRUE(glass_is_one_letter(&self->letters));
		if (round % 20 == 0)
			TH_LOG("round %d at %lld s", round, monotonic_ns() / 1000000000);
	}
	stop_all(pids);

	TH_LOG("%ld calls, %ld hang-ups, %ld screens read, %d rounds ended on a named screen",
	       tally->calls, tally->hang_ups, tally->screens, named);
	EXPECT_EQ(0, tally->torn);
	EXPECT_EQ(0, tally->surprises);
	EXPECT_LT(0, named);
	EXPECT_LT(ROUNDS, tally->screens);
	EXPECT_LT(ROUNDS, tally->hang_ups);
	EXPECT_CLEAN(&self->mixed);
	EXPECT_CLEAN(&self->letters);
}

TEST_F_TIMEOUT(stress, i2c_faults_and_removal_under_load, 900)
{
	static const char *const names[] = { "pcf8574", "aip31068", "st7032", "mcp23008", "plate" };
	static const char *const faults[] = {
		"nack 9", "nack 30 1", "unplug", "fail-calls", "power-cut", "after 20 power-cut",
	};
	struct panel *lcd = &self->mixed;
	pid_t pids[PROCESSES];

	tally->on_i2c = true;
	start_all(pids);
	for (int round = 0; round < I2C_ROUNDS; round++) {
		panel_power_up(lcd, names[round % ARRAY_SIZE(names)]);
		EXPECT_EQ(0, panel_probe(lcd, "lcdterm"));
		/* The plate's keys chatter, so that their poller has work to do. */
		if (!strcmp(lcd->name, "plate"))
			panel_control(lcd, "press 0x1f 200000 100000");
		harass(pids, round);
		panel_control(lcd, "%s", faults[round % ARRAY_SIZE(faults)]);
		harass(pids, round);
		if (round % 7)
			panel_control(lcd, "mend");
		harass(pids, round);
		panel_remove(lcd);
	}
	stop_all(pids);

	TH_LOG("%ld calls, %ld hang-ups, %ld bus faults", tally->calls, tally->hang_ups,
	       tally->bus_faults);
	EXPECT_EQ(0, tally->surprises);
	EXPECT_LT(I2C_ROUNDS, tally->hang_ups);
	EXPECT_LT(0, tally->bus_faults);

	panel_bind(lcd, "pcf8574");
	panel_print(lcd, "\fstill works");
	EXPECT_GLASS(lcd, "still works");
	panel_unbind(lcd);
}

TEST_HARNESS_MAIN
