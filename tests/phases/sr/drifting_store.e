; Stores that start beyond a field and move away leave it invariant. Those that move towards it do not.
;
;     void away(int *v) { int i; for (i = 1; i <= v[0]; i++) v[i] = i * 2; }
;     void towards(int *v) { int i; for (i = 0; i < v[3]; i++) v[i] = 5; }
;     int main(void) { static int v[9] = {8}; away(v); show(v[8]); towards(v); show(v[4]); show(v[5]); return 0; }
;
; run: -SR -m powerpc
; remark: away.*load hoisted
; no-remark: towards.*load hoisted
 mes 2,4,4

 exp $away
 pro $away,4
 mes 3,0,4,2,1
 mes 3,-4,4,0,1
 mes 3
 loc 1
 stl -4
6
 lil 0
 lol -4
 blt *1
 lol -4
 loc 1
 sli 4
 lol 0
 lol -4
 loc 2
 sli 4
 ads 4
 sti 4
 inl -4
 bra *6
1
 ret 0
 end 4

 exp $towards
 pro $towards,4
 mes 3,0,4,2,1
 mes 3,-4,4,0,1
 mes 3
 zrl -4
6
 lol 0
 lof 12
 lol -4
 ble *1
 loc 5
 lol 0
 lol -4
 loc 2
 sli 4
 ads 4
 sti 4
 inl -4
 bra *6
1
 ret 0
 end 4

 exp $main
 pro $main,0
 mes 3
.1
 con 8
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 con 0
 lae .1
 cal $away
 asp 4
 loe .1+32
 cal $show
 asp 4
 lae .1
 cal $towards
 asp 4
 loe .1+16
 cal $show
 asp 4
 loe .1+20
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
