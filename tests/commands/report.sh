#!/bin/sh
# --report, the checks that a program fits, and --bisect.
. "$(dirname "$0")/../assertions.sh"
. "$root/tests/stand_in/setting.sh"

# with_frame NAME BYTES CALLEE: a procedure that hands its frame to the callee.
with_frame() {
	printf ' %s\n' "exp \$$1" "pro \$$1,$2" "lal -$2" "cal \$$3" 'asp 2' 'loc 0' 'ret 2' "end $2"
}

write_module main.c ' exa table' table ' bss 3000,0,1' "$(showing outer countdown)"
write_module deep.c "$(with_frame outer 300 inner)" "$(with_frame inner 200 write)"
write_module '<b>&.c' "$(returning countdown 1 countdown)"
flags='-mpdpv7 -O2 --export=table'

case_ "the report has the file's size, the largest parts, the library and the stack"
run "$ego_ack" $flags --report --stack=2000 -o program main.c deep.c '<b>&.c'
status_is 0
error_has "^program for pdpv7: $(($(wc -c < program))) bytes\$"
error_has '^Memory   3,[0-9]{3} of 65,536 bytes, 5% +\[##\.+\]'
error_has '^ +[0-9]+  main +main\.c +3,000  table +zeroed$'
error_has '^Stack    about 5[0-9]{2} of 2,000 bytes, or more'
error_has '^ +main [0-9]+ > outer 30[0-9] > inner 20[0-9]'
error_has 'Recursion is not bounded: each further round of countdown takes'
error_has 'Not bounded, as their code is not seen: .*write'
error_has 'made for time\. -Os'
error_lacks ': (cf|bo|ca): '
assert awk 'length($0) > 79 { exit 1 }' "$error"

case_ 'it can go to a file, and --explain still prints'
run "$ego_ack" $flags --report=report.txt --explain -o program main.c deep.c '<b>&.c'
file_has report.txt '^Procedures +Data$'
error_has '^main\.c: '
error_lacks '^Procedures'

case_ 'as a page it has a treemap, the chain and the remarks, with names escaped and nothing to fetch'
assert "$ego_ack" $flags --report=report.html -o '<i>' main.c deep.c '<b>&.c'
file_has report.html "<title>table: 3,000 bytes, zeroed</title><rect class='zeroed program'"
file_has report.html "<path class='chain'"
file_has report.html "<table class='remarks' id='p-outer'>"
file_has report.html '<td>main\.c</td><td>[a-z]{2}</td>'
file_has report.html '&#60;b&#62;&#38;\.c'
file_lacks report.html '<b>&|<h1><i>|<script|src=|https?:|url\('

case_ "ego's own report is marked as an estimate"
run "$ego" -m pc86 -Os --report -o out.gk main.c deep.c
status_is 0
error_has '^out\.gk for i86: an estimated [0-9]+ bytes, without the libraries'
error_has '^Procedures, estimated'
error_has ' 3,000  table '
error_has '^Stack    about '
assert "$ego" -m pc86 -Os -o plain.gk main.c deep.c
same_bytes plain.gk out.gk
nothing_is_left

case_ 'a program that outgrows the address space is refused, with what is largest'
write_module large.c ' exa large' large ' bss 63000,0,1'
run "$ego_ack" $flags --export=large -o too_large main.c deep.c '<b>&.c' large.c
status_is 1
error_has '^ego-ack: too_large: the program needs 66,[0-9]{3} bytes of memory, [0-9,]+ more than pdpv7 can address'
error_has 'the largest parts are large 63,000, table 3,000'
assert test ! -e too_large

case_ 'where too many procedures may call one another, the figure is not given as a bound'
for count in 5 200; do
	write_module many.c "$(awk -v count=$count 'BEGIN {
		for (i = 0; i < count; i++)
			printf " pro $f%d,0\n lol 0\n cai\n ret 0\n end 0\n", i
		print " exp $main\n pro $main,0"
		for (i = 0; i < count; i++)
			printf " lpi $f%d\n cal $f0\n asp 2\n", i
		print " ret 0\n end 0"
	}')"
	assert "$ego" -m pc86 -O0 --report=$count.txt -o out.gk many.c
done
file_lacks 5.txt 'or more|was tried'
file_has 200.txt '^Stack +about [0-9,]+ bytes, or more'
file_has 200.txt 'not every chain was'

case_ 'a chain of calls that outgrows the stack gets a warning'
run "$ego_ack" $flags --stack=400 -o program main.c deep.c '<b>&.c'
status_is 0
error_has 'warning: program: a chain of calls needs about 5[0-9]{2} bytes of stack, 1[0-9]{2} more than there are; outer takes'
run "$ego_ack" $flags --stack=600 -o program main.c deep.c '<b>&.c'
assert test ! -s "$error"

write_module main.c "$(showing first second)"
write_module first.c "$(returning first 1 helper)" "$(returning second 2)"
printf ' %s\n' 'mes 2,2,2' 'exp $helper' 'pro $helper,2' 'loc 1000' 'stl -2' 'lol -2' 'loc 234' 'adi 2' 'ret 2' 'end 2' > helper.c
"$ego_ack" -mpdpv7 -O3 --no-inline=helper -c main.c first.c helper.c

case_ '--bisect finds the rewrite after which the command fails, and an option that avoids it'
run "$ego_ack" --bisect='! grep 1234 program' -o program main.o first.o helper.o
status_is 0
output_has '^Rewrite [0-9]+ of [0-9]+ makes the command fail'
output_has ': helper.* \[[0-9]+\]$'
output_has '^  @@ helper'
output_has '^  - loc 234'
output_has '^  \+ loc 1234'
output_has '^With --skip=helper the command passes'
file_has program 'loc 234'
prints program 1235 2
nothing_is_left

case_ '--bisect says so if there is nothing to find'
run "$ego_ack" --bisect=true -o program main.o first.o helper.o
status_is 1
error_has 'passes with every rewrite'
run "$ego_ack" --bisect=./absent -o program main.o first.o helper.o
error_has 'absent: .*(not found|No such file)'
error_has 'fails with no rewrite at all'
run "$ego_ack" --bisect=false -O1 -o program main.o first.o helper.o
error_has 'nothing in this link is optimized'

finish
