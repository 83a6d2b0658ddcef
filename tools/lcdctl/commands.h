/* SPDX-License-Identifier: GPL-2.0 */
/* Each is defined in the file of its name in commands/, and only main.c uses them. */

#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include "cli/command.h"

extern const struct command adjust_command;
extern const struct command alert_command;
extern const struct command attach_command;
extern const struct command backlight_command;
extern const struct command bar_command;
extern const struct command big_command;
extern const struct command clear_command;
extern const struct command cursor_command;
extern const struct command detach_command;
extern const struct command display_command;
extern const struct command doctor_command;
extern const struct command dump_command;
extern const struct command entry_command;
extern const struct command glyph_command;
extern const struct command info_command;
extern const struct command key_command;
extern const struct command marquee_command;
extern const struct command menu_command;
extern const struct command press_command;
extern const struct command print_command;
extern const struct command reset_command;
extern const struct command rom_command;
extern const struct command screen_command;
extern const struct command setup_command;
extern const struct command shift_command;
extern const struct command show_command;
extern const struct command spark_command;
extern const struct command status_command;
extern const struct command test_command;
extern const struct command watch_command;

#endif
