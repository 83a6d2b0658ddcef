/* SPDX-License-Identifier: GPL-2.0 */
/* What differs between the kernels that the simulator builds on. */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/compiler.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/driver.h>
#include <linux/pwm.h>

/* Before 6.17 a GPIO chip's set() and set_multiple() return nothing. */
#define SIM_SET_REPORTS		__same_type(((struct gpio_chip *)NULL)->set(NULL, 0, 0), int)
#define sim_fitting(reporting, silent)	__builtin_choose_expr(SIM_SET_REPORTS, reporting, silent)

/* Since 6.9 the core allocates PWM chips; Kbuild looks for that. */
#ifndef SIM_HAVE_PWMCHIP_ALLOC
static inline struct pwm_chip *sim_pwmchip_alloc(struct device *dev)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = dev;
	chip->npwm = 1;
	return chip;
}

#define sim_pwmchip_parent(chip)	((chip)->dev)
#else
#define sim_pwmchip_alloc(dev)		devm_pwmchip_alloc(dev, 1, 0)
#define sim_pwmchip_parent(chip)	pwmchip_parent(chip)
#endif

#endif /* SIM_COMPAT_H */
