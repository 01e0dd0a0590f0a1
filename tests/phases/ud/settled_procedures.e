; A second UD before SR passes over what is as the first left it, but not over what IL has changed in between.
; run: -UD -IL -UD -SR -m i386 --no-inline=untouched
; remark: untouched: procedure not looked at again
; no-remark: main: procedure not looked at again
; in: main
; has: loc 42
; After SR it has other work to do.
; run: -UD -SR -UD -m i386
; no-remark: procedure not looked at again
 mes 2,4,4
 inp $twice
 pro $twice,0
 lol 0
 lol 0
 adi 4
 ret 4
 end 0
 exp $untouched
 pro $untouched,0
 lol 0
 cal $show
 asp 4
 ret 0
 end 0
 exp $main
 pro $main,0
 loc 21
 cal $twice
 asp 4
 lfr 4
 cal $untouched
 asp 4
 loc 0
 ret 4
 end 0
