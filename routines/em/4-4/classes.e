; Made from routines/classes.c by tools/compile-routines.
 mes 2,4,4
 exp $character_classes
 pro $character_classes,4
 mes 3,0,4,0,9
 mes 3,-4,4,0,4
 mes 3
 mes 14,1,4,1
 mes 14,5,4,1
 mes 9,4
 loe setting_classes
 loc 64
 and 4
 zeq *4
 lol 0
 loc 32
 ior 4
 loc 97
 sbi 4
 loc 4
 loc 4
 ciu
 loc 5
 cmu 4
 zgt *4
 loc 64
 bra *5
4
 loc 0
5
 stl -4
 loe setting_classes
 loc 18
 and 4
 zeq *8
 lol 0
 loc 97
 sbi 4
 loc 4
 loc 4
 ciu
 loc 25
 cmu 4
 zgt *8
 lol -4
 loc 2
 ior 4
 bra *1
8
 loe setting_classes
 loc 17
 and 4
 zeq *12
 lol 0
 loc 65
 sbi 4
 loc 4
 loc 4
 ciu
 loc 25
 cmu 4
 zgt *12
 lol -4
 loc 1
 ior 4
 bra *1
12
 loe setting_classes
 loc 20
 and 4
 zeq *16
 lol 0
 loc 48
 sbi 4
 loc 4
 loc 4
 ciu
 loc 10
 cmu 4
 zge *16
 loc 4
 bra *1
16
 loe setting_classes
 loc 8
 and 4
 zeq *20
 lol 0
 loc 32
 bne *20
 loc 8
 bra *1
20
 loe setting_classes
 loc 8
 and 4
 zeq *24
 lol 0
 loc 9
 sbi 4
 loc 4
 loc 4
 ciu
 loc 4
 cmu 4
 zgt *24
 loc 40
 bra *1
24
 loe setting_classes
 loc 16
 and 4
 zeq *28
 lol 0
 loc 33
 sbi 4
 loc 4
 loc 4
 ciu
 loc 93
 cmu 4
 zgt *28
 loc 16
 bra *1
28
 loe setting_classes
 loc 32
 and 4
 zeq *32
 lol 0
 loc 4
 loc 4
 ciu
 loc 31
 cmu 4
 zle *31
 lol 0
 loc 127
 bne *32
31
 loc 32
 bra *1
32
 lol -4
1
 ret 4
 end 4
 exp $own_toupper
 pro $own_toupper,0
 mes 3,0,4,0,3
 mes 3
 mes 14,1,4,1
 mes 9,4
 lol 0
 loc 97
 sbi 4
 loc 4
 loc 4
 ciu
 loc 25
 cmu 4
 zgt *4
 lol 0
 loc 32
 sbi 4
 bra *1
4
 lol 0
1
 ret 4
 end 0
 exp $own_tolower
 pro $own_tolower,0
 mes 3,0,4,0,3
 mes 3
 mes 14,1,4,1
 mes 9,4
 lol 0
 loc 65
 sbi 4
 loc 4
 loc 4
 ciu
 loc 25
 cmu 4
 zgt *4
 lol 0
 loc 32
 adi 4
 bra *1
4
 lol 0
1
 ret 4
 end 0
 mes 4,0,'classes.c\000'
