#!/bin/sh
# BO and CJ on a case jump with very many labels.
. "$(dirname "$0")/../assertions.sh"

write_switch() {
	awk -v count="$1" 'BEGIN {
		print " mes 2,4,4\n exp $f\n pro $f,0\n.1\n rom *1," count
		for (i = 0; i < count; i++)
			print " rom " 7 * i ",*" i + 2
		print " lol 0\n lae .1\n csb 4"
		for (i = 0; i < count; i++)
			print i + 2 "\n loc " i "\n ret 4"
		print "1\n loc -1\n ret 4\n end"
	}' > switch.e
}

case_ 'a long sparse switch becomes a tree'
write_switch 3000
run "$ego" -CJ -BO -m i386 --explain -o out.gk switch.e
status_is 0
error_has 'switch expanded: 3000 cases'

case_ 'a switch whose tree would need too many labels stays'
write_switch 30000
run "$ego" -CJ -BO -m i386 --explain -o out.gk switch.e
status_is 0
error_has 'near EM.s limit of 32767 labels'

finish
