; An offset by the difference of two pointers leads into the other object: in place, in a callee, through integers,
; and where the callee is given the difference.
; run: -UD -CS -LV -m i386
; run: -O4 -m i386
; run: -O4 -S -m m68020
 mes 2,4,4
from
 con 1,2
one
 con 0,0
two
 con 0,0
three
 con 0,0

 pro $copy,4
 mes 3,-4,4,0,2
 mes 3,0,4,2,1
 mes 3,4,4,2,3
 lol 0
 lol 4
 sbs 4
 loc 4
 dvi 4
 stl -4
 lil 4
 lol 4
 lol -4
 loc 4
 mli 4
 ads 4
 sti 4
 ret 0
 end

 pro $cast,4
 mes 3,-4,4,0,2
 mes 3,0,4,2,1
 mes 3,4,4,2,3
 lol 4
 lol 0
 sbu 4
 stl -4
 lil 4
 lol 4
 lol -4
 ngi 4
 ads 4
 sti 4
 ret 0
 end

 pro $put,0
 loc 7
 lol 0
 lol 4
 ads 4
 sti 4
 ret 0
 end

 exp $main
 pro $main,8
 mes 3,-4,4,0,2
 lae one
 lae from
 sbs 4
 stl -4
 loc 5
 ste one
 loc 6
 lae from
 lol -4
 ads 4
 sti 4
 loe one
 cal $show
 asp 4
 loc 5
 ste two
 lae from
 lae two
 cal $copy
 asp 8
 loe two
 cal $show
 asp 4
 loc 5
 ste three
 lae from
 lae three
 cal $cast
 asp 8
 loe three
 cal $show
 asp 4
 loc 5
 stl -8
 lal -8
 lae from
 sbs 4
 lae from
 cal $put
 asp 8
 lol -8
 cal $show
 asp 4
 loc 0
 ret 4
 end
