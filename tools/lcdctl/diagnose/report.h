/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of "doctor --report" that tell of the machine, but not which machine it is. */

#ifndef LCDCTL_REPORT_H
#define LCDCTL_REPORT_H

void report_heading(const char *heading);

/* The releases, the board, and the settings for panels. */
void report_machine(void);

/* What the driver has said lately, and what only the owner can add. */
void report_history(void);

#endif
