; Pointers that are loaded from memory lead to different fields, or to different tables.
;
;     struct cell { int key, count; };
;     static struct cell a[2] = {{70, 1}, {140, 2}}, b[2];
;     static struct cell *first = a, *second = a + 1, *spare = b;
;     static int other_field(struct cell *p, struct cell *q) { q->count = p->key / 7; return p->key / 7; }
;     static int other_table(struct cell *p, struct cell *q) { q->key = p->key / 7; return p->key / 7; }
;     static int same_field(struct cell *p, struct cell *q) { q->key = p->key / 7; return p->key / 7; }
;     int main(void)
;     {
;         return other_field(first, second) + other_table(first, spare) + same_field(first, first);
;     }
;
; run: -CS -m powerpc
; in: other_field
; count: 1 dvi 4
; in: other_table
; count: 1 dvi 4
; in: same_field
; count: 2 dvi 4
 mes 2,4,4
a
 con 70
 con 1
 con 140
 con 2
first
 con a
second
 con a+8
spare
 ina b
 con b

 pro $other_field,0
 mes 3,4,4,2,1
 mes 3,0,4,2,2
 lil 0
 loc 7
 dvi 4
 lol 4
 stf 4
 lil 0
 loc 7
 dvi 4
 ret 4
 end 0

 pro $other_table,0
 mes 3,4,4,2,1
 mes 3,0,4,2,2
 lil 0
 loc 7
 dvi 4
 sil 4
 lil 0
 loc 7
 dvi 4
 ret 4
 end 0

 pro $same_field,0
 mes 3,4,4,2,1
 mes 3,0,4,2,2
 lil 0
 loc 7
 dvi 4
 sil 4
 lil 0
 loc 7
 dvi 4
 ret 4
 end 0

 exp $main
 pro $main,0
 loe second
 loe first
 cal $other_field
 asp 8
 lfr 4
 loe spare
 loe first
 cal $other_table
 asp 8
 lfr 4
 adi 4
 loe first
 dup 4
 cal $same_field
 asp 8
 lfr 4
 adi 4
 ret 4
 end 0
b
 bss 16,0,1
 mes 4,10,'test.c\000'
