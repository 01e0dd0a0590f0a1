; A call that only reads is made once, unless what it reads has changed.
;
;     scaled(x): return x * scale
;     f(x): s = scaled(x); other = s; return s + scaled(x)
;     g(x): s = scaled(x); scale = s; return s + scaled(x)
;     main(): show(f(3)); show(g(3))
;
; run: -CS -m powerpc
; in: f
; remark: call reused
; count: 1 cal .scaled
; in: g
; count: 2 cal .scaled
; run: -CS -m i386
; in: f
; remark: call reused
; count: 1 cal .scaled
; in: g
; count: 2 cal .scaled
 mes 2,4,4
 exa scale
scale
 con 5
 exa other
other
 con 0

 exp $scaled
 pro $scaled,0
 mes 3,0,4,0,1
 lol 0
 loe scale
 mli 4
 ret 4
 end

 exp $f
 pro $f,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 lol 0
 cal $scaled
 asp 4
 lfr 4
 stl -4
 lol -4
 ste other
 lol -4
 lol 0
 cal $scaled
 asp 4
 lfr 4
 adi 4
 ret 4
 end

 exp $g
 pro $g,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 lol 0
 cal $scaled
 asp 4
 lfr 4
 stl -4
 lol -4
 ste scale
 lol -4
 lol 0
 cal $scaled
 asp 4
 lfr 4
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 3
 cal $f
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 3
 cal $g
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
