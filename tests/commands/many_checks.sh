#!/bin/sh
# Each check that UD writes out needs a label, and a procedure holds only so many.
. "$(dirname "$0")/../assertions.sh"

case_ 'range checks stay instructions once half the labels are used'
awk 'BEGIN {
	print " mes 2,4,4\n.1\n rom 0,9\n exp $f\n pro $f,0"
	for (i = 0; i < 34000; i++)
		print " lil 0\n lae .1\n rck 4\n sil 4"
	print " ret 0\n end"
}' > checks.e
assert "$ego" -UD -m i386 --text -o after.e checks.e
file_has after.e '^ trp'
file_has after.e '^ rck 4'

finish
