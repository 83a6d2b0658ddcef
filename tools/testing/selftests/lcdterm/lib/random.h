/* SPDX-License-Identifier: GPL-2.0 */
/* Seeded use of a panel. */
#ifndef LCDTERM_TEST_RANDOM_H
#define LCDTERM_TEST_RANDOM_H

/* Besides these, the text has only ASCII that all ROMs share, glyphs 0-2 and one ROM code. */
#define RANDOM_LETTERS		"ąćęłńśźżčřšž"
#define RANDOM_LETTERS_BASES	"acelnszzcrsz"

/*
 * One write or changing ioctl, some of them invalid. Glyphs are defined for no
 * more than four characters. Returns what the call did.
 */
long random_change(int fd, unsigned int *seed);

#endif /* LCDTERM_TEST_RANDOM_H */
