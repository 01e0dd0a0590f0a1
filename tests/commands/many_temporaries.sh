#!/bin/sh
# Without RA, CA shares the slots of temporaries on a small stack, in memory that grows linearly with their number.
. "$(dirname "$0")/../assertions.sh"

# Each statement has a value that waits on the stack during a call.
awk 'BEGIN {
	print " mes 2,2,2\n exp $main\n pro $main,0"
	for (i = 0; i < 8000; i++) print " loe total\n loc " i "\n adu 2\n dup 2\n ste total\n cal $idle\n ste last"
	print " loe last\n cal $show\n asp 2\n loc 0\n ret 2\n end\n pro $idle,0\n ret 0\n end"
	print "total\n con 0\nlast\n con 0"
}' > many.e

# A sanitizer cannot start under such a limit, and some shells cannot set one.
limit='ulimit -v 150000'
sh -c "$limit"' && "$0" --version' "$ego" > /dev/null 2>&1 || limit=:

case_ 'thousands of temporaries share one slot'
run sh -c "$limit"' && exec "$0" -O2 -m i80 --text many.e' "$ego"
status_is 0
output_has 'pro \$main,2$'

finish
