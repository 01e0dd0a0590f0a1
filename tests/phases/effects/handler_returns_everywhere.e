; After inlining, a handler that returns still sees each store before its trap, and what it writes is still read:
; a global by name, and a local of the main program through a pointer.
;
; run: -O4 -m i386
; run: -O4 -a -m powerpc
; remark: call inlined
 mes 2,4,4
count
 con 0
place
 con 0
.1
 rom 0,1

 inp $note
 pro $note,0
 mes 3,0,4,0,1
 loe count
 loc 10
 mlu 4
 lol 0
 adu 4
 ste count
 loe place
 loi 4
 loc 100
 adu 4
 loe place
 sti 4
 ret 0
 end

 inp $handler
 pro $handler,0
 lol 0
 cal $note
 asp 4
 lpi $handler
 sig
 asp 4
 rtt
 end

 inp $step
 pro $step,0
 mes 3,0,4,0,3
 lol 0
 ste count
 loe count
 lol 0
 lae .1
 rck 4
 adu 4
 lol 0
 loc 3
 bne *1
 loc 7
 trp
1
 loe count
 adu 4
 zre count
 ret 4
 end

 exp $main
 pro $main,8
 mes 3,-4,4,0,5
 lpi $handler
 sig
 asp 4
 lal -8
 ste place
 zrl -4
1
 lol -4
 stl -8
 lol -4
 cal $step
 asp 4
 lfr 4
 lol -8
 adu 4
 cal $show
 asp 4
 inl -4
 lol -4
 loc 5
 blt *1
 loc 0
 ret 4
 end
