#!/bin/sh
# A table that does not give the order of a double word's words must yield code that is right in both.
. "$(dirname "$0")/../assertions.sh"

for name in ud/double_words ud/long_division ud/long_products ca/long_count; do
	case_ "$name is right with the high word first"
	source=$root/tests/phases/$name.e
	run "$ego" -UD -RA -s900 -m default-2-2 -o after.m "$source"
	status_is 0
	"$interpreter" -m default-2-2 --big-endian "$source" > before
	run "$interpreter" -m default-2-2 --big-endian after.m
	status_is 0
	same_bytes before "$output"
done

finish
