; A nested procedure is inlined, and the outer scalar that it shares becomes a variable beside a bounded array.
;
;     outer(k): n = 0; put(k); return a[1] + n
;         put(x): n = n + 1; a[n] = x
;
; run: -IL -s0 -m i386
; remark: outer.*local promoted: 4 bytes at -4
; lacks: lxl|lxa|put
 mes 2,4,4
 mes 4,1,'x.p\000'
.1
 rom 1,3,4

 inp $put
 pro $put,0
 mes 3,4,4,0,1
 mes 9,8
 lxl 1
 lof -4
 inc
 lxl 1
 stf -4
 lol 4
 lxl 1
 adp -20
 lxl 1
 lof -4
 lae .1
 sar 4
 ret 0
 end

 exp $outer
 pro $outer,20
 mes 3,0,4,0,1
 mes 9,4
 zrl -4
 lol 0
 lxl 0
 cal $put
 asp 8
 lal -20
 loc 1
 lae .1
 lar 4
 lol -4
 adi 4
 ret 4
 end

 exp $main
 pro $main,0
 loc 8
 cal $outer
 asp 4
 lfr 4
 ret 4
 end
