; A recursion with no early return that could be repeated is inlined one level deep, each copy with its own locals.
;
;     walk(n): mine = n; show(0); if (n) { walk(n - 1); show(mine) }
;
; run: -IL -IL -IL -s900 -m i386
; in: walk
; count: 1 cal .walk
; count: 4 cal .show
 mes 2,4,4
 exp $walk
 pro $walk,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 lol 0
 stl -4
 loc 0
 cal $show
 asp 4
 lol 0
 zeq *1
 lol 0
 dec
 cal $walk
 asp 4
 lol -4
 cal $show
 asp 4
1
 ret 0
 end

 exp $main
 pro $main,0
 loc 9
 cal $walk
 asp 4
 loc 0
 ret 4
 end
