// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "replace.h"

static bool fill(int fd, const char *like, const char *text, size_t size)
{
	struct stat old = { .st_mode = 0644, .st_uid = -1, .st_gid = -1 };

	if (stat(like, &old) && errno != ENOENT)
		return false;
	if (fchown(fd, old.st_uid, old.st_gid) || fchmod(fd, old.st_mode & 0777))
		return false;

	for (ssize_t written; size; text += written, size -= written) {
		written = write(fd, text, size);
		if (written < 0)
			return false;
	}
	return !fsync(fd);
}

static void sync_folder_of(char *path)
{
	int fd = open(dirname(path), O_RDONLY | O_CLOEXEC);

	fsync(fd);
	close(fd);
}

bool replace_file(const char *path, const char *text, size_t size)
{
	char real[PATH_MAX], draft[PATH_MAX + sizeof(".XXXXXX")];
	int fd, error;

	if (!realpath(path, real))
		snprintf(real, sizeof(real), "%s", path);
	sprintf(draft, "%s.XXXXXX", real);
	fd = mkstemp(draft);
	if (fd < 0)
		return false;

	error = fill(fd, real, text, size) && !rename(draft, real) ? 0 : errno;
	close(fd);
	if (error)
		unlink(draft);
	else
		sync_folder_of(real);

	errno = error;
	return !error;
}
