#!/bin/sh
# ego-show: its listings, its drawings, and what it says to a wrong command.
. "$(dirname "$0")/../assertions.sh"

cat > sum.e <<'EM'
 mes 2,4,4
total
 con 0
step
 rom 3
 pro $add,0
 mes 3,0,4,0,2
1
 lol 0
 zle *3
 lol 0
 loc 1
 and 4
 zeq *2
 loe total
 loe step
 adi 4
 ste total
2
 del 0
 bra *1
3
 ret 0
 end
 exp $main
 pro $main,0
 loc 5
 cal $add
 asp 4
 loe total
 cal $exit
 end
EM
"$phases/ic" -o linked sum.e && "$phases/cf" -m i386 linked lifted || exit 2

case_ 'the tables go by source names'
run "$ego_show" --tables lifted
status_is 0
output_has '^object step: internal, 4 bytes$'
output_has '^ +rom 3$'
output_has '^procedure exit: defined elsewhere, a known routine$'
output_has 'variable v0: 4 bytes, parameter 0$'
output_lacks 'goto'

case_ 'read and write sets'
run "$ego_show" --effects --procedure add lifted
output_has '^  reads total, step$'
output_has '^  writes total$'
output_lacks 'procedure main'

case_ 'loops, dominators and post-dominators'
run "$ego_show" --flow --procedure=add lifted
output_has '^  loop b1: depth 1; blocks b1 b2 b3 b4; firm b1 b2 b4; strong b1$'
output_has '^b3:  from b2; dominator b2; post-dominator b4; in loop b1$'

case_ 'live variables'
run "$ego_show" --live --procedure add lifted
output_has '; live in: v0$'

case_ 'the code as statements, or as EM'
run "$ego_show" --code lifted
output_has '^    \[total\] = \[total\] \+ \[step\]$'
output_lacks 'loe'
run "$ego_show" --em lifted
output_has '^ +ste total$'
output_lacks 'goto'

case_ 'before cf the code is EM, and cannot be drawn'
run "$ego_show" linked
output_has '^ +del 0$'
run "$ego_show" --dot linked
status_is 1
error_has 'linked: .*run cf'

case_ 'the listings of two phases differ only where the code does'
"$phases/ud" lifted propagated
"$ego_show" --code lifted > before
"$ego_show" --code --procedure main lifted > main-before
run "$ego_show" --code --procedure main propagated
same_bytes main-before "$output"
run "$ego_show" --code propagated
deny cmp before "$output"

case_ 'a drawing has loops as clusters, and the calls'
run "$ego_show" --dot lifted
output_has 'subgraph cluster_p0l0 \{ label="loop b1"'
output_has 'p0b4 -> p0b1 '
output_has 'p1 -> p0;'
assert test "$(grep -c '{' "$output")" -eq "$(grep -c '}' "$output")"
run "$ego_show" --dot-calls lifted
output_has 'p1 -> p0;'
output_lacks 'loop'

case_ 'any one of the four files, or a file of EM, will do for the prefix'
"$ego_show" --code lifted > wanted
"$ego" -O0 --stop-after=1 -o sum.m sum.e
for name in lifted.text lifted.flow sum.e sum.m; do
	run env TMPDIR="$PWD" "$ego_show" --code "$name"
	status_is 0
	output_has 'procedure add'
done
run "$ego_show" --code lifted.procs
same_bytes wanted "$output"
assert test -z "$(ls | grep '^ego-')"
run "$ego_show" wanted
status_is 1
error_has 'wanted:1'

case_ 'a wrong name or option gets the right ones'
run "$ego_show" --procedure sub lifted
status_is 1
error_has "lifted: no procedure 'sub'.* add main"
run "$ego_show" --loops lifted
status_is 2
error_has '^  --flow '
run "$ego_show" absent
status_is 1
error_has 'absent\.'

case_ 'help has an example'
run "$ego_show" --help
status_is 0
output_has '^Examples: ego-show'

finish
