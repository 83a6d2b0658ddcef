// SPDX-License-Identifier: GPL-2.0

#include <linux/minmax.h>
#include <string.h>

#include "form.h"

#define DEFAULT_MS	30000

void form_set_text(struct scroller *scroller, const char *text)
{
	size_t count;
	u32 *cells = cells_new(text, strlen(text), &count);

	/* Padding is no reason to move. */
	while (count && cells[count - 1] == ' ')
		count--;
	scroller->delay = SCROLL_DELAY_MS;
	scroller->pause = SCROLL_PAUSE_MS;
	scroller_set(scroller, cells, count, false);
	free(cells);
}

void form_place(struct scroller *scroller, u32 *line, unsigned int width, bool may_scroll)
{
	scroller->field.width = width;
	if (may_scroll && width && scroller->count > width && !scroller->moving) {
		scroller->moving = true;
		scroller_rewind(scroller);
	}
	scroller_view(scroller, line);
}

void form_write(u32 *line, unsigned int width, const char *text, enum align align)
{
	const struct field field = { .width = width, .align = align };
	size_t count;
	u32 *cells = cells_new(text, strlen(text), &count);

	field_arrange(&field, line, cells, count);
	free(cells);
}

static void move_if_due(struct scroller *scroller)
{
	long long now = now_ms();

	if (scroller->due <= now)
		scroller_step(scroller, now);
}

static void draw(struct form *form, struct dialog *dialog)
{
	unsigned int count = form->rows * form->columns;

	move_if_due(&form->title);
	move_if_due(&form->label);
	cells_fill(form->cells, count, ' ');
	form->lay_out(form);

	dialog_prepare(dialog);
	device_put(dialog->device, 0, 0, form->cells, count);
	dialog_settle(dialog);
}

/* All the keys that have come are taken before the next picture, or a knob would outrun it. */
static enum verdict converse(struct form *form, struct dialog *dialog, unsigned int patience)
{
	enum verdict verdict = VERDICT_OPEN;
	enum dialog_event event;
	struct lcdterm_key key;
	long long due = 0;

	dialog->ends = now_ms() + patience;
	do {
		event = dialog_wait(dialog, &key, due);
		if (event == DIALOG_KEY) {
			verdict = form->press(form, &key);
			dialog->ends = now_ms() + patience;
			due = 0;
		} else if (event == DIALOG_DUE) {
			draw(form, dialog);
			due = min(form->title.due, form->label.due);
		}
	} while (event != DIALOG_OVER && verdict == VERDICT_OPEN);

	dialog_end(dialog, event);
	return verdict;
}

void form_ask(struct form *form, const struct args *args)
{
	unsigned int patience = args_milliseconds(args, "--for", DEFAULT_MS);
	struct device device;
	struct dialog dialog = { .device = &device, .needs_keys = true };
	enum verdict verdict;

	device_open(&device, args, O_WRONLY);
	dialog_begin(&dialog);
	form->rows = device.info.rows;
	form->columns = device.info.columns;
	form_set_text(&form->title, args_value(args, "--title") ?: "");
	form_set_text(&form->label, "");

	verdict = converse(form, &dialog, patience);
	scroller_free(&form->title);
	scroller_free(&form->label);
	if (verdict != VERDICT_TAKEN)
		stop_unanswered();
}
