; After `*p <<= 1` as one instruction, the i386's back end would go on using a local that p points to. The update is
; split, but only where a pointer could reach the frame.
; run: -O0 -m i386
; in: exposed
; has: ciu
; in: plain
; lacks: ciu

 mes 2,4,4
where
 con 0
 exp $exposed
 pro $exposed,8
 mes 3,-8,4,2,4
 loc 3
 stl -4
 lal -4
 ste where
 loe where
 stl -8
 lil -8
 loc 1
 sli 4
 sil -8
 lol -4
 ret 4
 end

 exp $plain
 pro $plain,0
 mes 3,0,4,2,2
 lil 0
 loc 1
 sli 4
 sil 0
 ret 0
 end

 exp $main
 pro $main,0
 cal $exposed
 lfr 4
 dup 4
 ste where
 cal $show
 asp 4
 lae where
 cal $plain
 asp 4
 loe where
 cal $show
 asp 4
 loc 0
 ret 4
 end
