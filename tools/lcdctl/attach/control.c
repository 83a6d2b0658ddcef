// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../cli/fail.h"
#include "../diagnose/module.h"
#include "control.h"
#include "uapi/lcdterm.h"

#define CONTROL_PATH	"/dev/" LCDTERM_CONTROL_NAME
#define NODE_TRIES	100
#define NODE_PAUSE_US	20000

/* Whether it worked shows in a node, so modprobe's own words are not needed. */
void load_module(const char *name)
{
	char * const words[] = { "modprobe", "-q", (char *)name, NULL };
	pid_t child;

	/* The PATH of cron, and of su without a dash, has no sbin. */
	if (!posix_spawn(&child, "/sbin/modprobe", NULL, NULL, words, environ) ||
	    !posix_spawnp(&child, words[0], NULL, NULL, words, environ))
		waitpid(child, NULL, 0);
}

static noreturn void fail_absent(void)
{
	const char *advice = signature_advice();

	if (!access("/sys/class/misc/" LCDTERM_CONTROL_NAME, F_OK))
		fatal_err("nothing has made " CONTROL_PATH "; mount devtmpfs on /dev");
	if (!access("/sys/module/lcdterm", F_OK))
		fatal_err("the loaded driver is older than lcdctl; reboot, or reload lcdterm");
	fatal_err("the lcdterm module cannot be loaded; %s",
		  advice ? advice : "'sudo modprobe lcdterm' says why");
}

void await_node(const char *path)
{
	for (int i = 0; i < NODE_TRIES && access(path, F_OK); i++)
		usleep(NODE_PAUSE_US);
}

void control_fail(void)
{
	if (errno == EACCES || errno == EPERM || (errno == ENOENT && geteuid()))
		fatal_err("only root may attach or detach a panel; use sudo");
	if (errno == ENOENT)
		fail_absent();
	fatal_err(CONTROL_PATH ": %s", strerror(errno));
}

int control_open(void)
{
	static int fd = -1;

	if (fd >= 0)
		return fd;
	if (access(CONTROL_PATH, F_OK) && !geteuid())
		load_module("lcdterm");
	fd = open(CONTROL_PATH, O_RDWR | O_CLOEXEC);
	if (fd < 0)
		control_fail();
	return fd;
}
