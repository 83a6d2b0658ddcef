// SPDX-License-Identifier: GPL-2.0

#include <limits.h>
#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>

#include "address.h"
#include "amounts.h"
#include "clock.h"
#include "disk.h"
#include "machine.h"
#include "names.h"
#include "traffic.h"
#include "userfile.h"
#include "wifi.h"

#define BAR_SUFFIX	":bar"

#define BAD_INTERFACE	"that is no interface's name; 'ip link' lists them"
#define RELATIVE_PATH	"the path must be absolute, so start it with /"

static const char *check_path(const char *path)
{
	if (*path != '/')
		return RELATIVE_PATH;
	return strlen(path) < PATH_MAX ? NULL : "the path is too long";
}

/* As the kernel judges a name. Whether it exists can change at any time. */
static const char *check_interface(const char *name)
{
	bool valid = *name && strlen(name) < IF_NAMESIZE && !strpbrk(name, "/: \t\n") &&
		     strcmp(name, ".") && strcmp(name, "..");

	return valid ? NULL : BAD_INTERFACE;
}

/* The first row that suits is used. */
static const struct name names[] = {
	{ "host", "", .read = machine_host },
	{ "ip", "", check_interface, .read = address_read, .lifetime = 1500 },
	{ "time", "%H:%M", clock_check_format, .read = clock_read },
	{ "date", "%Y-%m-%d", .read = clock_read },
	{ "temp", "", .read = machine_temp, .lifetime = 1500 },
	{ "cpu", "", .read = machine_cpu, .is_share = true, .lifetime = 500 },
	{ "mem", "", .read = machine_mem, .is_share = true },
	{ "disk", "/", check_path, &disk_share_source, .is_share = true },
	{ "load", "", .read = machine_load },
	{ "uptime", "", .read = machine_uptime },
	{ "free", "/", check_path, .source = &disk_free_source },
	{ "rx", "", check_interface, .source = &traffic_received_source },
	{ "tx", "", check_interface, .source = &traffic_sent_source },
	{ "wifi", "", .source = &wifi_source },
	{ "file", NULL, check_path, .source = &userfile_source },
	{ "file", NULL, check_path, &userfile_source, amount_as_level, .is_share = true },
	{ "temp", NULL, check_path, &userfile_source, .read = amount_as_degrees },
};

static const struct name *find(const char *word, bool has_subject, bool is_bar)
{
	for (const struct name *name = names; name < names + ARRAY_SIZE(names); name++) {
		if (!strcmp(name->word, word) && (has_subject ? !!name->check : !!name->fallback) &&
		    (name->is_share || !is_bar))
			return name;
	}
	return NULL;
}

static bool cut_bar_suffix(char *text)
{
	char *last = strrchr(text, ':');

	if (!last || strcmp(last, BAR_SUFFIX))
		return false;
	*last = '\0';
	return true;
}

static noreturn void refuse(const char *where, const char *typed, const char *word,
			    bool has_subject)
{
	if (!strcmp(word, "screen"))
		usage_err("%s: {screen:NAME} must stand alone on its line", where);
	if (find(word, has_subject, false))
		usage_err("%s: {%s} cannot be a bar; only {cpu}, {mem}, {disk} and {file:PATH} can",
			  where, word);
	if (find(word, true, false))
		usage_err("%s: {%s} needs a path, as in {%s:/run/value}", where, word, word);
	usage_err("%s: there is no {%s}; use %s %s %s, or {{ for a brace",
		  where, typed, MACHINE_NAMES, MORE_NAMES, PATH_NAMES);
}

struct request names_parse(char *text, const char *where)
{
	const char *word, *problem;
	struct request request;
	char typed[256];

	/* Cut short, so that a message has room for its reason. */
	snprintf(typed, sizeof(typed), "%s", text);
	request.is_bar = cut_bar_suffix(text);
	word = strsep(&text, ":");

	request.name = find(word, text, request.is_bar);
	if (!request.name)
		refuse(where, typed, word, text);
	problem = text ? request.name->check(text) : NULL;
	if (problem)
		usage_err("%s: {%s}: %s", where, typed, problem);
	request.subject = text ?: request.name->fallback;
	return request;
}
