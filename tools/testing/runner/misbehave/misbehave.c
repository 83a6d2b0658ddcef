// SPDX-License-Identifier: GPL-2.0
/*
 * Commits the fault whose name is written to its parameter "how", to prove
 * that the guest's kernel reports it and that the report fails a test.
 */

#include <linux/delay.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>

static void misbehave_warn(void)
{
	WARN_ON(true);
}

static void misbehave_oops(void)
{
	int *nowhere = NULL;

	OPTIMIZER_HIDE_VAR(nowhere);
	WRITE_ONCE(*nowhere, 0);
}

static void misbehave_use_after_free(void)
{
	int *memory = kzalloc(sizeof(*memory), GFP_KERNEL | __GFP_NOFAIL);
	int *stale = memory;

	OPTIMIZER_HIDE_VAR(stale);
	kfree(memory);
	pr_info("freed memory holds %d\n", *stale);
}

static void misbehave_shift(void)
{
	int bits = 40;

	OPTIMIZER_HIDE_VAR(bits);
	pr_info("the shift gives %d\n", 1 << bits);
}

static void misbehave_lock_both(struct mutex *outer, struct mutex *inner)
{
	mutex_lock(outer);
	mutex_lock(inner);
	mutex_unlock(inner);
	mutex_unlock(outer);
}

static void misbehave_lock_order(void)
{
	static DEFINE_MUTEX(first);
	static DEFINE_MUTEX(second);

	misbehave_lock_both(&first, &second);
	misbehave_lock_both(&second, &first);
}

static void misbehave_atomic_sleep(void)
{
	preempt_disable();
	might_sleep();
	preempt_enable();
}

/* Several, because a stale pointer on a stack can hide one. */
static void misbehave_leak(void)
{
	int i;

	for (i = 0; i < 4; i++)
		pr_info("losing %p\n", kzalloc(64, GFP_KERNEL));
}

static const struct {
	const char *name;
	void (*commit)(void);
} misbehave_faults[] = {
	{ "warn", misbehave_warn },
	{ "oops", misbehave_oops },
	{ "use-after-free", misbehave_use_after_free },
	{ "shift", misbehave_shift },
	{ "lock-order", misbehave_lock_order },
	{ "atomic-sleep", misbehave_atomic_sleep },
	{ "leak", misbehave_leak },
};

static int misbehave_set(const char *name, const struct kernel_param *param)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(misbehave_faults); i++) {
		if (sysfs_streq(name, misbehave_faults[i].name)) {
			misbehave_faults[i].commit();
			return 0;
		}
	}

	return -EINVAL;
}
module_param_call(how, misbehave_set, NULL, NULL, 0200);

MODULE_DESCRIPTION("Faults on request, to test lcdterm's test runner");
MODULE_LICENSE("GPL");
