/* SPDX-License-Identifier: GPL-2.0 */
/* Host unit tests: each TEST() is one line of KTAP. unit.c has main(). */

#ifndef UNIT_H
#define UNIT_H

#include <stdbool.h>

#define TEST(name)							\
	static void test_##name(void);					\
	static void __attribute__((__constructor__)) add_##name(void)	\
	{								\
		unit_add(#name, test_##name);				\
	}								\
	static void test_##name(void)

/* These fail the test but carry on. Each is true if its check held. */
#define EXPECT(condition) \
	unit_check(condition, __FILE__, __LINE__, "%s", #condition)
#define EXPECT_MSG(condition, ...) \
	unit_check(condition, __FILE__, __LINE__, __VA_ARGS__)
#define EXPECT_EQ(expected, seen) \
	unit_check_eq(expected, seen, __FILE__, __LINE__, #seen)
#define EXPECT_STREQ(expected, seen) \
	unit_check_streq(expected, seen, __FILE__, __LINE__, #seen)

void unit_add(const char *name, void (*run)(void));
[[gnu::format(printf, 4, 5)]]
bool unit_check(bool held, const char *file, int line, const char *format, ...);
bool unit_check_eq(long long expected, long long seen, const char *file, int line,
		   const char *what);
bool unit_check_streq(const char *expected, const char *seen, const char *file, int line,
		      const char *what);

#endif
