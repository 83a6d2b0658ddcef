// SPDX-License-Identifier: GPL-2.0
/*
 * Which screen shows, against a model that is written from the manual and counts
 * ticks. The driver's side is woken only when it has asked for that.
 */

#include "term/vt.h"
#include "unit.h"
#include "view/view.h"

#define TICK_MS		100
#define TURN		50
#define HOLD		300
#define GRACE		10

#define SCREENS		5
#define COVERS		2
#define PLACES		(SCREENS + COVERS)
#define HISTORIES	1000
#define STEPS		200

/**
 * struct place - a screen or a cover of the model, which counts in ticks; the first is shared
 * @view: the driver's, or NULL while there is none
 * @made: in which order; 0 for a lifted cover
 * @has_text: there is some
 * @grace: ticks until a cleared one is blank
 * @silent: ticks since it was written
 * @priority: as it was set
 * @turn: likewise
 * @expire: likewise
 */
struct place {
	struct lcdterm_view *view;
	int made;
	bool has_text;
	int grace;
	int silent;
	int priority;
	int turn;
	int expire;
};

static struct {
	struct place places[PLACES];
	int made;
	struct place *current;
	int last_of[3];
	int age;
	int stay;
	bool held;
} model;

static struct lcdterm_views views;
static ktime_t now;
static unsigned int seed;
static long wake_ups;

ktime_t ktime_get(void)
{
	return now;
}

/* Nobody waits here. */
void host_wake_up(void)
{
}

static int dice(int sides)
{
	return rand_r(&seed) % sides;
}

static bool is_cover(const struct place *place)
{
	return place >= model.places + SCREENS;
}

static bool is_blank(const struct place *place)
{
	return !place->has_text && !place->grace;
}

static void bring_up(struct place *place, bool held)
{
	model.last_of[model.current->priority + 1] = model.current->made;
	model.current = place;
	model.age = 0;
	model.stay = 0;
	model.held = held;
}

/* How far round from the current screen, or in turns, from the last of its own priority. */
static int distance(const struct place *place, bool forward, bool in_turns)
{
	bool elsewhere = in_turns && place->priority != model.current->priority;
	int from = elsewhere ? model.last_of[place->priority + 1] : model.current->made;
	int steps = (place->made - from) * (forward ? 1 : -1);

	return steps > 0 ? steps : steps + model.made;
}

static struct place *nearest(bool forward, bool in_turns)
{
	struct place *best = NULL;

	for (struct place *place = model.places; !is_cover(place); place++) {
		int higher = best && in_turns ? place->priority - best->priority : 0;

		if (is_blank(place) || higher < 0)
			continue;
		if (!best || higher ||
		    distance(place, forward, in_turns) < distance(best, forward, in_turns))
			best = place;
	}
	return best;
}

static bool turn_is_over(void)
{
	return is_blank(model.current) ||
	       (model.age >= (model.held ? HOLD : model.current->turn) && model.stay <= 0);
}

static void settle(void)
{
	struct place *next = nearest(true, true) ?: model.places;

	if (turn_is_over() && next != model.current)
		bring_up(next, false);
}

/* Returns whether anything has happened for which the driver has to wake. */
static bool tick(void)
{
	const struct place *before = model.current;
	bool expired = false;

	for (struct place *place = model.places; place < model.places + PLACES; place++) {
		place->grace -= place->grace > 0;
		if (++place->silent < place->expire || !place->expire)
			continue;
		expired |= is_cover(place) ? place->made : place->has_text;
		place->has_text = false;
		if (is_cover(place))
			place->made = 0;
	}
	model.age++;
	model.stay--;
	settle();

	return expired || model.current != before;
}

static const struct place *shown(void)
{
	const struct place *top = NULL;

	for (const struct place *place = model.places + SCREENS; place < model.places + PLACES;
	     place++) {
		if (place->made > (top ? top->made : 0))
			top = place;
	}
	return top ?: model.current;
}

static unsigned int commit(struct place *place)
{
	return lcdterm_view_commit(&views, place->view, false, now) |
	       lcdterm_views_advance(&views, now);
}

static void make(struct place *place)
{
	char name[] = { 'a' + (place - model.places), '\0' };

	*place = (struct place){ .made = ++model.made, .turn = TURN };
	place->view = is_cover(place) ? lcdterm_view_cover(&views, &views.shared) :
					lcdterm_view_get(lcdterm_view_create(&views, name, now));
	commit(place);
}

static void take_away(struct place *place)
{
	if (place == model.places || !place->view)
		return;

	if (!place->view->withdrawn)
		lcdterm_view_withdraw(&views, place->view, now);
	lcdterm_view_put(place->view);
	lcdterm_views_advance(&views, now);

	*place = (struct place){ .made = place->made, .priority = place->priority };
	settle();
	place->made = 0;
}

static void write_to(struct place *place, const char *text)
{
	const struct place *shown_before = shown(), *rival = model.current;
	bool outranked = !is_blank(rival) && rival->priority > place->priority;
	bool has_text = text[strspn(text, "\f ")];
	struct lcdterm_vt vt = {};
	unsigned int outcome;

	if (has_text && is_blank(place) && !outranked && !is_cover(place))
		bring_up(place, false);
	if (has_text || place->has_text)
		place->grace = has_text ? 0 : GRACE;
	place->has_text = has_text;
	place->silent = 0;

	lcdterm_vt_write(&vt, lcdterm_view_edit(&views, place->view), text, strlen(text));
	outcome = commit(place);
	if (shown() == shown_before && shown() != place)
		EXPECT_EQ(0, outcome);
}

static void set_priority(struct place *place, int priority)
{
	struct place *next;

	if (place->priority == priority)
		return;

	place->priority = priority;
	next = nearest(true, true);
	if (next && next->priority > model.current->priority && (!model.held || turn_is_over()))
		bring_up(next, false);
}

static void configure(struct place *place)
{
	static const int lengths[] = { 1, 7, 20, 50, 400 };
	u32 flag = is_cover(place) ? LCDTERM_SETTING_EXPIRE : BIT(dice(4));
	int ticks = lengths[dice(ARRAY_SIZE(lengths))], priority = dice(3) - 1;
	int expire = dice(3) ? ticks : 0;
	const struct lcdterm_screen_settings settings = {
		.flags = flag,
		.priority = priority,
		.turn_ms = ticks * TICK_MS,
		.expire_ms = expire * TICK_MS,
		.stay_ms = ticks * TICK_MS,
	};

	if (flag == LCDTERM_SETTING_PRIORITY)
		set_priority(place, priority);
	if (flag == LCDTERM_SETTING_TURN)
		place->turn = ticks;
	if (flag == LCDTERM_SETTING_STAY && place == model.current)
		model.stay = ticks;
	if (flag == LCDTERM_SETTING_EXPIRE && place->expire != expire) {
		place->expire = expire;
		place->silent = 0;
	}
	settle();

	lcdterm_turn_configure(&views, place->view, &settings, now);
	commit(place);
}

static void turn_by_hand(bool forward)
{
	struct lcdterm_view *view = lcdterm_turn_neighbour(&views, forward, now);
	struct place *place = nearest(forward, false);

	if (!EXPECT(view == (place ? place->view : NULL)) || !place)
		return;

	bring_up(place, true);
	lcdterm_turn_hold(&views, view, now);
	lcdterm_views_advance(&views, now);
}

static void act(void)
{
	static const char * const texts[] = { "\fone", "\fone", "\ftwo", "\f", "\f  " };
	struct place *place = &model.places[dice(dice(4) ? SCREENS : PLACES)];
	int choice = dice(16);

	if (!place->view)
		make(place);
	else if (choice < 8)
		write_to(place, texts[dice(ARRAY_SIZE(texts))]);
	else if (choice < 13)
		configure(place);
	else if (choice < 14)
		turn_by_hand(dice(2));
	else
		take_away(place);
}

static bool agree(void)
{
	for (const struct place *place = model.places; !is_cover(place); place++) {
		if (place->view &&
		    !(EXPECT_EQ(is_blank(place), lcdterm_view_is_blank(place->view, now)) &&
		      EXPECT_EQ(place->has_text, lcdterm_screen_has_text(&place->view->screen))))
			return false;
	}
	return EXPECT(shown()->view == lcdterm_view_shown(&views)) &&
	       EXPECT_EQ(model.held && !turn_is_over(), lcdterm_turn_is_held(&views.turn, now));
}

/* The driver must ask to be woken at just the ticks at which something happens. */
static bool let_time_pass(int ticks)
{
	ktime_t due = lcdterm_views_due(&views, now);

	while (agree() && ticks--) {
		now = ktime_add_ms(now, TICK_MS);
		if (!EXPECT_EQ(tick(), due <= now))
			return false;

		wake_ups += due <= now;
		/* Any program's call makes the driver look at the time too. */
		if (due <= now || !dice(20)) {
			lcdterm_views_advance(&views, now);
			due = lcdterm_views_due(&views, now);
		}
	}
	return ticks < 0;
}

static void begin(void)
{
	const struct lcdterm_screen_shape shape = { 2, 16, 40, 8 };

	memset(&views, 0, sizeof(views));
	memset(&model, 0, sizeof(model));
	lcdterm_views_init(&views, &shape);
	model.made = 1;
	model.places[0] = (struct place){ .view = &views.shared, .made = 1, .turn = TURN };
	model.current = model.places;
	commit(model.places);
}

static void end(void)
{
	for (struct place *place = model.places; place < model.places + PLACES; place++)
		take_away(place);
}

TEST(seeded_histories_agree_with_the_model)
{
	static const int pauses[] = { 1, 12, 60, 350 };
	bool sound = true;

	for (int history = 0; history < HISTORIES && sound; history++) {
		seed = history;
		begin();
		for (int step = 0; step < STEPS && sound; step++) {
			act();
			sound = EXPECT_MSG(let_time_pass(dice(pauses[dice(ARRAY_SIZE(pauses))])),
					   "history %d, step %d", history, step);
		}
		end();
	}
	EXPECT(wake_ups > HISTORIES * STEPS / 4);
}

TEST(shared_screen_alone_never_asks_to_be_woken)
{
	begin();
	for (int i = 0; i < 4; i++) {
		write_to(model.places, i % 2 ? "\f" : "text");
		EXPECT_EQ(KTIME_MAX, lcdterm_views_due(&views, now));
		turn_by_hand(true);
		EXPECT_EQ(KTIME_MAX, lcdterm_views_due(&views, now));
	}
}

TEST(last_picture_stays)
{
	begin();
	for (int i = 1; i <= 2; i++) {
		make(&model.places[i]);
		write_to(&model.places[i], "text");
	}
	make(&model.places[SCREENS]);
	model.places[2].view->expire_ms = TICK_MS;

	lcdterm_views_close(&views);
	now = ktime_add_ms(now, HOLD * TICK_MS);
	lcdterm_views_advance(&views, now);
	EXPECT(lcdterm_view_shown(&views) == model.places[2].view);
	EXPECT(lcdterm_screen_has_text(&model.places[2].view->screen));
	EXPECT_EQ(KTIME_MAX, lcdterm_views_due(&views, now));

	take_away(&model.places[SCREENS]);
	lcdterm_views_free(&views);
}
