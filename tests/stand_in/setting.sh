# For the tests of ego-ack, after assertions.sh: a folder that looks like an installed ACK, and ways to write programs.
ego_ack=$build/bin/ego-ack
export ACKDIR="$PWD/ack" EGO="$ego" TMPDIR="$PWD/tmp"
unset ACKM
mkdir -p ack/bin ack/platform tmp
cp "$root/tests/stand_in/ack" "$root/tests/stand_in/object.awk" ack/bin

# write_module FILE LINE...: the lines are EM for a machine with words of two bytes.
write_module() {
	file=$1
	shift
	printf '%s\n' ' mes 2,2,2' " mes 4,1,'/tmp/ack.ack-1234.i\\000'" "$@" > "$file"
}

# returning NAME NUMBER [CALLEE]: an external procedure, which returns the number plus the callee's result.
returning() {
	printf ' %s\n' "exp \$$1" "pro \$$1,0"
	[ $# -lt 3 ] || printf ' %s\n' "cal \$$3" 'lfr 2'
	printf ' %s\n' "loc $2" ${3:+'adi 2'} 'ret 2' 'end 0'
}

# showing CALLEE...: a main program, which shows the result of each.
showing() {
	printf ' %s\n' 'exp $main' 'pro $main,0'
	for callee; do
		printf ' %s\n' "cal \$$callee" 'lfr 2' 'cal $show' 'asp 2'
	done
	printf ' %s\n' 'loc 0' 'ret 2' 'end 0'
}

# assemble NAME LINE...: makes NAME.o.
assemble() {
	name=$1
	shift
	printf '%s\n' "$@" > "$name.s"
	ack/bin/ack -c -o "$name.o" "$name.s"
}

# make_archive ARCHIVE FILE...
make_archive() {
	archive=$1
	shift
	printf '\054\377' > "$archive"
	for member; do
		size=$(($(wc -c < "$member")))
		printf '%s' "$member"
		dd if=/dev/zero bs=$((24 - ${#member})) count=1 2> /dev/null
		printf "\\$(printf %o $((size % 256)))\\$(printf %o $((size / 256)))"
		cat "$member"
		[ $((size % 2)) -eq 0 ] || printf '\000'
	done >> "$archive"
}

# prints EXECUTABLE LINE...
prints() {
	run "$interpreter" "$1"
	shift
	output_is "$@"
}

nothing_is_left() {
	assert test -z "$(ls -A tmp)$(ls -A | grep '^\.ego')"
}

assemble ack/platform/boot 'call _main'
assemble show '.define _show'
assemble fopen '.define _fopen' 'call _malloc'
assemble malloc '.define _malloc'
assemble write '.define _write'
make_archive ack/platform/libc.a malloc.o show.o fopen.o write.o
rm ./*.o ./*.s
