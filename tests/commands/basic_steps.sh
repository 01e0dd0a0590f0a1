#!/bin/sh
# Basic's FOR converts its step to a real and asks the library for the sign, at every test. For an integer, ego need not.
. "$(dirname "$0")/../assertions.sh"

cat > library.e <<'END'
 mes 2,4,4
 exp $_ini_trp
 pro $_ini_trp,0
 ret 0
 end
 exp $_forsgn
 pro $_forsgn,0
 ldl 0
 zrf 8
 cmf 8
 tge
 loc 1
 sli 4
 dec
 ret 4
 end
END

# It shows the signs of -2, -1, 0 and 1, and then that of a real.
cat > program.e <<'END'
 mes 2,4,4
half
 con -0.5F8
 exp $main
 pro $main,4
 cal $_ini_trp
 loc -2
 stl -4
1
 lol -4
 loc 4
 loc 8
 cif
 cal $_forsgn
 asp 8
 lfr 4
 cal $show
 asp 4
 inl -4
 lol -4
 loc 2
 blt *1
 lde half
 cal $_forsgn
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
END

case_ 'only the sign of a real is left to the library'
run "$ego" -UD -m i386 --verify --text -o after.e program.e
status_is 0
file_lacks after.e 'cif'
file_has after.e 'cal \$_forsgn'
run "$interpreter" -m i386 after.e library.e
printf '%s\n' -1 -1 1 1 -1 > expected
same_bytes "$output" expected

finish
