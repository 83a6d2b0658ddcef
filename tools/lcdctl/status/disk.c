// SPDX-License-Identifier: GPL-2.0

#include <sys/statvfs.h>

#include "disk.h"

/* Without the blocks that are kept for root, and rounded up. */
bool disk_share(struct reading *reading)
{
	unsigned long long used, usable;
	struct statvfs disk;

	if (statvfs(reading->subject, &disk))
		return false;
	used = disk.f_blocks - disk.f_bfree;
	usable = used + disk.f_bavail;
	return reading_share(reading, used, usable) &&
	       reading_print(reading, "%llu%%", (used * 100 + usable - 1) / usable);
}
