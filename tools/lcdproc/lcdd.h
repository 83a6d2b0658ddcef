/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Version 0.5 of LCDd's interface to its drivers, for which LCDproc installs no header.
 *
 * LCDd finds each function by its name. Their first argument is a structure whose layout
 * differs between releases, so nothing here looks inside it. Positions count from 1, and
 * may be off the screen.
 */

#ifndef LCDPROC_LCDD_H
#define LCDPROC_LCDD_H

#define LCDD_ERROR		1
#define LCDD_WARNING		2

#define LCDD_CURSOR_OFF		0
#define LCDD_CURSOR_UNDERLINE	5

/* The big digit after 9 */
#define LCDD_COLON		10
#define LCDD_OPEN_HEART		0x108
#define LCDD_HEART		0x109
/* Icons from this number on have two cells. */
#define LCDD_FIRST_WIDE_ICON	0x200

/* LCDd exports these two. */
const char *config_get_string(const char *section, const char *key, int skip, const char *fallback);
void report(int level, const char *format, ...);

#pragma GCC visibility push(default)

extern const char *api_version, *symbol_prefix;
extern int stay_in_foreground, supports_multiple;

/* Only the first call of this one has root's rights. It returns -1 for a failure. */
int lcdterm_init(void *driver);
void lcdterm_close(void *driver);
int lcdterm_width(void *driver);
int lcdterm_height(void *driver);
const char *lcdterm_get_key(void *driver);

/* Eight times a second, LCDd draws a whole frame between these two. */
void lcdterm_clear(void *driver);
void lcdterm_flush(void *driver);

void lcdterm_string(void *driver, int x, int y, const char *text);
void lcdterm_chr(void *driver, int x, int y, char byte);
void lcdterm_hbar(void *driver, int x, int y, int cells, int thousandths, int pattern);
void lcdterm_vbar(void *driver, int x, int y, int cells, int thousandths, int pattern);
void lcdterm_num(void *driver, int x, int digit);
/* It returns -1 for an icon that LCDd should spell out itself. */
int lcdterm_icon(void *driver, int x, int y, int icon);
void lcdterm_cursor(void *driver, int x, int y, int type);
void lcdterm_heartbeat(void *driver, int on);
void lcdterm_backlight(void *driver, int on);

#pragma GCC visibility pop

#endif
