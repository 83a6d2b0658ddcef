/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver tells a panel, and what it makes of the outcome. */

#undef TRACE_SYSTEM
#define TRACE_SYSTEM lcdterm

#if !defined(_LCDTERM_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define _LCDTERM_TRACE_H

#include <linux/device.h>
#include <linux/tracepoint.h>

#include "bus/bus.h"

/* Arrays, since the macros for strings differ between kernels. */
#define LCDTERM_TRACE_NAME_SIZE	32
#define LCDTERM_TRACE_LINE_SIZE	96

/* A byte for a controller; or if not @whole, the levels of DB7-DB0 at a single pulse of E. */
TRACE_EVENT(lcdterm_send,
	    TP_PROTO(const struct lcdterm_bus *bus, unsigned int controller, bool data, u8 bits,
		     bool whole),
	    TP_ARGS(bus, controller, data, bits, whole),
	    TP_STRUCT__entry(__array(char, device, LCDTERM_TRACE_NAME_SIZE)
			     __field(u8, controller)
			     __field(bool, data)
			     __field(u8, bits)
			     __field(bool, whole)),
	    TP_fast_assign(strscpy_pad(__entry->device, dev_name(bus->dev),
				       LCDTERM_TRACE_NAME_SIZE);
			   __entry->controller = controller;
			   __entry->data = data;
			   __entry->bits = bits;
			   __entry->whole = whole;),
	    TP_printk("%s controller=%u %s=%02x", __entry->device, __entry->controller,
		      __entry->data ? "data" : __entry->whole ? "instruction" : "pulse",
		      __entry->bits));

TRACE_EVENT(lcdterm_log,
	    TP_PROTO(const struct lcdterm_bus *bus, const char *line),
	    TP_ARGS(bus, line),
	    TP_STRUCT__entry(__array(char, device, LCDTERM_TRACE_NAME_SIZE)
			     __array(char, line, LCDTERM_TRACE_LINE_SIZE)),
	    TP_fast_assign(strscpy_pad(__entry->device, dev_name(bus->dev),
				       LCDTERM_TRACE_NAME_SIZE);
			   strscpy_pad(__entry->line, line, LCDTERM_TRACE_LINE_SIZE);),
	    TP_printk("%s %s", __entry->device, __entry->line));

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH .
#undef TRACE_INCLUDE_FILE
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
