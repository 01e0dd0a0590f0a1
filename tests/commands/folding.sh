#!/bin/sh
# Every integer operator on every pair of edge values: what UD folds must be what the interpreter computes.
. "$(dirname "$0")/../assertions.sh"

# edge_program WORD SIZE: shows both words of each result. Constants of any size come from a rom. Results go
# through memory: each double word that was split on the stack would enlarge the frame, until main passed through.
edge_program() {
	awk -v word="$1" -v size="$2" '
	function load(i) { print " lae edges+" (i - 1) * size; print " loi " size }
	function show(bytes,    at) {
		print " lae result"; print " sti " bytes
		for (at = 0; at < bytes; at += word) { print " loe result+" at; print " cal $show"; print " asp " word }
	}
	function convert(a, how, from, to) { load(a); print " loc " from; print " loc " to; print " " how; show(to) }
	function on_one_word(a,    bit, from) {
		for (from = 1; from <= word; from *= 2)
			convert(a, "cii", from, from < word ? word : 2 * word)
		convert(a, "cuu", word, 2 * word)
		for (bit = 0; bit < 8 * word; bit = 2 * bit + 1) {
			load(a); print " loc " bit; print " rol " word; show(word)
			load(a); print " loc " bit; print " ror " word; show(word)
			load(a); print " loc " bit; print " inn " word; show(word)
			print " loc " bit; print " set " word; show(word)
		}
	}
	BEGIN {
		ends[2] = "32767 -32768 -32767"
		ends[4] = "2147483647 -2147483648 65536"
		ends[8] = "9223372036854775807 -9223372036854775808 4294967296"
		count = split("0 1 -1 2 -7 128 255 " ends[size], edge)
		split("adi sbi mli adu sbu mlu and ior xor dvi rmi dvu rmu", binary)
		split("sli sri slu sru", shift)
		split("tlt tle teq tne tge tgt", test)
		print " mes 2," word "," word
		print "result"
		print " bss " 2 * word ",0,0"
		print "edges"
		for (a = 1; a <= count; a++)
			print " rom " edge[a] "I" size
		print " exp $main"
		print " pro $main,0"
		for (a = 1; a <= count; a++) {
			load(a); print " ngi " size; show(size)
			load(a); print " com " size; show(size)
			if (size == word)
				on_one_word(a)
			else
				convert(a, "cuu", size, word)
			for (o = 1; o in shift; o++)
				for (by = 0; by < 8 * size; by = 2 * by + 1) {
					load(a); print " loc " by; print " " shift[o] " " size; show(size)
				}
			for (b = 1; b <= count; b++) {
				for (o = 1; o in binary; o++)
					if (binary[o] !~ /^(dv|rm)/ || !(b == 1 || (b == 3 && a == count - 1))) {
						load(a); load(b); print " " binary[o] " " size; show(size)
					}
				load(a); load(b); print " cms " size; print " teq"; show(word)
				if (size == word) {
					load(a); load(b); print " ads " word; show(word)
					load(a); load(b); print " sbs " word; show(word)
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
	file_lacks folded.e '^ ((ad|sb|ml|dv|rm|sl|sr|cm)[ius]|rol|ror|inn|set) '
	run "$interpreter" -m "$1" folded.e
	same_bytes wanted "$output"
done

finish
