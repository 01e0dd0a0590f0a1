#!/bin/sh
# Installing: into a prefix, into ACK, and from the tarball. The scripts are those that the Makefile runs.
. "$(dirname "$0")/../assertions.sh"

work=$PWD
printf '%s\n' ' mes 2,4,4' ' exp $f' ' pro $f,0' ' lol 0' ' loc 2' ' loc 3' ' adi 4' ' mli 4' ' ret 4' ' end' > f.e
"$ego" -O4 -m i386 -o wanted f.e

# tool NAME ARGUMENT...
tool() (
	script=tools/$1
	shift
	cd "$root" && sh "$script" "$@"
)

# works COMMAND
works() {
	run "$1" -v -O4 -m i386 f.e
	same_bytes wanted "$output"
	deny grep -F "$phases" "$error"
}

case_ 'an installed tree works wherever it is moved'
assert tool install add "$build" "$work/stage/a prefix"
assert tool install add "$build" "$work/stage/a prefix"
mv 'stage/a prefix' moved
works moved/bin/ego
assert test -x moved/bin/ego-show -a -f moved/share/man/man1/ego.1 -a -f moved/share/man/man1/ego-ack.1
mkdir -p stand_in/bin
cp "$root/tests/stand_in/ack" "$root/tests/stand_in/object.awk" stand_in/bin
run env ACKDIR="$work/stand_in" EGO="$ego" moved/bin/ego-ack -v -mlinux386 -O4 -c f.e
status_is 0
error_has '/moved/bin/ego -mlinux386'

case_ 'a driver that is parted from its phases says so'
mkdir alone
cp "$ego" alone
run alone/ego f.e
status_is 1
error_has 'the phases are not there'

case_ 'uninstalling removes our files and no others'
: > moved/share/ego/mine.descr
assert tool install remove "$build" "$work/moved"
run find moved ! -type d
output_is moved/share/ego/mine.descr

mkdir -p ack/lib/ack/ego
echo theirs > ack/lib/ack/em_ego
cp -R ack pristine

case_ "ours takes the place of ACK's optimizer, twice too, and gives it back"
assert tool install-ack add "$build" "$work/ack"
assert tool install-ack add "$build" "$work/ack"
mv ack 'moved ack'
works 'moved ack/lib/ack/em_ego'
assert tool install-ack remove "$build" "$work/moved ack"
assert tool install-ack remove "$build" "$work/moved ack"
mv 'moved ack' ack
assert diff -r pristine ack

case_ 'an optimizer that ACK installed in the meantime is the one kept'
assert tool install-ack add "$build" "$work/ack"
rm ack/lib/ack/em_ego
echo newer | tee pristine/lib/ack/em_ego > ack/lib/ack/em_ego
assert tool install-ack add "$build" "$work/ack"
assert tool install-ack remove "$build" "$work/ack"
assert diff -r pristine ack

case_ 'a folder that holds no ACK is refused'
run tool install-ack add "$build" "$work/alone"
status_is 1
error_has 'ACKDIR must hold'
run tool install-ack add "$build" ''
error_has 'ACKDIR='

case_ 'the tarball is one folder that holds every source'
assert tool make-dist "$work"
name=ego-$("$ego" --version | cut -d ' ' -f 2)
mkdir unpacked
(cd unpacked && gzip -dc "../$name.tar.gz" | tar xf -)
assert test "$(ls -A unpacked)" = "$name"
tool write-rules > rules
run sh -c 'cd "$1" && sh tools/write-rules' sh "unpacked/$name"
same_bytes rules "$output"
same_bytes "$root/Makefile" "unpacked/$name/Makefile"
assert diff -r "$root/docs" "unpacked/$name/docs"

finish
