#!/bin/sh
# A loop with many cases and many variables gets funnels, which keep its phis small, and loses them at the end.
. "$(dirname "$0")/../assertions.sh"

# Writes a loop round a switch of $1 cases, each of which adds one of as many variables to the next.
interpreter_loop() {
	awk -v n="$1" 'BEGIN {
		print " mes 2,4,4\n exp $main\n pro $main," 4 * n + 4
		for (i = 1; i <= n + 1; i++) print " mes 3," (-4 * i) ",4,0,1\n loc " i "\n stl " (-4 * i)
		printf ".1\n rom *2,0,%d\n", n - 1
		for (i = 0; i < n; i++) print " rom *" i + 3
		print " zrl -4\n1\n lol -4\n inl -4\n lae .1\n csa 4"
		for (i = 0; i < n; i++)
			print i + 3 "\n lol " (-8 - 4 * i) "\n lol " (-8 - 4 * ((i + 1) % n)) "\n adi 4\n stl " (-8 - 4 * ((i + 1) % n)) "\n bra *1"
		print "2\n lol -8\n cal $show\n asp 4\n loc 0\n ret 4\n end"
	}'
}

case_ 'a wide join is funnelled until the last BO'
interpreter_loop 200 > wide.e
run "$ego" -O4 -m i386 --verify --explain -o wide.m wide.e
error_has 'wide join funnelled'
error_has 'funnel removed'
"$interpreter" wide.e > before
run "$interpreter" wide.m
same_bytes before "$output"

case_ 'a narrow one is not'
interpreter_loop 40 > narrow.e
run "$ego" -O4 -m i386 --explain -o narrow.m narrow.e
status_is 0
error_lacks 'funnel'

finish
