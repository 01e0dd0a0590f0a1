#!/bin/sh
# The example of docs/contributing.md, run as it is written.
. "$(dirname "$0")/../assertions.sh"

ln -s "$root/tests" tests
sed -n '/^```sh$/,/^```$/p' "$root/docs/contributing.md" | grep -v '^```' > example

case_ 'the example test passes'
run env BUILD="$build" sh -e example
status_is 0
output_has '^1 passed, 0 failed'

finish
