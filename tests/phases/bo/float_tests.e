; x >= y && x <= y is not x == y: the PowerPC lets a NaN pass both tests.
; run: -BO -m m68020
; no-remark: range tests merged
; count: 2 cmf 8
 mes 2,4,4
 exp $f
 pro $f,0
 mes 3,0,8,3,1
 mes 3,8,8,3,1
 ldl 0
 ldl 8
 cmf 8
 zlt *1
 ldl 0
 ldl 8
 cmf 8
 zgt *1
 loc 1
 cal $show
 asp 4
1
 ret 0
 end

 exp $main
 pro $main,0
 zrf 8
 zrf 8
 cal $f
 asp 16
 loc 0
 ret 4
 end
