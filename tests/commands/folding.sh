#!/bin/sh
# Every integer operator on every pair of edge values: what UD folds must be what the interpreter computes.
. "$(dirname "$0")/../assertions.sh"

# edge_program WORD SIZE: shows both words of each result. Constants of any size come from a rom.
edge_program() {
	awk -v word="$1" -v size="$2" '
	function load(i) { print " lae edges+" (i - 1) * size; print " loi " size }
	function show(bytes) { for (; bytes > 0; bytes -= word) { print " cal $show"; print " asp " word } }
	BEGIN {
		ends[2] = "32767 -32768 -32767"
		ends[4] = "2147483647 -2147483648 65536"
		ends[8] = "9223372036854775807 -9223372036854775808 4294967296"
		count = split("0 1 -1 2 -7 128 255 " ends[size], edge)
		split("adi sbi mli adu sbu mlu and ior xor dvi rmi dvu rmu", binary)
		split("sli sri slu sru", shift)
		split("tlt tle teq tne tge tgt", test)
		print " mes 2," word "," word
		print "edges"
		for (a = 1; a <= count; a++)
			print " rom " edge[a] "I" size
		print " exp $main"
		print " pro $main,0"
		for (a = 1; a <= count; a++) {
			load(a); print " ngi " size; show(size)
			load(a); print " com " size; show(size)
			for (o = 1; o in shift; o++)
				for (by = 1; by < 8 * size; by = 2 * by + 1) {
					load(a); print " loc " by; print " " shift[o] " " size; show(size)
				}
			for (b = 1; b <= count; b++) {
				for (o = 1; o in binary; o++)
					if (binary[o] !~ /^(dv|rm)/ || !(b == 1 || (b == 3 && a == count - 1))) {
						load(a); load(b); print " " binary[o] " " size; show(size)
					}
				for (o = 1; o in test; o++) {
					load(a); load(b); print " cmi " size; print " " test[o]; show(word)
					load(a); load(b); print " cmu " size; print " " test[o]; show(word)
				}
			}
		}
		print " loc 0"
		print " ret " word
		print " end"
	}'
}

for target in 'i86 2 2' 'i86 2 4' 'm68020 4 4' 'm68020 4 8'; do
	set -- $target
	case_ "operators on $3 bytes fold as the interpreter computes them, with $2-byte words"
	edge_program "$2" "$3" > edges.e
	run "$interpreter" -m "$1" edges.e
	status_is 0
	cp "$output" wanted
	assert "$ego" -UD -m "$1" --text -o folded.e edges.e
	file_lacks folded.e '^ (ad|sb|ml|dv|rm|sl|sr|cm)[iu] '
	run "$interpreter" -m "$1" folded.e
	same_bytes wanted "$output"
done

finish
