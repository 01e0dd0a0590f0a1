; The test that ends a branching recursion moves to its calls, once only.
;
;     walk(n): if (n > 0) { walk(n - 1); walk(n - 2); show(n) }
;
; run: -IL -s100 -m i386
; remark: early return inlined
; in: walk
; count: 3 (zle|zgt) .*
; run: -IL -IL -IL -s900 -m i386
; in: walk
; count: 2 cal .walk
 mes 2,4,4
 exp $walk
 pro $walk,0
 mes 3,0,4,0,1
 lol 0
 zle *1
 lol 0
 dec
 cal $walk
 asp 4
 lol 0
 loc 2
 sbi 4
 cal $walk
 asp 4
 lol 0
 cal $show
 asp 4
1
 ret 0
 end

 exp $main
 pro $main,0
 loc 7
 cal $walk
 asp 4
 loc 0
 ret 4
 end
