; An element whose size is in a descriptor gets its size from its use, or moves from memory to memory.
; run: -O0 -m i386
; no-remark: passed through
; in: fixed
; shows: \[element\(&words, 1, &shape\)\]
; in: first
; shows: return load\(element\(
; in: shift
; shows: move\(element\(
; hides: store\(
; in: copy
; shows: move\(element\(
; shows: store\(element\(
 mes 2,4,4
words
 con 11,22,33,44
bytes
 con 1U1,2U1,3U1,4U1
shape
 rom 0,3,4

 pro $fixed,0
 lae words
 loc 1
 lae shape
 lar 4
 ret 4
 end

 pro $first,0
 lol 0
 loc 0
 lal 4
 lar 4
 ret 8
 end
; A check stands between the load and the store.

 pro $shift,0
 lol 0
 loc 1
 lal 4
 lar 4
 lol 0
 lol 4
 dup 4
 zge *1
 loc 10
 trp
1
 lal 4
 sar 4
 ret 0
 end

 pro $copy,0
 lol 0
 loc 1
 lal 4
 lar 4
 lol 16
 loc 0
 lal 20
 sar 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 8
 loc 1
 loc 0
 lae words
 cal $shift
 asp 16
 loc 4
 loc 3
 loc 0
 lae words
 loc 1
 loc 3
 loc 0
 lae bytes
 cal $copy
 asp 32
 loc 8
 loc 1
 loc 0
 lae words
 cal $first
 asp 16
 lfr 8
 sbi 4
 cal $fixed
 lfr 4
 adi 4
 ret 4
 end
