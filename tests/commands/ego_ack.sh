#!/bin/sh
# ego-ack's link: which parts it takes, which it optimizes, and with what roots.
. "$(dirname "$0")/../assertions.sh"
. "$root/tests/stand_in/setting.sh"

# compile FLAGS SOURCE...
compile() {
	flags=$1
	shift
	assert "$ego_ack" -mpc86 $flags -c "$@"
}

# link ARGUMENT...: leaves ego's command in the file `optimizer`, and the last link's in `linker`.
link() {
	run "$ego_ack" -v -o program "$@"
	status_is 0
	grep '/ego -' "$error" | tail -n 1 > optimizer
	grep -e '-c\.out' "$error" > linker
}

write_module main.c "$(showing answer)"
write_module answer.c "$(returning answer 40 two)" "$(returning unused 7)"
write_module two.c "$(returning two 2)"

case_ 'files that are compiled apart are optimized as one'
compile -O4 main.c answer.c two.c
link -mpc86 -O4 -.c main.o answer.o two.o
prints program 42
file_has program 'loc 42'
file_lacks program 'pro \$(answer|two|unused)'
file_has optimizer ' --linked'
assert test -x program
nothing_is_left

case_ 'the link learns the platform, the language, the level and the goal from the objects'
compile '-Os --without=SR --no-inline=two' main.c answer.c two.c
link main.o answer.o two.o
file_has optimizer ' -mpc86 -O4 -S --without=sr .*--no-inline=two'
file_has linker ' -mpc86 .*-\.c '
prints program 42

case_ "the link's own level and goal come first"
link -O3 -T main.o answer.o two.o
file_has optimizer ' -O3 -T '

case_ 'objects that a release wrote are still optimized at the link, with their options'
for objects in "$root"/tests/released/*/objects; do
	link "$objects/main.o" "$objects/answer.o"
	error_lacks warning
	file_has optimizer ' -mpc86 -O4 -S -s10 --without=sr .*--no-inline=answer .*--no-volatile'
	prints program 42
done

case_ 'a procedure keeps the goal of its file'
compile -O4 two.c
link main.o answer.o two.o
file_has optimizer ' -S .*--for-time=two'

case_ 'an object compiled at -O1 is left as it is, and what it mentions stays'
compile -O1 answer.c
link main.o answer.o two.o
file_has linker ' answer\.o'
file_has optimizer ' --export=two .*--foreign=answer,unused'
file_has program '^ exp \$two'

case_ "every level gets the back end's peephole optimizer, but assembly does not"
printf '.define _spare\n' > spare.s
for flags in '-O1 two.c' '-O4 two.c'; do
	compile "$flags" -o level.o
	tail -n 1 ack/commands > last
	file_has last ' -c .* -O1$'
done
for flags in two.c '-O4 spare.s'; do
	compile "$flags" -o level.o
	tail -n 1 ack/commands > last
	file_lacks last ' -O'
done

case_ 'a link at -O1 optimizes nothing'
link -O1 main.o answer.o two.o
assert test ! -s optimizer
file_has linker ' main\.o answer\.o two\.o'

case_ '-a in the flags of one file does no harm'
compile '-O4 -a' main.c answer.c two.c
link -O1 main.o answer.o two.o
file_has program 'pro \$unused'

case_ 'sources, objects and modules of EM mix'
cp two.c two.m
link -mpc86 -O4 main.c answer.o two.m
prints program 42
file_has program 'loc 42'

case_ "where a link of sources is incomplete, the objects' languages count too"
write_module needy.p "$(returning answer 40 of_pascal)"
compile -O4 needy.p
link -mpc86 -O4 main.c needy.o
file_has linker ' -r\.c -r\.p -\.c '

case_ 'with -o, several sources make one object'
compile -O4 answer.c two.c -o both.o
link main.o both.o
file_has program 'loc 42'

case_ 'a procedure that only assembly calls is a root'
assemble vector '.define _vector' 'call _unused' 'call .helper'
link main.o answer.o two.o vector.o
file_has optimizer ' --export=unused .*--foreign=vector'
file_has program '^ exp \$unused'

case_ 'an archive gives the members that are needed, in whatever order they lie'
write_module spare.c "$(returning spare 1 absent)"
compile -O4 spare.c
make_archive lib.a two.o spare.o answer.o
link main.o lib.a
prints program 42
file_lacks optimizer 'spare'
link -mpc86 -O4 main.c lib.a
file_has program 'loc 42'

case_ 'an archive gives nothing to the files after it'
make_archive two.a two.o
link -.c main.o two.a answer.o
file_has program 'cal \$two'
file_lacks program 'pro \$two'

case_ 'of two archives that define a name, the first wins'
write_module other.c "$(returning two 3)"
compile -O4 other.c
make_archive other.a other.o
link main.o answer.o other.a two.a
prints program 43

case_ 'a member with no EM is linked as it is, and only while it is needed'
assemble plain '.define _two'
assemble idle '.define _absent'
make_archive mixed.a plain.o idle.o answer.o
link main.o spare.o mixed.a
file_has optimizer ' --foreign=absent,two'
file_has linker '/plain\.o'
file_lacks linker 'idle\.o|mixed\.a'

case_ 'an archive of EM serves wherever it stands'
cp answer.c answer.m
make_archive lib.ma two.m answer.m
link -mpc86 -O4 lib.ma main.c
prints program 42

case_ "a program may replace the library's malloc"
write_module own.c "$(returning malloc 5)" "$(showing fopen)"
write_module alone.c "$(returning malloc 5)" "$(showing malloc)"
link -mpc86 -O4 own.c
file_has optimizer ' --library-uses=main,malloc'
file_has program '^ exp \$malloc'
link -mpc86 -O4 alone.c
file_lacks program 'malloc'

case_ "the platform's own files are ACK's, also where the command line names them"
link -mpc86 ack/platform/boot.o main.o answer.o two.o -lc.a
file_has optimizer ' --library-uses=main '
file_lacks optimizer 'export|foreign'
file_has linker 'boot\.o .*ego-program\.o -lc\.a'
file_lacks linker ' -\.c'

case_ "a C library with other insides than ego's routines mirror is left alone, with a warning"
assemble printf '.define _printf' '.define ___fillbuf' '.define ___flushbuf' '.define ___iotab' '.define ___stdout' \
	'.define __doprnt'
assemble newer '.define __doprnt_put' '.define __doscan_get' '.define ___register_stdio_cleanup'
make_archive ack/platform/libold.a printf.o
make_archive ack/platform/libnew.a printf.o newer.o
link main.o answer.o two.o -lold.a
error_has "warning: this ACK's C library has no _doprnt_put"
file_has optimizer ' --freestanding'
link --freestanding main.o answer.o two.o -lold.a
error_lacks warning
link main.o answer.o two.o -lnew.a
error_lacks 'warning|freestanding'

case_ 'with no start-up code, the first object is where the machine starts, and stays'
write_module reset.c "$(returning reset 0 two)"
compile -O4 reset.c
link reset.o two.o
file_has linker ' reset\.o .*ego-program\.o'
file_has optimizer ' --export=two'

case_ 'a name that only the final link needs is kept by a second run'
cat > adding_ego <<END
#!/bin/sh
"$ego" "\$@" "$PWD/opens.e"
END
chmod +x adding_ego
write_module opens.e "$(returning _m_a_i_n 0 fopen)"
link -mpc86 -O4 "-Rego=$PWD/adding_ego" alone.c
assert test "$(grep -c adding_ego "$error")" -eq 2
file_has program '^ exp \$malloc'

case_ 'a member that a later library needs is linked, though the program no longer asks for it'
assemble helper '.define _helper'
assemble system '.define _system' 'call _helper'
make_archive ack/platform/libearly.a helper.o
make_archive ack/platform/liblate.a system.o
write_module asks.c "$(returning unused 0 helper)" "$(showing system)"
link -mpc86 -O4 asks.c -learly.a -llate.a
file_lacks program 'helper'
file_has linker 'ego-program\.o [^ ]*helper\.o -learly\.a -llate\.a'

case_ 'a program that one object file could not hold is optimized file by file'
write_module table.c ' exa table' table "$(awk 'BEGIN { for (i = 0; i < 66000; i++) print " con $two" }' | paste -s -d , - | sed 's/, con /,/g')"
run "$ego_ack" -v -mpc86 -O2 -o program main.o answer.c two.o table.c
error_has 'warning: the program is too large for one of'
error_has '-c\.out .* main\.o .*/answer\.o two\.o .*/table\.o$'
error_lacks '--linked'

case_ '--no-volatile is passed only if every source is C without the word'
link main.o answer.o two.o
file_has optimizer ' --no-volatile'
echo '; volatile' >> two.c
link -O4 main.o answer.o two.c
file_lacks optimizer 'no-volatile'
cp two.m two.p
link -O4 main.o answer.o two.p
file_lacks optimizer 'no-volatile'
file_has linker ' -\.p '

case_ 'remarks name the real source, and the same files give the same bytes'
run "$ego_ack" -mpc86 -O4 --explain -o first main.c answer.c two.c
error_has '^main\.c: il: main'
error_lacks 'ack\.ack|/ego-'
compile -O4 two.c -o first.o
compile -O4 two.c
same_bytes first.o two.o

case_ 'runs side by side do not disturb each other'
for n in 1 2 3; do
	"$ego_ack" -mpc86 -O4 -o parallel.$n main.c answer.c two.c &
done
wait
for n in 1 2 3; do
	same_bytes first parallel.$n
done
nothing_is_left

case_ 'a name that matches nothing gets a warning at the link, and only there'
run "$ego_ack" -mpc86 -O4 --skip=answer,tpyo --export=unused,nmae -c main.c
assert test ! -s "$error"
run "$ego_ack" -o program main.o answer.o two.o
error_has 'warning: --skip=tpyo'
error_has 'warning: --export=nmae'
error_lacks 'answer|unused'
file_has program '^ exp \$unused'
run "$ego_ack" -w -o program main.o answer.o two.o
assert test ! -s "$error"

case_ "without -m and -o, the platform and the output are ack's usual ones"
assert "$ego_ack" -O4 main.c answer.c two.c
prints pc86.img 42

case_ 'what makes neither an object nor a program is passed on to ack'
assert "$ego_ack" -mpc86 -Os -Dx=1 --R -EGO-CS --limit=3 -c.s main.c -o main.s
tail -n 1 ack/commands > last
file_has last "^-mpc86 -Dx=1 --R -Rego=.*/ego -EGO-mpc86 -EGO-S -EGO--limit=3 -EGO-CS -O4 -c\\.s -o main\\.s main\\.c\$"
assert "$ego_ack" -mem22 -O4 -a main.c
tail -n 1 ack/commands > last
file_has last '^-mem22 -Rego=.* -O4 -a main\.c$'

case_ '--keep keeps the files between the steps'
assert "$ego_ack" --keep=kept -w -o program main.o answer.o two.o
assert test -f kept/*/ego-program.gk -a -f kept/*/image.out
assert "$ego_ack" --keep=kept -w -O2 -o program main.o answer.o two.o
deny ls kept/*/ego-program.gk.phases/*-ra.text

case_ 'the manual page has every option that --help has'
for option in $("$ego_ack" --help | sed -n 's/^  -/-/p' | sed 's/  .*//; s/=[A-Z]*//g' | tr ' ,' '\n\n' | sed -n 's/N$//; /^-./p'); do
	file_has "$root/docs/ego-ack.1" "$(echo "$option" | sed 's/-/\\\\-/g')"
done

finish
