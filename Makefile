.POSIX:
.PHONY: all install uninstall install-ack uninstall-ack dist demo test soak fuzz bench coverage test-tools unit-tests rules clean

BUILD = build
CC = cc
CFLAGS = -O2 -Wall -Wextra
LDFLAGS =
# A run starts up to 22 executables, and loading a shared libc into each is a quarter of the time for a small module.
# Where this way of linking fails, as it does under sanitizers, they are linked in the usual way.
STATIC = -static
LANGUAGE = -std=c11 -D_XOPEN_SOURCE=700 -I.
PREFIX = /usr/local

# The seeds of `make soak`, and what `make bench` passes to tests/bench/run.
FIRST = 1
LAST = 10000
BENCH =

# How long `make fuzz` tries each reader, and which: all, if none is named.
SECONDS_EACH = 60
READERS =

WITH_RULES = -f $(BUILD)/rules.mk BUILD='$(BUILD)' CC='$(CC)' CFLAGS='$(CFLAGS)' LDFLAGS='$(LDFLAGS)' STATIC='$(STATIC)'
SCRIPT = BUILD='$(BUILD)' CC='$(CC)' sh

all: rules
	@$(MAKE) $(WITH_RULES) LANGUAGE='$(LANGUAGE)' product

install: all
	@sh tools/install add '$(BUILD)' '$(DESTDIR)$(PREFIX)'

uninstall:
	@sh tools/install remove '$(BUILD)' '$(DESTDIR)$(PREFIX)'

install-ack: all
	@sh tools/install-ack add '$(BUILD)' '$(ACKDIR)'

uninstall-ack:
	@sh tools/install-ack remove '$(BUILD)' '$(ACKDIR)'

dist:
	@sh tools/make-dist '$(BUILD)'

demo: test-tools
	@$(SCRIPT) tests/runners/demo

test: unit-tests
	@$(SCRIPT) tests/runners/all

soak: test-tools
	@$(SCRIPT) tests/runners/soak $(FIRST) $(LAST)

fuzz: all
	@$(SCRIPT) tests/fuzz/run $(SECONDS_EACH) $(READERS)

bench: test-tools
	@$(SCRIPT) tests/bench/run $(BENCH)

# The test tools come from the ordinary build, so that they are fast and their use of share/ does not count.
# A failure does not stop the report: gcov's own files break the test that limits the size of files.
coverage: test-tools
	@if [ -d $(BUILD)/coverage ]; then find $(BUILD)/coverage -name '*.gcda' -exec rm {} +; fi
	@$(MAKE) BUILD='$(BUILD)/coverage' CC=gcc CFLAGS='-O0 --coverage' unit-tests
	@cp $(BUILD)/tests/interpreter $(BUILD)/tests/generator $(BUILD)/coverage/tests
	-@BUILD='$(BUILD)/coverage' CC='$(CC)' sh tests/runners/all
	@sh tools/sum-coverage $(BUILD)/coverage

test-tools: all
	@$(MAKE) $(WITH_RULES) LANGUAGE='$(LANGUAGE)' test-tools

unit-tests: test-tools
	@CC='$(CC)' sh tools/find-cmocka $(BUILD)/cmocka
	@$(MAKE) $(WITH_RULES) LANGUAGE="$(LANGUAGE) $$(cat $(BUILD)/cmocka/compile-flags)" \
		CMOCKA_LIBS="$$(cat $(BUILD)/cmocka/link-flags)" unit-tests

rules:
	@mkdir -p $(BUILD)
	@sh tools/write-rules > $(BUILD)/rules.mk

clean:
	rm -rf $(BUILD)
