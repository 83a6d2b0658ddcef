/* SPDX-License-Identifier: GPL-2.0 */
/* Seeded random terminal input, one character or sequence at a time. */

#ifndef TOKENS_H
#define TOKENS_H

#include <stddef.h>

enum token_kind {
	TOKEN_TEXT,
	TOKEN_CONTROL,
	TOKEN_ESCAPE,
	TOKEN_CSI,
	TOKEN_STRING,
	TOKEN_CANCELLED,
};

/**
 * struct token - a character or a whole sequence
 * @kind: which
 * @name: what tells it from others of its kind: the character itself, what
 *	follows ESC, or a CSI sequence without its numbers
 * @params: the numbers of a CSI sequence, -1 where one is left out
 * @count: how many there are, at least 1
 * @bytes: what is sent
 * @length: bytes in @bytes
 */
struct token {
	enum token_kind kind;
	char name[8];
	int params[16];
	int count;
	char bytes[4096];
	size_t length;
};

/* @random is the state of nrand48(). */
void token_generate(struct token *token, unsigned short *random);

/* Add to the bytes. */
[[gnu::format(printf, 2, 3)]]
void token_append(struct token *token, const char *format, ...);

#endif
