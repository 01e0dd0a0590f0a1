; A chain of static links is followed once.
;
;     f():
;         return x + y + z, two levels out
;     middle():
;         return f()
;     main():
;         x = 1; y = 2; z = 4; show(middle())
;
; run: -CS -m powerpc
; in: f
; remark: load reused
 mes 2,4,4

 exp $f
 pro $f,0
 lxl 2
 adp -4
 loi 4
 lxl 2
 adp -8
 loi 4
 adi 4
 lxl 2
 adp -12
 loi 4
 adi 4
 ret 4
 end

 exp $middle
 pro $middle,0
 lxl 0
 cal $f
 asp 4
 lfr 4
 ret 4
 end

 exp $main
 pro $main,12
 loc 1
 stl -4
 loc 2
 stl -8
 loc 4
 stl -12
 lxl 0
 cal $middle
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
