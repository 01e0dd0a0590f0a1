; Made from routines/classes.c by tools/compile-routines.
 mes 2,2,2
 exp $character_classes
 pro $character_classes,2
 mes 3,0,2,0,9
 mes 3,-2,2,0,4
 mes 3
 mes 14,1,2,1
 mes 14,5,2,1
 mes 9,2
 loe setting_classes
 loc 64
 and 2
 zeq *4
 lol 0
 loc 32
 ior 2
 loc 97
 sbi 2
 loc 2
 loc 2
 ciu
 loc 5
 cmu 2
 zgt *4
 loc 64
 bra *5
4
 loc 0
5
 stl -2
 loe setting_classes
 loc 18
 and 2
 zeq *8
 lol 0
 loc 97
 sbi 2
 loc 2
 loc 2
 ciu
 loc 25
 cmu 2
 zgt *8
 lol -2
 loc 2
 ior 2
 bra *1
8
 loe setting_classes
 loc 17
 and 2
 zeq *12
 lol 0
 loc 65
 sbi 2
 loc 2
 loc 2
 ciu
 loc 25
 cmu 2
 zgt *12
 lol -2
 loc 1
 ior 2
 bra *1
12
 loe setting_classes
 loc 20
 and 2
 zeq *16
 lol 0
 loc 48
 sbi 2
 loc 2
 loc 2
 ciu
 loc 10
 cmu 2
 zge *16
 loc 4
 bra *1
16
 loe setting_classes
 loc 8
 and 2
 zeq *20
 lol 0
 loc 32
 bne *20
 loc 8
 bra *1
20
 loe setting_classes
 loc 8
 and 2
 zeq *24
 lol 0
 loc 9
 sbi 2
 loc 2
 loc 2
 ciu
 loc 4
 cmu 2
 zgt *24
 loc 40
 bra *1
24
 loe setting_classes
 loc 16
 and 2
 zeq *28
 lol 0
 loc 33
 sbi 2
 loc 2
 loc 2
 ciu
 loc 93
 cmu 2
 zgt *28
 loc 16
 bra *1
28
 loe setting_classes
 loc 32
 and 2
 zeq *32
 lol 0
 loc 2
 loc 2
 ciu
 loc 31
 cmu 2
 zle *31
 lol 0
 loc 127
 bne *32
31
 loc 32
 bra *1
32
 lol -2
1
 ret 2
 end 2
 exp $own_toupper
 pro $own_toupper,0
 mes 3,0,2,0,3
 mes 3
 mes 14,1,2,1
 mes 9,2
 lol 0
 loc 97
 sbi 2
 loc 2
 loc 2
 ciu
 loc 25
 cmu 2
 zgt *4
 lol 0
 loc 32
 sbi 2
 bra *1
4
 lol 0
1
 ret 2
 end 0
 exp $own_tolower
 pro $own_tolower,0
 mes 3,0,2,0,3
 mes 3
 mes 14,1,2,1
 mes 9,2
 lol 0
 loc 65
 sbi 2
 loc 2
 loc 2
 ciu
 loc 25
 cmu 2
 zgt *4
 lol 0
 loc 32
 adi 2
 bra *1
4
 lol 0
1
 ret 2
 end 0
 mes 4,0,'classes.c\000'
