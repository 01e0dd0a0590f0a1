# Building programs with ACK and running them, for the scripts that use the real back ends. Comes after common.sh.

bench=$root/tests/bench
programs=$root/tests/programs
SECONDS_TO_RUN=120
PADDING_BYTES=4096 # of padding.s

in_build() {
	(cd "$scratch/build" && TMPDIR=$PWD timeout $SECONDS_TO_RUN "$@") < /dev/null 2> /dev/null
}

ack() {
	in_build "$ACKDIR/bin/ack" -w "$@" > /dev/null
}

# The two small machines run on models of our own, which count clock cycles.
emulator_for() {
	case $1 in
	linux386) echo qemu-i386 ;;
	linux68k) echo qemu-m68k ;;
	linuxppc) echo qemu-ppc ;;
	linuxmips) echo qemu-mipsel ;;
	pc86) echo "$scratch/run8086" ;;
	cpm) echo "$scratch/run8080" ;;
	esac
}

# build_model 8080|8086
build_model() {
	${CC:-cc} -O2 -I"$root" -o "$scratch/run$1" "$bench/models/model.c" "$bench"/models/*"$1"*.c
}

build_counters() {
	${CC:-cc} -O2 -shared -fPIC -o "$scratch/count.so" "$bench/count.c" &&
		${CC:-cc} -O2 -o "$scratch/stopwatch" "$bench/stopwatch.c" && build_model 8080 && build_model 8086
}

# The PC's boot sector and its halt print lines of their own, and Pascal there fails to close its output at the end.
without_pc_chatter() {
	sed -e '1,/Running\.$/d' -e '/^Halted\./,$d' | sed '$d' | awk '
		/close error$/ { exit }
		{ print }'
}

# run_on TARGET: prints the output of a.out, and leaves the file `counts`.
run_on() (
	SECONDS_TO_RUN=${SECONDS_OF_PROGRAM:-$SECONDS_TO_RUN}
	case $1 in
	pc86) in_build "$(emulator_for "$1")" -c counts a.out | tr -d '\r' | without_pc_chatter ;;
	cpm) in_build "$(emulator_for "$1")" -c counts a.out | tr -d '\r' ;;
	*) in_build "$(emulator_for "$1")" -plugin "$scratch/count.so,out=counts" ./a.out ;;
	esac
)

# link_with COMPILER TARGET SUFFIX FLAG...
link_with() {
	linker=$1 machine=$2 suffix=$3
	shift 3
	set -- "$@" "$scratch"/build/*.o
	case $machine in
	linux68k) set -- "$@" "$bench/padding.s" "$bench/linux68k.s" ;;
	linux*) set -- "$@" "$bench/padding.s" ;;
	esac
	in_build "$linker" -w -m"$machine" -."$suffix" "$@" -o a.out > /dev/null
}

# build WAY TARGET SOURCE FLAG...: makes a.out and $own_bytes. The way is `together`, all files in one run of ack;
# `apart`, a run for each; or `ego-ack`, which is apart, and links with the same flags.
build() {
	way=$1 on=$2 source=$3
	shift 3
	rm -rf "$scratch/build" && mkdir "$scratch/build" || exit
	compiler=$ACKDIR/bin/ack language=${source##*.} files=$source
	[ "$way" != ego-ack ] || compiler=$build/bin/ego-ack
	[ ! -d "$source" ] || language=c files=$source/*.c
	if [ "$way" = together ]; then
		in_build "$compiler" -w -m"$on" -I"$programs" -I"$source" -c.o "$@" $files > /dev/null || return
	else
		for file in $files; do
			in_build "$compiler" -w -m"$on" -I"$programs" -I"$source" -c.o "$@" "$file" > /dev/null || return
		done
	fi
	own_bytes=$(bytes_of_objects)
	[ "$way" = ego-ack ] || set --
	link_with "$compiler" "$on" "$language" "$@"
}

bytes_of_objects() {
	for object in "$scratch"/build/*.o; do "$ACKDIR/bin/asize" "$object"; done |
		awk -F '[^0-9]+' '{ sum += $1 + $2 + $3 } END { print sum }'
}

# Of an ELF file, only its one segment counts: p_filesz, in the byte order that the header names.
bytes_of_executable() {
	case $1 in
	linux*)
		{ od -An -tu1 -j5 -N1 "$scratch/build/a.out"; od -An -tu1 -j68 -N4 "$scratch/build/a.out"; } | tr '\n' ' ' |
			awk -v padding=$PADDING_BYTES '{
				for (i = 0; i < 4; i++)
					bytes = bytes * 256 + $($1 == 1 ? 5 - i : 2 + i)
				print bytes - padding
			}'
		;;
	*) echo $(($(wc -c < "$scratch/build/a.out"))) ;;
	esac
}

# build_and_run WAY TARGET SOURCE FLAG...: prints the three figures, or fails if the program is wrong.
build_and_run() {
	build "$@" && run_on "$2" > "$scratch/output" && cmp -s "$scratch/output" "${3%.*}.expected" || return
	work=$(awk '{ printf "%.0f", $1 + $2 + 4 * $3 + 16 * $4 }' "$scratch/build/counts")
	echo "$work $own_bytes $(bytes_of_executable "$2")"
}

# measure work|size|executable WAY TARGET SOURCE FLAG...: prints the figure, or "-". Results are remembered.
measure() (
	figure=$1
	shift
	memory=$scratch/result-$(echo "$*" | cksum | tr ' ' -)
	[ -f "$memory" ] || build_and_run "$@" > "$memory" || echo '- - -' > "$memory"
	read -r work size executable < "$memory"
	eval "echo \$$figure"
)

# best_of_ack FIGURE WAY TARGET SOURCE [-S]: the best correct result of ACK's four levels.
best_of_ack() {
	{
		measure "$1" "$2" "$3" "$4" -O1
		for level in -O2 -O3 -O4; do measure "$1" "$2" "$3" "$4" $level ${5-}; done
	} | awk '$1 != "-" && (best == "" || $1 + 0 < best + 0) { best = $1 } END { print (best == "" ? "-" : best) }'
}
