; An access before the first block of bss, or after the last, may be to its one neighbour. It is not run.
; run: -O4 -m i386
; in: f
; has: loe second
; has: loe third
 mes 2,4,4
first
 bss 4,0,1
second
 bss 4,0,1
third
 bss 4,0,1
fourth
 bss 4,0,1

 exp $f
 pro $f,0
 loc 1
 ste second
 loc 2
 ste third
 loc 3
 ste first-4
 loc 4
 ste fourth+4
 loe second
 loe third
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 lpi $f
 cal $ignore
 asp 4
 loc 0
 ret 4
 end
 pro $ignore,0
 lol 0
 ste kept
 ret 0
 end
 exa kept
