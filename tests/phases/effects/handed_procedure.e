; A module that may be the program's own may keep the procedure that it is handed, and call it from another routine.
;
;     MODULE test;
;     FROM SYSTEM IMPORT ADDRESS;
;     FROM random IMPORT StartSeed, Random;
;     VAR n, r: CARDINAL;
;     PROCEDURE Tick; BEGIN n := 9 END Tick;
;     VAR p: PROC;
;     BEGIN
;         IF r = 12345 THEN
;             p := Tick; StartSeed(CARDINAL(p));
;             n := 1; r := Random(); r := n
;         END
;     END test.
;
; run: -UD -CS -m powerpc
; in: __M2M_
; has: loe __M2M__n
; run: -UD -CS -m powerpc --linked
; in: __M2M_
; lacks: loe __M2M__n
 mes 2,4,4
 mes 4,12,'test.mod\000'
__M2M__n
 bss 4,0,0
__M2M__r
 bss 4,0,0

 pro $_1_Tick,0
.1
 rom 'test.mod\000'
 fil .1
 lin 5
 loc 9
 ste __M2M__n
 ret 0
 end 0
__M2M__p
 bss 4,0,0

 exp $__M2M_
 pro $__M2M_,0
 cal $killbss
 fil .1
 lin 8
 loe __M2M__r
 loc 12345
 bne *1
 lni
 lpi $_1_Tick
 dup 4
 ste __M2M__p
 cal $_random__StartSeed
 asp 4
 fil .1
 lin 10
 loc 1
 ste __M2M__n
 cal $_random__Random
 lfr 4
 fil .1
 lin 10
 ste __M2M__r
 loe __M2M__n
 ste __M2M__r
1
 ret 0
 end 0
