; Blocks of bss may be laid out backwards, so an access past the end of one may be to either neighbour.
; run: -O4 -m i386
; has: loe before
; has: loe after
; lacks: loe apart
 mes 2,4,4
apart
 bss 8,0,1
wall
 bss 64,0,1
before
 bss 4,0,1
middle
 bss 4,0,1
after
 bss 4,0,1

 exp $main
 pro $main,0
 loc 1
 ste before
 loc 2
 ste after
 loc 3
 ste apart
 loc 4
 ste middle+4
 loe before
 loe after
 adi 4
 loe apart
 adi 4
 ret 4
 end
