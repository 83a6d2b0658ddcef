// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>

#include "cells.h"
#include "quote.h"

static void print_character(u32 ch, bool json)
{
	if (ch == '\n')
		fputs("\\n", stdout);
	else if (ch < ' ' || (ch >= 0x7f && ch < 0xa0))
		printf("\\u%04x", ch);
	else if (json && (ch == '"' || ch == '\\'))
		printf("\\%c", ch);
	else
		cells_print(&ch, 1);
}

void quote_print(const char *text, bool json)
{
	const char *quote = json ? "\"" : "";
	struct lcdterm_utf8 decoder = {};
	u32 chars[LCDTERM_UTF8_MAX];

	fputs(quote, stdout);
	do {
		unsigned int count = *text ? lcdterm_utf8_decode(&decoder, *text, chars) :
					     lcdterm_utf8_flush(&decoder, chars);

		for (unsigned int i = 0; i < count; i++)
			print_character(chars[i], json);
	} while (*text++);
	fputs(quote, stdout);
}
