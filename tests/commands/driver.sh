#!/bin/sh
# The driver's options, and the promise that the phases run by hand give the same bytes.
. "$(dirname "$0")/../assertions.sh"

cat > sum.e <<'END'
 mes 2,4,4
 pro $twice,0
 lol 0
 loc 2
 mli 4
 ret 4
 end
 exp $main
 pro $main,8
 mes 3,-4,4,0,5
 mes 3,-8,4,0,5
 zrl -4
 zrl -8
1
 lol -4
 loc 10
 bge *2
 lol -4
 cal $twice
 asp 4
 lfr 4
 lol -8
 adi 4
 stl -8
 inl -4
 bra *1
2
 lol -8
 cal $show
 asp 4
 loc 0
 ret 4
 end
END
printf '4 4\n%%%%RA\n2 0 0 1\n%%%%SR\n0 0 4\n%%%%SP\n0\n' > i386.descr

# phases_are NAMES OPTION...
phases_are() {
	wanted=$1
	shift
	run "$ego" -v "$@" sum.e
	status_is 0
	assert test "$(sed -n 's|.*/libexec/ego/\([a-z][a-z]\)[^a-z].*|\1|p' "$error" | xargs)" = "$wanted"
}

case_ 'every level keeps the meaning'
for level in -O0 -O -O1 -O2 -O3 -O4 -O9 -O99999999999999999999; do
	assert "$ego" $level --verify -o out.gk sum.e
	run "$interpreter" out.gk
	output_is 90
done

case_ 'the levels run their phases'
phases_are 'ic cf ca' -O0
for level in '' -O -O1 -O2 -Oopt,ego; do
	phases_are 'ic cf cj bo sp ca' $level
done
run "$ego" -v -O3 sum.e
error_lacks '/il[^a-z]'
error_has '/ra[^a-z]'
run "$ego" -V -O4 sum.e
error_has '/il[^a-z]'

case_ 'named phases run in the order given, whatever the level'
phases_are 'ic cf sp cs sr cs ca' -SP -O4 -CS -SR -CS
phases_are 'ic cf il ud lv bo cj ra ca' -IL -UD -LV -BO -CJ -RA -O0

case_ '-Os is -O4 -S'
"$ego" -O4 -S -m i386 -o small sum.e
run "$ego" -v -Os -m i386 sum.e
same_bytes small "$output"
error_has '/ic .* -S '
error_has '/il '

case_ '--without takes phases away from the level'
phases_are 'ic cf bo ca' -O2 --without=CJ,sp
phases_are 'ic cf cs ca' -CS -UD --without UD

case_ "a bare -s is ack's flag for stripping, and is ignored"
"$ego" -O4 -o plain sum.e
for flags in '-s -P ack/lib sum.e' '-s sum.e' 'sum.e -s'; do
	run "$ego" -O4 $flags
	same_bytes plain "$output"
done
run "$ego" -O4 -v -s 30 sum.e
error_has ' -s30 '

case_ 'a name that matches nothing gets a warning, unless -w is given'
run "$ego" --skip=twice,thrice --for-size=mian --export=main,tabel sum.e
status_is 0
error_has 'warning: --skip=thrice: the program has no procedure of that name'
error_has 'warning: --for-size=mian'
error_has 'warning: --export=tabel'
error_lacks 'twice|main'
run "$ego" -w --skip=thrice sum.e
assert test ! -s "$error"

case_ "names are those of Pascal's and Modula-2's sources"
for names in '_3_Twice Twice m.mod' '_Sums__Twice Twice m.mod' '_Sums__Twice Sums.Twice m.mod' '_1twice TWICE m.p'; do
	set -- $names
	{ sed "s/twice/$1/" sum.e && echo " mes 4,1,'$3'"; } > named.e
	run "$ego" -O4 --text "--no-inline=$2" named.e
	assert test ! -s "$error"
	output_has "cal \\\$$1"
done

case_ 'one line says that -g keeps procedures from being optimized'
awk '{ print } $1 == "pro" { print " mes 13,68,1" }' sum.e > debugged.e
run "$ego" -O4 debugged.e
error_has '^cf: warning: because of -g, 2 procedures pass through unoptimized$'
assert test "$(wc -l < "$error")" -eq 1

case_ "remarks name the module, and never one of ack's temporary files"
{ cat sum.e && echo " mes 4,1,'/tmp/ack.ack-12ab.i'"; } | tee compiled.e > ack.ack-34cd.m
run "$ego" -O4 --explain compiled.e
error_has '^compiled\.e: il: main'
run "$ego" -O4 --explain ack.ack-34cd.m
error_has '^module of twice: il: main'
error_lacks 'ack\.ack'

case_ '--stop-after goes on to CA'
phases_are 'ic cf cs ca' -CS -UD -LV --stop-after 3
phases_are 'ic ca' -O4 --stop-after=1
cp "$output" out.gk
run "$interpreter" out.gk
output_is 90

case_ 'the commands that -v prints give the same bytes'
cp sum.e "it's a \$(name); *.e"
for options in -O0 -O2 '-O4 -S -a -s5 -m i386' '-O4 -Mi386.descr --limit=3 --text'; do
	TMPDIR=$PWD "$ego" -v $options "it's a \$(name); *.e" > driven 2> commands
	run sh -e commands
	status_is 0
	same_bytes driven "$output"
done

case_ 'so does a chain written by hand'
assert "$ego" -CS -RA -S -m m68020 -o driven sum.e
assert "$phases/ic" -o a sum.e
assert "$phases/cf" a b
assert "$phases/cs" -S -m m68020 b c
assert "$phases/ra" c d
run "$phases/ca" d
same_bytes driven "$output"

case_ 'text, compact EM and standard input are one to the driver'
assert "$ego" -O0 --stop-after=1 -o sum.m sum.e
assert "$ego" -O4 -o from-compact sum.m
assert "$ego" -O0 --stop-after=1 --text -o again.e sum.e
file_has again.e '^ pro \$main'
run "$ego" - -O4 < again.e
same_bytes from-compact "$output"

case_ 'options follow files, and -- ends them'
assert "$ego" -O3 -m i386 -o before sum.e
cp sum.e ./-O0
assert "$ego" sum.e -oafter -mi386 -O3
same_bytes before after
assert "$ego" -O3 -m i386 -o after -- -O0
same_bytes before after

case_ "ack's command line is understood"
mkdir foreign
run "$ego" -O3 -P foreign -Mi386.descr sum.e
same_bytes before "$output"
run "$ego" -O3 -P absent -Mabsent/i386.descr sum.e
same_bytes before "$output"

case_ '-P is followed to a folder of our own phases'
cp -R "$phases" elsewhere
run "$ego" -v -O3 -m linux386 -P elsewhere sum.e
error_has '^elsewhere/cs '
same_bytes before "$output"

case_ 'the driver is found through a link, and along PATH'
mkdir links
ln -s "$ego" links/em_ego
run env PATH="$PWD/links:$PATH" em_ego -O3 -m i386 sum.e
same_bytes before "$output"

case_ '--keep and -t keep every set of files'
assert "$ego" -CS --keep=kept/here -o out.gk sum.e
assert test "$(ls kept/here | xargs)" = "$(echo 01-ic.flow 01-ic.objects 01-ic.procs 01-ic.text 02-cf.flow \
	02-cf.objects 02-cf.procs 02-cf.text 03-cs.flow 03-cs.objects 03-cs.procs 03-cs.text)"
run "$phases/ca" kept/here/03-cs
same_bytes out.gk "$output"
run env TMPDIR="$PWD" "$ego" -t sum.e
assert test -f "$(sed -n 's/^ego: the files are kept in //p' "$error")/03-cj.text"

case_ '-Q is a heading and a line for each phase'
run "$ego" -Q -CS -LV sum.e
assert test "$(awk '{ print $1 }' "$error" | xargs)" = 'phase ic cf cs lv ca'

case_ '--limit counts through the whole run'
run "$ego" -O4 --explain --limit 4 sum.e
error_has '\[4\]$'
error_lacks '\[5\]$'

case_ 'a bad command line has status 2, and says what would be right'
run "$ego" --explian sum.e
status_is 2
error_has "unknown option '--explian'"
error_has '--explain'
run "$ego" -m i387 sum.e
status_is 2
error_has '^ego: .*i387'
error_has 'm68020'
for words in '' '-Ofast sum.e' 'sum.e -o' '--limit=x sum.e' '--stop-after=-1 sum.e' 'sum.e --keep='; do
	run "$ego" $words
	status_is 2
done

case_ 'every executable has --help with an example, and --version'
for command in "$ego" "$ego_show" "$phases"/??; do
	run "$command" --help
	status_is 0
	output_has '^Example'
	run "$command" --version
	output_has '[0-9]+\.[0-9]+\.[0-9]+'
	run "$command" --nonsense
	status_is 2
	error_has '^  --help, --version$'
done

case_ '-- ends the options of every executable, and - is no prefix'
assert "$phases/ic" -o -a -- -O0
assert "$phases/cf" -- -a -b
assert "$ego_show" -- -b
assert "$phases/ca" --text -- -b
for words in "cf a -" "ic -o - sum.e" "ca -" "cs a b c" "cs a"; do
	run "$phases"/$words
	status_is 2
	error_has prefix
done

case_ '-O3 runs IL only on a linked program, and lets it grow nothing'
run "$ego" -O3 -v -o out.gk "$root/docs/checksum.e"
error_lacks '/il '
run "$ego" -O3 -v --linked --library-uses=main -o out.gk "$root/docs/checksum.e"
error_has '/il .*-s0'

case_ 'the manual page has every option that --help has'
for option in $("$ego" --help | sed -n 's/^  -/-/p' | sed 's/  .*//' | tr ' ,' '\n\n' | sed -n 's/FILE$//; s/N$//; s/=.*//; /^-./p'); do
	file_has "$root/docs/ego.1" "$(echo "$option" | sed 's/-/\\\\-/g')"
done

finish
