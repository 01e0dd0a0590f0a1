/* What each name of ACK's libraries keeps in the link, on any platform, as their symbol tables show it. */
#include "il/library/link.h"

#include <string.h>

enum {
	BUFFERS = FACILITY_STREAMS | FACILITY_HEAP,
	NUMBERS = FACILITY_STRTOL | FACILITY_CLASSES,
	IN_OUT = FACILITY_IN_OUT | FACILITY_CONVERSIONS | FACILITY_TRAPS
};

typedef struct Row {
	int facilities;
	const char *names;
} Row;

static const Row rows[] = {
        {0, "__huge_val __setjmp _exit abort abs acos asctime asin atan atan2 brk bsearch cabs ceil clearerr clock cos "
            "cosh ctime difftime div environ errno execl execve exit exp fabs feof ferror fgetpos fileno floor fmod "
            "fork frexp fstat ftell getenv getpid gettimeofday gmtime hypot ioctl isascii isatty isdigit islower "
            "isprint isupper itoa kill labs ldexp ldiv localeconv localtime log log10 longjmp lseek lstat mblen "
            "mbstowcs mbtowc memchr memcmp memcpy memmove memset mktemp mktime mmap modf mprotect pow qsort raise rand "
            "read remove rename sbrk select setlocale sigaction signal sigprocmask sin sinh sleep sqrt srand stat "
            "strcat strchr strcmp strcoll strcpy strerror strftime strlen strncat strncmp strncpy "
            "strrchr strstr strxfrm tan tanh tcgetattr tcsetattr time tmpnam tolower tzname tzset unlink "
            "wait waitpid wcstombs wctomb write _sys_rawwrite _syscall hol0 _end _edata _etext"},
        {FACILITY_CASES, "toupper"},
        {FACILITY_SPANS, "strcspn strpbrk strspn strtok"},
        {FACILITY_CLOSE, "close system dup2"},
        {FACILITY_FILE_NAMES, "open creat cpm_parse_filename"},
        {FACILITY_CLASSES, "__ctype atof atoi atol isalnum isalpha iscntrl isgraph ispunct isspace isxdigit strtod"},
        {NUMBERS, "strtol strtoul"},
        {FACILITY_HEAP, "calloc free malloc putenv realloc setenv strdup unsetenv"},
        {FACILITY_STREAMS, "__iotab __stderr __stdin __stdout atexit fflush fseek fsetpos rewind ungetc"},
        {BUFFERS, "__bad_assertion __fillbuf __flushbuf fgetc fgets fputc fputs fread fwrite getc getchar getopt "
                  "gets getw optarg opterr optind optopt perror putc putchar puts putw setbuf setvbuf"},
        {BUFFERS | FACILITY_CLOSE, "fclose fdopen"},
        {BUFFERS | FACILITY_CLOSE | FACILITY_FILE_NAMES, "fopen freopen tmpfile"},
        /* The conversion of floats looks at the classes. */
        {FACILITY_FORMATTER | FACILITY_CASES | FACILITY_CLASSES, "_doprnt snprintf sprintf vsnprintf vsprintf"},
        {FACILITY_FORMATTER | FACILITY_CASES | FACILITY_CLASSES | BUFFERS, "fprintf printf vfprintf vprintf"},
        {FACILITY_SCANNER | NUMBERS, "_doscan sscanf"},
        {FACILITY_SCANNER | NUMBERS | BUFFERS, "fscanf scanf vfscanf"},

        {0, "_abi _abl _abr _ass _asz _atn _bcp _bts _cos _dvi _dvil _exp _log _mdi _mdil _mdl _nfa _pac _rcka _rnd "
            "_sin _sqt _trp _hol0 _sig _unp"},
        {FACILITY_HEAP, "_new _dis"},
        {FACILITY_PASCAL_FILES,
         "_catch _efl _eln _get _gto _ini _pag _put _rdc _rdi _rdl _rdr _rln _wdw _wln _wrb _wrc "
         "_wrf _wri _wrl _wrr _wrs _wrz _wsb _wsc _wsi _wsl _wsr _wss _wstrin _wsz"},
        {FACILITY_PASCAL_FILES | FACILITY_CLOSE, "_cls _hlt"},
        {FACILITY_PASCAL_FILES | FACILITY_CLOSE | FACILITY_FILE_NAMES, "_cre _opn"},

        {0, "LtoUset StringAssign _ArraySort_ _ArraySort__Sort absd absf absi absl adduchk addulchk blockmove cap "
            "copy_array dvi dvil halt killbss load muluchk mululchk new_stackptr rcka rcki rckil rcku rckul rmi rmil "
            "stackprio store subuchk subulchk unstackprio"},
        {FACILITY_CONVERSIONS, "_Conversions_ _Conversions__ConvertCardinal _Conversions__ConvertHex "
                               "_Conversions__ConvertInteger _Conversions__ConvertOctal"},
        {FACILITY_STRINGS, "_Strings_ _Strings__Assign _Strings__CompareStr _Strings__Concat _Strings__Copy "
                           "_Strings__Delete _Strings__Insert _Strings__Length _Strings__Pos"},
        {IN_OUT, "_InOut_ _InOut__Done _InOut__Read _InOut__ReadCard _InOut__ReadInt _InOut__ReadString _InOut__Write "
                 "_InOut__WriteCard _InOut__WriteHex _InOut__WriteInt _InOut__WriteLn _InOut__WriteOct "
                 "_InOut__WriteString _InOut__termCH"},
        /* Of Traps and of the end of a program, these use only what ego's routines give them. */
        {0, "_Arguments_ _Arguments__Argc _Arguments__Argv _Arguments__GetEnv _Storage_ _Storage__ALLOCATE "
            "_Storage__Allocate _Storage__Available _Storage__DEALLOCATE _Storage__Deallocate _Terminal_ "
            "_Terminal__BusyRead _Terminal__Read _Terminal__ReadAgain _Terminal__Write _Terminal__WriteLn "
            "_Terminal__WriteString _Traps_ _Traps__Message _random_ _random__Random _random__StartSeed "
            "_random__Uniform"},
        {FACILITY_TRAPS, "CallAtEnd TRP _MathLib0_ _MathLib0__arctan _MathLib0__cos _MathLib0__entier _MathLib0__exp "
                         "_MathLib0__ln _MathLib0__real _MathLib0__sin _MathLib0__sqrt _cleanup catch sigtrp"},
};

NameMap index_facilities(Arena *arena)
{
	NameMap index = {0};
	for (const Row *row = rows; row < rows + LENGTH(rows); row++)
		for (const char *name = row->names; *name; name += strspn(name, " ")) {
			size_t length = strcspn(name, " ");
			name_put(arena, &index, arena_string(arena, name, length), row->facilities);
			name += length;
		}
	return index;
}
