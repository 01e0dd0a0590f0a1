#!/bin/sh
# The 8080's idioms, on a machine that checks overflow, must not make signed arithmetic of what wraps.
. "$(dirname "$0")/../assertions.sh"

sed 's/^on-overflow = .*/on-overflow = trap/' "$root/descr/i80.descr" > checked.descr
cat > wraps.e << 'END'
 mes 2,2,2
 exp $wraps
 pro $wraps,0
 lol 0
 loc 171
 mlu 2
 lol 0
 loc 255
 and 2
 mlu 2
 lol 0
 lol 0
 loc -1
 cmu 2
 tlt
 adu 2
 xor 2
 ret 2
 end
 exp $main
 pro $main,0
 loc 32767
 cal $wraps
 asp 2
 lfr 2
 cal $show
 asp 2
 loc 0
 ret 2
 end
END
"$interpreter" -Mchecked.descr wraps.e > before

for level in '-O0 -S' '-UD -RA'; do
	case_ "products and sums still wrap at $level"
	run "$ego" $level -Mchecked.descr -o after.m wraps.e
	status_is 0
	run "$interpreter" -Mchecked.descr after.m
	status_is 0
	same_bytes before "$output"
done

finish
