/* SPDX-License-Identifier: GPL-2.0 */
/*
 * As much of the kernel as the painter, the buses and the simulator need to run on
 * the host. The compiler is given this first, and empty files for <linux/...>.
 * What is only declared here is in clock.c and device.c.
 */

#ifndef HOST_KERNEL_H
#define HOST_KERNEL_H

#include <assert.h>
#include <errno.h>
#include <limits.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Numbers and the compiler */

typedef __s16 s16;
typedef __s64 s64;

#define KERNEL_VERSION(major, minor, patch)	((major) << 16 | (minor) << 8 | (patch))
#define LINUX_VERSION_CODE			KERNEL_VERSION(6, 1, 0)

#define U32_MAX				UINT_MAX
#define U64_MAX				ULLONG_MAX
#define BITS_PER_BYTE			8
#define BIT(n)				(1UL << (n))
#define GENMASK(high, low)		(BIT((high) + 1) - BIT(low))
#define DIV_ROUND_UP(n, d)		(((n) + (d) - 1) / (d))
#define DIV_ROUND_UP_ULL		DIV_ROUND_UP
#define rounddown(n, d)			((n) - (n) % (d))
#define div_u64(n, d)			((u64)(n) / (d))
#define max_t(type, a, b)		max((type)(a), (type)(b))
#define clamp_t(type, n, low, high)	min_t(type, max_t(type, n, low), high)
#define roundup_pow_of_two(n)		(1U << __fls(2 * (n) - 1))
#define hweight16			__builtin_popcount
#define __ffs				__builtin_ctzl
#define __fls(n)			(63 - __builtin_clzl(n))
#define test_bit(n, word)		(!!(*(word) & BIT(n)))
#define __clear_bit(n, word)		(*(word) &= ~BIT(n))
#define __assign_bit(n, word, set)	(*(word) = (*(word) & ~BIT(n)) | ((set) ? BIT(n) : 0))
#define next_bit(n, word, size)		__ffs((*(word) | BIT(size)) & -BIT(n))
#define for_each_set_bit(n, word, size) \
	for ((n) = 0; ((n) = next_bit(n, word, size)) < (size); (n)++)

#define sizeof_field(type, member)	sizeof(((type *)0)->member)
#define BUILD_BUG_ON(wrong)		static_assert(!(wrong))
#define WARN_ON_ONCE(wrong)		(assert(!(wrong)), false)
#define READ_ONCE(place)		(place)
#define WRITE_ONCE(place, value)	((place) = (value))
#define __printf(format, first)
#define __must_hold(lock)
#define __JOIN(a, b)			a##b
#define __NUMBERED(name, number)	__JOIN(name, number)
#define __UNIQUE_ID(name)		__NUMBERED(name, __COUNTER__)

/* Memory and strings. All that a device allocates is freed with it. */

#define ERR_PTR(error)			((void *)(long)(error))
#define PTR_ERR(pointer)		((long)(pointer))
#define IS_ERR(pointer)			((unsigned long)(pointer) >= -4095UL)
#define ZERO_SIZE_PTR			((void *)16)
#define GFP_KERNEL			0
#define GFP_ATOMIC			0
#define GFP_KERNEL_ACCOUNT		0
#define kmalloc(size, flags)		malloc(size)
#define kzalloc(size, flags)		calloc(1, size)
#define kfree				free
#define vscnprintf			vsnprintf
#define strscpy(to, from, size)		snprintf(to, size, "%s", from)

struct device;

void *devm_kzalloc(struct device *dev, size_t size, int flags);
char *devm_kasprintf(struct device *dev, int flags, const char *format, ...);
int match_string(const char * const *names, size_t count, const char *name);
int kstrtou32(const char *text, unsigned int base, u32 *number);

struct list_head {
	struct list_head *next, *prev;
};

#define INIT_LIST_HEAD(list)		(*(list) = (struct list_head){ list, list })
#define list_empty(list)		((list)->next == (list))
#define list_entry			container_of
#define list_first_entry(list, type, member) list_entry((list)->next, type, member)
#define entry_after(link, entry, member) list_entry((link)->next, typeof(*(entry)), member)
#define list_for_each_entry(entry, list, member) \
	for ((entry) = entry_after(list, entry, member); &(entry)->member != (list); \
	     (entry) = entry_after(&(entry)->member, entry, member))
#define list_for_each_entry_safe(entry, next, list, member) \
	for ((entry) = entry_after(list, entry, member); &(entry)->member != (list) && \
	     ((next) = entry_after(&(entry)->member, entry, member)); (entry) = (next))

static inline void list_add(struct list_head *entry, struct list_head *list)
{
	*entry = (struct list_head){ .next = list->next, .prev = list };
	entry->next->prev = entry;
	list->next = entry;
}

static inline void list_del(struct list_head *entry)
{
	entry->prev->next = entry->next;
	entry->next->prev = entry->prev;
}

#define put_pid(pid)			assert(!(pid))
#define pid_has_task(pid, type)		false
#define pid_vnr(pid)			0

/* Time, and the one worker */

typedef s64 ktime_t;

#define KTIME_MAX			LLONG_MAX
#define NSEC_PER_USEC			1000L
#define NSEC_PER_MSEC			1000000L
#define NSEC_PER_SEC			1000000000L
#define MSEC_PER_SEC			1000L
#define HZ				250
#define hrtimer_resolution		1
#define jiffies				((unsigned long)(ktime_get() / (NSEC_PER_SEC / HZ)))
#define msecs_to_jiffies(ms)		DIV_ROUND_UP(ms, MSEC_PER_SEC / HZ)
#define jiffies_to_msecs(ticks)		((unsigned int)((ticks) * MSEC_PER_SEC / HZ))
#define time_after_eq(a, b)		((long)((a) - (b)) >= 0)
#define ktime_get_ns()			((u64)ktime_get())
#define ns_to_ktime(ns)			((ktime_t)(ns))
#define ktime_before(a, b)		((a) < (b))
#define ktime_sub(a, b)			((a) - (b))
#define ktime_add_ns(time, ns)		((time) + (s64)(ns))
#define ktime_sub_ns(time, ns)		((time) - (s64)(ns))
#define ktime_add_us(time, us)		ktime_add_ns(time, (us) * NSEC_PER_USEC)
#define ktime_add_ms(time, ms)		ktime_add_ns(time, (ms) * NSEC_PER_MSEC)
#define udelay(us)			ndelay((us) * NSEC_PER_USEC)
#define cpu_relax()			ndelay(500)
#define cond_resched()			((void)0)
#define set_current_state(state)	((void)0)
#define schedule_hrtimeout(time, mode)	host_sleep_until(*(time))
#define usleep_range(least, most)	host_sleep_until(ktime_add_us(ktime_get(), least))

ktime_t ktime_get(void);
void ndelay(unsigned long ns);
int host_sleep_until(ktime_t time);

struct work_struct {
	void (*run)(struct work_struct *work);
};

struct delayed_work {
	struct work_struct work;
};

#define INIT_DELAYED_WORK(delayed, function)	((delayed)->work.run = (function))

struct workqueue_struct;

void queue_delayed_work(struct workqueue_struct *queue, struct delayed_work *work, long delay);
void mod_delayed_work(struct workqueue_struct *queue, struct delayed_work *work, long delay);
void flush_delayed_work(struct delayed_work *work);

/* The faults are on the shared screen alone, which never needs the alarm. */

struct hrtimer {
	enum hrtimer_restart { HRTIMER_NORESTART } (*function)(struct hrtimer *timer);
};

#define hrtimer_start(...)		abort()
#define hrtimer_try_to_cancel		hrtimer_start
#define hrtimer_cancel			hrtimer_start
#define schedule_work(work)		((void)(work), abort())
#define cancel_work_sync		hrtimer_start
#define sysfs_notify_dirent		hrtimer_start
#define hrtimer_init(...)		((void)0)
#define INIT_WORK(work, function)	((work)->run = (function))

/* Only one thread runs at a time, so a lock that is taken was held across a sleep. */

struct mutex {
	bool held;
};

typedef struct mutex spinlock_t;
typedef struct mutex wait_queue_head_t;
typedef u64 atomic64_t;

static inline void mutex_lock(struct mutex *lock)
{
	assert(!lock->held);
	lock->held = true;
}

#define mutex_unlock(lock)		((lock)->held = false)
#define lockdep_assert_held(lock)	assert((lock)->held)
#define mutex_init			mutex_unlock
#define spin_lock_init			mutex_unlock
#define spin_lock_irq			mutex_lock
#define spin_unlock_irq			mutex_unlock
#define spin_lock_irqsave(lock, flags)	((flags) = 0, mutex_lock(lock))
#define spin_unlock_irqrestore(lock, flags) ((void)(flags), mutex_unlock(lock))
#define atomic64_read(place)		(*(place))
#define atomic64_read_acquire		atomic64_read
#define atomic64_set(place, value)	(*(place) = (value))
#define atomic64_set_release		atomic64_set

#define init_waitqueue_head(queue)	((void)0)
#define wake_up_interruptible_poll(queue, events) ((void)0)
#define wake_up_all(queue)		host_wake_up()
#define wait_event_killable(queue, over) ({ while (!(over)) host_await_wake_up(); 0; })

void host_wake_up(void);
void host_await_wake_up(void);

/* Devices, each with its properties in one string */

struct device {
	const char *name;
	const char *properties;
	struct device *parent;
	void *driver;
	dev_t devt;
};

struct cdev { };
struct notifier_block { };
struct ratelimit_state { };
struct of_device_id { const char *compatible, *data; };
struct platform_device_id { const char *name; };
struct i2c_device_id { const char *name; };

struct fwnode_reference_args {
	void *fwnode;
	unsigned int nargs;
	u64 args[3];
};

#define MINOR(devt)			(devt)
#define dev_name(dev)			((dev)->name)
#define dev_of_node(dev)		NULL
#define put_device(dev)			((void)0)
#define device_link_add(...)		true
#define of_device_is_compatible(...)	false
#define fwnode_property_get_reference_args(...) (-ENOENT)
#define fwnode_handle_put(node)		((void)0)
#define device_property_read_bool	device_property_present
#define device_property_read_u32(dev, name, value) \
	device_property_read_u32_array(dev, name, value, 1)

bool device_property_present(struct device *dev, const char *name);
int device_property_count_u32(struct device *dev, const char *name);
int device_property_read_u32_array(struct device *dev, const char *name, u32 *values, size_t count);
int device_property_read_string(struct device *dev, const char *name, const char **value);

/* The log is left out, but a panel that cannot be built ends the test. */

#define ratelimit_state_init(...)	((void)0)
#define __ratelimit(state)		false
#define dev_err(...)			((void)0)
#define dev_warn			dev_err
#define dev_info			dev_err
#define dev_dbg				dev_err
#define TRACE_EVENT(name, proto, ...)	static inline void trace_##name(proto) { }
#define TP_PROTO(...)			__VA_ARGS__
#define dev_err_probe			lcdterm_refuse

int lcdterm_refuse(struct device *dev, int error, const char *format, ...);

/* GPIO lines and I2C, which lead to the simulator */

struct gpio_chip {
	const char *label;
	struct device *parent;
	int base;
};

struct gpio_desc {
	struct gpio_chip chip;
	unsigned int line;
};

enum { GPIOD_OUT_LOW, GPIOD_OUT_HIGH };

#define EPROBE_DEFER			517
#define gpiod_to_chip(desc)		(&(desc)->chip)
#define desc_to_gpio(desc)		((desc)->line)
#define gpiod_cansleep(desc)		false
#define gpiod_set_value			gpiod_direction_output
#define gpiod_set_array_value_cansleep	gpiod_set_array_value

int gpiod_count(struct device *dev, const char *function);
struct gpio_desc *devm_gpiod_get_index(struct device *dev, const char *function, int index,
				       int level);
int gpiod_direction_input(struct gpio_desc *desc);
int gpiod_direction_output(struct gpio_desc *desc, int level);
int gpiod_get_value(struct gpio_desc *desc);
int gpiod_set_array_value(int count, struct gpio_desc **descs, void *info, unsigned long *levels);
int gpiod_get_array_value_cansleep(int count, struct gpio_desc **descs, void *info,
				   unsigned long *levels);

struct i2c_adapter {
	struct device dev;
	int nr;
	struct { u16 max_write_len; } *quirks;
};

struct i2c_client {
	struct device dev;
	struct i2c_adapter *adapter;
	u16 addr;
};

#define I2C_MAX_STANDARD_MODE_FREQ	100000
#define I2C_MAX_FAST_MODE_FREQ		400000
#define I2C_MAX_HIGH_SPEED_MODE_FREQ	3400000
#define to_i2c_client(device)		container_of(device, struct i2c_client, dev)
#define i2c_verify_adapter(dev)		true
#define i2c_verify_client		to_i2c_client
#define i2c_get_functionality(adapter)	(I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE_DATA)
#define i2c_check_functionality(adapter, wanted) !(~i2c_get_functionality(adapter) & (wanted))
#define i2c_smbus_write_byte(...)	(-EOPNOTSUPP)
#define i2c_smbus_write_i2c_block_data	i2c_smbus_write_byte

int i2c_master_send(const struct i2c_client *client, const u8 *bytes, int length);
int i2c_smbus_write_byte_data(const struct i2c_client *client, u8 address, u8 value);
int i2c_smbus_read_byte_data(const struct i2c_client *client, u8 address);
struct i2c_client *devm_i2c_new_dummy_device(struct device *dev, struct i2c_adapter *adapter,
					     u16 address);

/* Named by code that is compiled but never run here, and so dropped by the linker. */

#define MODULE_ALIAS(alias)
#define MODULE_DEVICE_TABLE(...)

char *kasprintf(int flags, const char *format, ...);
void strreplace(char *text, char from, char to);
void pr_info(const char *format, ...);
struct workqueue_struct *alloc_workqueue(const char *name, int flags, int most);
void destroy_workqueue(struct workqueue_struct *queue);

enum { WQ_UNBOUND = 1, WQ_HIGHPRI };

#endif
