; Values are popped in other pieces than they were pushed in.
; run: -O0 -m i386
; no-remark: passed through
; in: joined
; shows: return pair\(2, 1\)
; in: split
; shows: return \[table\+4\] - \[table\]
 mes 2,4,4
table
 con 1,20,300,4000,5,6,7,8,9,10

 pro $joined,0
 loc 1
 loc 2
 ret 8
 end

 pro $split,0
 lde table
 sbi 4
 ret 4
 end

 exp $main
 pro $main,0
 cal $joined
 lfr 8
 sbi 4
 cal $show
 asp 4
 cal $split
 lfr 4
 cal $show
 asp 4
 loc 1
 loc 2
 loc 3
 loc 4
 loc 5
 loc 6
 loc 7
 loc 8
 loc 9
 loe table
 lae table
 sti 40
 lae table
 loi 40
 asp 32
 dup 8
 sbi 4
 mli 4
 adi 4
 cal $show
 asp 4
 zer 16
 adi 4
 adi 4
 adi 4
 cal $show
 asp 4
 loc 0
 ret 4
 end
