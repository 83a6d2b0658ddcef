// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <linux/minmax.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../cli/stop.h"
#include "gatherer.h"
#include "userfile.h"
#include "wildcard.h"

/* All that is read of a file. With less, random bytes would often pass for text. */
#define CHUNK_SIZE	4096

/* What a pipe holds. A writer that never stops gets no more of our time in one reading. */
#define STREAM_CHUNKS	16

/* After so long without a line, see whether the path still leads to the same stream. */
#define STREAM_WAIT_MS	1000

#define CANNOT_OPEN	"cannot open it"
#define CANNOT_READ	"cannot read it"

/**
 * struct stream - a FIFO or terminal, kept open so that its writer neither waits nor loses lines
 * @is_open: there is one
 * @fd: to read it
 * @status: which file it is
 * @gatherer: its unfinished line
 */
struct stream {
	bool is_open;
	int fd;
	struct stat status;
	struct gatherer gatherer;
};

/* Returns the size, or -1 with errno if nothing could be read. */
static ssize_t read_start(int fd, u8 bytes[CHUNK_SIZE])
{
	ssize_t size = 0, got;

	do {
		got = read(fd, bytes + size, CHUNK_SIZE - size);
		size += max(got, 0);
	} while (got > 0 && size < CHUNK_SIZE);
	return size ?: got;
}

static bool read_first_line(int fd, struct reading *reading)
{
	struct gatherer gatherer = {};
	u8 bytes[CHUNK_SIZE];
	ssize_t size = read_start(fd, bytes);

	if (size < 0 && errno == EISDIR)
		return reading_fail(reading, "it is a directory; name a file in it", 0);

	/* Sensors fail now and then: some with an error, and 1-Wire ones with no text. */
	if (size < 0)
		return reading_miss(reading, CANNOT_READ, errno);
	if (gatherer_feed(&gatherer, bytes, size, true, reading) ||
	    gatherer_finish(&gatherer, reading))
		return true;
	return !reading->problem && reading_miss(reading, "it is empty", 0);
}

static void close_stream(struct stream *stream)
{
	close(stream->fd);
	*stream = (struct stream){};
}

/* A FIFO gets its next writer, but a terminal that has hung up must be opened again. */
static bool end_stream(struct stream *stream, int error, struct reading *reading)
{
	bool known = gatherer_finish(&stream->gatherer, reading);

	if (error)
		reading_miss(reading, CANNOT_READ, error);
	if (!S_ISFIFO(stream->status.st_mode))
		close_stream(stream);
	return known;
}

static bool read_last_line(struct stream *stream, struct reading *reading)
{
	struct pollfd input = { .fd = stream->fd, .events = POLLIN };
	long long deadline = now_ms() + STREAM_WAIT_MS;
	u8 bytes[CHUNK_SIZE];
	bool known = false;

	/* A serial port may bring a byte at a time, so it is the bytes that are counted. */
	for (ssize_t left = STREAM_CHUNKS * CHUNK_SIZE, size; left > 0; left -= size) {
		if (poll(&input, 1, known ? 0 : max(deadline - now_ms(), 0)) <= 0)
			break;
		size = read(stream->fd, bytes, sizeof(bytes));
		if (size < 0 && errno == EAGAIN)
			break;
		if (size <= 0) {
			known |= end_stream(stream, size ? errno : 0, reading);
			break;
		}
		known |= gatherer_feed(&stream->gatherer, bytes, size, false, reading);
		if (reading->problem)
			return false;
	}
	return known || reading_miss(reading, reading->problem, reading->error);
}

static bool is_still_at(const struct stream *stream, const char *path)
{
	struct stat status;

	return !stat(path, &status) && status.st_dev == stream->status.st_dev &&
	       status.st_ino == stream->status.st_ino;
}

static bool is_stream(int fd, struct stat *status)
{
	return !fstat(fd, status) &&
	       (S_ISFIFO(status->st_mode) || (S_ISCHR(status->st_mode) && isatty(fd)));
}

static bool read_line(struct reading *reading)
{
	struct stream *stream = reading->memory;
	char path[PATH_MAX];
	bool found = wildcard_resolve(reading, path), known;

	if (stream->is_open && !(found && is_still_at(stream, path)))
		close_stream(stream);
	if (!found)
		return false;

	if (!stream->is_open) {
		stream->fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY);

		/* A file server has a lease on it, and has now been told to give that up. */
		if (stream->fd < 0 && errno == EWOULDBLOCK)
			return reading_miss(reading, NULL, 0);
		if (stream->fd < 0)
			return reading_fail(reading, CANNOT_OPEN, errno);
		stream->is_open = is_stream(stream->fd, &stream->status);
	}
	if (stream->is_open)
		return read_last_line(stream, reading);

	known = read_first_line(stream->fd, reading);
	close(stream->fd);
	return known;
}

const struct source userfile_source = { read_line, sizeof(struct stream) };
