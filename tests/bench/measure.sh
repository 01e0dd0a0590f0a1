# Builds a benchmark with ACK and runs it. A result is remembered for the rest of the run.

ack() {
	(cd "$scratch/build" && TMPDIR=$PWD timeout 300 "$ACKDIR/bin/ack" -w "$@") > /dev/null 2>&1
}

emulator_for() {
	case $1 in
	linux386) echo qemu-i386 ;;
	linux68k) echo qemu-m68k ;;
	linuxppc) echo qemu-ppc ;;
	pc86) echo "$ACKDIR/bin/pc86emu" ;;
	cpm) echo "$ACKDIR/bin/cpmemu" ;;
	esac
}

can_run() {
	command -v "$(emulator_for "$1")" > /dev/null
}

# The emulator of the PC prints "Halted." and then spins.
run_disk_image() {
	: > console
	timeout 60 "$ACKDIR/bin/pc86emu" a.out < /dev/null > console &
	until grep -q '^Halted\.' console || ! kill -0 $! 2> /dev/null; do sleep 0.05; done
	kill $! 2> /dev/null
	wait $!
	tr -d '\r' < console | sed -e '1,/Running\.$/d' -e '/^Halted\./,$d' | sed '$d'
}

# run_on TARGET: prints the program's output, and leaves the file `counts` where work can be counted.
run_on() (
	cd "$scratch/build" || exit
	case $1 in
	pc86) run_disk_image ;;
	cpm) timeout 60 "$ACKDIR/bin/cpmemu" a.out < /dev/null | tr -d '\r' ;;
	*) timeout 60 "$(emulator_for "$1")" -plugin "$scratch/count.so,out=counts" ./a.out < /dev/null ;;
	esac 2> /dev/null
)

link_for() {
	suffix=${2##*.}
	[ "$suffix" != d ] || suffix=c
	case $1 in
	linux68k) set -- "$1" "$bench/padding.s" "$bench/linux68k.s" ;;
	linux*) set -- "$1" "$bench/padding.s" ;;
	*) set -- "$1" ;;
	esac
	machine=$1
	shift
	ack -m"$machine" -."$suffix" "$scratch"/build/*.o "$@" -o a.out
}

# build_and_run TARGET SOURCE FLAG...: prints the work and the size, or fails if the program is wrong.
build_and_run() {
	on=$1 source=$2
	shift 2
	rm -rf "$scratch/build" && mkdir "$scratch/build" || exit
	if [ -d "$source" ]; then set -- "$@" -I"$source" "$source"/*.c; else set -- "$@" "$source"; fi
	ack -m"$on" -I"$programs" -c.o "$@" || return
	size=$(for object in "$scratch"/build/*.o; do "$ACKDIR/bin/asize" "$object"; done |
		awk -F '[^0-9]+' '{ sum += $1 + $2 + $3 } END { print sum }')
	work=0
	if can_run "$on"; then
		link_for "$on" "$source" && run_on "$on" > "$scratch/output" &&
			cmp -s "$scratch/output" "${source%.*}.expected" || return
		[ ! -f "$scratch/build/counts" ] ||
			work=$(awk '{ printf "%.0f", $1 + $2 + 4 * $3 + 16 * $4 }' "$scratch/build/counts")
	fi
	echo "$work $size"
}

# measure work|size TARGET SOURCE FLAG...: prints the figure, or "-".
measure() (
	figure=$1
	shift
	memory=$scratch/result-$(echo "$*" | cksum | tr ' ' -)
	[ -f "$memory" ] || build_and_run "$@" > "$memory" || echo '- -' > "$memory"
	read -r work size < "$memory"
	if [ "$figure" = work ]; then echo "$work"; else echo "$size"; fi
)

# best_of_ack work|size TARGET SOURCE [-S]: the best correct result of ACK's four levels.
best_of_ack() {
	{
		measure "$1" "$2" "$3" -O1
		for level in -O2 -O3 -O4; do measure "$1" "$2" "$3" $level ${4-}; done
	} | awk '$1 != "-" && (best == "" || $1 + 0 < best + 0) { best = $1 } END { print (best == "" ? "-" : best) }'
}
