#!/bin/sh
# ego-ack with bad input: each message names the file, and nothing is lost or left behind.
. "$(dirname "$0")/../assertions.sh"
. "$root/tests/stand_in/setting.sh"

write_module main.c "$(showing answer)"
write_module answer.c "$(returning answer 42)"
"$ego_ack" -mpc86 -O4 -c main.c answer.c
"$ego_ack" -mpc86 -O1 -c answer.c -o plain.o
echo old > old

# refuses STATUS PATTERN ARGUMENT...
refuses() {
	wanted=$1 pattern=$2
	shift 2
	cp old program
	run "$ego_ack" -o program "$@"
	status_is "$wanted"
	error_has "$pattern"
	same_bytes old program
	nothing_is_left
}

# overwrite FILE OFFSET FORMAT
overwrite() {
	printf "$3" | dd of="$1" bs=1 seek="$2" conv=notrunc 2> /dev/null
}

# is_linked_as_it_is PATTERN
is_linked_as_it_is() {
	run "$ego_ack" -v -o program main.o bad.o
	status_is 0
	error_has "warning: bad\\.o: the EM in it $1, so it is linked as it is"
	error_has '-c\.out .* bad\.o'
}

size=$(($(wc -c < answer.o)))
magic=$(od -A n -v -t x1 answer.o | tr -s ' \n' '\n\n' | awk '$1 == "" { next } $1 == 89 { print n; exit } { n++ }')

case_ "ack's messages and its status come through"
echo '; error' > wrong.c
refuses 4 '^"wrong\.c", line 1: an error' -mpc86 -O4 -c wrong.c
refuses 4 '^"wrong\.c", line 1' -mpc86 -O4 main.o wrong.c
refuses 5 'cannot find description for nowhere' -mnowhere -O4 main.c

case_ 'only -k goes on after an error'
cp answer.c later.c
run "$ego_ack" -mpc86 -O4 -c wrong.c later.c
assert test ! -e later.o -a ! -e wrong.o
run "$ego_ack" -mpc86 -O4 -k -c wrong.c later.c
status_is 4
assert test -f later.o -a ! -e wrong.o

case_ 'EM that is damaged, cut off or too new is passed over, with a warning'
cp answer.o bad.o
overwrite bad.o $((size - 8)) '\177'
is_linked_as_it_is 'is damaged'
dd if=answer.o of=bad.o bs=$((size - 1)) count=1 2> /dev/null
is_linked_as_it_is 'is cut off'
cp answer.o bad.o
overwrite bad.o $((magic + 8)) '\002'
is_linked_as_it_is 'is from a newer ego-ack'

case_ 'padding after an object is no damage'
{ cat plain.o && printf '\032\032\000'; } > padded.o
run "$ego_ack" -o program main.o padded.o
status_is 0
assert test ! -s "$error"

case_ 'a damaged object or archive is named'
dd if=answer.o of=cut.o bs=110 count=1 2> /dev/null
refuses 1 '^ego-ack: cut\.o: the object file is damaged' main.o cut.o
make_archive lib.a cut.o
refuses 1 '^ego-ack: lib\.a\(cut\.o\): the object file is damaged' main.o lib.a
dd if=lib.a of=cut.a bs=60 count=1 2> /dev/null
refuses 1 '^ego-ack: cut\.a: byte 2: member cut\.o' main.o cut.a
cp old text.o
refuses 1 '^ego-ack: text\.o: this is neither an object' main.o text.o
refuses 1 '^ego-ack: absent\.o: cannot read' main.o absent.o

case_ 'objects for two platforms are refused'
"$ego_ack" -mcpm -O4 -c answer.c -o cpm.o
refuses 1 '^ego-ack: cpm\.o: this was compiled for cpm, but the link is for pc86' main.o cpm.o

case_ 'a name that is defined twice is refused, with both files'
refuses 1 '^ego-ack: plain\.o: answer is defined twice: here and in answer\.o' main.o answer.o plain.o

case_ 'a missing ack is named'
run env ACKDIR=/absent PATH="$PWD/tmp" "$ego_ack" -mpc86 -c main.c
status_is 1
error_has '^ego-ack: ack: not found'

case_ 'ack is found in the PATH'
mkdir path
printf '#!/bin/sh\nACKDIR="%s" exec "%s/bin/ack" "$@"\n' "$ACKDIR" "$ACKDIR" > path/ack
chmod +x path/ack
assert env ACKDIR= PATH="$PWD/path:$PATH" "$ego_ack" -mpc86 -O4 -c answer.c -o found.o
same_bytes answer.o found.o

case_ 'a bad command line is refused'
refuses 2 "unknown option '--reprot'" --reprot main.o
refuses 2 "two platforms are given: 'cpm' and 'pc86'" -mcpm -mpc86 main.o
refuses 2 "not 'XY'" --without=IL,XY main.o
refuses 2 'program: the output would overwrite this input' main.o program

case_ 'an output that cannot be written is named'
run "$ego_ack" -o absent/program main.o answer.o
status_is 1
error_has 'absent/program: cannot write'
nothing_is_left

case_ 'an interrupt leaves nothing, and the old output whole'
echo '; stall' > slow.c
cp old slow.o
run sh -c 'echo $$ > ack/victim && exec "$@"' sh "$ego_ack" -mpc86 -O4 -c slow.c
assert test "$(kill -l "$status")" = TERM
same_bytes old slow.o
nothing_is_left

finish
