; Tails are equal though their temporaries have other names, also one that is assigned above the tail.
; run: -CJ -m i386
; remark: tails merged
; in: f
; count: 1 loc 77

 mes 2,4,4
 exa x
x
 bss 4,0,1
 exa y
y
 bss 4,0,1

 exp $f
 pro $f,16
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3,-8,4,0,1
 mes 3,-12,4,0,1
 mes 3,-16,4,0,1
 lol 0
 zeq *1
 loe x
 stl -4
 loc 1
 cal $show
 asp 4
 lol 0
 loc 77
 adi 4
 stl -8
 lol -8
 cal $show
 asp 4
 lol -4
 lol -8
 mli 4
 cal $show
 asp 4
 bra *2
1
 loe y
 stl -12
 loc 2
 cal $show
 asp 4
 lol 0
 loc 77
 adi 4
 stl -16
 lol -16
 cal $show
 asp 4
 lol -12
 lol -16
 mli 4
 cal $show
 asp 4
2
 ret 0
 end

 exp $main
 pro $main,0
 ine y
 loc 0
 cal $f
 asp 4
 loc 1
 cal $f
 asp 4
 loc 0
 ret 4
 end
