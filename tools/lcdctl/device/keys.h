/* SPDX-License-Identifier: GPL-2.0 */
/* The panel's six keys: their names, asking for them, and waiting for one. */

#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include "device.h"

/* By LCDTERM_KEY_*, and then a NULL. */
extern const char * const key_names[];

/* Report errno from a call about keys. */
noreturn void keys_fail(const struct device *device);

/* From now on the keys in @wanted come to @device. False, with errno, if they cannot. */
bool keys_try_ask(const struct device *device, u32 wanted);
void keys_ask(const struct device *device, u32 wanted);

/* Take the next key, waiting until @deadline at most. False without one, or after a signal. */
bool keys_wait(const struct device *device, struct lcdterm_key *key, long long deadline);

#endif
