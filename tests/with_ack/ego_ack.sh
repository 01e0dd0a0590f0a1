#!/bin/sh
# ego-ack with the real ACK, on CP/M. tests/runners/with-ack runs this.
. "$(dirname "$0")/../assertions.sh"
export PATH="$build/bin:${ACKDIR:?must name the folder of ACK}/bin:$PATH" TMPDIR="$PWD/tmp"
everyday=$root/tests/programs/everyday
mkdir tmp
${CC:-cc} -O1 -I"$root" -o run8080 "$root/tests/bench/models/model.c" "$root/tests/bench/models/run8080.c" ||
	die 'run8080 does not compile'

# prints EXECUTABLE LINE...
prints() {
	./run8080 "$1" | tr -d '\r' > "$output"
	shift
	output_is "$@"
}

case_ "the example's Makefile builds, and its report knows of the interrupt"
cp "$root"/docs/example/* .
assert env MAKEFLAGS= ${MAKE:-make} LDFLAGS=--report=report
prints clock.com 00:00
file_has report "^clock\\.com for cpm: [0-9,]+ bytes"
file_has report ' tick +main\.c'
file_has report 'If an interrupt enters it, add on_timer \(1[0-9] bytes\)'
file_has report 'start-up and exit: boot '
file_lacks report 'banner|printf'

case_ "plain ack links the same objects, and ego-ack links plain ack's"
assert ack -mcpm -.c -o plain.com main.o isr.o libtext.a
prints plain.com 00:00
assert ack -mcpm -c digits.c -o plain_digits.o
assert ego-ack -o mixed.com main.o isr.o plain_digits.o
prints mixed.com 00:00

case_ "at -O1 an object is ack's own"
assert ack -mcpm -O1 -c "$everyday/sales.c" -o wanted.o
assert ego-ack -mcpm -O1 -c "$everyday/sales.c"
same_bytes wanted.o sales.o

case_ 'sources, assembly and an archive link in one command, to the same bytes'
assert ego-ack -mcpm -Os -o at_once.com main.c isr.s libtext.a
same_bytes clock.com at_once.com

case_ "an object's language counts beside a source's"
mixed=$root/tests/programs/ack/callbacks_pas
assert ego-ack -mcpm -Os -o sources.com "$mixed/main.p" "$mixed/each.c"
assert ego-ack -mcpm -Os -c -o pascal.o "$mixed/main.p"
assert ego-ack -Os -o object.com pascal.o "$mixed/each.c"
same_bytes sources.com object.com

case_ 'modules and archives of EM take part'
assert ack -mcpm -O4 -c.m -LIB main.c digits.c banner.c
assert aal cr text.ma digits.m banner.m
assert ego-ack -mcpm -Os -o em.com main.m text.ma isr.o
prints em.com 00:00

case_ "the earlier stages give what ack's do"
for stop in i s; do
	ack -mcpm -c.$stop digits.c && mv digits.$stop wanted
	assert ego-ack -mcpm -c.$stop digits.c
	same_bytes wanted digits.$stop
done
assert ego-ack -mcpm -Os -c.out main.o isr.o libtext.a
assert ego-ack -mcpm main.out -o converted.com
same_bytes clock.com converted.com

case_ "ACK's messages name the user's files, and its status comes through"
echo 'int main(void) { return absent; }' > wrong.c
ack -mcpm -c wrong.c 2> wanted
wanted_status=$?
run ego-ack -mcpm -Os -c wrong.c
status_is $wanted_status
same_bytes wanted "$error"
run ego-ack -mcpm -Os -o undefined.com main.o isr.o
error_has '_put_two_digits'
assert test ! -e wrong.o -a ! -e undefined.com

case_ "a program's own malloc serves the library too"
cat > own.c <<'END'
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static char room[2000];
static size_t used;
void *malloc(size_t size) { used += size; return room + used - size; }
void free(void *block) { (void)block; }
int main(void) { char *copy = strdup("text"); puts(copy >= room && copy < room + sizeof room ? "own" : "other"); return 0; }
END
assert ego-ack -mcpm -O4 -o own.com own.c
prints own.com own

case_ 'what cannot fit is refused, and a stack that is too small gets a warning'
echo 'char a[23000], b[23001], c[23002]; int main(int n, char **v) { a[n] = b[n] = c[n] = 1; return v[a[1] + b[1] + c[1]] != 0; }' > large.c
run ego-ack -mcpm -O2 -o large.com large.c
status_is 1
error_has 'more than cpm can address; the largest parts are [bc] 23,002, [bc] 23,002, a 23,000'
sed 's/^char/static char/' large.c > statics.c
run ego-ack -mcpm -O1 -o large.com statics.c
error_has 'needs 7[0-9],[0-9]{3} bytes of memory'
echo 'int puts(const char *); int main(void) { char line[600]; line[0] = 0; return puts(line); }' > deep.c
run ego-ack -mcpm -O1 -o deep.com deep.c
error_has 'warning: deep\.com: a chain of calls needs [67][0-9]{2} bytes of stack, .* main takes the most'

case_ "the report's size is the file's, and its stack a close bound on the depth that is reached"
for program in "$everyday"/*.c "$everyday"/*.p "$everyday"/*.mod "$everyday"/*.d; do
	[ -d "$program" ] && sources=$program/*.c || sources=$program
	assert ego-ack -mcpm -Os -w --report=report -o program.com $sources
	./run8080 -s depth program.com | tr -d '\r' > printed
	same_bytes "${program%.*}.expected" printed
	assert test "$(sed -n '1s/.*: \(.*\) bytes$/\1/p' report | tr -d ,)" -eq "$(wc -c < program.com)"
	bound=$(sed -n 's/^Stack  *at most \([0-9]*\) .*/\1/p' report)
	if [ -n "$bound" ]; then
		assert test "$bound" -ge "$(cat depth)" -a $((4 * bound)) -le $((5 * $(cat depth)))
	else
		file_has report '[Nn]ot bounded'
	fi
done

case_ '--bisect finds the rewrite that a program of several files depends on'
echo 'int peek(void), depth; int nested(void) { return peek(); } int main(void) { depth = peek(); return depth - nested(); }' > far.c
echo 'int peek(void) { char here; return (int)&here; }' > peek.c
sed 's/return depth - nested();/puts(depth == nested() ? "level" : "deeper");/; 1s/^/int puts(const char *);/' far.c > caller.c
assert ego-ack -mcpm -O4 -c caller.c peek.c
run ego-ack --no-inline=peek -o probe.com caller.o peek.o --bisect='./run8080 probe.com | grep deeper'
status_is 0
output_has '^  caller\.c: '
output_has '^With .* the command passes'
prints probe.com deeper

case_ 'no temporary file is left'
assert test -z "$(ls -A tmp)"

finish
