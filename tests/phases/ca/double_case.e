; The 8086's csa ignores the high word, so it would take 65541 for 5. An index that is out of range becomes all ones.
; run: -O0 -m i86
; in: choose
; has: csa 4
; has: cmu 4
; has: ior 4

 mes 2,2,2
 exp $choose
 pro $choose,0
.1
 rom *3,10I4
 rom 3I4,*1,5I4,*2,7I4,*1,9I4,*2,11I4,*1,13I4,*2,15I4,*1,17I4,*2,19I4,*1,20I4,*2
 ldl 0
 lae .1
 csb 4
1
 loc 1
 cal $show
 asp 2
 ret 0
2
 loc 2
 cal $show
 asp 2
 ret 0
3
 loc 3
 cal $show
 asp 2
 ret 0
 end

 exp $main
 pro $main,0
 ldc 2
 cal $choose
 asp 4
 ldc 3
 cal $choose
 asp 4
 ldc 5
 cal $choose
 asp 4
 ldc 20
 cal $choose
 asp 4
 ldc 21
 cal $choose
 asp 4
 ldc 65541
 cal $choose
 asp 4
 loc 0
 ret 2
 end
