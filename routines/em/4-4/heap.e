; Made from routines/heap.c by tools/compile-routines.
 mes 2,4,4
anchor
 con anchor
 con 0U4
rover
 con anchor
 pro $grow_heap,4
 mes 3,0,4,0,5
 mes 3,-4,4,2,3
 mes 3
 mes 14,1,4,1
 mes 9,4
 lol 0
 loc 512
 cmu 4
 zge *4
 loc 512
 stl 0
4
 lol 0
 loc 2147483647
 cmu 4
 zgt *6
 lol 0
 loc 4
 loc 4
 cui
 cal $sbrk
 asp 4
 lfr 4
 dup 4
 stl -4
 loc -1
 bne *7
6
 loc 0
 bra *1
7
 lol 0
 lol -4
 stf 4
 lol -4
1
 ret 4
 end 4
 exp $own_free
 pro $own_free,12
 mes 3,0,4,2,2
 mes 3,-12,4,2,11
 mes 3,-8,4,2,12
 mes 3,-4,4,2,14
 mes 3
 mes 14,15,4,1
 mes 9,4
 lol 0
 adp -8
 stl -4
 lol 0
 zeq *1
 loe rover
 stl -12
9
 lol -12
 stl -8
 lil -8
 stl -12
 lol -8
 lol -12
 cmp
 zge *14
 lol -8
 lol -4
 cmp
 zge *17
 lol -4
 lol -12
 cmp
 zge *17
 loc 1
 bra *15
17
 loc 0
 bra *15
14
 lol -8
 lol -4
 cmp
 zlt *22
 lol -4
 lol -12
 cmp
 zge *21
22
 loc 1
 bra *15
21
 loc 0
15
 zeq *9
 lol -4
 lol -4
 lof 4
 ads 4
 lol -12
 bne *25
 lol -12
 lof 4
 lol -4
 lof 4
 adu 4
 lol -4
 stf 4
 lil -12
 stl -12
25
 lol -8
 lol -8
 lof 4
 ads 4
 lol -4
 bne *28
 lol -4
 lof 4
 lol -8
 lof 4
 adu 4
 lol -8
 stf 4
 lol -8
 stl -4
 bra *29
28
 lol -4
 sil -8
29
 lol -12
 sil -4
 lol -8
 ste rover
1
 ret 0
 end 12
 pro $take_from_ring,8
 mes 3,0,4,0,4
 mes 3,-8,4,2,14
 mes 3,-4,4,2,6
 mes 3
 mes 14,1,4,1
 mes 9,4
 loe rover
 stl -4
4
 lil -4
 dup 4
 stl -8
 lof 4
 lol 0
 cmu 4
 zge *3
 lol -8
 stl -4
 lol -8
 loe rover
 bne *4
 lol 0
 cal $grow_heap
 asp 4
 lfr 4
 dup 4
 stl -8
 zne *10
 loc 0
 bra *1
10
 lol -8
 adp 8
 cal $own_free
 asp 4
 loe rover
 stl -4
 bra *4
3
 lol -4
 ste rover
 lol -8
 lof 4
 lol 0
 sbu 4
 lol -8
 stf 4
 lol -8
 lof 4
 zne *13
 lil -8
 sil -4
13
 lol -8
 lol -8
 lof 4
 ads 4
 stl -8
 lol 0
 lol -8
 stf 4
 lol -8
 adp 8
1
 ret 4
 end 8
 pro $take_for_good,4
 mes 3,0,4,0,5
 mes 3,-4,4,2,6
 mes 3
 mes 14,1,4,1
 mes 9,4
 lol 0
 ina unused_bytes
 loe unused_bytes
 cmu 4
 zle *4
 lol 0
 cal $grow_heap
 asp 4
 lfr 4
 stl -4
 lol -4
 zne *7
 loc 0
 bra *1
7
 ina unused
 loe unused
 loe unused_bytes
 ads 4
 lol -4
 beq *10
 lol -4
 ste unused
 zre unused_bytes
10
 lol -4
 lof 4
 loe unused_bytes
 adu 4
 ste unused_bytes
 loc 0
 lol -4
 stf 4
4
 loe unused_bytes
 lol 0
 sbu 4
 ste unused_bytes
 loe unused
 lol 0
 ads 4
 dup 4
 ste unused
 lol 0
 ngi 4
 ads 4
1
 ret 4
 end 4
 exp $own_malloc
 pro $own_malloc,4
 mes 3,0,4,0,2
 mes 3,-4,4,0,4
 mes 3
 mes 14,1,4,1
 mes 9,4
 lol 0
 loc 15
 adu 4
 loc -8
 and 4
 stl -4
 lol -4
 lol 0
 cmu 4
 zge *4
 loc 0
 bra *1
4
 loe setting_frees
 zeq *7
 lol -4
 cal $take_from_ring
 asp 4
 lfr 4
 bra *1
7
 lol -4
 cal $take_for_good
 asp 4
 lfr 4
1
 ret 4
 end 4
 exp $own_calloc
 pro $own_calloc,12
 mes 3,4,4,0,3
 mes 3,0,4,0,3
 mes 3,-12,4,2,5
 mes 3,-8,4,2,4
 mes 3,-4,4,0,3
 mes 3
 mes 14,1,4,1
 mes 9,8
 lol 0
 lol 4
 mlu 4
 stl -4
 lol 0
 zeq *3
 lol 4
 zeq *3
 loc -1
 lol 4
 dvu 4
 lol 0
 cmu 4
 zlt *3
 lol -4
 cal $own_malloc
 asp 4
 lfr 4
 dup 4
 stl -8
 zne *4
3
 loc 0
 bra *1
4
 lol -8
 lol -4
 loc 3
 adu 4
 loc 2
 sru 4
 loc 2
 slu 4
 ads 4
 stl -12
11
 loc 0
 lol -12
 adp -4
 stl -12
 sil -12
 lol -12
 lol -8
 bne *11
 lol -8
1
 ret 4
 end 12
 exp $own_realloc
 pro $own_realloc,16
 mes 3,4,4,0,3
 mes 3,0,4,2,7
 mes 3,-16,4,2,5
 mes 3,-12,4,2,3
 mes 3,-8,4,2,4
 mes 3,-4,4,2,4
 mes 3
 mes 14,1,4,1
 mes 9,8
 lol 0
 adp -8
 stl -4
 lol 0
 stl -16
 lol 4
 zne *4
 lol 0
 cal $own_free
 asp 4
 loc 0
 bra *1
4
 lol 0
 zeq *7
 lol -4
 lof 4
 loc 8
 sbu 4
 lol 4
 cmu 4
 zlt *7
 lol 0
 bra *1
7
 lol 4
 cal $own_malloc
 asp 4
 lfr 4
 stl -8
 lol -8
 zeq *11
 lol 0
 zeq *11
 lol -8
 stl -12
17
 lol -4
 lol -4
 lof 4
 ads 4
 lol -16
 beq *14
 lil -16
 sil -12
 lol -12
 adp 4
 stl -12
 lol -16
 adp 4
 stl -16
 bra *17
14
 lol 0
 cal $own_free
 asp 4
11
 lol -8
1
 ret 4
 end 16
 exp $own_new
 pro $own_new,4
 mes 3,4,4,2,1
 mes 3,0,4,0,1
 mes 3,-4,4,2,3
 mes 3
 mes 9,8
 lol 0
 loc 4
 loc 4
 ciu
 cal $own_malloc
 asp 4
 lfr 4
 stl -4
 lol -4
 zne *4
 loc 17
 cal $_trp
 asp 4
4
 lol -4
 sil 4
 ret 0
 end 4
 exp $own_dis
 pro $own_dis,0
 mes 3,4,4,2,2
 mes 3,0,4,0,0
 mes 3
 mes 9,8
 lil 4
 cal $own_free
 asp 4
 loc 0
 sil 4
 ret 0
 end 0
unused_bytes
 bss 4,0,1
unused
 bss 4,0,1
 mes 4,0,'heap.c\000'
