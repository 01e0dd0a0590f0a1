#!/bin/sh
# Linking: what IC makes of modules and archives, as CA writes it out again and as the interpreter runs it.
. "$(dirname "$0")/../assertions.sh"

# module FILE LINE...
module() {
	file=$1
	shift
	printf '%s\n' ' mes 2,4,4' "$@" > "$file"
}

# procedure NAME LINE...: an external procedure that returns what the lines leave.
procedure() {
	name=$1
	shift
	printf '%s\n' " exp \$$name" " pro \$$name,0" "$@" ' ret 4' ' end'
}

# main LINE...: prints what the lines leave.
main() {
	procedure main "$@" ' cal $show' ' asp 4' ' loc 0'
}

# archive FILE MEMBER...: no member may be longer than 255 bytes.
archive() {
	file=$1
	shift
	printf '\054\377' > "$file"
	for member; do
		size=$(($(wc -c < "$member")))
		printf '%s' "$member"
		dd if=/dev/zero bs=$((24 - ${#member})) count=1 2> /dev/null
		printf "\\$(printf %o $size)\\000"
		cat "$member"
		[ $((size % 2)) -eq 0 ] || printf '\000'
	done >> "$file"
}

# link FILE...: leaves the text of the program in $output.
link() {
	run "$ego" --stop-after=1 --verify --text "$@"
}

# prints NUMBER FILE...: both as linked and as optimized. Leaves the linked text in $output.
prints() {
	number=$1
	shift
	for options in --stop-after=1 -O4; do
		assert "$ego" $options --verify -o out.gk "$@"
		run "$interpreter" out.gk
		output_is "$number"
	done
	link "$@"
}

# refused PATTERN LINE...
refused() {
	pattern=$1
	shift
	module bad.e "$@"
	link bad.e
	status_is 1
	error_has "$pattern"
}

case_ 'internal names that are alike stay apart'
module a.e n ' con 1' .1 ' con 10' "$(main ' cal $other' ' lfr 4' ' loe n' ' adi 4' ' loe .1' ' adi 4')"
module b.e n ' con 200' "$(procedure other ' loe n' ' loe .1' ' adi 4')" .1 ' con 3000'
prints 3211 a.e b.e
output_lacks 'exa'

case_ 'the first occurrence fixes visibility'
module a.e ' con used' used ' con 1' defined ' con 2' ' exa defined' ' ina declared' ' con declared' declared ' con 3' \
	" mes 12,'x',32,noted,0" noted ' con 4' "$(main ' loe defined' ' loe noted' ' adi 4')"
prints 6 a.e
output_has '^ exa used$'
output_lacks 'exa (defined|declared|noted)'

case_ 'an internal name that is never defined is looked for elsewhere'
module a.e ' inp $other' "$(main ' cal $other' ' lfr 4')"
module b.e "$(procedure other ' loc 8')"
prints 8 a.e b.e

case_ 'exa makes a numbered label external'
module a.e ' exa .1' .2 ' con 5' "$(main ' loe .1' ' lae .2' ' loi 4' ' adi 4' ' cal $other' ' lfr 4' ' adi 4')"
module b.e ' exa .1' .1 ' con 60'
module c.e "$(procedure other ' loe .1')" .1 ' con 700'
prints 765 a.e b.e c.e
output_has '^ exa \.1$'
link a.e c.e
output_has '^ loe \.1$'
output_lacks '^\.1$'
refused 'bad\.e:2: \.32768 is past' ' exa .32768'

case_ 'common blocks are merged, and yield to a value'
module a.e ' exa x' x ' bss 4,0,1' "$(main ' loe x')"
module b.e ' exa x' x ' bss 40,0,1'
module c.e ' exa x' x ' con 2'
prints 0 a.e b.e
output_has '^ bss 40,0,1'
output_lacks '^ bss 4,'
prints 2 a.e c.e b.e
prints 2 c.e a.e
output_lacks 'bss'

case_ 'a name that is defined twice is an error that names both files'
cp c.e d.e
link c.e d.e
status_is 1
error_has 'd\.e:3: x is defined twice: here and in c\.e'
module d.e "$(procedure x ' loc 1')"
link c.e d.e
error_has 'd\.e:3: \$x is defined twice: here and in c\.e'

case_ 'only the members that are needed are taken, in any order'
module a.e "$(main ' cal $first' ' lfr 4')"
module first.e "$(procedure first ' cal $second' ' lfr 4')"
module second.e "$(procedure second ' loe third')"
module third.e ' exa third' third ' con 33'
module rival.e ' exa third' third ' con 44'
module unused.e "$(procedure unused ' loc 1')"
archive one.ma third.e unused.e first.e
archive two.ma second.e rival.e
prints 33 one.ma two.ma a.e
output_lacks 'unused'
prints 44 a.e two.ma one.ma
prints 44 a.e rival.e one.ma two.ma

case_ 'archives alone give all their members, and under -a those that main needs'
link one.ma two.ma
status_is 0
output_has 'pro \$unused'
output_lacks 'con 44'
archive three.ma a.e
prints 33 -a one.ma two.ma three.ma
output_lacks 'unused'

case_ 'each hol block is the memory of the numeric operands after it'
module a.e "$(procedure line ' loe 0')" ' hol 8,5,1' "$(procedure other ' ine 4' ' loe 4')" named ' hol 8,70,1' \
	"$(main ' lin 300' ' cal $other' ' lfr 4' ' ine 4' ' loe named+4' ' adi 4' ' cal $line' ' lfr 4' ' adi 4')"
prints 377 a.e
output_has '^ loe 0$'
output_lacks 'hol'

case_ 'exc swaps lines'
module a.e "$(main ' loc 1' ' loc 20' ' loc 300' ' adi 4' '; not counted' ' exc 1,3' ' sbi 4')"
prints 319 a.e

case_ 'nested procedures and the data in them move out'
module a.e "$(main ' cal $inner' ' inp $inner' ' pro $inner' ' loc 1' ' lae .1' ' csa 4' .1 ' rom *1,1,0,*2' 1 ' loc 4' \
	' ret 4' 2 ' loc 5' ' ret 4' ' end 0' ' lfr 4' ' bra *1' 1)"
prints 5 a.e

case_ 'labels at one address are one piece of memory'
module a.e one other ' con 1' "$(main ' loc 9' ' ste one' ' loe other')"
prints 9 a.e

case_ 'long data keeps its order'
module a.e table " con 'abc'" " con $(awk 'BEGIN { for (i = 0; i < 99; i++) printf "%d,", i }')99" "$(main ' loe table+284')"
prints 70 a.e

case_ 'messages are kept, merged or dropped'
module a.e ' mes 5' ' mes 8,$main' ' mes 10,1' "$(main ' mes 14,1,4,0' ' mes 13,68,7' ' loc 1')" ' mes 4,9,"a.c"'
module b.e ' mes 5' ' mes 12,"b.c",100,0,0'
link a.e b.e
assert test "$(grep -c -e '^ mes 2,4,4$' -e '^ mes 5$' "$output")" -eq 2
output_has "^ mes 4,9,'a\.c"
output_has "^ mes 12,'b\.c"
output_has '^ mes 13,68,7'
output_lacks '^ mes (8|10|14)'

case_ 'mes 1 protects its own module only'
module a.e ' mes 1' "$(procedure left ' loc 2' ' loc 3' ' adi 4')"
module b.e "$(procedure folded ' loc 20' ' loc 30' ' adi 4')"
run "$ego" -O4 --text a.e b.e
assert test "$(grep -E '^ (loc|mes 1)' "$output" | xargs)" = 'loc 50 mes 1 loc 2 loc 3'

case_ 'the sizes come from any module, or from the machine'
echo ' con 1' > bare.e
link bare.e
status_is 1
error_has 'bare\.e:1: .*mes 2'
link bare.e b.e
output_has '^ mes 2,4,4'
link -m i80 bare.e
output_has '^ mes 2,2,2'

case_ 'mixed sizes are explained'
echo ' mes 2,2,4' > small.e
link b.e small.e
status_is 1
error_has 'small\.e:1: .*2-byte words and 4-byte pointers, but b\.e has 4 and 4'
link -m i86 b.e
status_is 1
error_has 'b\.e:1: .*but the machine i86 has 2 and 2'

case_ 'a module that makes no sense is refused at the line that shows it'
refused 'bad\.e:2: .*found an error' ' mes 0'
refused 'bad\.e:2: .*must be 2,2 or 2,4 or 4,4' ' mes 2,4,8'
refused 'bad\.e:2: loc stands outside any procedure' ' loc 1'
refused 'bad\.e:2: end stands outside' ' end 0'
refused 'bad\.e:2: an instruction label stands outside' ' rom *1'
refused 'bad\.e:2: \$f has no end' ' pro $f,0'
refused 'bad\.e:3: neither pro nor end' ' pro $f' ' end'
refused 'bad\.e:3: .*different sizes' ' pro $f,4' ' end 8'
refused 'bad\.e:3: .*negative' ' pro $f,-4' ' end'
refused 'bad\.e:3: label 7 is not defined in \$f' ' pro $f,0' ' bra *7' ' end'
refused 'bad\.e:4: label 7 is defined twice' ' pro $f,0' 7 7 ' end'
refused 'bad\.e:3: label 32768 in \$f is past 32767' ' pro $f,0' 32768 ' end'
refused 'bad\.e:4: x is defined twice; the first time is at line 2' x ' con 1' x ' con 1'
refused 'bad\.e:2: data label \.3 is not defined' ' con .3'
refused 'bad\.e:3: .*negative or too large' x ' bss -4,0,0'
refused 'bad\.e:2: exc counts lines that are not there' ' exc 1,1'

finish
