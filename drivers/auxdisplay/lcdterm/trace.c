// SPDX-License-Identifier: GPL-2.0
/* The tracepoints themselves. */

/* sparse cannot follow what the macros make of them. */
#ifndef __CHECKER__
#define CREATE_TRACE_POINTS
#include "trace.h"
#endif
