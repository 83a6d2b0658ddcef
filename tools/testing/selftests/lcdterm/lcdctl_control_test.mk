# SPDX-License-Identifier: GPL-2.0

lcdctl_control.programs := lcdctl glass
lcdctl_control.modules := pwm_bl
lcdctl_control.packages := bsdutils jq
lcdctl_control.options := -t 900
