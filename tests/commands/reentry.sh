#!/bin/sh
# Which procedures may be active twice, as ego-show --effects tells it, for each way of re-entry.
. "$(dirname "$0")/../assertions.sh"

# procedure NAME INSTRUCTION...
procedure() {
	echo " pro \$$1,0"
	shift
	printf ' %s\n' 'ine calls' "$@" 'ret 0' end
}

# program OPTIONS: reads the procedures, and shows the effects.
program() {
	{ printf '%s\n' ' mes 2,2,2' ' exp $main' calls ' con 0' && cat; } > program.e
	assert "$phases/ic" $1 -o a program.e
	assert "$phases/cf" a b
	run "$ego_show" --effects b
	awk '/^procedure/ { name = $2 } /^  may .*be active twice/ { printf "%s ", name }' "$output" > twice
	echo >> twice
}

twice_are() {
	file_has twice "^$1 ?\$"
}

case_ 'a table of procedures and printf make nothing re-entrant'
program '' <<END
commands
 con \$add,\$list
operators
 con \$plus
format
 rom '%d\000'
$(procedure plus 'loc 1' 'lae format' 'cal $printf' 'asp 4')
$(procedure add 'loe operators' cai)
$(procedure list 'cal $plus')
$(procedure main 'lae commands' 'lol 0' 'loc 1' 'sli 2' 'ads 2' 'loi 2' cai)
END
twice_are ''

case_ 'recursion through a pointer that has been in memory'
program '' <<END
hook
 con 0
$(procedure leaf)
$(procedure walk 'cal $leaf' 'loe hook' cai)
$(procedure main 'lpi $walk' 'ste hook' 'cal $walk')
END
twice_are walk

case_ 'qsort calls back what it is given'
program '' <<END
$(procedure plain)
$(procedure nested 'cal $sort')
 inp \$sort
$(procedure main 'cal $sort')
$(procedure sort 'lpi $nested' 'zer 6' 'cal $qsort' 'asp 8' 'cal $plain')
END
twice_are 'nested sort'

case_ 'a handler, and what it calls, may start at any moment'
program '' <<END
$(procedure shared)
$(procedure private)
$(procedure handler 'cal $shared')
$(procedure main 'lpi $handler' 'loc 2' 'cal $signal' 'asp 4' 'cal $shared' 'cal $private')
END
twice_are 'shared handler'

case_ 'but not the procedures in a table that is exposed'
program '' <<END
table
 con \$command
$(procedure command)
$(procedure handler)
$(procedure main 'lpi $handler' 'loc 2' 'cal $signal' 'asp 4' 'lae table' 'com 2' 'ste calls' 'loe table' cai)
END
twice_are handler

case_ 'so may a procedure whose address is put in a vector'
program '' <<END
vector
 con 56
$(procedure private)
$(procedure interrupt)
$(procedure main 'lpi $interrupt' 'loe vector' 'sti 2' 'cal $private' 'lpi $interrupt' 'ste calls' 'loe calls' cai)
END
twice_are interrupt

externals=" exp \$tick
 exp \$used
$(procedure count)
$(procedure tick 'cal $count')
$(procedure used)
$(procedure main 'cal $used' 'cal $count')"

case_ 'so may an external that nothing mentions'
echo "$externals" | program ''
twice_are 'count tick'

case_ 'unless the link shows that nothing does'
echo "$externals" | program --linked
twice_are ''

case_ 'an exported procedure may start at any moment'
echo "$externals" | program '--linked --export=used'
twice_are used

case_ 'and any external, if the start-up code is not known'
echo "$externals" | program --freestanding
twice_are 'count tick used'

case_ "the library may call the program's own write"
program '--linked --library-uses=write' <<END
 exp \$write
$(procedure complain 'loc 33' 'cal $putchar' 'asp 2')
$(procedure write 'cal $complain')
$(procedure greet 'loc 104' 'cal $putchar' 'asp 2')
$(procedure main 'cal $greet')
END
twice_are 'complain write'

finish
