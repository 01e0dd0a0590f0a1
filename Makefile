.POSIX:
.PHONY: all test-tools unit-tests rules clean

BUILD = build
CC = cc
CFLAGS = -O2 -Wall -Wextra
LDFLAGS =
CMOCKA_LIBS = -lcmocka
LANGUAGE = -std=c11 -D_XOPEN_SOURCE=700 -I.

WITH_RULES = -f $(BUILD)/rules.mk BUILD='$(BUILD)' CC='$(CC)' CFLAGS='$(CFLAGS)' LDFLAGS='$(LDFLAGS)' \
	LANGUAGE='$(LANGUAGE)' CMOCKA_LIBS='$(CMOCKA_LIBS)'

all: rules
	@$(MAKE) $(WITH_RULES) product

test-tools: all
	@$(MAKE) $(WITH_RULES) test-tools

unit-tests: test-tools
	@$(MAKE) $(WITH_RULES) unit-tests

rules:
	@mkdir -p $(BUILD)
	@sh tools/write-rules > $(BUILD)/rules.mk

clean:
	rm -rf $(BUILD)
