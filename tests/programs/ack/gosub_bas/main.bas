5 REM A subroutine changes what a loop and a function use.
10 DIM A(10)
20 DEF FNS(X)=X*X+B
30 B=2
40 FOR I=1 TO 10: A(I)=I: GOSUB 200: NEXT I
50 ON B-11 GOTO 60,70
60 PRINT "sixty"
70 V$="ab": U$=V$+"cd": SWAP V$,U$: PRINT V$;U$;LEN(V$)
80 I%=3: WHILE I%>0: PRINT FNS(I%): I%=I%-1: WEND
90 END
200 B=B+1: T=T+A(I)*B: PRINT T: RETURN
