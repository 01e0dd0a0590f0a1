/* The table of run-time routines. Each entry gives a name, the sizes of the arguments and what the routine does.
 * An entry holds only where the input leaves the name undefined and is in the language that the table is for. */
#include "share/runtime/routines.h"

#include <stdlib.h>
#include <string.h>

#include "share/base/map.h"

enum { LONG_SIZE = 4, DOUBLE_SIZE = 8 };

typedef enum Trait {
	PURE = 0,
	KEEPS_PARAMETERS = 1 << 0,
	WRITES_PARAMETERS = 1 << 1,
	READS = 1 << 2,
	WRITES = 1 << 3,
	FIRST_ONLY = 1 << 4,
	USES_LIBRARY = 1 << 5,
	KEEPS_POINTERS = 1 << 6,
	RETURNS_POINTER = 1 << 7,
	TRAPS = 1 << 8,
	CALLS_BACK = 1 << 9,
	INSTALLS_HANDLER = 1 << 10,
	JUMPS = 1 << 11,
	STOPS = 1 << 12,
	SETS_LINE = 1 << 13,

	CHECK = KEEPS_PARAMETERS | TRAPS,
	SEARCH = READS | RETURNS_POINTER,
	COPY = READS | WRITES | FIRST_ONLY | RETURNS_POINTER,
	OUTPUT = READS | USES_LIBRARY,
	LIBRARY = READS | WRITES | USES_LIBRARY,
	PASCAL_FILE = LIBRARY | KEEPS_POINTERS | TRAPS,
	MODULE = LIBRARY | TRAPS | SETS_LINE,
	MODULE_OUTPUT = OUTPUT | TRAPS | SETS_LINE
} Trait;

typedef struct Entry {
	const char *names; /* separated by spaces */
	/* A letter for each: word, long, double, pointer or size_t, open array, and * for any more. */
	const char *arguments;
	int traits;
	Intrinsic intrinsic;
} Entry;

static const Entry pascal_routines[] = {
        {"_dvi", "ww", TRAPS, INTRINSIC_PASCAL_DIV},
        {"_dvil", "ll", TRAPS, INTRINSIC_PASCAL_DIV},
        {"_mdi", "ww", TRAPS, INTRINSIC_PASCAL_MOD},
        {"_mdil _mdl", "ll", TRAPS, INTRINSIC_PASCAL_MOD},
        {"_abi", "w", KEEPS_PARAMETERS, INTRINSIC_ABSOLUTE},
        {"_abl", "l", KEEPS_PARAMETERS, INTRINSIC_ABSOLUTE},
        {"_rcka", "pw", CHECK | READS, INTRINSIC_PASCAL_ARRAY_CHECK},
        {"_nfa", "w", CHECK, INTRINSIC_CHECK_ASSIGNED},
        {"_ass", "ww", CHECK | SETS_LINE, INTRINSIC_NONE},
        {"_abr _rnd _sin _cos _atn", "d", PURE, INTRINSIC_NONE},
        {"_sqt _exp _log", "d", TRAPS, INTRINSIC_NONE},
        {"_bcp", "wpp", READS, INTRINSIC_NONE},
        {"_bts", "www*", WRITES_PARAMETERS | TRAPS, INTRINSIC_NONE},
        {"_pac", "pppwp", READS | WRITES | TRAPS, INTRINSIC_NONE},
        {"_unp", "ppwppw", READS | WRITES | TRAPS, INTRINSIC_NONE},
        {"_new _dis", "wp", LIBRARY | TRAPS, INTRINSIC_NONE},
        {"_ini", "pwpp", OUTPUT | KEEPS_POINTERS, INTRINSIC_NONE},
        {"_hlt", "w", LIBRARY | TRAPS | STOPS, INTRINSIC_NONE},
        {"_gto", "pp", LIBRARY | KEEPS_POINTERS | JUMPS | STOPS, INTRINSIC_NONE},
        {"_cls _efl _eln _get _put _wdw _wln _pag _rln _rdc _rdi _rdl _rdr", "p", PASCAL_FILE, INTRINSIC_NONE},
        {"_opn _cre _wrc _wri _wrb", "wp", PASCAL_FILE, INTRINSIC_NONE},
        {"_wsc _wsi _wsb", "wwp", PASCAL_FILE, INTRINSIC_NONE},
        {"_wrs _wsz", "wpp", PASCAL_FILE, INTRINSIC_NONE},
        {"_wss", "wwpp", PASCAL_FILE, INTRINSIC_NONE},
        {"_wrz", "pp", PASCAL_FILE, INTRINSIC_NONE},
        {"_wrl", "lp", PASCAL_FILE, INTRINSIC_NONE},
        {"_wsl", "wlp", PASCAL_FILE, INTRINSIC_NONE},
        {"_wrr", "dp", PASCAL_FILE, INTRINSIC_NONE},
        {"_wsr", "wdp", PASCAL_FILE, INTRINSIC_NONE},
        {"_wrf", "wwdp", PASCAL_FILE, INTRINSIC_NONE},
};

static const Entry modula_routines[] = {
        {"dvi", "ww", TRAPS, INTRINSIC_MODULA_DIV},
        {"dvil", "ll", TRAPS, INTRINSIC_MODULA_DIV},
        {"rmi", "ww", TRAPS, INTRINSIC_MODULA_MOD},
        {"rmil", "ll", TRAPS, INTRINSIC_MODULA_MOD},
        {"absi", "w", KEEPS_PARAMETERS, INTRINSIC_ABSOLUTE},
        {"absl", "l", KEEPS_PARAMETERS, INTRINSIC_ABSOLUTE},
        {"adduchk", "ww", CHECK, INTRINSIC_CHECK_ADD},
        {"addulchk", "ll", CHECK, INTRINSIC_CHECK_ADD},
        {"subuchk", "ww", CHECK, INTRINSIC_CHECK_SUBTRACT},
        {"subulchk", "ll", CHECK, INTRINSIC_CHECK_SUBTRACT},
        {"muluchk", "ww", CHECK, INTRINSIC_CHECK_MULTIPLY},
        {"mululchk", "ll", CHECK, INTRINSIC_CHECK_MULTIPLY},
        {"rcki", "pw", CHECK | READS, INTRINSIC_CHECK_SIGNED_RANGE},
        {"rckil", "pl", CHECK | READS, INTRINSIC_CHECK_SIGNED_RANGE},
        {"rcku", "pw", CHECK | READS, INTRINSIC_CHECK_UNSIGNED_RANGE},
        {"rckul", "pl", CHECK | READS, INTRINSIC_CHECK_UNSIGNED_RANGE},
        {"rcka", "pw", CHECK | READS, INTRINSIC_MODULA_ARRAY_CHECK},
        {"cap", "w", WRITES_PARAMETERS, INTRINSIC_CAPITAL},
        {"absf absd", "d", KEEPS_PARAMETERS, INTRINSIC_NONE},
        {"LtoUset", "wwww*", WRITES_PARAMETERS | TRAPS, INTRINSIC_NONE},
        {"StringAssign", "wwpp", READS | WRITES, INTRINSIC_NONE},
        {"blockmove", "ppp", READS | WRITES, INTRINSIC_NONE},
        {"load", "pp*", READS | WRITES_PARAMETERS | TRAPS, INTRINSIC_NONE},
        {"store", "pp*", READS | WRITES | TRAPS, INTRINSIC_NONE},
        {"new_stackptr", "p", LIBRARY | KEEPS_POINTERS | TRAPS, INTRINSIC_NONE},
        {"copy_array", "p*", LIBRARY | WRITES_PARAMETERS, INTRINSIC_NONE},
        {"stackprio unstackprio", "w", LIBRARY, INTRINSIC_NONE},
        {"killbss", "", LIBRARY, INTRINSIC_NONE},
        {"halt", "", MODULE | STOPS, INTRINSIC_NONE},
        {"_InOut_ _Terminal_ _Storage_ _Strings_ _Conversions_ _RealInOut_ _RealConversions_ _MathLib0_ _Mathlib_ "
         "_random_ _Traps_ _ASCII_",
         "", MODULE, INTRINSIC_NONE},
        {"_InOut__WriteLn _InOut__CloseInput _InOut__CloseOutput _Terminal__WriteLn _Terminal__ReadAgain "
         "_random__Random",
         "", MODULE, INTRINSIC_NONE},
        {"_InOut__Write _Terminal__Write _Storage__Available _random__StartSeed", "w", MODULE_OUTPUT, INTRINSIC_NONE},
        {"_InOut__WriteInt _InOut__WriteCard _InOut__WriteOct _InOut__WriteHex _random__Uniform", "ww", MODULE_OUTPUT,
         INTRINSIC_NONE},
        {"_InOut__WriteString _Terminal__WriteString _Traps__Message _Strings__Length _InOut__OpenInput "
         "_InOut__OpenOutput _InOut__OpenInputFile _InOut__OpenOutputFile",
         "a", MODULE_OUTPUT, INTRINSIC_NONE},
        {"_InOut__Read _InOut__ReadInt _InOut__ReadCard _Terminal__Read _Terminal__BusyRead _RealInOut__ReadReal "
         "_RealInOut__ReadLongReal",
         "p", MODULE, INTRINSIC_NONE},
        {"_InOut__ReadString", "a", MODULE, INTRINSIC_NONE},
        {"_Storage__ALLOCATE _Storage__Allocate _Storage__DEALLOCATE _Storage__Deallocate", "pw", MODULE,
         INTRINSIC_NONE},
        {"_Strings__Assign _Strings__Pos _Strings__CompareStr", "aa", MODULE, INTRINSIC_NONE},
        {"_Strings__Insert", "aaw", MODULE, INTRINSIC_NONE},
        {"_Strings__Delete _Conversions__ConvertOctal _Conversions__ConvertHex _Conversions__ConvertCardinal "
         "_Conversions__ConvertInteger",
         "aww", MODULE, INTRINSIC_NONE},
        {"_Strings__Copy", "awwa", MODULE, INTRINSIC_NONE},
        {"_Strings__Concat", "aaa", MODULE, INTRINSIC_NONE},
        {"_RealInOut__WriteReal _RealInOut__WriteLongReal", "dw", MODULE_OUTPUT, INTRINSIC_NONE},
        {"_RealInOut__WriteFixPt _RealInOut__WriteLongFixPt", "dww", MODULE_OUTPUT, INTRINSIC_NONE},
        /* A real may be too large for the result area, and is then left above the arguments. */
        {"_MathLib0__sqrt _MathLib0__exp _MathLib0__ln _MathLib0__sin _MathLib0__cos _MathLib0__arctan "
         "_MathLib0__real _MathLib0__entier _Mathlib__sqrt _Mathlib__exp _Mathlib__ln _Mathlib__sin _Mathlib__cos",
         "dd", MODULE_OUTPUT | WRITES_PARAMETERS, INTRINSIC_NONE},
        {"_Traps__InstallTrapHandler", "p", MODULE | KEEPS_POINTERS | INSTALLS_HANDLER, INTRINSIC_NONE},
};

static const Entry c_routines[] = {
        {"abs", "w", PURE, INTRINSIC_ABSOLUTE},
        {"labs", "l", PURE, INTRINSIC_ABSOLUTE},
        {"isalnum isalpha iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit tolower toupper",
         "w", PURE, INTRINSIC_NONE},
        {"strlen", "p", READS, INTRINSIC_NONE},
        {"strcmp strspn strcspn", "pp", READS, INTRINSIC_NONE},
        {"strncmp memcmp", "ppp", READS, INTRINSIC_NONE},
        {"strchr strrchr", "pw", SEARCH, INTRINSIC_NONE},
        {"strstr strpbrk", "pp", SEARCH, INTRINSIC_NONE},
        {"memchr", "pwp", SEARCH, INTRINSIC_NONE},
        {"strcpy strcat", "pp", COPY, INTRINSIC_NONE},
        {"strncpy strncat memcpy memmove", "ppp", COPY, INTRINSIC_NONE},
        {"memset", "pwp", COPY, INTRINSIC_NONE},
        {"getchar rand clock getpid", "", OUTPUT, INTRINSIC_NONE},
        {"putchar srand isatty sbrk", "w", OUTPUT, INTRINSIC_NONE},
        {"puts perror atoi atol atof malloc getenv", "p", OUTPUT, INTRINSIC_NONE},
        {"calloc fopen", "pp", OUTPUT, INTRINSIC_NONE},
        {"write", "wpp", OUTPUT, INTRINSIC_NONE},
        {"read", "wpp", LIBRARY, INTRINSIC_NONE},
        /* Programs like to give these names to procedures of their own, which may be in another module. */
        {"close", "w", LIBRARY | KEEPS_POINTERS, INTRINSIC_NONE},
        {"unlink remove", "p", LIBRARY | KEEPS_POINTERS, INTRINSIC_NONE},
        {"creat", "pw", LIBRARY | KEEPS_POINTERS, INTRINSIC_NONE},
        {"open", "pww", LIBRARY | KEEPS_POINTERS, INTRINSIC_NONE},
        {"lseek", "wlw", OUTPUT, INTRINSIC_NONE},
        {"free fgetc getc fflush fclose feof ferror ftell rewind time", "p", LIBRARY, INTRINSIC_NONE},
        {"gets", "p", LIBRARY | RETURNS_POINTER, INTRINSIC_NONE},
        {"fputc putc ungetc", "wp", LIBRARY, INTRINSIC_NONE},
        {"fputs", "pp", LIBRARY, INTRINSIC_NONE},
        {"fgets", "pwp", LIBRARY | RETURNS_POINTER, INTRINSIC_NONE},
        {"fseek", "plw", LIBRARY, INTRINSIC_NONE},
        {"fread fwrite", "pppp", LIBRARY, INTRINSIC_NONE},
        {"realloc strtok strtod", "pp", LIBRARY | KEEPS_POINTERS, INTRINSIC_NONE},
        {"strtol strtoul", "ppw", LIBRARY | KEEPS_POINTERS, INTRINSIC_NONE},
        /* What is printed with %p may be read back. */
        {"printf fprintf sprintf snprintf scanf fscanf sscanf", "p*", LIBRARY | KEEPS_POINTERS, INTRINSIC_NONE},
        {"sqrt sin cos tan asin acos atan exp log log10 floor ceil fabs", "d", OUTPUT, INTRINSIC_NONE},
        {"pow atan2 fmod", "dd", OUTPUT, INTRINSIC_NONE},
        {"qsort", "pppp", LIBRARY | KEEPS_POINTERS | CALLS_BACK, INTRINSIC_NONE},
        {"bsearch", "ppppp", LIBRARY | KEEPS_POINTERS | CALLS_BACK, INTRINSIC_NONE},
        {"exit _exit", "w", OUTPUT | STOPS, INTRINSIC_NONE},
        {"abort", "", OUTPUT, INTRINSIC_NONE},
        {"signal", "wp", LIBRARY | KEEPS_POINTERS | INSTALLS_HANDLER, INTRINSIC_NONE},
};

/* The externals that start-up code or a member of a library uses, on any platform, in the order of strcmp. */
/* clang-format off */
static const char *const library_names[] = {
        "BC", "CallAtEnd", "FEF", "FIF", "FILN", "LINO", "MainLB", "PC", "SIG", "StringAssign", "TRP", "UP", "abort",
        "abs", "access", "alarm", "argc", "argv", "asctime", "atan", "atexit", "binit", "bkillbss", "bmodule_main",
        "brk", "catch", "close", "copy_array", "cos", "cpm_close_file", "cpm_conin", "cpm_conout", "cpm_delete_file",
        "cpm_exit", "cpm_get_current_drive", "cpm_get_set_user", "cpm_make_file", "cpm_open_file",
        "cpm_parse_filename", "cpm_ram", "cpm_ramtop", "cpm_read_random", "cpm_read_random_safe", "cpm_seek_to_end",
        "cpm_set_dma", "cpm_write_random", "creat", "dup2", "dvi", "dvil", "edata", "end", "environ", "errno",
        "error", "etext", "execl", "execve", "exit", "exp", "fclose", "fdopen", "fflush", "fgetc", "fgets", "fopen",
        "fork", "fprintf", "fputc", "fputs", "free", "frexp", "fscanf", "fseek", "ftell", "getenv", "getpid",
        "gettimeofday", "gmtime", "gtty", "halt", "handler", "hol0", "i_main", "init", "ioctl", "isatty", "kill",
        "ldexp", "localtime", "log", "longjmp", "lseek", "main", "malloc", "memchr", "memcpy", "memmove", "memset",
        "mktime", "mmap", "modf", "mprotect", "new_stackptr", "open", "ospeed", "patch_addresses", "pause",
        "pi_clock_speed", "pi_phys_to_user", "pipe", "pow", "printf", "raise", "rand", "read", "realloc", "remove",
        "rmi", "rmil", "salloc", "sbrk", "setvbuf", "sfree", "sigaction", "signal", "sigtrp", "sin", "sprintf",
        "sqrt", "srand", "stackprio", "strcat", "strchr", "strcmp", "strcpy", "strerror", "strlen", "strncmp",
        "strncpy", "strpbrk", "strspn", "strtod", "strtol", "strtoul", "tan", "tgetent", "tgetflag", "tgetnum",
        "tgetstr", "tgoto", "time", "times", "topload", "topsave", "topsize", "toupper", "tputs", "tzset", "ungetc",
        "unlink", "unstackprio", "vfprintf", "vfscanf", "vsnprintf", "wait", "write",
};

/* clang-format on */

static bool ends_with(const char *text, const char *suffix)
{
	size_t length = strlen(text), suffix_length = strlen(suffix);
	return length >= suffix_length && !strcmp(text + length - suffix_length, suffix);
}

static Language language_of_message(const Line *line)
{
	if (line->argument_count < 3 || line->arguments[0].value != MES_SOURCE || line->arguments[2].kind != ARG_STRING)
		return LANGUAGE_C;
	if (ends_with(line->arguments[2].text, ".p"))
		return LANGUAGE_PASCAL;
	return ends_with(line->arguments[2].text, ".mod") ? LANGUAGE_MODULA : LANGUAGE_C;
}

static Language language_of_procedure(const Procedure *procedure)
{
	if (procedure->form == BODY_NONE)
		return strcmp(procedure->name, "_ini") ? LANGUAGE_C : LANGUAGE_PASCAL;
	return strcmp(procedure->name, "__M2M_") ? LANGUAGE_C : LANGUAGE_MODULA;
}

Language program_language(const Program *program)
{
	Language language = LANGUAGE_C;
	for (int i = 0; i < program->messages.count && language == LANGUAGE_C; i++)
		language = language_of_message(&program->messages.items[i].line);
	for (int i = 0; i < program->procedures.count && language == LANGUAGE_C; i++)
		language = language_of_procedure(program->procedures.items[i]);
	return language;
}

static int letter_size(const Program *program, char letter)
{
	switch (letter) {
	case 'w':
		return program->word_size;
	case 'l':
		return LONG_SIZE;
	case 'd':
		return DOUBLE_SIZE;
	case 'a':
		return program->pointer_size + 3 * program->word_size;
	default:
		return program->pointer_size;
	}
}

static int arguments_size(const Program *program, const char *letters)
{
	int bytes = 0;
	for (; *letters; letters++) {
		if (*letters == '*')
			return NONE;
		bytes += letter_size(program, *letters);
	}
	return bytes;
}

static const Routine *new_routine(const Program *program, const Entry *entry, Arena *arena)
{
	Routine *routine = NEW(arena, Routine);
	*routine = (Routine){
	        .intrinsic = entry->intrinsic,
	        .operand_size = strchr(entry->arguments, 'l') ? LONG_SIZE : program->word_size,
	        .parameter_bytes = arguments_size(program, entry->arguments),
	        .writes_parameters = entry->traits & WRITES_PARAMETERS,
	        .keeps_parameters = entry->traits & KEEPS_PARAMETERS,
	        .reads_memory = entry->traits & (READS | USES_LIBRARY),
	        .writes_memory = entry->traits & WRITES,
	        .writes_first_only = entry->traits & FIRST_ONLY,
	        .uses_library = entry->traits & USES_LIBRARY,
	        .keeps_pointers = entry->traits & KEEPS_POINTERS,
	        .returns_pointer = entry->traits & RETURNS_POINTER,
	        .may_trap = entry->traits & TRAPS,
	        .calls_back = entry->traits & CALLS_BACK,
	        .installs_handler = entry->traits & INSTALLS_HANDLER,
	        .jumps = entry->traits & JUMPS,
	        .never_returns = entry->traits & STOPS,
	        .sets_line = entry->traits & SETS_LINE,
	};
	return routine;
}

static void match_table(const Program *program, const Entry *table, int count, const NameMap *undefined,
                        const Routine **routines, Arena *arena)
{
	for (const Entry *entry = table; entry < table + count; entry++)
		for (const char *name = entry->names; *name; name += strspn(name, " ")) {
			size_t length = strcspn(name, " ");
			int index = name_get(undefined, arena_string(arena, name, length));
			if (index != NONE)
				routines[index] = new_routine(program, entry, arena);
			name += length;
		}
}

const Routine **identify_routines(const Program *program, Arena *arena)
{
	const Routine **routines = NEW_ARRAY(arena, const Routine *, program->procedures.count);
	NameMap undefined = {0};
	for (int i = 0; i < program->procedures.count; i++) {
		const Procedure *procedure = program->procedures.items[i];
		if (procedure->form == BODY_NONE && !procedure->is_removed)
			name_put(arena, &undefined, procedure->name, i);
	}

	/* Pascal's own externals bear their plain names, so there "rand" need not be C's. */
	Language language = program_language(program);
	if (language == LANGUAGE_PASCAL)
		match_table(program, pascal_routines, LENGTH(pascal_routines), &undefined, routines, arena);
	else
		match_table(program, c_routines, LENGTH(c_routines), &undefined, routines, arena);
	if (language == LANGUAGE_MODULA)
		match_table(program, modula_routines, LENGTH(modula_routines), &undefined, routines, arena);
	return routines;
}

static int compare_with_listed(const void *name, const void *listed)
{
	return strcmp(name, *(const char *const *)listed);
}

bool is_library_name(const char *name)
{
	return name[0] == '_' ||
	       bsearch(name, library_names, LENGTH(library_names), sizeof *library_names, compare_with_listed);
}

bool is_main_name(const char *name)
{
	return !strcmp(name, "main") || !strcmp(name, "_m_a_i_n") || !strcmp(name, "__M2M_");
}

bool is_library_data(const char *name)
{
	static const char *const names[] = {"__stdin", "__stdout",     "__stderr",       "__iotab",         "__ctype",
	                                    "errno",   "_InOut__Done", "_InOut__termCH", "_RealInOut__Done"};
	for (int i = 0; i < LENGTH(names); i++)
		if (!strcmp(name, names[i]))
			return true;
	return false;
}
