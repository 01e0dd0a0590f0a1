; A loop whose limit lies beyond its array goes on into the next object. One that stops at the end does not.
; run: -O4 -m i386
; remark: data removed: apart
; lacks: ^apart
 mes 2,4,4
a1
 con 1,1
a2
 con 2,2
b1
 con 1,1
b2
 con 2,2
full
 con 3,3
apart
 con 8,9

 exp $main
 pro $main,8
 mes 3,-4,4,2,5
 mes 3,-8,4,0,5
 zrl -8
1
 lol -8
 loc 3
 bge *2
 loc 0
 lae a1
 lol -8
 loc 4
 mli 4
 ads 4
 sti 4
 inl -8
 bra *1
2
 loe a2
 cal $show
 asp 4
 lae b1
 stl -4
3
 loc 0
 sil -4
 lol -4
 adp 4
 stl -4
 lol -4
 lae b1+12
 cmp
 zlt *3
 loe b2
 cal $show
 asp 4
 zrl -8
4
 lol -8
 loc 2
 bge *5
 loc 0
 lae full
 lol -8
 loc 4
 mli 4
 ads 4
 sti 4
 inl -8
 bra *4
5
 loe full
 loe apart
 adi 4
 ret 4
 end
