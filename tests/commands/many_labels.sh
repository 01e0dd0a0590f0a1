#!/bin/sh
# No phase makes a procedure need more labels than EM holds.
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

# fits COUNT LINES: the lines, repeated with each number in the place of @, come through all phases.
fits() {
	awk -v count="$1" -v lines="$2" 'BEGIN {
		print " mes 2,4,4\n exp $f\n pro $f,0"
		for (i = 1; i <= count; i++) {
			numbered = lines
			gsub(/@/, i, numbered)
			print numbered
		}
		print " loc 0\n0\n ret 4\n end"
	}' > long.e
	run "$ego" -O2 -m i386 --explain -o out.gk long.e
	status_is 0
	error_has 'passed through: .*more labels'
}

case_ 'a procedure whose statements would need too many labels passes through'
fits 17000 ' lil 0\n zne *@\n loc 3\n trp\n@\n cal $g'
fits 17000 '.@\n rom 0,0,1,*@,0\n lil 0\n lae .@\n csa 4\n@\n cal $g'
fits 33000 ' loc @\n lil 0\n zeq *0\n asp 4'

finish
