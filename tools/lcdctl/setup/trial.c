// SPDX-License-Identifier: GPL-2.0

#include <unistd.h>

#include "../attach/make.h"
#include "trial.h"

static struct trial only_trial;

/* This also runs on the way out of a failure, and so may not fail itself. */
static void trial_stop(struct trial *trial)
{
	if (!trial->attached)
		return;

	ioctl(trial->device.fd, LCDTERM_COVER, &(u32){ false });
	ioctl(trial->device.fd, LCDTERM_CLEAR);
	close(trial->device.fd);
	unmake_panel(&trial->panel);
	trial->attached = false;
}

static void stop_at_exit(void)
{
	trial_stop(&only_trial);
}

struct trial *trial_new(enum kind kind)
{
	struct trial *trial = &only_trial;

	if (!trial->words.count)
		atexit(stop_at_exit);

	trial_stop(trial);
	words_free(&trial->words);
	words_add(&trial->words, "%s", kind_names[kind]);
	return trial;
}

const char *trial_try(struct trial *trial)
{
	static const u32 hello[] = { 'H', 'e', 'l', 'l', 'o' };
	struct device *device = &trial->device;
	const char *problem;
	enum hitch hitch;

	trial_stop(trial);
	problem = parameters_parse(&trial->panel, &trial->words) ?:
		  make_panel(&trial->panel, &trial->words, &hitch);
	if (problem)
		return problem;

	trial->attached = true;
	device->fd = -1;
	sprintf(device->path, "/dev/lcd%u", trial->panel.request.number);
	problem = device_try_open(device, O_WRONLY);
	if (problem)
		return problem;

	/* The status service may start on the new node at once. */
	device_cover(device);
	device_put(device, 0, 0, hello, sizeof(hello) / sizeof(*hello));
	device_sync(device);
	return NULL;
}

void trial_start(struct trial *trial)
{
	const char *problem = trial_try(trial);

	if (problem)
		fatal_err("%s", problem);
}

void trial_keep(struct trial *trial)
{
	device_uncover(&trial->device);
	trial->attached = false;
}
