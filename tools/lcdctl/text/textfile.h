/* SPDX-License-Identifier: GPL-2.0 */
/* Text files as people save them. A path of "-" is standard input. */

#ifndef LCDCTL_TEXTFILE_H
#define LCDCTL_TEXTFILE_H

#include <sys/types.h>

#include "decoder.h"

#define TEXTFILE_MAX_SIZE	(1024 * 1024)

/* What to call @path in a message. */
const char *textfile_name(const char *path);

/* These three fail with a message that names @path. */
int textfile_open(const char *path);

/* As read(), but -1 only means that nothing has come yet. */
ssize_t textfile_read(const char *path, int fd, u8 *bytes, size_t room);

struct encoding textfile_encoding(const char *path, const u8 *bytes, size_t size);

/* Sleep until there is something to read. */
void textfile_wait(int fd);

/* A string of the plain text in all of a file's @bytes. The caller frees it. */
char *textfile_decode(const struct encoding *encoding, const u8 *bytes, size_t size);

/* Read and decode a whole file of up to TEXTFILE_MAX_SIZE, or fail. The caller frees it. */
char *textfile_load(const char *path);

/*
 * The same, but this returns NULL or what is wrong. With @verbatim, for a file that will be
 * written back, no code page is guessed at: only UTF-16 and line ends are converted.
 */
const char *textfile_try_load(const char *path, bool verbatim, char **text);

#endif
