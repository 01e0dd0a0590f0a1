; Modula-2 cannot mark what a handler writes, so every load of it is volatile.
;
;     MODULE test;
;     FROM SYSTEM IMPORT WORD;
;     FROM Traps IMPORT TrapHandler, InstallTrapHandler;
;     VAR rang, other: BOOLEAN; old: TrapHandler;
;     PROCEDURE Ring(trap: INTEGER); BEGIN rang := TRUE END Ring;
;     BEGIN
;         rang := FALSE; other := FALSE;
;         old := InstallTrapHandler(Ring);
;         IF rang OR other THEN HALT END
;     END test.
;
; run: -O0 -m i386
; in: __M2M_
; shows: volatile .*rang
; hides: volatile .*other
 mes 2,4,4
 mes 4,10,'test.mod\000'
__M2M__rang
 bss 4,0,0
__M2M__other
 bss 4,0,0
__M2M__old
 bss 4,0,0

 pro $_1_Ring,0
 mes 3,0,4,0,0
.1
 rom 'test.mod\000'
 fil .1
 lin 5
 loc 1
 lae __M2M__rang
 sti 1
 ret 0
 end 0

 exp $__M2M_
 pro $__M2M_,0
 cal $killbss
 cal $_Traps_
 fil .1
 lin 7
 loc 0
 lae __M2M__rang
 sti 1
 loc 0
 lae __M2M__other
 sti 1
 lni
 lpi $_1_Ring
 cal $_Traps__InstallTrapHandler
 asp 4
 lfr 4
 fil .1
 lin 8
 ste __M2M__old
 lni
 lae __M2M__rang
 loi 1
 zne *3
 lae __M2M__other
 loi 1
 zeq *1
3
 lin 9
 cal $halt
1
 ret 0
 end 0
