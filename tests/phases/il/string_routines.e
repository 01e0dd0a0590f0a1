; A string routine is replaced by ego's own where it is hot, or where ACK's then leaves the link.
;
;     main(): for (n = 0; n < 40; n++) { memset(line, 'x', n); show(line[n - 1]); } show(strlen(line));
;
; run: -IL -m i386 -s900
; remark: string routine replaced: memset
; lacks: cal .memset
; has: cal .strlen
; run: -IL -m i386 -S
; no-remark: string routine replaced
; run: -IL -m i386 -S --linked --library-uses=main,memset --foreign=show
; remark: string routine replaced: strlen
; has: cal .memset
; run: -IL -m i386 -s900 --linked --library-uses=main --foreign=show,memset
; has: cal .memset
 mes 2,4,4
line
 bss 48,0,1

 exp $main
 pro $main,4
 mes 3,-4,4,1,5
 zrl -4
1
 lol -4
 loc 120
 lae line+1
 cal $memset
 asp 12
 lae line
 lol -4
 ads 4
 loi 1
 cal $show
 asp 4
 inl -4
 lol -4
 loc 40
 blt *1
 lae line+1
 cal $strlen
 asp 4
 lfr 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
