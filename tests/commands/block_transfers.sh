#!/bin/sh
# Where ACK's streams stay in the link, ego's fread and fwrite work on their buffers, and call the library for the same
# bytes as getc and putc would.
. "$(dirname "$0")/../assertions.sh"

# A library that ego is not shown. fopen gives a stream with five bytes in its buffer, or room for five. __fillbuf gives
# one more and then the end; __flushbuf shows the byte and the count that it finds.
cat > library.e <<'END'
 mes 2,4,4
input
 con 5,0,0,0,0,text
output
 con 5,0,0,0,0,room
text
 con "abcde"
room
 bss 8,0,1
fills
 con 0
 exp $fopen
 pro $fopen,0
 lae input
 lol 4
 zeq *1
 asp 4
 lae output
1
 ret 4
 end
 exp $__fillbuf
 pro $__fillbuf,0
 loc 0
 sil 0
 loc 102
 loe fills
 zeq *1
 asp 4
 loc -1
1
 ine fills
 ret 4
 end
 exp $__flushbuf
 pro $__flushbuf,0
 lol 0
 cal $show
 lil 4
 cal $show
 lae room+4
 loi 1
 cal $show
 asp 12
 lol 0
 ret 4
 end
END

# It asks for three items of four bytes, gets one and a half, and writes those six bytes as three items.
cat > program.e <<'END'
 mes 2,4,4
bytes
 bss 12,0,1
 exp $main
 pro $main,0
 loc 0
 lae bytes
 cal $fopen
 asp 8
 lfr 4
 loc 3
 loc 4
 lae bytes
 cal $fread
 asp 16
 lfr 4
 cal $show
 asp 4
 lae bytes
 lae bytes
 cal $fopen
 asp 8
 lfr 4
 loc 3
 loc 2
 lae bytes
 cal $fwrite
 asp 16
 lfr 4
 ret 4
 end
END

case_ 'fread and fwrite move what the buffers allow, and count whole items'
run "$ego" -O4 -a -m i386 --verify --explain -o ours.m program.e
status_is 0
error_has 'block transfer replaced'
run "$interpreter" -m i386 ours.m library.e
status_is 3
printf '1\n102\n-1\n101\n' > expected
same_bytes "$output" expected

case_ 'they stay as they are for size'
run "$ego" -O4 -S -a -m i386 --text program.e
status_is 0
output_has 'cal \$fread'

finish
