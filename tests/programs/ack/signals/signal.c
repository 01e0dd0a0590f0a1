/* qemu lacks the system call that ACK's own signal makes. */
enum { SIGACTION = 67, NO_DEFER = 0x40000000 };

typedef void Handler(int);

int _syscall(int number, long a, long b, long c);

Handler *signal(int number, Handler *handler)
{
	static long action[4] = {0, 0, NO_DEFER, 0};
	action[0] = (long)handler;
	_syscall(SIGACTION, number, (long)action, 0);
	return 0;
}
