// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "system.h"

const char *path_of(const char *format, ...)
{
	static char path[PATH_MAX];
	va_list args;

	va_start(args, format);
	vsnprintf(path, sizeof(path), format, args);
	va_end(args);
	return path;
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

const char *last_part(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

bool find_line(const char *path, const char *text, bool at_start, char line[LINE_SIZE])
{
	FILE *file = fopen(path, "r");
	bool found = false;

	if (!file)
		return false;
	while (!found && fgets(line, LINE_SIZE, file)) {
		const char *at = strstr(line, text);

		found = at && (!at_start || at == line + strspn(line, " \t"));
	}
	fclose(file);
	if (found)
		line[strcspn(line, "\r\n")] = '\0';
	return found;
}

/* A record is "priority,number,microseconds,flags;text", and then perhaps more lines. */
static void copy_record(FILE *log, const char *record)
{
	unsigned long long us;
	int start = 0;

	if (sscanf(record, "%*u,%*u,%llu%*[^;];%n", &us, &start) == 1 && start)
		fprintf(log, "[%5llu.%03llu" LOG_TIME_END "%.*s\n", us / 1000000, us / 1000 % 1000,
			(int)strcspn(record + start, "\n"), record + start);
}

FILE *open_log(void)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	char record[LINE_SIZE];
	static char *text;
	ssize_t length;
	size_t size;
	FILE *log;

	if (fd < 0)
		return NULL;

	free(text);
	log = open_memstream(&text, &size);
	if (!log)
		fatal_err("out of memory");

	/* Some C libraries cannot open an empty text. */
	fputc('\n', log);
	/* EPIPE only says that older records have been overwritten meanwhile. */
	while ((length = read(fd, record, sizeof(record) - 1)) > 0 ||
	       (length < 0 && errno == EPIPE)) {
		record[length > 0 ? length : 0] = '\0';
		copy_record(log, record);
	}
	close(fd);
	fclose(log);
	return fmemopen(text, size, "r");
}

bool search_log(const char *text, char found[LINE_SIZE])
{
	FILE *log = open_log();
	char line[LINE_SIZE];

	*found = '\0';
	if (!log)
		return false;

	while (fgets(line, sizeof(line), log)) {
		const char *at = strstr(line, text);

		line[strcspn(line, "\n")] = '\0';
		if (at)
			snprintf(found, LINE_SIZE, "%s", at + strlen(text));
	}
	fclose(log);
	return true;
}
