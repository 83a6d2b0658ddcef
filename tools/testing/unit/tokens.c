// SPDX-License-Identifier: GPL-2.0
/*
 * Seeded random terminal input. Mostly what programs send, but every control,
 * every final byte and every mode turns up, whether the driver knows it or not.
 */

#include <assert.h>
#include <linux/kernel.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tokens.h"

#define ANY_OF(random, array)	below(random, ARRAY_SIZE(array))

static int below(unsigned short *random, int limit)
{
	return nrand48(random) % limit;
}

static char between(unsigned short *random, char first, char last)
{
	return first + below(random, last - first + 1);
}

static char one_of(unsigned short *random, const char *choices)
{
	return choices[below(random, strlen(choices))];
}

void token_append(struct token *token, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	token->length += vsnprintf(token->bytes + token->length,
				   sizeof(token->bytes) - token->length, format, args);
	va_end(args);
	assert(token->length < sizeof(token->bytes));
}

static void name_append(struct token *token, char byte)
{
	token->name[strlen(token->name)] = byte;
	token_append(token, "%c", byte);
}

static void generate_text(struct token *token, unsigned short *random)
{
	static const char * const beyond_ascii[] = {
		"é", "Ł", "°", "Ж", "€", "▅", "ｱ", "\uf001", "\U00010348", "カ", "\xe9 ",
	};

	token->kind = TOKEN_TEXT;
	if (below(random, 8)) {
		name_append(token, between(random, ' ', '~'));
		return;
	}

	snprintf(token->name, sizeof(token->name), "%s",
		 beyond_ascii[ANY_OF(random, beyond_ascii)]);
	token_append(token, "%s", token->name);
}

static void generate_control(struct token *token, unsigned short *random)
{
	char control = below(random, 4) ? one_of(random, "\n\n\n\r\b\t\v") : below(random, ' ');

	token->kind = TOKEN_CONTROL;
	name_append(token, control == '\033' ? '\177' : control);
}

static void generate_escape(struct token *token, unsigned short *random)
{
	int variety = below(random, 8);
	char final;

	token->kind = TOKEN_ESCAPE;
	token_append(token, "\033");
	if (variety < 4) {
		name_append(token, one_of(random, "7788DDEEMMMc"));
	} else if (variety < 6) {
		name_append(token, one_of(random, "(()"));
		name_append(token, one_of(random, "00BBA"));
	} else if (variety < 7) {
		name_append(token, between(random, ' ', '/'));
		name_append(token, between(random, '0', '~'));
	} else {
		do
			final = between(random, '0', '~');
		while (strchr("[]PX^_", final));
		name_append(token, final);
	}
}

static int generate_number(unsigned short *random)
{
	static const int limits[] = { 3, 3, 5, 5, 5, 22, 22, 90, 999 };

	return below(random, 5) ? below(random, limits[ANY_OF(random, limits)]) : -1;
}

static void append_params(struct token *token)
{
	for (int i = 0; i < token->count; i++) {
		if (i)
			token_append(token, ";");
		if (token->params[i] >= 0)
			token_append(token, "%d", token->params[i]);
	}
}

static void generate_csi(struct token *token, unsigned short *random)
{
	bool unusual = !below(random, 5);

	token->kind = TOKEN_CSI;
	token->count = 1 + below(random, below(random, 20) ? 2 : ARRAY_SIZE(token->params));
	for (int i = 0; i < token->count; i++)
		token->params[i] = generate_number(random);

	token_append(token, "\033[");
	if (unusual && !below(random, 3))
		name_append(token, between(random, '<', '?'));
	append_params(token);
	if (unusual && !below(random, 4))
		name_append(token, between(random, ' ', '/'));
	name_append(token, unusual ? between(random, '@', '~') :
				     one_of(random, "ABCCDEFGGHHHdfsuJKK@PXLMSTbrm"));
}

static void generate_mode(struct token *token, unsigned short *random)
{
	static const int ansi[] = { 4, 4, 20, 20, 20, 2, 12 };
	static const int dec[] = { 7, 7, 7, 7, 25, 25, 1, 3, 5, 6, 69, 1000, 1048, 1049, 2004 };
	bool is_dec = below(random, 2);

	token->kind = TOKEN_CSI;
	token->count = below(random, 8) ? 1 : 2;
	for (int i = 0; i < token->count; i++)
		token->params[i] = is_dec ? dec[ANY_OF(random, dec)] : ansi[ANY_OF(random, ansi)];

	token_append(token, "\033[");
	if (is_dec)
		name_append(token, '?');
	append_params(token);
	name_append(token, one_of(random, "hl"));
}

static void generate_string(struct token *token, unsigned short *random)
{
	static const char * const contents[] = {
		"", "0;a title", "2;Łódź", "8;;file:///tmp/a", "+q544e", "0;two\nlines",
	};
	static const char * const endings[] = { "\a", "\033\\" };

	token->kind = TOKEN_STRING;
	token_append(token, "\033");
	name_append(token, one_of(random, "]]]PPX^_"));
	token_append(token, "%s", contents[ANY_OF(random, contents)]);
	token_append(token, "%s", endings[ANY_OF(random, endings)]);
}

static void generate_cancelled(struct token *token, unsigned short *random)
{
	static const char * const starts[] = { "", "[", "[2", "[1;", "[?7", "[3 ", "(", "]0;ti" };
	static const char * const endings[] = { "\030", "\032", "\033[m" };

	token->kind = TOKEN_CANCELLED;
	token_append(token, "\033%s", starts[ANY_OF(random, starts)]);
	token_append(token, "%s", endings[ANY_OF(random, endings)]);
}

void token_generate(struct token *token, unsigned short *random)
{
	int percent = below(random, 100);

	memset(token, 0, sizeof(*token));
	if (percent < 62)
		generate_text(token, random);
	else if (percent < 71)
		generate_control(token, random);
	else if (percent < 90)
		generate_csi(token, random);
	else if (percent < 94)
		generate_escape(token, random);
	else if (percent < 98)
		generate_mode(token, random);
	else if (percent < 99)
		generate_string(token, random);
	else
		generate_cancelled(token, random);
}
