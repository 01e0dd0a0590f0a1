; An open array that is passed by value is not copied if it is only read, and the original stays as it is.
;
;     reads(v): return v[0]
;     writes(v): v[0] = 5; return v[0]
;     aliased(v): a[0] = 7; return v[0]
;
; run: -IL -s0 -m i386
; remark: reads: open array not copied
; remark: writes: open array still copied: it may be written
; remark: aliased: open array still copied: the original may change
; count: 2 cal .copy_array
 mes 2,4,4
 mes 4,1,'x.mod\000'
a
 con 1,2

 inp $reads
 pro $reads,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 mes 9,16
 lor 1
 stl -4
 lal 0
 cal $new_stackptr
 asp 4
 lfr 4
 ass 4
 lol 0
 cal $copy_array
 asp 4
 lol 0
 loc 0
 lal 4
 lar 4
 stl -8
 lol -4
 str 1
 lol -8
 ret 4
 end

 inp $writes
 pro $writes,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 mes 9,16
 lor 1
 stl -4
 lal 0
 cal $new_stackptr
 asp 4
 lfr 4
 ass 4
 lol 0
 cal $copy_array
 asp 4
 loc 5
 lol 0
 loc 0
 lal 4
 sar 4
 lol 0
 loc 0
 lal 4
 lar 4
 stl -8
 lol -4
 str 1
 lol -8
 ret 4
 end

 inp $aliased
 pro $aliased,8
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 mes 9,16
 lor 1
 stl -4
 lal 0
 cal $new_stackptr
 asp 4
 lfr 4
 ass 4
 lol 0
 cal $copy_array
 asp 4
 loc 7
 ste a
 lol 0
 loc 0
 lal 4
 lar 4
 stl -8
 lol -4
 str 1
 lol -8
 ret 4
 end

 exp $main
 pro $main,0
 loc 4
 loc 1
 loc 0
 lae a
 cal $writes
 asp 16
 lfr 4
 loc 4
 loc 1
 loc 0
 lae a
 cal $reads
 asp 16
 lfr 4
 adi 4
 loc 4
 loc 1
 loc 0
 lae a
 cal $aliased
 asp 16
 lfr 4
 adi 4
 loc 4
 loc 1
 loc 0
 lae a
 cal $reads
 asp 16
 lfr 4
 adi 4
 ret 4
 end
