#!/bin/sh
# A table that does not give the order of a double word's words must yield code that is right in both.
. "$(dirname "$0")/../assertions.sh"

for name in double_words long_division; do
	case_ "$name is right with the high word first"
	source=$root/tests/phases/ud/$name.e
	run "$ego" -UD -RA -s900 -m default-2-2 --explain -o after.m "$source"
	error_has 'double words split|division by a routine'
	"$interpreter" -m default-2-2 --big-endian "$source" > before
	run "$interpreter" -m default-2-2 --big-endian after.m
	status_is 0
	same_bytes before "$output"
done

finish
