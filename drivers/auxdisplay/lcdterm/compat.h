/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All that differs between the kernels from 6.1 on. Stable kernels take
 * backports, so this asks the compiler wherever it can, and not the version.
 */

#ifndef _LCDTERM_COMPAT_H
#define _LCDTERM_COMPAT_H

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/tty.h>
#include <linux/version.h>

/* guard() and __free() are in 6.5 and the later releases of 6.1. This is what we use of them. */
#ifndef scoped_guard

#pragma GCC diagnostic ignored "-Wdeclaration-after-statement"

static inline struct mutex *lcdterm_enter_mutex(struct mutex *lock)
{
	mutex_lock(lock);
	return lock;
}

static inline void lcdterm_leave_mutex(struct mutex **lock)
{
	mutex_unlock(*lock);
}

static inline void lcdterm_leave_kfree(void *pointer)
{
	kfree(*(void **)pointer);
}

static inline void lcdterm_leave_put_device(struct device **dev)
{
	put_device(*dev);
}

#define __free(how)		__maybe_unused __attribute__((__cleanup__(lcdterm_leave_##how)))
#define guard(kind)		struct kind *__UNIQUE_ID(held) __free(kind) = lcdterm_enter_##kind
#define scoped_guard(kind, lock) for (guard(kind)(lock), *left = NULL; !left; left = ZERO_SIZE_PTR)

#endif

/* C cannot ask whether a function is declared. These arrived in 6.7 and 6.8. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 8, 0)

static inline const char *lcdterm_gpio_chip_label(struct gpio_desc *desc)
{
	return gpio_device_get_label(gpiod_to_gpio_device(desc));
}

static inline struct device *lcdterm_gpio_chip_parent(struct gpio_desc *desc)
{
	return gpio_device_to_device(gpiod_to_gpio_device(desc))->parent;
}

static inline int lcdterm_gpio_offset(struct gpio_desc *desc)
{
	return desc_to_gpio(desc) - gpio_device_get_base(gpiod_to_gpio_device(desc));
}

#else

static inline const char *lcdterm_gpio_chip_label(struct gpio_desc *desc)
{
	return gpiod_to_chip(desc)->label;
}

static inline struct device *lcdterm_gpio_chip_parent(struct gpio_desc *desc)
{
	return gpiod_to_chip(desc)->parent;
}

static inline int lcdterm_gpio_offset(struct gpio_desc *desc)
{
	return desc_to_gpio(desc) - gpiod_to_chip(desc)->base;
}

#endif

static inline bool lcdterm_gpio_is_shared(struct gpio_desc *desc)
{
#ifdef CONFIG_GPIO_SHARED
	return gpiod_is_shared(desc);
#else
	return false;
#endif
}

static inline void lcdterm_hrtimer_setup(struct hrtimer *timer,
					 enum hrtimer_restart (*function)(struct hrtimer *timer))
{
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 13, 0)
	hrtimer_setup(timer, function, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
#else
	hrtimer_init(timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	timer->function = function;
#endif
}

/* With lazy preemption, cond_resched() does nothing, and a woken task waits for the tick. */
static inline void lcdterm_give_way(void)
{
#ifdef CONFIG_ARCH_HAS_PREEMPT_LAZY
	if (test_thread_flag(TIF_NEED_RESCHED_LAZY))
		schedule();
#endif
	cond_resched();
}

/* &tty_operations.write counted in int, and now does in size_t. */
#define LCDTERM_TTY_WRITE	(((const struct tty_operations *)NULL)->write)
#define LCDTERM_TTY_WRITTEN	typeof(LCDTERM_TTY_WRITE(NULL, NULL, 0))
#define LCDTERM_TTY_TAKES_INT \
	__same_type(LCDTERM_TTY_WRITE, int (*)(struct tty_struct *, const u8 *, int))
#define LCDTERM_TTY_LENGTH	typeof(__builtin_choose_expr(LCDTERM_TTY_TAKES_INT, 0, (size_t)0))

/* The member of &struct i2c_driver whose function takes only the client. A name has no type. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 3, 0)
#define LCDTERM_I2C_PROBE	probe
#else
#define LCDTERM_I2C_PROBE	probe_new
#endif

#endif
