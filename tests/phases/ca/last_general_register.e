; The 68020's system calls spoil its last general register, so a procedure that writes keeps nothing there meanwhile.
;
;     #define LOOP(step) { int a = n, b = 1, c = 2, d = 3, e = 4; do { step; b += a * c; c ^= b * d; d += c * e; e *= a + b; } while (--a); return b + c + d + e; }
;     int quiet(int n) LOOP(0)
;     int writing(int n) LOOP(write(1, ".", 1))
;     int main(void) { show(quiet(3)); show(writing(3)); return 0; }
;
; run: -RA -m m68020
; in: quiet
; count: 5 mes 3,-?[0-9]+,4,0,
; in: writing
; count: 4 mes 3,-?[0-9]+,4,0,[1-9]
; run: -O2 -m m68020
; in: quiet
; count: 6 mes 3,-?[0-9]+,4,0,[1-9]
; in: writing
; count: 4 mes 3,-?[0-9]+,4,0,[1-9]
 mes 2,4,4

 exp $quiet
 pro $quiet,20
 mes 3,0,4,0,1
 mes 3,-20,4,0,5
 mes 3,-16,4,0,5
 mes 3,-12,4,0,6
 mes 3,-8,4,0,6
 mes 3,-4,4,0,6
 lol 0
 stl -4
 loc 1
 stl -8
 loc 2
 stl -12
 loc 3
 stl -16
 loc 4
 stl -20
5
 lol -4
 lol -12
 mli 4
 lol -8
 adi 4
 stl -8
 lol -8
 lol -16
 mli 4
 lol -12
 xor 4
 stl -12
 lol -12
 lol -20
 mli 4
 lol -16
 adi 4
 stl -16
 lol -4
 lol -8
 adi 4
 lol -20
 mli 4
 stl -20
 del -4
 lol -4
 zne *5
 lol -8
 lol -12
 adi 4
 lol -16
 adi 4
 lol -20
 adi 4
 ret 4
 end 20

 exp $writing
 pro $writing,20
 mes 3,0,4,0,1
 mes 3,-20,4,0,5
 mes 3,-16,4,0,5
 mes 3,-12,4,0,6
 mes 3,-8,4,0,6
 mes 3,-4,4,0,6
 lol 0
 stl -4
 loc 1
 stl -8
 loc 2
 stl -12
 loc 3
 stl -16
 loc 4
 stl -20
5
 loc 1
 ina .1
 lae .1
 loc 1
 cal $write
 asp 12
 lol -4
 lol -12
 mli 4
 lol -8
 adi 4
 stl -8
 lol -8
 lol -16
 mli 4
 lol -12
 xor 4
 stl -12
 lol -12
 lol -20
 mli 4
 lol -16
 adi 4
 stl -16
 lol -4
 lol -8
 adi 4
 lol -20
 mli 4
 stl -20
 del -4
 lol -4
 zne *5
 lol -8
 lol -12
 adi 4
 lol -16
 adi 4
 lol -20
 adi 4
 ret 4
 end 20
.1
 rom '.\000'

 exp $main
 pro $main,0
 loc 3
 cal $quiet
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 3
 cal $writing
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end 0
