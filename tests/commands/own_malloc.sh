#!/bin/sh
# A program may bring its own malloc, which the library then calls behind ego's back, even under -a.
. "$(dirname "$0")/../assertions.sh"

# The library's calloc. ego is not shown it.
cat > library.e <<'END'
 mes 2,4,4
 exp $calloc
 pro $calloc,0
 lol 0
 lol 4
 mlu 4
 cal $malloc
 asp 4
 lfr 4
 ret 4
 end
END

# The program's only call of malloc has a constant size and drops the result. It returns 100 times the calls that
# calloc made, plus the distance between two of its blocks.
cat > program.e <<'END'
 mes 2,4,4
arena
 bss 64,0,1
used
 con 0
calls
 con 0

 exp $malloc
 pro $malloc,4
 mes 3,0,4,0,1
 mes 3,-4,4,2,1
 ine calls
 lae arena
 loe used
 ads 4
 stl -4
 loe used
 lol 0
 adu 4
 ste used
 lol -4
 ret 4
 end

 exp $main
 pro $main,8
 mes 3,-4,4,2,1
 mes 3,-8,4,2,1
 loc 4
 cal $malloc
 asp 4
 zre calls
 loc 4
 loc 3
 cal $calloc
 asp 8
 lfr 4
 stl -4
 loc 4
 loc 1
 cal $calloc
 asp 8
 lfr 4
 stl -8
 loe calls
 loc 100
 mli 4
 lol -8
 lol -4
 sbs 4
 adi 4
 ret 4
 end
END

for options in '-O0' '-O4' '-O4 -a' '-O4 -a -S'; do
	case_ "the library finds the program's malloc after $options"
	assert "$ego" $options -m i386 --verify --text -o after.e program.e
	run "$interpreter" -m i386 --registers after.e library.e
	status_is 212
done

finish
