; mcg turns round two words that it pops as one value, so arguments that the caller keeps are saved one by one.
; run: -O0 -m mips
; in: main
; lacks: sdl
; run: -O0 -m powerpc
; in: main
; has: sdl

 mes 2,4,4
 exp $overwrite
 pro $overwrite,0
 loc 3
 lal 0
 loe offset
 ads 4
 sti 4
 ret 0
 end
 exa offset
offset
 con 4

 exp $main
 pro $main,0
 loc 1
 loc 2
 cal $overwrite
 cal $show
 asp 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
