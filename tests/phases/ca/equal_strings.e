; Equal strings are stored once, unless one may be written, or their addresses are compared.
;
;     static int first(const char *s) { return *s; }
;     static void capitalize(char *s, int really) { if (really) *s -= 32; }
;     static int is_same(const char *a, const char *b) { return a == b; }
;     int main(void)
;     {
;         capitalize("written", 0);
;         return first("read") - first("read") + first("written") + is_same("compared", "compared");
;     }
;
; run: -O2 -m i386
; remark: equal constant shared
; count: 1 rom .read
; count: 2 rom .written
; count: 2 rom .compared
 mes 2,4,4

 pro $first,0
 mes 3,0,4,2,1
 lol 0
 loi 1
 loc 1
 loc 4
 cii
 ret 4
 end 0

 pro $capitalize,0
 mes 3,4,4,0,1
 mes 3,0,4,2,2
 lol 4
 zeq *1
 lol 0
 loi 1
 loc 1
 loc 4
 cii
 loc 32
 sbi 4
 lol 0
 sti 1
1
 ret 0
 end 0

 pro $is_same,0
 mes 3,4,4,2,1
 mes 3,0,4,2,1
 lol 0
 lol 4
 cms 4
 teq
 ret 4
 end 0

 exp $main
 pro $main,0
 loc 0
 ina .1
 lae .1
 cal $capitalize
 asp 8
 ina .2
 lae .2
 cal $first
 asp 4
 lfr 4
 ina .3
 lae .3
 cal $first
 asp 4
 lfr 4
 sbi 4
 ina .4
 lae .4
 cal $first
 asp 4
 lfr 4
 adi 4
 ina .6
 lae .6
 ina .5
 lae .5
 cal $is_same
 asp 8
 lfr 4
 adi 4
 ret 4
 end 0
.6
 rom 'compared\000'
.5
 rom 'compared\000'
.4
 rom 'written\000'
.3
 rom 'read\000'
.2
 rom 'read\000'
.1
 rom 'written\000'
 mes 4,8,'test.c\000'
