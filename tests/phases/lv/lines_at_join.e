; Where paths bring different lines to a trap, each keeps its lin.
; run: -LV -m i386
; has: lin 3
; has: lin 5
; hides: at line
 mes 2,4,4
name
 rom 'join.p\000'
 exa g
g
 con 0

 exp $main
 pro $main,0
 fil name
 lin 3
 loe g
 zeq *1
 lin 5
 ine g
1
 loe g
 zne *2
 loc 1
 trp
2
 lin 9
 loc 0
 ret 4
 end
