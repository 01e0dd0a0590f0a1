; The program that debugging.md works on: for i below 100, sum = (sum + i * 1237) xor (i * 1237).
 mes 2,4,4
 exp $main
 pro $main,8
 mes 3,-4,4,1,5
 mes 3,-8,4,0,3
 zrl -4
 zrl -8
1
 lol -4
 loc 100
 bge *2
 lol -8
 lol -4
 loc 1237
 mli 4
 adi 4
 lol -4
 loc 1237
 mli 4
 xor 4
 stl -8
 inl -4
 bra *1
2
 lol -8
 cal $show
 asp 4
 loc 0
 ret 4
 end 8
