#!/bin/sh
# The interpreter judges everything else, so its answers are checked here against values worked out from EM's definition.
. "$(dirname "$0")/../assertions.sh"

# module SIZES BODY [REST]: prints a main with a frame of 16 bytes. Semicolons part lines, and a colon ends a label.
module() {
	printf 'mes 2,%s; exp $main; pro $main,16; %s; ret 0; end 16; %s\n' "$1" "$2" "${3-}" |
		tr ';' '\n' | sed -e 's/^ */ /' -e 's/^ \(.*\):$/\1/' -e 's/^ say$/ cal $show/'
}

# interpret SIZES BODY [REST [OPTION...]]
interpret() {
	module "$1" "$2" "${3-}" > program.e
	if [ $# -gt 3 ]; then shift 3; else set --; fi
	run "$interpreter" --summary --no-count "$@" program.e
}

case_ 'integers wrap at the size of a word'
interpret 2,2 'loc 32767; inc; say; loc 300; loc 300; mli 2; say; loc -32768; ngi 2; say; loc -1; loc 1; sru 2; say'
output_is -32768 24464 -32768 32767 '-- exit 0'
interpret 4,4 'loc 32767; inc; say; loc 2147483647; loc 2; mlu 4; say; loc -16; loc 2; sri 4; say; loc -2; loc 1; rol 4; say'
output_is 32768 -2 -4 -3 '-- exit 0'

case_ 'division rounds towards zero'
interpret 2,2 'loc -7; loc 2; dvi 2; say; loc -7; loc 2; rmi 2; say; loc 7; loc -2; rmi 2; say; loc -7; loc 2; dvu 2; say'
output_is -3 -1 1 32764 '-- exit 0'

case_ 'double words and conversions'
interpret 2,4 'ldc 70000; ldc 7; dvi 4; loc 4; loc 2; cii; say; loc 200; loc 1; loc 2; cii; say
	loc -1; loc 2; loc 4; cuu; ldc 65535; cmi 4; say; loc -1; loc 2; loc 4; cii; ldc 0; cmu 4; say'
output_is 10000 -56 0 1 '-- exit 0'

case_ 'both byte orders'
interpret 4,4 'loc 258; stl -4; lal -4; loi 1; say; lal -2; loi 2; say'
output_is 2 0 '-- exit 0'
run "$interpreter" --big-endian program.e
output_is 0 258

case_ 'floats'
interpret 4,4 'lde half; loc 7; loc 4; loc 8; cif; mlf 8; dup 8; fef 8; say; asp 12; loc 8; loc 4; cfi; say' 'half:; rom -0.5F8'
output_is 2 -3 '-- exit 0'

case_ 'sets, and sizes on the stack'
interpret 2,2 'loc 40; set 6; loc 3; set 6; loc 6; ior; dup 6; loc 40; inn 6; say; asp 2; loc 41; inn 6; say'
output_is 1 0 '-- exit 0'

case_ 'a value that is undefined may be copied and computed with'
interpret 4,4 'lol -4; loc 1; adi 4; stl -8; lol -8; loc 0; and 4; say; loc 7; lal -4; sti 1; lal -4; loi 1; say'
output_is 0 7 '-- exit 0'

case_ 'but no result may depend on one'
for use in say 'zeq *1; 1:' 'loi 4' 'ret 4' 'lae bounds; rck 4'; do
	interpret 4,4 "lol -4; loc 1; adi 4; $use" 'bounds:; rom 0,9'
	status_is 72
	output_has 'complaint: program.e:[0-9]+: in main: .* depends on an undefined value'
done

case_ 'what EM leaves open is undefined'
for value in 'loc 1; loc 32; slu 4' 'loc 1; loc 0; dvu 4' 'cal $five; nop; lfr 4' 'asp -4'; do
	interpret 4,4 "$value; say" 'pro $five,0; loc 5; ret 4; end 0' --traps none
	status_is 72
done

case_ 'a result outlives asp and bra'
interpret 4,4 'loc 0; cal $five; asp 4; bra *1; 1:; lfr 4; say' 'exp $five; pro $five,0; loc 5; ret 4; end 0'
output_is 5 '-- exit 0'

case_ 'a trap is reported with its number, file and line'
interpret 4,4 'fil name; lin 6; lni; loc 10; lae bounds; rck 4' "name:; rom 'a.p\\000'; bounds:; rom 0,9"
output_is '-- trap 1 at a.p:7'
run "$interpreter" program.e
status_is 70
error_has 'trap 1 at a.p:7'

case_ 'the machine decides what traps'
interpret 4,4 'lae array; loc 2; lae bounds; lar 4; say' 'array:; con 5,6,7; bounds:; rom 0,1,4' -m i386
output_is 7 '-- exit 0'
run "$interpreter" -m powerpc --summary program.e
output_has 'trap 0'
interpret 4,4 'loc 1; loc 0; dvi 4' '' -m i386
output_is '-- fault: arithmetic signal'
for overflow in 'loc 32767; inc' 'loc -32768; ngi 2' 'loc 256; loc 128; mli 2' 'loc 1; loc 15; sli 2'; do
	interpret 2,2 "loc -256; loc 128; mli 2; say; $overflow" '' --traps overflow
	output_is -32768 '-- trap 3 at ?:0'
done

case_ 'a handler serves once, and the mask hides a trap from it'
interpret 4,4 'lpi $catch; sig; loc 2; sim; loc 1; trp; loc 5; trp; loc 9; say; loc 6; trp' \
	'pro $catch,0; lol 0; say; asp 4; rtt; end 0'
output_is 5 9 '-- trap 6 at ?:0'

case_ 'gto leaves a handler'
interpret 4,4 'back:; con *1,0,0; lor 1; ste back+4; lor 0; ste back+8; lpi $catch; sig; loc 1; trp; loc 1; say; 1:; loc 2; say' \
	'pro $catch,0; gto back; end 0'
output_is 2 '-- exit 0'

case_ 'bad accesses'
interpret 4,4 'zer 4; loi 1'
output_is '-- fault: bad address'
interpret 4,4 'zre fixed' 'fixed:; rom 1'
output_has 'a store into rom'

case_ 'a register is not in the frame'
interpret 4,4 'mes 3,-4,4,0,1; loc 5; stl -4; lal -4; loi 4; say'
output_is 5 '-- exit 0'
run "$interpreter" --registers program.e
status_is 72

case_ 'junk at a return matters on some machines'
interpret 4,4 'mes 3,-4,4,0,1; loc 5' '' --registers -m m68020
output_is '-- exit 0'
run "$interpreter" --registers -m i386 program.e
error_has 'junk'

case_ 'modules share external names and keep internal ones'
module 4,4 'ina own; loc 3; ste common; cal $other; loe own; say' 'common:; bss 4,0,1; own:; con 1' > first.e
printf '%s\n' ' mes 2,4,4' ' exa common' common ' bss 4,0,1' own ' con 2' ' exp $other' ' pro $other,0' ' loe common' \
	' loe own' ' adi 4' ' cal $show' ' ret 0' ' end 0' > second.e
run "$interpreter" first.e second.e
output_is 5 1

case_ 'steps are counted and limited'
interpret 4,4 'loc 3; stl -4; 1:; del -4; lol -4; zne *1; loc 42; ret 4'
run "$interpreter" --summary program.e
output_is '-- exit 42' '-- 13 steps'
run "$interpreter" --steps 12 program.e
status_is 73

finish
