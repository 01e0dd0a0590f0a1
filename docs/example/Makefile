CC = ego-ack
CFLAGS = -mcpm -Os

clock.com: main.o isr.o libtext.a
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ main.o isr.o libtext.a

libtext.a: digits.o banner.o
	aal cr $@ digits.o banner.o

isr.o: isr.s
	$(CC) $(CFLAGS) -c isr.s

main.o digits.o banner.o: text.h

clean:
	rm -f *.o libtext.a clock.com
