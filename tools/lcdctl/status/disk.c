// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <sys/statvfs.h>

#include "amounts.h"
#include "disk.h"
#include "wildcard.h"

static bool read_figures(struct reading *reading, struct statvfs *disk)
{
	char path[PATH_MAX];

	if (!wildcard_resolve(reading, path))
		return false;
	if (!statvfs(path, disk))
		return true;
	reading_fail(reading, "cannot measure its file system", errno);
	return false;
}

/* Without the blocks that are kept for root, and rounded up. */
static bool read_share(struct reading *reading)
{
	unsigned long long used, usable;
	struct statvfs disk;

	if (!read_figures(reading, &disk))
		return false;
	used = disk.f_blocks - disk.f_bfree;
	usable = used + disk.f_bavail;
	if (!reading_share(reading, used, usable))
		return reading_fail(reading, "its file system has no size", 0);
	return reading_print(reading, "%llu%%", (used * 100 + usable - 1) / usable);
}

static bool read_free(struct reading *reading)
{
	struct statvfs disk;

	return read_figures(reading, &disk) &&
	       amount_of_bytes(reading, (unsigned long long)disk.f_bavail * disk.f_frsize);
}

const struct source disk_share_source = { .read = read_share };
const struct source disk_free_source = { .read = read_free };
