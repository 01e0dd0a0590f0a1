#!/bin/sh
# The examples of docs/debugging.md, run as they are written.
. "$(dirname "$0")/../assertions.sh"

ln -s "$build" build
ln -s "$root/docs" docs
sed -n '/^```sh$/,/^```$/p' docs/debugging.md | grep -v '^```' > examples

case_ 'the examples run, and show what they say'
run env PATH="$PWD/build/bin:$PATH" sh -e examples
status_is 0
deny cmp before after
same_bytes steps/04-cs.text again.text
output_has '^sr: main.*\[[0-9]+\]$'
file_has good.e '^ ml[iu]'
file_lacks bad.e '^ ml[iu]'

finish
