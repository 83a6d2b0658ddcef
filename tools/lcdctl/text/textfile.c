// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../cli/fail.h"
#include "textfile.h"

#define CANNOT_OPEN	"cannot open %s: %s"
#define CANNOT_READ	"cannot read %s: %s"
#define NOT_TEXT	"%s is not readable as text: %s"
#define TOO_LARGE \
	"%s is larger than 1 MiB; give only the part that is meant for the panel"

const char *textfile_name(const char *path)
{
	return strcmp(path, "-") ? path : "standard input";
}

static int try_open(const char *path)
{
	return strcmp(path, "-") ? open(path, O_RDONLY | O_NOCTTY) : STDIN_FILENO;
}

int textfile_open(const char *path)
{
	int fd = try_open(path);

	if (fd < 0)
		fatal_err(CANNOT_OPEN, path, strerror(errno));
	return fd;
}

ssize_t textfile_read(const char *path, int fd, u8 *bytes, size_t room)
{
	ssize_t size = read(fd, bytes, room);

	if (size < 0 && errno != EINTR && errno != EAGAIN)
		fatal_err(CANNOT_READ, textfile_name(path), strerror(errno));
	return size;
}

void textfile_wait(int fd)
{
	struct pollfd input = { .fd = fd, .events = POLLIN };

	poll(&input, 1, -1);
}

struct encoding textfile_encoding(const char *path, const u8 *bytes, size_t size)
{
	struct encoding encoding = encoding_detect(bytes, size);

	if (encoding.problem)
		fatal_err(NOT_TEXT, textfile_name(path), encoding.problem);
	return encoding;
}

char *textfile_decode(const struct encoding *encoding, const u8 *bytes, size_t size)
{
	struct decoder decoder = { .kind = encoding->kind };
	char *text = allocate(DECODER_ROOM(size), 1);
	char *end = decoder_feed(&decoder, bytes + encoding->mark, size - encoding->mark, text);

	*decoder_finish(&decoder, end) = '\0';
	return text;
}

/* Returns the size, or -1 with errno. More than TEXTFILE_MAX_SIZE means too large. */
static ssize_t read_all(int fd, u8 *bytes)
{
	struct stat status;
	ssize_t size = 0, got;

	if (!fstat(fd, &status) && status.st_size > TEXTFILE_MAX_SIZE)
		return TEXTFILE_MAX_SIZE + 1;

	while (size <= TEXTFILE_MAX_SIZE &&
	       (got = read(fd, bytes + size, TEXTFILE_MAX_SIZE + 1 - size))) {
		if (got > 0)
			size += got;
		else if (errno == EINTR || errno == EAGAIN)
			textfile_wait(fd);
		else
			return -1;
	}
	return size;
}

/* Only the line ends change. */
static char *copy_verbatim(const u8 *bytes, const u8 *end)
{
	char *text = allocate(end - bytes + 1, 1), *next = text;

	for (; bytes < end; bytes++) {
		if (*bytes && (*bytes != '\r' || bytes + 1 == end || bytes[1] != '\n'))
			*next++ = *bytes == '\r' ? '\n' : *bytes;
	}
	return text;
}

static const char *load_from(const char *name, int fd, u8 *bytes, bool verbatim, char **text)
{
	ssize_t size = read_all(fd, bytes);
	struct encoding encoding;

	if (size < 0)
		return defer_err(CANNOT_READ, name, strerror(errno));
	if (size > TEXTFILE_MAX_SIZE)
		return defer_err(TOO_LARGE, name);

	encoding = encoding_detect(bytes, size);
	if (encoding.problem)
		return defer_err(NOT_TEXT, name, encoding.problem);
	if (verbatim && encoding.kind == ENCODING_UTF8)
		*text = copy_verbatim(bytes + encoding.mark, bytes + size);
	else
		*text = textfile_decode(&encoding, bytes, size);
	return NULL;
}

const char *textfile_try_load(const char *path, bool verbatim, char **text)
{
	int fd = try_open(path);
	const char *problem;
	u8 *bytes;

	if (fd < 0)
		return defer_err(CANNOT_OPEN, path, strerror(errno));

	bytes = allocate(TEXTFILE_MAX_SIZE + 1, 1);
	problem = load_from(textfile_name(path), fd, bytes, verbatim, text);
	free(bytes);
	if (fd != STDIN_FILENO)
		close(fd);
	return problem;
}

char *textfile_load(const char *path)
{
	char *text = NULL;
	const char *problem = textfile_try_load(path, false, &text);

	if (problem)
		fatal_err("%s", problem);
	return text;
}
