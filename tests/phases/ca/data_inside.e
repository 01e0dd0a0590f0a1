; Outside a procedure em_opt2 reads data in batches, and takes a label that ends a batch for another. So data goes inside.
; run: -O0 -m i386
; in: main
; has: con 7

 mes 2,4,4
seven
 con 7
 exp $main
 pro $main,0
 loe seven
 ret 4
 end
