; A test is not known from an earlier one once a call may have changed its memory, or its variable is new.
; run: -BO -m i386
; no-remark: jump threaded|branch decided

 mes 2,4,4
 exa flag
flag
 bss 4,0,1

 exp $clear
 pro $clear,0
 zre flag
 loc 0
 ret 4
 end

 exp $f
 pro $f,0
 loe flag
 zeq *1
 cal $clear
 loe flag
 zeq *1
 loc 1
 cal $show
 asp 4
1
 ret 0
 end

 exp $g
 pro $g,0
 mes 3,0,4,0,1
 lol 0
 zeq *1
 cal $clear
 lfr 4
 stl 0
 lol 0
 zeq *1
 loc 2
 cal $show
 asp 4
1
 ret 0
 end

 exp $main
 pro $main,0
 ine flag
 cal $f
 loc 1
 cal $g
 asp 4
 loc 0
 ret 4
 end
