; A load stays if a store may change it, if its pointer may be bad where the loop skips it, or if it is volatile.
;
;     volatile int port = 1;
;     int plain(int n, int *p) { int s = 0; while (n-- > 0) s += *p ^ n; return s; }
;     void aliased(int n, int *p, int *q) { while (n-- > 0) q[n] = *p + 1; }
;     int skipped(int n, int *p) { int s = 0; while (n-- > 0) if (n > 9) s += *p ^ n; return s; }
;     int device(int n) { int s = 0; while (n-- > 0) s += port ^ n; return s; }
;     int main(void)
;     {
;         static int a[4] = {1, 2, 3, 4};
;         aliased(4, a + 2, a); show(plain(5, a)); show(skipped(5, 0)); show(device(3));
;         return 0;
;     }
;
; run: -SR -m powerpc
; remark: plain.*load hoisted
; no-remark: (aliased|skipped|device).*(load hoisted|memory kept)
 mes 2,4,4
port
 con 1

 exp $plain
 pro $plain,4
 mes 3,4,4,2,1
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
4
 lol 0
 dup 4
 dec
 stl 0
 zle *3
 lil 4
 lol 0
 xor 4
 lol -4
 adi 4
 stl -4
 bra *4
3
 lol -4
 ret 4
 end 4

 exp $aliased
 pro $aliased,0
 mes 3,8,4,2,1
 mes 3,4,4,2,1
 mes 3,0,4,0,1
 mes 3
4
 lol 0
 dup 4
 dec
 stl 0
 zle *1
 lil 4
 inc
 lol 8
 lol 0
 loc 2
 sli 4
 ads 4
 sti 4
 bra *4
1
 ret 0
 end 0

 exp $skipped
 pro $skipped,4
 mes 3,4,4,2,1
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
4
 lol 0
 dup 4
 dec
 stl 0
 zle *3
 lol 0
 loc 9
 ble *4
 lil 4
 lol 0
 xor 4
 lol -4
 adi 4
 stl -4
 bra *4
3
 lol -4
 ret 4
 end 4

 exp $device
 pro $device,4
 mes 3,0,4,0,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
4
 lol 0
 dup 4
 dec
 stl 0
 zle *3
 loe port
 nop
 lol 0
 xor 4
 lol -4
 adi 4
 stl -4
 bra *4
3
 lol -4
 ret 4
 end 4

 exp $main
 pro $main,0
 mes 3
.1
 con 1
 con 2
 con 3
 con 4
 lae .1
 lae .1+8
 loc 4
 cal $aliased
 asp 12
 lae .1
 loc 5
 cal $plain
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 0
 loc 5
 cal $skipped
 asp 8
 lfr 4
 cal $show
 asp 4
 loc 3
 cal $device
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
