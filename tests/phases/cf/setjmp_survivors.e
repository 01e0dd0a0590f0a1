; A caller of setjmp is lifted. What it changes after setjmp and reads after longjmp stays in memory; the rest become
; variables, and come back as they were. All registers are saved, by mes 11 or by claiming each.
;
;     guarded(n): kept = n * 11; tries = 0
;                 if (setjmp(place)) show(kept + tries + n)
;                 if (++tries < 3) { for (i = sum = 0; i < n; i++) sum += i * kept; n++; longjmp(place, sum) }
;
; run: -O0 -m i386
; no-remark: passed through
; in: guarded
; shows: = landing .*__setjmp
; has: mes 11
; run: -O4 -m i386
; in: guarded
; lacks: mes 11
; count: 2 mes 3,
; run: -O4 -m powerpc
; in: guarded
; count: 37 mes 3,
; run: -O4 -m mips
; in: guarded
; has: mes 11
 mes 2,4,4
place
 bss 128,0,1

 exp $guarded
 pro $guarded,16
 mes 11
.1
 rom *1
 lol 0
 loc 11
 mli 4
 stl -4
 zrl -8
 loe .1
 loc 0
 lae place
 cal $__setjmp
1
 asp 12
 lfr 4
 zeq *2
 lol -4
 lol -8
 adi 4
 lol 0
 adi 4
 cal $show
 asp 4
2
 inl -8
 lol -8
 loc 3
 bge *5
 zrl -12
 zrl -16
3
 lol -12
 lol 0
 bge *4
 lol -12
 lol -4
 mli 4
 lol -16
 adi 4
 stl -16
 inl -12
 bra *3
4
 inl 0
 lol -16
 lae place
 cal $longjmp
 asp 8
5
 ret 0
 end

 exp $main
 pro $main,0
 loc 3
 cal $guarded
 asp 4
 loc 0
 ret 4
 end
