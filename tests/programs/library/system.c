/* What the system gives the programs of this folder, for the interpreter: fixed input, one file in memory, and both
 * consoles. ego is not shown it. */
#if POINTER_SIZE > _EM_WSIZE
typedef unsigned long Size;
#else
typedef unsigned Size;
#endif

void _wrc(int c); /* these three are the interpreter's */
void _trp(int trap);
void *sbrk(int increment);

int errno, __signo;
/* Only the spaces and the letters. */
char __ctype[257] = "\0" "\0\0\0\0\0\0\0\0\0\10\10\10\10\10\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	"\10\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	"\0\1\1\1\1\1\1\1\1\1\1\1\1\1\1\1\1\1\1\1\1\1\1\1\1\1\1\0\0\0\0\0"
	"\0\2\2\2\2\2\2\2\2\2\2\2\2\2\2\2\2\2\2\2\2\2\2\2\2\2\2";
static const char *input = "12 -7 0x1F word,rest of line\nsecond line\n";
static char file[3000];
static int file_length, position;

/* For a program whose files are replaced while ACK's formatter or scanner still keeps the heap. */
void *malloc(Size size) { return sbrk((int)size); }

int isatty(int descriptor) { return 0; }
int close(int descriptor) { return 0; }
int creat(const char *name, int mode) { position = file_length = 0; return 3; }
int open(const char *name, int access) { position = 0; return *name == '/' ? -1 : 3; }

long lseek(int descriptor, long offset, int origin)
{
	return position = (int)offset + (origin == 1 ? position : origin == 2 ? file_length : 0);
}

int system_write(int descriptor, const char *bytes, Size count)
{
	int i;
	for (i = 0; i < count; i++)
		if (descriptor < 3)
			_wrc(bytes[i]);
		else if (file[position++] = bytes[i], position > file_length)
			file_length = position;
	return i;
}

int read(int descriptor, char *bytes, Size count)
{
	int i;
	for (i = 0; i < count && (descriptor ? position < file_length : *input); i++)
		bytes[i] = descriptor ? file[position++] : *input++;
	return i;
}

int _syscall(int call, int descriptor, const char *bytes, int count) { return system_write(descriptor, bytes, count); }
void cpm_conout(int c) { if (c != '\r') _wrc(c); }
void _sys_rawwrite(int c) { cpm_conout(c); }
int cpm_conin(void) { return *input++; }

void elsewhere(void) { _trp(67); }
