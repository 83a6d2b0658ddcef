# SPDX-License-Identifier: GPL-2.0
# Every NAME_test.c, NAME_test.sh and NAME_test.py is a test; lib/ has what they share.

TEST_GEN_PROGS := $(basename $(wildcard *_test.c))
TEST_PROGS := $(wildcard *_test.sh *_test.py)
TEST_INCLUDES := $(wildcard lib/*.sh lib/*.py) ../kselftest/ktap_helpers.sh
EXTRA_CLEAN = $(LIB_OBJECTS) $(OUTPUT)/include

include ../lib.mk

LIB_OBJECTS := $(patsubst lib/%.c,$(OUTPUT)/lib-%.o,$(wildcard lib/*.c))
UAPI_HEADER := $(OUTPUT)/include/linux/lcdterm.h
LOCAL_HEADERS := $(wildcard lib/*.h cases/*.h) $(UAPI_HEADER)

CFLAGS += -O2 -Wall -pthread -isystem $(selfdir) -I$(OUTPUT)/include $(KHDR_INCLUDES)

$(TEST_GEN_PROGS): $(LIB_OBJECTS)

$(OUTPUT)/lib-%.o: lib/%.c $(LOCAL_HEADERS)
	$(CC) $(CFLAGS) -c -o $@ $<

$(UAPI_HEADER): $(top_srcdir)/drivers/auxdisplay/lcdterm/uapi/lcdterm.h
	install -D -m 644 $< $@
