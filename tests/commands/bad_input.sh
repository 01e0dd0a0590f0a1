#!/bin/sh
# Files that are damaged, foreign or oddly saved, and runs that cannot finish.
. "$(dirname "$0")/../assertions.sh"

printf '%s\n' '; A comment.' ' mes 2,4,4' ' exp $main' ' pro $main,0' ' loc 7' ' cal $show' ' asp 4' ' loc 0' ' ret 4' ' end' > ok.e
"$ego" -O4 -m i386 -o ok.gk ok.e
mkdir temporary out
export TMPDIR="$PWD/temporary"

# refuses PATTERN COMMAND...
refuses() {
	pattern=$1
	shift
	run "$@"
	status_is 1
	error_has "$pattern"
	deny test -s "$output"
}

# After a run that was to replace out/old.
nothing_is_left() {
	assert test "$(ls -A temporary)" = '' -a "$(ls -A out)" = old -a "$(cat out/old)" = older
}
echo older > out/old

# as_saved FILE WAY
as_saved() {
	case $2 in
	mark) printf '\357\273\277' && cat "$1" ;;
	crlf) awk '{ printf "%s\r\n", $0 }' "$1" ;;
	unended) printf '%s' "$(cat "$1")" ;;
	blanks) awk '{ print $0 " \t" } END { print "" }' "$1" ;;
	accents) sed "s/^[;#].*/& $(printf 'caf\303\251 caf\351')/" "$1" ;;
	capitals) awk '/^ [a-z]/ || /^[a-z-]+ *=/ { sub(/[a-z-]+/, toupper($1)) } { print }' "$1" ;;
	esac
}

case_ 'EM and tables may be saved in many ways'
for way in mark crlf unended blanks accents capitals; do
	as_saved ok.e $way > saved.e
	as_saved "$root/descr/i386.descr" $way > saved.descr
	deny cmp ok.e saved.e
	run "$ego" -O4 -Msaved.descr saved.e
	same_bytes ok.gk "$output"
done

case_ "so may ACK's tables"
printf '4\n4\n%%%%ra\n2 0 0\n1\n%%%%sp\n0\n' > numeric
for way in mark crlf unended blanks; do
	as_saved numeric $way > saved
	run "$ego" -O4 -Msaved ok.e
	same_bytes ok.gk "$output"
done

case_ 'an empty module is valid'
: > empty.e
printf '\255\000' > empty.m
run "$ego" -O4 -m i386 empty.e ok.e empty.m
same_bytes ok.gk "$output"
run "$ego" -O4 --text empty.e
status_is 0
output_has '^ mes 2,'

case_ 'a file that is no EM is named for what it is'
printf '\377\376 \000n\000o\000p\000' > wide.e
refuses 'wide\.e.*UTF-16' "$ego" wide.e
printf '\177ELF\001\001\001\000' > main.o
refuses 'main\.o: .*object file' "$ego" main.o
refuses 'main\.c:[0-9]+: .*C source' "$ego" "$root/ic/main.c"
refuses 'absent\.m: cannot read' "$ego" absent.m
refuses 'out: cannot read' "$ego" out
refuses 'standard input:1: ' "$ego" - <<'END'
 lox 4
END

case_ 'so is a file that is no table'
refuses 'wide\.e.*UTF-16' "$ego" -Mwide.e ok.e
refuses 'main\.o: .*object file.*not a machine table' "$ego" -Mmain.o ok.e
refuses 'main\.c: .*C source.*not a machine table' "$ego" -M"$root/ic/main.c" ok.e
{ echo '#if in doubt, ask' && cat "$root/descr/i386.descr"; } > remarked.descr
assert "$ego" -Mremarked.descr ok.e

case_ 'a module that is cut off is refused with the place'
dd if=ok.gk of=cut.m bs=$(($(wc -c < ok.gk) - 1)) count=1 2> /dev/null
refuses 'cut\.m: byte [0-9]+: .*cut off' "$ego" -o out/old cut.m
nothing_is_left

case_ 'names may be of any length'
name=$(awk 'BEGIN { while (i++ < 7000) printf "long_name_" }')
printf '%s\n' ' mes 2,4,4' " exp \$$name" " pro \$$name,0" " lae ${name}x" ' ret 4' ' end' > long.e
assert "$ego" -O4 -o long.m long.e
run "$ego" --text long.m
assert awk '$1 == "pro" && length($2) > 70000 { found = 1 } END { exit !found }' "$output"
refuses 'long_name_ is defined twice: here and in long\.e$' "$ego" long.e long.m

case_ 'a phase explains files that do not fit'
assert "$phases/ic" -o a ok.e
refuses 'run cf before cs' "$phases/cs" a b
assert "$phases/cf" a b
refuses 'absent\.procs: cannot read' "$phases/cs" absent c
refuses 'machine i80' "$phases/cs" -m i80 b c
cp a.text b.text
refuses 'b\.procs and b\.text come from different runs' "$phases/cs" b c
cp b.flow b.text
refuses 'b\.text: .*not a \.text file' "$phases/ca" b
cp ok.gk b.text
refuses 'b\.text: this is EM; run ic' "$ego_show" b
cp ok.e b.text
refuses 'b\.text: .*not a file that a phase of ego wrote' "$phases/cs" b c
printf '\211ego\003\000\011\000%24s' '' > b.text
refuses 'b\.text: .*format 9' "$phases/cs" b c
refuses 'a\.text: this is one of the four files' "$ego" a.text

case_ 'so does every other phase, and ego-show'
assert "$phases/cf" a b
for set in mixed cut; do
	for kind in procs objects flow text; do cp b.$kind $set.$kind; done
done
cp a.text mixed.text
dd if=b.text of=cut.text bs=33 count=1 2> /dev/null
for command in "$phases"/?? "$ego_show"; do
	case $command in
	*/ic) continue ;;
	*/ca | *-show) out='' ;;
	*/cf) out=out/new ;;
	*) out=out/new && refuses 'run cf before' "$command" a $out ;;
	esac
	refuses 'different runs' "$command" mixed $out
	refuses 'cut\.text: byte 33: .*cut off' "$command" cut $out
	[ "$command" = "$ego_show" ] || refuses 'b\.text: expected the common prefix' "$command" b.text $out
done
nothing_is_left

case_ 'a write that fails keeps the older output'
refuses 'absent/new: cannot write' "$ego" -o absent/new ok.e
refuses 'out: cannot write' "$ego" -o out ok.e
refuses 'cannot write' sh -c 'ulimit -f 1 && exec "$@"' sh "$ego" -o out/old long.e
assert "$phases/ic" -o long long.e
refuses 'out/old: cannot write' sh -c 'ulimit -f 1 && exec "$@"' sh "$phases/ca" -o out/old long
if [ -c /dev/full ]; then
	refuses 'standard output: cannot write' sh -c 'exec "$@" > /dev/full' sh "$ego" ok.e
fi
nothing_is_left

case_ 'the four files are replaced together or not at all'
awk 'BEGIN { print " mes 2,4,4\n pro $f,0"; while (i++ < 9000) print " lni"; print " end" }' > lines.e
assert "$phases/ic" -o set ok.e
refuses 'set\.text: cannot write' sh -c 'ulimit -f 8 && exec "$@"' sh "$phases/ic" -o set lines.e
run "$phases/ca" --text set
output_has '^ pro \$main'
assert test "$(find . -name '.ego-*')" = ''

case_ 'a closed pipe is a failed write'
{ "$ego" --text long.e 2> "$error"; echo $? > status; } | true
assert test "$(cat status)" -eq 1
error_has 'standard output: cannot write'
nothing_is_left

case_ 'an output that is a link or a pipe stays one'
echo older > target
ln -s target link
assert "$ego" -O4 -m i386 -o link ok.e
assert test -L link
same_bytes ok.gk target
mkdir links
ln -s ../not-yet links/dangling
assert "$ego" -O4 -m i386 -o links/dangling ok.e
assert test -L links/dangling
same_bytes ok.gk not-yet
ln -s circle links/circle
refuses 'links/circle: cannot write' "$ego" -o links/circle ok.e
mkfifo pipe
cat pipe > piped &
# The shell holds the pipe open, so that the reader ends even if ego never writes.
assert "$ego" -O4 -m i386 -o pipe ok.e 3> pipe
wait $!
same_bytes ok.gk piped

case_ 'standard output by another name, such as /dev/stdout, is added to and not replaced'
ln -s "$output" stdout
run sh -c 'echo before; "$@"; echo after' sh "$ego" -O4 -m i386 -o stdout ok.e
{ echo before && cat ok.gk && echo after; } > wanted
same_bytes wanted "$output"
assert sh -c 'exec "$@" 1< /dev/null' sh "$ego" -o /dev/null ok.e

case_ 'the output may not replace an input, under any name'
cp ok.e own.e
ln -s own.e alias.e
for name in own.e ./own.e alias.e; do
	run "$ego" -O4 -m i386 -o "$name" own.e
	status_is 2
	error_has 'own\.e: the output would overwrite this input'
	same_bytes ok.e own.e
done

case_ 'a phase may replace its four files'
assert "$phases/ic" -m i386 -o same ok.e
assert "$phases/cf" same same
run "$phases/ca" --text same
output_has '^ cal \$show'

case_ 'a folder for temporary files that cannot be used is named'
refuses 'absent: cannot make a temporary folder' env TMPDIR=absent "$ego" ok.e
refuses 'ok\.e: cannot make this folder' "$ego" --keep ok.e/x ok.e

# with_bo SCRIPT OPTION...: runs the driver with the script in the place of BO.
cp -R "$phases" own
with_bo() {
	rm -f own/bo
	printf '#!/bin/sh\n%s\n' "$1" > own/bo
	chmod +x own/bo
	shift
	run "$ego" -P own -o out/old "$@" ok.e
}

case_ 'temporary files are private, and in TMPDIR'
with_bo 'ls -l "$TMPDIR" >&2; exit 1'
error_has '^drwx------.* ego-'
nothing_is_left

case_ 'a phase that is killed is named, with the command that repeats it'
with_bo ': > "$2.text"; kill -s KILL $$'
status_is 3
error_has 'phase 4, bo, died of signal 9'
error_has 'ego -P own -o out/old ok\.e$'
nothing_is_left
with_bo 'exit 3' --keep kept
status_is 3
error_has '^  own/bo -s0 kept/03-cj kept/04-bo$'

case_ 'a last phase that is killed while it writes leaves nothing'
cp -R "$phases" last
rm last/ca
printf '#!/bin/sh\n%s\n' ': > out/.ego-$$-0old; kill -s KILL $$' > last/ca
chmod +x last/ca
run "$ego" -P last -o out/old ok.e
status_is 3
nothing_is_left

case_ 'a phase that is missing is named'
rm own/bo
run "$ego" -P own -o out/old ok.e
status_is 3
error_has 'own/bo|bo, failed'
nothing_is_left

case_ 'an interrupt stops the phase, and leaves nothing'
for signal in TERM USR1; do
	with_bo "echo \$\$ > phase; kill -s $signal \$PPID; exec sleep 20"
	assert test "$(kill -l "$status")" = $signal
	deny kill -0 "$(cat phase)"
	nothing_is_left
done

case_ 'runs side by side do not disturb each other'
for n in 1 2 3 4; do
	"$ego" -O4 -m i386 -o parallel.$n ok.e &
done
wait
for n in 1 2 3 4; do
	same_bytes ok.gk parallel.$n
done
nothing_is_left

finish
