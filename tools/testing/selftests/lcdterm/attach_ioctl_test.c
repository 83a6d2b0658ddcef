// SPDX-License-Identifier: GPL-2.0
/* Requests to the control node that lcdctl would never make. */

#include <fcntl.h>
#include <linux/lcdterm.h>
#include <stddef.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"
#include "lib/panel.h"

#define SIM_DRIVER	"/sys/bus/platform/drivers/lcdterm-sim"
#define I2C_DRIVER	"/sys/bus/i2c/drivers/lcdterm"
#define AT(member)	offsetof(struct lcdterm_attach, member)

FIXTURE(desk) {
	int control;
	struct lcdterm_attach request;
};

FIXTURE_SETUP(desk)
{
	struct lcdterm_attach *request = &self->request;

	ASSERT_EQ(0, file_put("desk columns=16 rows=2\n", SIM_DRIVER "/new_panel"));
	self->control = open("/dev/" LCDTERM_CONTROL_NAME, O_RDWR);
	ASSERT_LE(0, self->control);

	/* All ones is LCDTERM_UNSET. */
	memset(request, 0, sizeof(*request));
	memset(&request->number, 0xff, AT(supply_mv) - AT(number));
	request->kind = LCDTERM_KIND_GPIO;
	request->columns = 16;
	request->rows = 2;
	request->pins[LCDTERM_PIN_RS] = SIM_LINE_RS;
	request->pins[LCDTERM_PIN_E] = SIM_LINE_E;
	for (int line = 4; line < 8; line++)
		request->pins[LCDTERM_PIN_DB(line)] = line;
	memcpy(request->chip, "desk", sizeof("desk"));
}

FIXTURE_TEARDOWN(desk)
{
	close(self->control);
	EXPECT_EQ(0, file_put("desk\n", SIM_DRIVER "/delete_panel"));
}

static int call(int control, unsigned int command, void *argument)
{
	return ioctl(control, command, argument) ? errno : 0;
}

TEST_F(desk, a_sound_request_works_once)
{
	struct lcdterm_attach again = self->request;

	ASSERT_EQ(0, call(self->control, LCDTERM_ATTACH, &self->request));
	EXPECT_EQ(0, self->request.number);
	EXPECT_STREQ("", self->request.refusal);
	EXPECT_EQ(EBUSY, call(self->control, LCDTERM_ATTACH, &again));
	EXPECT_EQ(0, call(self->control, LCDTERM_DETACH, &self->request.number));
	EXPECT_EQ(ENOENT, call(self->control, LCDTERM_DETACH, &self->request.number));
}

TEST_F(desk, each_wrong_word_is_refused_with_a_reason)
{
	static const struct {
		size_t offset;
		__u32 value;
	} faults[] = {
		{ AT(kind), LCDTERM_KIND_I2C + 1 },
		{ AT(kind), LCDTERM_KIND_I2C },
		{ AT(kind), LCDTERM_KIND_PCF8574 },
		{ AT(flags), 0x80000000 },
		{ AT(number), 0x7fffffff },
		{ AT(bus), 0 },
		{ AT(address), 0x27 },
		{ AT(columns), LCDTERM_UNSET },
		{ AT(columns), 0x10010 },
		{ AT(rows), 0x102 },
		{ AT(contrast), 32 },
		{ AT(pins[LCDTERM_PIN_RS]), LCDTERM_UNSET },
		{ AT(pins[LCDTERM_PIN_E]), LCDTERM_UNSET },
		{ AT(pins[LCDTERM_PIN_DB(5)]), LCDTERM_UNSET },
		{ AT(pins[LCDTERM_PIN_DB(0)]), 0 },
		{ AT(supply_mv), 3300 },
		{ AT(flags), LCDTERM_ATTACH_GLYPH_SLOTS },
		{ AT(glyph_slots), 6 },
		{ AT(reserved[0]), 1 },
		{ AT(chip), 0 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		struct lcdterm_attach request = self->request;

		memcpy((char *)&request + faults[i].offset, &faults[i].value, sizeof(__u32));
		EXPECT_EQ(EINVAL, call(self->control, LCDTERM_ATTACH, &request))
			TH_LOG("fault %zu: %s", i, request.refusal);
		EXPECT_STRNE("", request.refusal)
			TH_LOG("fault %zu", i);
		ASSERT_EQ(-1, access("/dev/lcd0", F_OK));
	}
}

TEST_F(desk, strings_must_end)
{
	struct lcdterm_attach request = self->request;

	memset(request.rom, 'a', sizeof(request.rom));
	EXPECT_EQ(EINVAL, call(self->control, LCDTERM_ATTACH, &request));
	request = self->request;
	memset(request.chip, 'a', sizeof(request.chip) + sizeof(request.refusal));
	EXPECT_EQ(EINVAL, call(self->control, LCDTERM_ATTACH, &request));
	EXPECT_NE(NULL, memchr(request.refusal, '\0', sizeof(request.refusal)));
}

TEST_F(desk, other_calls_are_refused)
{
	__u32 number = LCDTERM_UNSET;
	struct lcdterm_info info;

	EXPECT_EQ(EFAULT, call(self->control, LCDTERM_ATTACH, NULL));
	EXPECT_EQ(EFAULT, call(self->control, LCDTERM_DETACH, NULL));
	EXPECT_EQ(ENOENT, call(self->control, LCDTERM_DETACH, &number));
	EXPECT_EQ(ENOTTY, call(self->control, LCDTERM_GET_INFO, &info));
}

/* The same panel, on the backpack of a new bus. */
static struct lcdterm_attach plug_in_backpack(struct lcdterm_attach request)
{
	if (file_put("shelf columns=16 rows=2 i2c-backpack\n", SIM_DRIVER "/new_panel") ||
	    sscanf(file_find(SIM_DRIVER "/*.auto/i2c-*"), "i2c-%u", &request.bus) != 1)
		test_abort("cannot make the panel shelf");

	request.kind = LCDTERM_KIND_PCF8574;
	request.address = 0x27;
	request.pins[LCDTERM_PIN_RS] = 0;
	request.pins[LCDTERM_PIN_RW] = 1;
	request.pins[LCDTERM_PIN_E] = 2;
	memset(request.chip, 0, sizeof(request.chip));

	return request;
}

TEST_F(desk, a_pin_that_is_named_twice_is_refused_before_any_is_driven)
{
	struct lcdterm_attach requests[] = { self->request, plug_in_backpack(self->request) };
	struct panel panels[] = { { .name = "desk" }, { .name = "shelf" } };

	for (size_t i = 0; i < ARRAY_SIZE(requests); i++) {
		requests[i].pins[LCDTERM_PIN_E] = 6;
		EXPECT_EQ(EBUSY, call(self->control, LCDTERM_ATTACH, &requests[i]));
		EXPECT_NE(NULL, strstr(requests[i].refusal, "DB6 is on a pin that is in use, by E"))
			TH_LOG("%s", requests[i].refusal);
		EXPECT_EQ(0, panel_count(&panels[i], SIM_GPIO_CALLS));
	}
	EXPECT_EQ(0, file_put("shelf\n", SIM_DRIVER "/delete_panel"));
}

TEST_F(desk, a_kind_on_i2c_is_attached_by_its_name)
{
	struct lcdterm_attach request = plug_in_backpack(self->request);
	struct panel shelf = { .name = "shelf" };

	request.kind = LCDTERM_KIND_I2C;
	memcpy(request.chip, "lcdterm-hd44780", sizeof("lcdterm-hd44780"));
	EXPECT_EQ(EINVAL, call(self->control, LCDTERM_ATTACH, &request));
	EXPECT_STREQ("chip: no kind on I2C is named \"lcdterm-hd44780\"", request.refusal);

	memcpy(request.chip, "pcf8574-hd44780", sizeof("pcf8574-hd44780"));
	EXPECT_EQ(0, call(self->control, LCDTERM_ATTACH, &request));
	EXPECT_GLASS(&shelf, "lcd0 16x2");
	EXPECT_EQ(0, file_put("shelf\n", SIM_DRIVER "/delete_panel"));
}

/* Only the call itself insists on an answer. */
TEST_F(desk, a_panel_that_is_bound_again_keeps_its_number_and_may_be_silent)
{
	struct lcdterm_attach request = plug_in_backpack(self->request);
	struct panel shelf = { .name = "shelf" };
	char client[16];

	request.number = 5;
	ASSERT_EQ(0, call(self->control, LCDTERM_ATTACH, &request));
	snprintf(client, sizeof(client), "%u-0027", request.bus);
	ASSERT_EQ(0, file_put(client, I2C_DRIVER "/unbind"));

	panel_control(&shelf, "unplug");
	EXPECT_EQ(0, file_put(client, I2C_DRIVER "/bind"));
	panel_control(&shelf, "replug");
	EXPECT_TRUE(panel_glass_becomes(&shelf, "lcd5 16x2", 2000));
	EXPECT_EQ(0, file_put("shelf\n", SIM_DRIVER "/delete_panel"));
}

static pid_t pull_out_backpack_after(int us)
{
	pid_t pid = fork();

	if (!pid) {
		usleep(us);
		_exit(!!file_put("shelf\n", SIM_DRIVER "/delete_panel"));
	}

	return pid;
}

/* Whichever comes first, neither waits for ever and no panel stays behind. */
TEST_F_TIMEOUT(desk, adapter_goes_while_panels_are_attached, 600)
{
	int attached = 0;

	for (int us = 1; us < 1000000; us *= 2) {
		struct lcdterm_attach backpack = plug_in_backpack(self->request), request;
		pid_t remover = pull_out_backpack_after(us);
		int error, status;

		for (;; attached++) {
			request = backpack;
			error = call(self->control, LCDTERM_ATTACH, &request);
			if (error)
				break;
			call(self->control, LCDTERM_DETACH, &request.number);
		}

		EXPECT_EQ(ENODEV, error)
			TH_LOG("after %d us: %s", us, request.refusal);
		ASSERT_EQ(remover, waitpid(remover, &status, 0));
		EXPECT_EQ(0, status);
		ASSERT_EQ(-1, access("/dev/lcd0", F_OK));
	}
	EXPECT_LT(0, attached);
}

TEST_HARNESS_MAIN
