; Once the link is seen, only what other objects mention stays external. Under -a, what the libraries may use stays too.
;
;     int limit = 20, ticks;
;     char *optarg;
;     void tick(void) { ticks++; }
;     int unused(void) { return 1; }
;     int twice(int n) { return 2 * n; }
;     int main(void) { return twice(limit) + (optarg != 0); }
;
; run: -O4 -m i386 --linked --export=tick --library-uses=optarg
; has: exp \$tick
; has: exa optarg
; lacks: \$(twice|unused)
; lacks: limit
; run: -O4 -m i386 -a --export=tick
; has: exp \$tick
; has: exa optarg
; lacks: \$unused
; run: -O4 -m i386
; has: exp \$unused
; has: exa limit
 mes 2,4,4
 exa limit
limit
 con 20

 exp $tick
 pro $tick,0
 ine ticks
 ret 0
 end 0

 exp $unused
 pro $unused,0
 loc 1
 ret 4
 end 0

 exp $twice
 pro $twice,0
 mes 3,0,4,0,1
 lol 0
 loc 1
 sli 4
 ret 4
 end 0

 exp $main
 pro $main,0
 loe limit
 cal $twice
 asp 4
 lfr 4
 loe optarg
 tne
 adi 4
 ret 4
 end 0
 exa optarg
optarg
 bss 4,0,1
 exa ticks
ticks
 bss 4,0,1
 mes 4,6,'test.c\000'
