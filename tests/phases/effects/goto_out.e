; A gto leaves a loop two calls down. The stores before it are made, and those after it are not.
;
; run: -O4 -m i386
; remark: call inlined
; run: -O4 -a -m powerpc
 mes 2,4,4
sum
 con 0
target
 bss 12,0,1

 inp $escape
 pro $escape,0
 gto target
 end

 inp $add
 pro $add,0
 mes 3,0,4,0,3
 mes 3,4,4,2,3
 loe sum
 lol 0
 adu 4
 ste sum
 lol 0
 sil 4
 lol 0
 loc 4
 bne *1
 cal $escape
1
 loc 0
 sil 4
 ret 0
 end

 inp $loop
 pro $loop,4
 mes 3,-4,4,0,5
 mes 3,0,4,2,1
 zrl -4
1
 lol 0
 lol -4
 cal $add
 asp 8
 inl -4
 lol -4
 loc 9
 blt *1
 zre sum
 ret 0
 end

 inp $guarded
 pro $guarded,0
 mes 11
.1
 rom *1
 loe .1
 ste target
 lor 1
 ste target+4
 lor 0
 ste target+8
 lol 0
 cal $loop
 asp 4
1
 ret 0
 end

 exp $main
 pro $main,4
 loc 1
 stl -4
 lal -4
 cal $guarded
 asp 4
 loe sum
 loc 10
 mlu 4
 lol -4
 adu 4
 ret 4
 end
