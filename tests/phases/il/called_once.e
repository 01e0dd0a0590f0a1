; A procedure that is called once is inlined whatever its size, unless other modules may need it too.
;
; run: -IL -S -m i386
; remark: inside is called once
; lacks: inside
; has: cal .outside
; run: -IL -S -a -m i386
; lacks: outside
 mes 2,4,4
 inp $inside
 pro $inside,0
 mes 3,0,4,0,1
 lol 0
 cal $show
 asp 4
 lol 0
 loc 3
 mli 4
 cal $show
 asp 4
 lol 0
 loc 5
 adi 4
 cal $show
 asp 4
 lol 0
 loc 7
 xor 4
 cal $show
 asp 4
 lol 0
 loc 9
 and 4
 cal $show
 asp 4
 ret 0
 end

 exp $outside
 pro $outside,0
 mes 3,0,4,0,1
 lol 0
 cal $show
 asp 4
 lol 0
 loc 3
 mli 4
 cal $show
 asp 4
 lol 0
 loc 5
 adi 4
 cal $show
 asp 4
 lol 0
 loc 7
 xor 4
 cal $show
 asp 4
 lol 0
 loc 9
 and 4
 cal $show
 asp 4
 ret 0
 end

 exp $main
 pro $main,0
 loc 1
 cal $inside
 asp 4
 loc 2
 cal $outside
 asp 4
 loc 0
 ret 4
 end
