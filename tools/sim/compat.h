/* SPDX-License-Identifier: GPL-2.0 */
/* What differs between the kernels that the simulator builds on. */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/device.h>
#include <linux/err.h>
#include <linux/pwm.h>
#include <linux/version.h>

/* Before 6.17 a GPIO chip's set() has no way to report a failure. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
#define SIM_SET_RESULT		int
#define sim_set_result(err)	(err)
#else
#define SIM_SET_RESULT		void
#define sim_set_result(err)	((void)(err))
#endif

/* Since 6.9 the core allocates PWM chips. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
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
