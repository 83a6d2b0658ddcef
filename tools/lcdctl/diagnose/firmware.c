// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <string.h>

#include "../text/prefix.h"
#include "discreet.h"
#include "firmware.h"

#define MAX_VALUES	16
#define VALUE_SIZE	256

/* Those of every [section], since we cannot tell which of them apply. */
struct values {
	unsigned int count;
	char text[MAX_VALUES][VALUE_SIZE];
};

static const char *boot_folder(void)
{
	return exists("/boot/firmware/config.txt") ? "/boot/firmware" : "/boot";
}

/* /boot/config.txt may be only a note, with the real one on a partition that is not mounted. */
const char *firmware_config(void)
{
	char line[LINE_SIZE];

	if (exists("/boot/firmware/config.txt"))
		return "/boot/firmware/config.txt";
	if (exists("/boot/config.txt") && !find_line("/boot/config.txt", "has moved", false, line))
		return "/boot/config.txt";
	return NULL;
}

bool firmware_config_is_rewritten(void)
{
	char line[LINE_SIZE];

	return find_line("/etc/kernel/postinst.d/z50-raspi-firmware", CUSTOM_CONFIG, false, line);
}

static void add_value(struct values *values, const char *text)
{
	if (values->count < MAX_VALUES)
		snprintf(values->text[values->count++], VALUE_SIZE, "%.*s",
			 (int)strcspn(text, " \t\r\n"), text);
}

/* Adds the word that follows @start in each line of one file. */
static void read_file(const char *path, const char *start, struct values *values)
{
	FILE *file = fopen(path, "r");
	char line[LINE_SIZE];

	if (!file)
		return;
	while (fgets(line, sizeof(line), file)) {
		const char *text = line + strspn(line, " \t");

		if (starts_with(text, start))
			add_value(values, text + strlen(start));
	}
	fclose(file);
}

static struct values read_config(const char *config, const char *start)
{
	struct values values = { 0 }, included = { 0 };

	read_file(config, start, &values);
	read_file(config, "include ", &included);
	for (unsigned int i = 0; i < included.count; i++)
		read_file(path_of("%s/%s", boot_folder(), included.text[i]), start, &values);
	return values;
}

bool firmware_find_panel(const char *config, char overlay[LINE_SIZE])
{
	struct values endings = read_config(config, "dtoverlay=lcdterm");

	for (unsigned int i = 0; i < endings.count; i++) {
		snprintf(overlay, LINE_SIZE, "lcdterm%s", endings.text[i]);
		overlay[strcspn(overlay, ",:")] = '\0';
		if (strcmp(overlay, "lcdterm-pwm") && strcmp(overlay, "lcdterm-keys"))
			return true;
	}
	return false;
}

/* Any overlay, bus or gpio line can take our pins. A section may name a serial number. */
static void print_pin_settings(const char *path)
{
	FILE *file = fopen(path, "r");
	char line[LINE_SIZE];

	if (!file)
		return;
	while (fgets(line, sizeof(line), file)) {
		char *text = strtok(line, " \t\r\n");

		if (!text)
			continue;
		if (starts_with(text, "dtoverlay=") || starts_with(text, "dtparam="))
			discreet_print_parameters(text);
		else if (starts_with(text, "gpio=") || starts_with(text, "enable_uart="))
			puts(text);
		else if (*text == '[')
			puts(strstr(text, "0x") || strchr(text, '=') ? "[...]" : text);
	}
	fclose(file);
}

void firmware_print_settings(void)
{
	struct values included = { 0 };

	print_pin_settings(firmware_config());
	read_file(firmware_config(), "include ", &included);
	for (unsigned int i = 0; i < included.count; i++) {
		puts("# An included file");
		print_pin_settings(path_of("%s/%s", boot_folder(), included.text[i]));
	}
}

/* A prefix need not end in a slash, so the folder is what comes before the last one. */
static void folder_of(const char *system, const char *overlays, char folder[LINE_SIZE])
{
	snprintf(folder, LINE_SIZE, "%s/%s%s", boot_folder(), system, overlays);
	*strrchr(folder, '/') = '\0';
}

static bool has_file(const char *system, const char *overlays, const char *name, const char *type)
{
	return exists(path_of("%s/%s%s%s%s", boot_folder(), system, overlays, name, type));
}

/* An os_prefix counts only if there is a README under it. */
static bool lacks_under(const struct values *systems, const char *overlays, const char *overlay,
			char folder[LINE_SIZE])
{
	bool has_own = false;

	for (unsigned int i = 0; i < systems->count; i++) {
		if (!has_file(systems->text[i], overlays, "README", ""))
			continue;
		has_own = true;
		folder_of(systems->text[i], overlays, folder);
		if (!has_file(systems->text[i], overlays, overlay, ".dtbo"))
			return true;
	}
	folder_of("", overlays, folder);
	return (!has_own || exists(folder)) && !has_file("", overlays, overlay, ".dtbo");
}

bool firmware_lacks_overlay(const char *overlay, char folder[LINE_SIZE])
{
	struct values systems = read_config(firmware_config(), "os_prefix=");
	struct values overlays = read_config(firmware_config(), "overlay_prefix=");

	if (read_config(firmware_config(), "upstream_kernel=1").count)
		add_value(&systems, "upstream/");
	if (!overlays.count || exists(path_of("%s/overlays", boot_folder())))
		add_value(&overlays, "overlays/");

	for (unsigned int i = 0; i < overlays.count; i++) {
		if (lacks_under(&systems, overlays.text[i], overlay, folder))
			return true;
	}
	return false;
}
