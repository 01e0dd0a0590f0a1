; Made from routines/heap.c by tools/compile-routines.
 mes 2,2,2
anchor
 con anchor
 con 0U2
rover
 con anchor
 pro $grow_heap,2
 mes 3,0,2,0,5
 mes 3,-2,2,2,3
 mes 3
 mes 14,1,2,1
 mes 9,2
 lol 0
 loc 512
 cmu 2
 zge *4
 loc 512
 stl 0
4
 lol 0
 loc 32767
 cmu 2
 zgt *6
 lol 0
 loc 2
 loc 2
 cui
 cal $sbrk
 asp 2
 lfr 2
 dup 2
 stl -2
 loc -1
 bne *7
6
 loc 0
 bra *1
7
 lol 0
 lol -2
 stf 2
 lol -2
1
 ret 2
 end 2
 exp $own_free
 pro $own_free,6
 mes 3,0,2,2,2
 mes 3,-6,2,2,11
 mes 3,-4,2,2,12
 mes 3,-2,2,2,14
 mes 3
 mes 14,15,2,1
 mes 9,2
 lol 0
 adp -4
 stl -2
 lol 0
 zeq *1
 loe rover
 stl -6
9
 lol -6
 stl -4
 lil -4
 stl -6
 lol -4
 lol -6
 cmp
 zge *14
 lol -4
 lol -2
 cmp
 zge *17
 lol -2
 lol -6
 cmp
 zge *17
 loc 1
 bra *15
17
 loc 0
 bra *15
14
 lol -4
 lol -2
 cmp
 zlt *22
 lol -2
 lol -6
 cmp
 zge *21
22
 loc 1
 bra *15
21
 loc 0
15
 zeq *9
 lol -2
 lol -2
 lof 2
 ads 2
 lol -6
 bne *25
 lol -6
 lof 2
 lol -2
 lof 2
 adu 2
 lol -2
 stf 2
 lil -6
 stl -6
25
 lol -4
 lol -4
 lof 2
 ads 2
 lol -2
 bne *28
 lol -2
 lof 2
 lol -4
 lof 2
 adu 2
 lol -4
 stf 2
 lol -4
 stl -2
 bra *29
28
 lol -2
 sil -4
29
 lol -6
 sil -2
 lol -4
 ste rover
1
 ret 0
 end 6
 pro $take_from_ring,4
 mes 3,0,2,0,4
 mes 3,-4,2,2,14
 mes 3,-2,2,2,6
 mes 3
 mes 14,1,2,1
 mes 9,2
 loe rover
 stl -2
4
 lil -2
 dup 2
 stl -4
 lof 2
 lol 0
 cmu 2
 zge *3
 lol -4
 stl -2
 lol -4
 loe rover
 bne *4
 lol 0
 cal $grow_heap
 asp 2
 lfr 2
 dup 2
 stl -4
 zne *10
 loc 0
 bra *1
10
 lol -4
 adp 4
 cal $own_free
 asp 2
 loe rover
 stl -2
 bra *4
3
 lol -2
 ste rover
 lol -4
 lof 2
 lol 0
 sbu 2
 lol -4
 stf 2
 lol -4
 lof 2
 zne *13
 lil -4
 sil -2
13
 lol -4
 lol -4
 lof 2
 ads 2
 stl -4
 lol 0
 lol -4
 stf 2
 lol -4
 adp 4
1
 ret 2
 end 4
 pro $take_for_good,2
 mes 3,0,2,0,5
 mes 3,-2,2,2,6
 mes 3
 mes 14,1,2,1
 mes 9,2
 lol 0
 ina unused_bytes
 loe unused_bytes
 cmu 2
 zle *4
 lol 0
 cal $grow_heap
 asp 2
 lfr 2
 stl -2
 lol -2
 zne *7
 loc 0
 bra *1
7
 ina unused
 loe unused
 loe unused_bytes
 ads 2
 lol -2
 beq *10
 lol -2
 ste unused
 zre unused_bytes
10
 lol -2
 lof 2
 loe unused_bytes
 adu 2
 ste unused_bytes
 loc 0
 lol -2
 stf 2
4
 loe unused_bytes
 lol 0
 sbu 2
 ste unused_bytes
 loe unused
 lol 0
 ads 2
 dup 2
 ste unused
 lol 0
 ngi 2
 ads 2
1
 ret 2
 end 2
 exp $own_malloc
 pro $own_malloc,2
 mes 3,0,2,0,2
 mes 3,-2,2,0,4
 mes 3
 mes 14,1,2,1
 mes 9,2
 lol 0
 loc 7
 adu 2
 loc 65532
 and 2
 stl -2
 lol -2
 lol 0
 cmu 2
 zge *4
 loc 0
 bra *1
4
 loe setting_frees
 zeq *7
 lol -2
 cal $take_from_ring
 asp 2
 lfr 2
 bra *1
7
 lol -2
 cal $take_for_good
 asp 2
 lfr 2
1
 ret 2
 end 2
 exp $own_calloc
 pro $own_calloc,6
 mes 3,0,2,0,3
 mes 3,2,2,0,3
 mes 3,-6,2,2,5
 mes 3,-4,2,2,4
 mes 3,-2,2,0,3
 mes 3
 mes 14,1,2,1
 mes 9,4
 lol 0
 lol 2
 mlu 2
 stl -2
 lol 0
 zeq *3
 lol 2
 zeq *3
 loc 65535
 lol 2
 dvu 2
 lol 0
 cmu 2
 zlt *3
 lol -2
 cal $own_malloc
 asp 2
 lfr 2
 dup 2
 stl -4
 zne *4
3
 loc 0
 bra *1
4
 lol -4
 lol -2
 loc 1
 adu 2
 loc 1
 sru 2
 loc 1
 slu 2
 ads 2
 stl -6
11
 loc 0
 lol -6
 adp -2
 stl -6
 sil -6
 lol -6
 lol -4
 bne *11
 lol -4
1
 ret 2
 end 6
 exp $own_realloc
 pro $own_realloc,8
 mes 3,0,2,2,7
 mes 3,2,2,0,3
 mes 3,-8,2,2,5
 mes 3,-6,2,2,3
 mes 3,-4,2,2,4
 mes 3,-2,2,2,4
 mes 3
 mes 14,1,2,1
 mes 9,4
 lol 0
 adp -4
 stl -2
 lol 0
 stl -8
 lol 2
 zne *4
 lol 0
 cal $own_free
 asp 2
 loc 0
 bra *1
4
 lol 0
 zeq *7
 lol -2
 lof 2
 loc 4
 sbu 2
 lol 2
 cmu 2
 zlt *7
 lol 0
 bra *1
7
 lol 2
 cal $own_malloc
 asp 2
 lfr 2
 stl -4
 lol -4
 zeq *11
 lol 0
 zeq *11
 lol -4
 stl -6
17
 lol -2
 lol -2
 lof 2
 ads 2
 lol -8
 beq *14
 lil -8
 sil -6
 lol -6
 adp 2
 stl -6
 lol -8
 adp 2
 stl -8
 bra *17
14
 lol 0
 cal $own_free
 asp 2
11
 lol -4
1
 ret 2
 end 8
 exp $own_new
 pro $own_new,2
 mes 3,0,2,0,1
 mes 3,2,2,2,1
 mes 3,-2,2,2,3
 mes 3
 mes 9,4
 lol 0
 loc 2
 loc 2
 ciu
 cal $own_malloc
 asp 2
 lfr 2
 stl -2
 lol -2
 zne *4
 loc 17
 cal $_trp
 asp 2
4
 lol -2
 sil 2
 ret 0
 end 2
 exp $own_dis
 pro $own_dis,0
 mes 3,0,2,0,0
 mes 3,2,2,2,2
 mes 3
 mes 9,4
 lil 2
 cal $own_free
 asp 2
 loc 0
 sil 2
 ret 0
 end 0
unused_bytes
 bss 2,0,1
unused
 bss 2,0,1
 mes 4,0,'heap.c\000'
