// SPDX-License-Identifier: GPL-2.0

#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

#include "discreet.h"
#include "findings.h"
#include "module.h"
#include "system.h"

#define DKMS_CERTIFICATE	"/var/lib/dkms/mok.pub"
#define UBUNTU_CERTIFICATE	"/var/lib/shim-signed/mok/MOK.der"

static const char *release(void)
{
	static struct utsname kernel;

	uname(&kernel);
	return kernel.release;
}

static const char *in_modules(const char *name)
{
	return path_of("/lib/modules/%s/%s", release(), name);
}

static bool is_installed(void)
{
	char line[LINE_SIZE];

	return find_line(in_modules("modules.dep"), "lcdterm.ko", false, line);
}

static bool wants_signatures(void)
{
	char line[LINE_SIZE];

	return find_line("/sys/module/module/parameters/sig_enforce", "Y", true, line) ||
	       (find_line("/sys/kernel/security/lockdown", "[", false, line) &&
		!strstr(line, "[none]"));
}

/* The certificate that a file of DKMS's settings names, or NULL. */
static const char *certificate_in(const char *settings)
{
	static char line[LINE_SIZE];

	if (!find_line(settings, "mok_certificate=", true, line))
		return NULL;
	return strtok(strchr(line, '=') + 1, "\"'");
}

/* The last file has the last word. */
static const char *chosen_certificate(void)
{
	const char *path = NULL;
	glob_t files;

	if (!glob("/etc/dkms/framework.conf.d/*.conf", 0, NULL, &files)) {
		for (size_t i = files.gl_pathc; i && !path; i--)
			path = certificate_in(files.gl_pathv[i - 1]);
		globfree(&files);
	}
	return path ? path : certificate_in("/etc/dkms/framework.conf");
}

static const char *find_certificate(void)
{
	const char *path = chosen_certificate();

	if (path)
		return exists(path) ? discreet(path) : NULL;

	path = exists(DKMS_CERTIFICATE) ? DKMS_CERTIFICATE : UBUNTU_CERTIFICATE;
	return exists(path) ? path : NULL;
}

/* The installer's check-signature gives the same advice. */
const char *signature_advice(void)
{
	static char advice[LINE_SIZE];
	const char *certificate;

	if (!is_installed() || !wants_signatures())
		return NULL;

	certificate = find_certificate();
	if (!certificate || !exists("/sys/firmware/efi"))
		snprintf(advice, sizeof(advice),
			 "this kernel loads only signed modules; if 'sudo modprobe lcdterm' is refused, sign it with a key that this kernel trusts, as 'man dkms' explains");
	else
		snprintf(advice, sizeof(advice),
			 "Secure Boot loads only modules signed with a key that it trusts; if 'sudo modprobe lcdterm' is refused, install mokutil, run 'sudo mokutil --import %s', reboot with a screen and a keyboard, and choose 'Enroll MOK'",
			 certificate);
	return advice;
}

static const char *how_to_install(void)
{
	if (exists("/lib/modules") && !exists(in_modules("modules.dep")))
		return "that kernel is no longer installed; if you have upgraded it, reboot";
	if (!exists(in_modules("build/Makefile")))
		return "install that kernel's headers, or run 'sudo make install' in the source";
	return "run 'sudo make install' in its source, or 'sudo dkms autoinstall'";
}

bool check_module(void)
{
	const char *advice;

	if (exists("/sys/bus/platform/drivers/lcdterm")) {
		doctor_info("the lcdterm module is loaded");
		return true;
	}

	if (is_installed())
		doctor_warn("the lcdterm module is installed but not loaded; run 'sudo modprobe lcdterm'");
	else
		doctor_warn("the lcdterm module is not installed for kernel %s; %s", release(),
			    how_to_install());

	advice = signature_advice();
	if (advice)
		doctor_notice("%s", advice);
	return false;
}
