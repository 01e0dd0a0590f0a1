; A large constant that is pushed word by word becomes rom, and takes no frame. One with a variable word does not.
;
; run: -O0 -m i386
; remark: constant.*constant made rom
; no-remark: mixed.*constant made rom
; has: pro .constant,0
 mes 2,4,4

 exp $constant
 pro $constant,0
 loc 1
 loc 2
 loc 3
 loc 4
 loc 5
 loc 6
 loc 7
 loc 8
 loc 9
 loc 10
 lol 0
 inn 40
 ret 4
 end

 exp $mixed
 pro $mixed,0
 loc 1
 loc 2
 loc 3
 loc 4
 loc 5
 loc 6
 loc 7
 loc 8
 loc 9
 lol 0
 lol 0
 inn 40
 ret 4
 end

 exp $main
 pro $main,0
 loc 1
 cal $constant
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2
 cal $constant
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 32
 cal $constant
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 2
 cal $mixed
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 1
 cal $mixed
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
