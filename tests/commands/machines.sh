#!/bin/sh
# Finding and reading machine tables, and the example of docs/machines.md.
. "$(dirname "$0")/../assertions.sh"

program=$root/tests/programs/em/4-4/life/life.m

# compile NAME OPTION...
compile() {
	name=$1
	shift
	run "$ego" -O3 -o "$name" "$@" "$program"
}

# The head of one of ACK's numeric tables, which is all that ego takes from it: numeric REGISTERS BOUNDS JUNK
numeric() {
	printf '4\n4\n%%%%RA\n%s\n1\n%%%%SR\n0\n%s\n0\n%%%%SP\n%s\n' "$1" "$2" "$3"
}

compile i386.gk -m i386
compile powerpc.gk -m powerpc

case_ 'a platform names its machine'
compile out.gk -m linux386
same_bytes out.gk i386.gk
deny cmp i386.gk powerpc.gk

case_ "ACK's table gives our own for the machine, by its name or by its facts"
numeric '2 0 0' 0 0 > i386.descr
compile out.gk -Mi386.descr
same_bytes out.gk i386.gk
numeric '19 0 18' 1 1 > other.descr
compile out.gk -Mother.descr
same_bytes out.gk powerpc.gk

case_ "the facts in ACK's table count"
numeric '6 0 0' 0 0 > i386.descr
compile out.gk -Mi386.descr
status_is 0
deny cmp out.gk i386.gk

case_ 'a name, or a table of ours, beats a numeric one in any order'
for options in '-Mother.descr -mi386' '-mi386 -Mother.descr' "-M$root/descr/i386.descr -Mother.descr"; do
	compile out.gk $options
	same_bytes out.gk i386.gk
done

case_ 'a missing file with the name of a table means that table'
compile out.gk -Mnowhere/powerpc.descr
same_bytes out.gk powerpc.gk
compile out.gk -Mnowhere/z8000.descr
status_is 1
error_has 'z8000\.descr'

case_ 'a mistyped machine gets the list of right ones'
compile out.gk -m i387
status_is 2
error_has 'm68020 +linux68k'

case_ 'a machine of other sizes is refused'
compile out.gk -m i80
status_is 1
error_has 'i80'

case_ 'a bad key or value is an error with its line'
for line in 'registers = 2' 'on-range = maybe' 'cost.add = 1' 'rejects = ldc add' 'idioms = quick' 'pointer-size = 3' \
	'general-registers = 99' 'shallow-stack = yes please' 'word-size'; do
	printf 'word-size = 4\npointer-size = 4\n%s\n' "$line" > bad.descr
	compile out.gk -Mbad.descr
	status_is 1
	error_has 'bad\.descr:3: '
done

case_ 'a table needs only its sizes'
printf 'word-size = 4\npointer-size = 4' > least.descr
compile out.gk -Mleast.descr --verify
status_is 0

case_ 'the manual page has every key and idiom of every table'
sed 's/\\-/-/g' "$root/docs/ego-descr.5" > page
for word in $(sed -n 's/^idioms =//p; s/^\([a-z][^ ]*\) *=.*/\1/p' "$root"/descr/*.descr | sort -u); do
	assert grep -qF -e "$word" page
done

case_ "the docs' made-up machine gets more registers"
ln -s "$root/descr" "$root/tests" .
sed -n '/^```sh$/,/^```$/p' "$root/docs/machines.md" | grep -v '^```' > example
run env PATH="$build/bin:$PATH" sh -e example
status_is 0
assert test "$(grep -c '^ mes 3,' six.e)" -gt "$(grep -c '^ mes 3,' two.e)"

finish
