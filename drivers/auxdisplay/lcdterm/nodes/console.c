// SPDX-License-Identifier: GPL-2.0
/*
 * console=ttyLCDN. printk() calls us from anywhere, even from the scheduler, so
 * its text goes into a ring without a lock and a worker takes it to the screen.
 */

#include <linux/console.h>
#include <linux/irq_work.h>
#include <linux/minmax.h>

#include "../term/vt.h"
#include "tty.h"

/* More than any screen shows. In a storm, newer text takes the place of older. */
#define LCDTERM_RING_SIZE	1024U

/* Messages come in bursts, and the glass is slower than this anyway. */
#define LCDTERM_GATHER_MS	50
#define LCDTERM_BUS_FAILING_MS	500

/**
 * struct lcdterm_console - a panel's console
 * @console: for printk()
 * @lcd: the panel
 * @chosen: the command line names it, so it is registered
 * @kick: leaves printk()'s context, to queue...
 * @work: ...this, which takes text from @ring
 * @begun: how many bytes have been put into @ring or are on their way
 * @written: how many have arrived
 * @shown: how many @work has dealt with
 * @ring: the last of them
 * @input: what @work is working on
 */
struct lcdterm_console {
	struct console console;
	struct lcdterm *lcd;
	bool chosen;
	struct irq_work kick;
	struct delayed_work work;
	unsigned int begun;
	unsigned int written;
	unsigned int shown;
	u8 ring[LCDTERM_RING_SIZE];
	u8 input[LCDTERM_RING_SIZE];
};

/* printk() has one caller in here at a time. */
static void lcdterm_console_write(struct console *console, const char *text, unsigned int length)
{
	struct lcdterm_console *con = container_of(console, struct lcdterm_console, console);
	unsigned int at = con->written;

	WRITE_ONCE(con->begun, at + length);
	/* Pairs with smp_rmb() in lcdterm_console_take(). */
	smp_wmb();
	while (length--)
		WRITE_ONCE(con->ring[at++ % LCDTERM_RING_SIZE], *text++);
	/* Pairs with smp_load_acquire() there. */
	smp_store_release(&con->written, at);

	irq_work_queue(&con->kick);
}

static void lcdterm_console_kick(struct irq_work *kick)
{
	struct lcdterm_console *con = container_of(kick, struct lcdterm_console, kick);

	queue_delayed_work(lcdterm_tty_queue, &con->work, msecs_to_jiffies(LCDTERM_GATHER_MS));
}

/* Copy what is new from the ring. Returns how much, of which the first @spoilt were overwritten. */
static unsigned int lcdterm_console_take(struct lcdterm_console *con, unsigned int *spoilt)
{
	/* The bytes before this count are in the ring, see lcdterm_console_write(). */
	unsigned int end = smp_load_acquire(&con->written);
	unsigned int length = min(end - con->shown, LCDTERM_RING_SIZE), start = end - length, i;

	for (i = 0; i < length; i++)
		con->input[i] = READ_ONCE(con->ring[(start + i) % LCDTERM_RING_SIZE]);
	con->shown = end;

	/* Any byte that we read from a later round was announced first. */
	smp_rmb();
	*spoilt = clamp_t(int, READ_ONCE(con->begun) - start - LCDTERM_RING_SIZE, 0, length);

	return length;
}

static void lcdterm_console_show(struct work_struct *work)
{
	struct lcdterm_console *con = container_of(work, struct lcdterm_console, work.work);
	struct lcdterm *lcd = con->lcd;
	unsigned int length, spoilt;
	struct lcdterm_vt vt = {};

	/* Each try on a failing bus may log a message, which must not bring on the next try. */
	if (READ_ONCE(lcd->painter.health.failing)) {
		queue_delayed_work(lcdterm_tty_queue, &con->work,
				   msecs_to_jiffies(LCDTERM_BUS_FAILING_MS));
		return;
	}

	length = lcdterm_console_take(con, &spoilt);
	if (length == spoilt)
		return;

	guard(mutex)(&lcd->lock);
	if (lcd->gone)
		return;

	lcdterm_feed(&vt, lcdterm_edit_shared(lcd), con->input + spoilt, length - spoilt);
	lcdterm_commit(lcd, &lcd->views.shared, false);
}

static struct tty_driver *lcdterm_console_device(struct console *console, int *index)
{
	*index = console->index;
	return lcdterm_tty_driver;
}

/* A system without a console gives the job to the first that turns up, which must not be us. */
static int lcdterm_console_setup(struct console *console, char *options)
{
	struct lcdterm_console *con = container_of(console, struct lcdterm_console, console);

	con->chosen = console_set_on_cmdline;
	return con->chosen ? 0 : -ENODEV;
}

static void lcdterm_console_withdraw(void *data)
{
	struct lcdterm_console *con = data;

	unregister_console(&con->console);
	irq_work_sync(&con->kick);
	cancel_delayed_work_sync(&con->work);
}

int lcdterm_console_offer(struct lcdterm *lcd, struct device *dev)
{
	struct lcdterm_console *con = devm_kzalloc(dev, sizeof(*con), GFP_KERNEL);

	if (!con)
		return -ENOMEM;

	con->lcd = lcd;
	init_irq_work(&con->kick, lcdterm_console_kick);
	INIT_DELAYED_WORK(&con->work, lcdterm_console_show);
	strscpy(con->console.name, LCDTERM_TTY_NAME, sizeof(con->console.name));
	con->console.index = lcdterm_number(lcd);
	con->console.write = lcdterm_console_write;
	con->console.device = lcdterm_console_device;
	con->console.setup = lcdterm_console_setup;

	register_console(&con->console);
	if (con->chosen)
		return devm_add_action_or_reset(dev, lcdterm_console_withdraw, con);

	devm_kfree(dev, con);
	return 0;
}
