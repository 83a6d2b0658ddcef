// SPDX-License-Identifier: GPL-2.0
/* The ioctls for named screens and covers: which one a file is on, and when each shows. */

#include <linux/pid.h>

#include "ioctl.h"

#define LCDTERM_SETTINGS	(LCDTERM_SETTING_PRIORITY | LCDTERM_SETTING_TURN | \
				 LCDTERM_SETTING_EXPIRE | LCDTERM_SETTING_STAY)
#define LCDTERM_COVER_SETTINGS	(LCDTERM_SETTING_EXPIRE | LCDTERM_SETTING_STAY)

static int lcdterm_set_cover(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	struct lcdterm_view *cover = NULL;

	if (arg->value > 1)
		return -EINVAL;
	if (arg->value && file->cover && !file->cover->withdrawn)
		return 0;

	if (arg->value) {
		cover = lcdterm_view_cover(&file->lcd->views, file->chosen);
		if (!cover)
			return -ENOMEM;
		cover->owner = get_task_pid(current, PIDTYPE_TGID);
	}
	lcdterm_file_set_cover(file, cover);
	return 0;
}

/* It may have one of the @allowed flags, which but for LCDTERM_NAME_CREATE replaces the name. */
static bool lcdterm_name_is_valid(const struct lcdterm_screen_name *which, u32 allowed)
{
	size_t length = strnlen(which->name, sizeof(which->name));

	if (which->flags & ~allowed || hweight32(which->flags) > 1 ||
	    !lcdterm_is_zero(which->reserved, sizeof(which->reserved)))
		return false;
	if (which->flags & ~LCDTERM_NAME_CREATE)
		return !length;

	return length && length < sizeof(which->name) &&
	       strspn(which->name, LCDTERM_NAME_CHARS) == length;
}

/* Returns NULL for whatever shows, or an error pointer. */
static struct lcdterm_view *lcdterm_find_choice(struct lcdterm_file *file,
						const struct lcdterm_screen_name *which)
{
	struct lcdterm_views *views = &file->lcd->views;
	struct lcdterm_view *view;

	/* What such a file wrote would land on anybody's screen. */
	if (which->flags == LCDTERM_NAME_SHOWN)
		return file->may_write ? ERR_PTR(-EINVAL) : NULL;
	if (which->flags != LCDTERM_NAME_CREATE)
		return lcdterm_view_named(views, which->name) ?: ERR_PTR(-ENOENT);
	if (!file->may_write)
		return ERR_PTR(-EBADF);

	view = lcdterm_view_named(views, which->name) ?:
	       lcdterm_view_create(views, which->name, ktime_get());
	if (!IS_ERR(view))
		lcdterm_commit(file->lcd, view, true);

	return view;
}

static int lcdterm_choose_screen(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	struct lcdterm_view *view;

	if (!lcdterm_name_is_valid(&arg->name, LCDTERM_NAME_CREATE | LCDTERM_NAME_SHOWN))
		return -EINVAL;

	view = lcdterm_find_choice(file, &arg->name);
	if (IS_ERR(view))
		return PTR_ERR(view);

	lcdterm_file_choose(file, view);
	wake_up_interruptible_poll(&file->lcd->views.pollers, EPOLLPRI);
	return 0;
}

static int lcdterm_show_screen(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	const struct lcdterm_screen_name *which = &arg->name;
	struct lcdterm_views *views = &file->lcd->views;
	ktime_t now = ktime_get();
	struct lcdterm_view *view;

	if (!lcdterm_name_is_valid(which, LCDTERM_NAME_NEXT | LCDTERM_NAME_PREVIOUS))
		return -EINVAL;

	if (which->flags) {
		view = lcdterm_turn_neighbour(views, which->flags == LCDTERM_NAME_NEXT, now);
	} else {
		view = lcdterm_view_named(views, which->name);
		if (!view)
			return -ENOENT;
		if (lcdterm_view_is_blank(view, now))
			return -ENODATA;
	}

	if (view)
		lcdterm_turn_hold(views, view, now);
	lcdterm_file_wake_light(file);
	return 0;
}

static int lcdterm_remove_screen(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	struct lcdterm_views *views = &file->lcd->views;
	struct lcdterm_view *view;

	if (!lcdterm_name_is_valid(&arg->name, 0))
		return -EINVAL;

	view = lcdterm_view_named(views, arg->name.name);
	if (!view)
		return -ENOENT;
	if (view == &views->shared)
		return -EPERM;

	lcdterm_view_withdraw(views, view, ktime_get());
	return 0;
}

static u32 lcdterm_state_of(const struct lcdterm_view *view, const struct lcdterm_turn *turn)
{
	bool has_turn = view == turn->view;
	ktime_t now = ktime_get();

	return (lcdterm_view_is_cover(view) ? LCDTERM_STATE_COVER : 0) |
	       (lcdterm_view_is_blank(view, now) ? LCDTERM_STATE_BLANK : 0) |
	       (has_turn ? LCDTERM_STATE_HAS_TURN : 0) |
	       (has_turn && lcdterm_turn_is_held(turn, now) ? LCDTERM_STATE_HELD : 0) |
	       (view->withdrawn ? LCDTERM_STATE_GONE : 0);
}

static int lcdterm_get_screen(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	const struct lcdterm_views *views = &file->lcd->views;
	struct lcdterm_screen_info *info = &arg->screen;
	const struct lcdterm_view *view;

	if (info->which > LCDTERM_WHICH_AFTER || (info->id && info->which != LCDTERM_WHICH_AFTER) ||
	    !lcdterm_is_zero(info->reserved, sizeof(info->reserved)))
		return -EINVAL;

	if (info->which == LCDTERM_WHICH_OWN)
		view = lcdterm_file_view(file);
	else if (info->which == LCDTERM_WHICH_SHOWN)
		view = lcdterm_view_shown(views);
	else
		view = lcdterm_view_after(views, info->id);
	if (!view)
		return -ENOENT;

	info->id = view->id;
	info->state = lcdterm_state_of(view, &views->turn);
	info->priority = view->priority;
	info->turn_ms = view->turn_ms;
	info->expire_ms = view->expire_ms;
	info->pid = lcdterm_cover_owner(view);
	strscpy_pad(info->name, view->name, sizeof(info->name));
	return 0;
}

static bool lcdterm_setting_fits(u32 given, s64 value, s64 least, s64 most)
{
	return given ? value >= least && value <= most : !value;
}

static bool lcdterm_settings_are_valid(const struct lcdterm_screen_settings *settings, bool cover)
{
	u32 flags = settings->flags;

	return !(flags & ~(cover ? LCDTERM_COVER_SETTINGS : LCDTERM_SETTINGS)) &&
	       lcdterm_setting_fits(flags & LCDTERM_SETTING_PRIORITY, settings->priority,
				    LCDTERM_PRIORITY_LOW, LCDTERM_PRIORITY_HIGH) &&
	       lcdterm_setting_fits(flags & LCDTERM_SETTING_TURN, settings->turn_ms,
				    LCDTERM_TURN_MIN_MS, LCDTERM_TURN_MAX_MS) &&
	       lcdterm_setting_fits(flags & LCDTERM_SETTING_EXPIRE, settings->expire_ms,
				    0, U32_MAX) &&
	       lcdterm_setting_fits(flags & LCDTERM_SETTING_STAY, settings->stay_ms,
				    0, cover ? LCDTERM_COVER_STAY_MAX_MS : LCDTERM_TURN_MAX_MS) &&
	       lcdterm_is_zero(settings->reserved, sizeof(settings->reserved));
}

static int lcdterm_set_screen(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	if (!lcdterm_settings_are_valid(&arg->settings, file->cover))
		return -EINVAL;

	lcdterm_turn_configure(&file->lcd->views, lcdterm_file_view(file), &arg->settings,
			       ktime_get());
	return 0;
}

const struct lcdterm_ioctl lcdterm_view_ioctls[] = {
	{ LCDTERM_COVER, lcdterm_set_cover, LCDTERM_CHANGES },
	{ LCDTERM_CHOOSE_SCREEN, lcdterm_choose_screen },
	{ LCDTERM_SHOW_SCREEN, lcdterm_show_screen, LCDTERM_CHANGES },
	{ LCDTERM_REMOVE_SCREEN, lcdterm_remove_screen, LCDTERM_CHANGES },
	{ LCDTERM_GET_SCREEN, lcdterm_get_screen },
	{ LCDTERM_SET_SCREEN, lcdterm_set_screen, LCDTERM_CHANGES },
	{ }
};
