/* What each name of ACK's libraries keeps in the link, on any platform, as their symbol tables show it. */
#include "il/library/parts.h"

enum { BUFFERS = PART_STREAMS | PART_HEAP, NUMBERS = PART_STRTOL | PART_CLASSES };

typedef struct Row {
	int parts;
	const char *names;
} Row;

static const Row rows[] = {
        {0, "__huge_val __setjmp _exit abort abs acos asctime asin atan atan2 brk bsearch cabs ceil clearerr clock "
            "cos cosh ctime difftime div environ errno execl execve exit exp fabs feof ferror fileno floor fmod fork "
            "frexp fstat getenv getpid gettimeofday gmtime hypot ioctl isascii isatty isdigit islower isprint isupper "
            "itoa kill labs ldexp ldiv localeconv localtime log log10 longjmp lseek lstat mblen mbstowcs mbtowc "
            "memchr memcmp memcpy memmove memset mktemp mktime mmap modf mprotect pow qsort raise rand read remove "
            "rename sbrk select setlocale sigaction signal sigprocmask sin sinh sleep sqrt srand stat strcat strchr "
            "strcmp strcoll strcpy strerror strftime strlen strncat strncmp strncpy strrchr strstr strxfrm tan tanh "
            "tcgetattr tcsetattr time tmpnam tolower tzname tzset unlink wait waitpid wcstombs wctomb write "
            "_sys_rawwrite _syscall hol0 _end _edata _etext"},
        {PART_CASES, "toupper"},
        {PART_SPANS, SPAN_NAMES},
        {PART_CLOSE, "close system dup2"},
        {PART_FILE_NAMES, "open creat cpm_parse_filename"},
        {PART_CLASSES, "__ctype atof atoi atol isalnum isalpha iscntrl isgraph ispunct isspace isxdigit strtod"},
        {NUMBERS, "strtol strtoul"},
        {PART_HEAP, "calloc free malloc putenv realloc setenv strdup unsetenv"},
        {PART_STREAMS, "__iotab __stderr __stdin __stdout atexit fflush fgetpos fseek fsetpos ftell rewind ungetc"},
        {BUFFERS, "__bad_assertion __fillbuf __flushbuf fgetc fgets fputc fputs fread fwrite getc getchar getopt "
                  "gets getw optarg opterr optind optopt perror putc putchar puts putw setbuf setvbuf"},
        {BUFFERS | PART_CLOSE, "fclose fdopen"},
        {BUFFERS | PART_CLOSE | PART_FILE_NAMES, "fopen freopen tmpfile"},
        /* The conversion of floats looks at the classes. */
        {PART_FORMATTER | PART_CASES | PART_CLASSES, "_doprnt " PRINTS_TO_STRINGS},
        {PART_FORMATTER | PART_CASES | PART_CLASSES | BUFFERS, PRINTS_TO_STREAMS},
        {PART_SCANNER | NUMBERS, "_doscan sscanf"},
        {PART_SCANNER | NUMBERS | BUFFERS, SCANS_STREAMS},

        {0, "_abi _abl _abr _ass _asz _atn _bcp _bts _cos _dvi _dvil _exp _log _mdi _mdil _mdl _nfa _pac _rcka _rnd "
            "_sin _sqt _trp _hol0 _sig _unp"},
        {PART_HEAP, "_new _dis"},
        {PART_PASCAL_FILES, "_catch _efl _eln _get _gto _ini _pag _put _rdc _rdi _rdl _rdr _rln _wdw _wln _wrb _wrc "
                            "_wrf _wri _wrl _wrr _wrs _wrz _wsb _wsc _wsi _wsl _wsr _wss _wstrin _wsz"},
        {PART_PASCAL_FILES | PART_CLOSE, "_cls _hlt"},
        {PART_PASCAL_FILES | PART_CLOSE | PART_FILE_NAMES, "_cre _opn"},

        {0, "LtoUset StringAssign _ArraySort_ _ArraySort__Sort absd absf absi absl adduchk addulchk blockmove cap "
            "copy_array dvi dvil halt killbss load muluchk mululchk new_stackptr rcka rcki rckil rcku rckul rmi rmil "
            "stackprio store subuchk subulchk unstackprio"},
        {PART_CONVERSIONS, CONVERSIONS_NAMES},
        {PART_STRINGS, STRINGS_NAMES},
        {PART_IN_OUT | PART_CONVERSIONS | PART_TRAPS, IN_OUT_NAMES},
        /* Of Traps and of the end of a program, these use only what ego's routines give them. */
        {0, "_Arguments_ _Arguments__Argc _Arguments__Argv _Arguments__GetEnv _Storage_ _Storage__ALLOCATE "
            "_Storage__Allocate _Storage__Available _Storage__DEALLOCATE _Storage__Deallocate _Terminal_ "
            "_Terminal__BusyRead _Terminal__Read _Terminal__ReadAgain _Terminal__Write _Terminal__WriteLn "
            "_Terminal__WriteString _Traps_ _Traps__Message _random_ _random__Random _random__StartSeed "
            "_random__Uniform"},
        {PART_TRAPS, "CallAtEnd TRP _MathLib0_ _MathLib0__arctan _MathLib0__cos _MathLib0__entier _MathLib0__exp "
                     "_MathLib0__ln _MathLib0__real _MathLib0__sin _MathLib0__sqrt _cleanup catch sigtrp"},
};

Names split_names(const char *names, Arena *arena)
{
	Names list = {0};
	for (size_t length; *names; names += length + strspn(names + length, " ")) {
		length = strcspn(names, " ");
		PUSH(arena, list, arena_string(arena, names, length));
	}
	return list;
}

bool is_among(const char *name, const char *names)
{
	size_t length = strlen(name);
	for (const char *at = length ? strstr(names, name) : NULL; at; at = strstr(at + 1, name))
		if ((at == names || at[-1] == ' ') && (at[length] == ' ' || !at[length]))
			return true;
	return false;
}

NameMap index_parts(Arena *arena)
{
	NameMap index = {0};
	for (const Row *row = rows; row < rows + LENGTH(rows); row++) {
		Names names = split_names(row->names, arena);
		FOR_EACH (const char *, name, names)
			name_put(arena, &index, name, row->parts);
	}
	return index;
}
