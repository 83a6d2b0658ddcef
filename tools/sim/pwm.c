// SPDX-License-Identifier: GPL-2.0
/* A PWM output that dims the backlight. */

#include "compat.h"
#include "sim.h"

static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	struct sim_panel *panel = dev_get_drvdata(sim_pwmchip_parent(chip));
	unsigned int percent = state->enabled ? pwm_get_relative_duty_cycle(state, 100) : 0;
	unsigned long flags;

	spin_lock_irqsave(&panel->lock, flags);
	panel->duty_percent = state->polarity == PWM_POLARITY_NORMAL ? percent : 100 - percent;
	spin_unlock_irqrestore(&panel->lock, flags);

	return 0;
}

static const struct pwm_ops sim_pwm_ops = {
	.apply = sim_pwm_apply,
};

int sim_pwm_add(struct device *dev, struct sim_panel *panel)
{
	struct pwm_chip *chip = sim_pwmchip_alloc(dev);

	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &sim_pwm_ops;

	return devm_pwmchip_add(dev, chip);
}
