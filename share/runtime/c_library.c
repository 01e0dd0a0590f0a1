/* The routines of ACK's C library, and the system calls beneath it. */
#include "share/runtime/table.h"

static const Entry table[] = {
        /* ctype.h and string.h */
        {"isalnum isalpha iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit isascii "
         "tolower toupper",
         "w", PURE, INTRINSIC_NONE},
        {"strlen", "p", READS, INTRINSIC_NONE},
        {"strcmp strcoll strspn strcspn", "pp", READS, INTRINSIC_NONE},
        {"strncmp memcmp", "pps", READS, INTRINSIC_NONE},
        {"strchr strrchr", "pw", SEARCH, INTRINSIC_NONE},
        {"strstr strpbrk", "pp", SEARCH, INTRINSIC_NONE},
        {"memchr", "pws", SEARCH, INTRINSIC_NONE},
        {"strcpy strcat", "pp", COPY, INTRINSIC_NONE},
        {"strncpy strncat", "pps", COPY, INTRINSIC_NONE},
        {"memcpy memmove", "pps", COPY | COPIES, INTRINSIC_NONE},
        {"memset", "pws", COPY, INTRINSIC_NONE},
        {"strxfrm", "pps", READS | WRITES | FIRST_ONLY, INTRINSIC_NONE},
        {"strtok", "pp", KEEPER, INTRINSIC_NONE},
        {"strdup", "p", TEXT_OUTPUT | ALLOCATES, INTRINSIC_NONE},
        {"strerror", "w", OUTPUT, INTRINSIC_NONE},

        /* stdlib.h */
        {"abs", "w", PURE, INTRINSIC_ABSOLUTE},
        {"labs", "l", PURE, INTRINSIC_ABSOLUTE},
        {"div", "pww", LIBRARY | RETURNS_POINTER, INTRINSIC_NONE},
        {"ldiv", "pll", LIBRARY | RETURNS_POINTER, INTRINSIC_NONE},
        {"atoi atol atof getenv system", "p", TEXT_OUTPUT, INTRINSIC_NONE},
        {"strtod", "pp", KEEPER, INTRINSIC_NONE},
        {"strtol strtoul", "ppw", KEEPER, INTRINSIC_NONE},
        {"rand abort", "", OUTPUT, INTRINSIC_NONE},
        {"srand", "w", OUTPUT, INTRINSIC_NONE},
        {"malloc", "s", TEXT_OUTPUT | ALLOCATES, INTRINSIC_NONE},
        {"calloc", "ss", TEXT_OUTPUT | ALLOCATES, INTRINSIC_NONE},
        {"realloc", "ps", KEEPER | FOLLOWED | ALLOCATES | RETURNS_POINTER, INTRINSIC_NONE},
        {"free", "p", TEXT_LIBRARY, INTRINSIC_NONE},
        {"qsort", "pssp", KEEPER | CALLS_BACK, INTRINSIC_NONE},
        {"bsearch", "ppssp", KEEPER | CALLS_BACK, INTRINSIC_NONE},
        {"mblen", "ps", OUTPUT, INTRINSIC_NONE},
        {"mbtowc mbstowcs wcstombs", "pps", LIBRARY, INTRINSIC_NONE},
        {"wctomb", "pw", LIBRARY, INTRINSIC_NONE},
        {"atexit", "p", HANDLERS, INTRINSIC_NONE},
        {"exit _exit", "w", OUTPUT | STOPS, INTRINSIC_NONE},
        {"__bad_assertion", "p", OUTPUT, INTRINSIC_NONE},

        /* stdio.h. */
        {"getchar tmpfile", "", OUTPUT, INTRINSIC_NONE},
        {"putchar", "w", TEXT_OUTPUT, INTRINSIC_NONE},
        {"puts perror", "p", TEXT_OUTPUT, INTRINSIC_NONE},
        {"fopen", "pp", TEXT_OUTPUT, INTRINSIC_NONE},
        {"freopen", "ppp", LIBRARY | RETURNS_POINTER, INTRINSIC_NONE},
        {"fgetc getc __fillbuf fflush fclose feof ferror clearerr ftell rewind", "p", LIBRARY, INTRINSIC_NONE},
        {"gets", "p", TEXT_LIBRARY | RETURNS_POINTER, INTRINSIC_NONE},
        {"tmpnam", "p", LIBRARY | RETURNS_POINTER, INTRINSIC_NONE},
        {"fputc putc __flushbuf ungetc", "wp", LIBRARY, INTRINSIC_NONE},
        {"fputs", "pp", TEXT_OUTPUT, INTRINSIC_NONE},
        {"fgetpos fsetpos", "pp", TEXT_LIBRARY, INTRINSIC_NONE},
        {"fgets", "pwp", TEXT_LIBRARY | RETURNS_POINTER, INTRINSIC_NONE},
        {"fseek", "plw", LIBRARY, INTRINSIC_NONE},
        {"fread", "pssp", LIBRARY, INTRINSIC_NONE},
        {"fwrite", "pssp", OUTPUT, INTRINSIC_NONE},
        {"setbuf", "pp", KEEPER, INTRINSIC_NONE},
        {"setvbuf", "ppws", KEEPER, INTRINSIC_NONE},
        {"printf", "p*", OUTPUT | FORMATS, INTRINSIC_NONE},
        {"fprintf sprintf snprintf", "p*", LIBRARY | FIRST_ONLY | FORMATS, INTRINSIC_NONE},
        {"scanf fscanf sscanf", "p*", KEEPER, INTRINSIC_NONE},
        {"vprintf", "pp", KEEPER, INTRINSIC_NONE},
        {"vfprintf vsprintf vfscanf", "ppp", KEEPER, INTRINSIC_NONE},
        {"vsnprintf", "pspp", KEEPER, INTRINSIC_NONE},
        {"fdopen", "wp", OUTPUT | UNRESERVED, INTRINSIC_NONE},
        {"fileno", "p", OUTPUT | UNRESERVED, INTRINSIC_NONE},
        {"remove", "p", OUTPUT | COMMONPLACE, INTRINSIC_NONE},
        {"rename", "pp", OUTPUT | COMMONPLACE, INTRINSIC_NONE},

        /* math.h, which may set errno */
        {"sqrt sin cos tan asin acos atan sinh cosh tanh exp log log10 floor ceil fabs __IsNan", "d", OUTPUT,
         INTRINSIC_NONE},
        {"pow atan2 fmod", "dd", OUTPUT, INTRINSIC_NONE},
        {"hypot", "dd", OUTPUT | UNRESERVED, INTRINSIC_NONE},
        {"ldexp", "dw", OUTPUT, INTRINSIC_NONE},
        {"frexp modf", "dp", LIBRARY, INTRINSIC_NONE},

        /* time.h and locale.h */
        {"clock localeconv", "", OUTPUT, INTRINSIC_NONE},
        {"time mktime", "p", LIBRARY, INTRINSIC_NONE},
        {"asctime ctime gmtime localtime", "p", OUTPUT, INTRINSIC_NONE},
        {"difftime", "ll", OUTPUT, INTRINSIC_NONE},
        {"strftime", "pspp", LIBRARY, INTRINSIC_NONE},
        {"setlocale", "wp", KEEPER, INTRINSIC_NONE},

        /* setjmp.h and signal.h */
        {"__setjmp", "p*", KEEPER, INTRINSIC_NONE},
        {"longjmp", "pw", KEEPER | JUMPS | STOPS, INTRINSIC_NONE},
        {"signal", "wp", HANDLERS, INTRINSIC_NONE},
        {"raise", "w", OUTPUT, INTRINSIC_NONE},

        /* The system */
        {"write", "wps", OUTPUT | NEEDS_DESCRIPTOR, INTRINSIC_NONE},
        {"read", "wps", LIBRARY | NEEDS_DESCRIPTOR, INTRINSIC_NONE},
        {"getpid", "", OUTPUT | UNRESERVED, INTRINSIC_NONE},
        {"_sys_rawwrite", "w", OUTPUT, INTRINSIC_NONE},
        {"isatty sbrk", "w", OUTPUT | UNRESERVED, INTRINSIC_NONE},
        {"lseek", "wlw", OUTPUT | UNRESERVED, INTRINSIC_NONE},
        {"close dup sleep alarm", "w", OUTPUT | COMMONPLACE, INTRINSIC_NONE},
        {"unlink chdir", "p", OUTPUT | COMMONPLACE, INTRINSIC_NONE},
        {"creat access", "pw", OUTPUT | COMMONPLACE, INTRINSIC_NONE},
        {"open", "pw*", OUTPUT | COMMONPLACE, INTRINSIC_NONE},
        {"getopt", "wpp", KEEPER | COMMONPLACE, INTRINSIC_NONE},
        {"sigaction _syscall ucall rtp profil", "*", ANYTHING | HANDLERS | COMMONPLACE, INTRINSIC_NONE},
        {"cpm_conin cpm_const cpm_auxin cpm_bios_conin cpm_bios_const cpm_get_version cpm_get_current_drive", "",
         OUTPUT | UNRESERVED, INTRINSIC_NONE},
        {"cpm_conout cpm_conio cpm_auxout cpm_lstout cpm_bios_conout cpm_select_drive cpm_get_set_user", "w",
         OUTPUT | UNRESERVED, INTRINSIC_NONE},
        {"cpm_printstring cpm_printstring0", "p", OUTPUT | UNRESERVED, INTRINSIC_NONE},
        {"cpm_readline cpm_open_file cpm_close_file cpm_make_file cpm_delete_file cpm_rename_file cpm_findfirst "
         "cpm_findnext cpm_read_sequential cpm_write_sequential cpm_read_random cpm_write_random cpm_set_dma",
         "p", KEEPER | UNRESERVED, INTRINSIC_NONE},
        {NULL, NULL, PURE, INTRINSIC_NONE},
};

const Entry *c_routines(void)
{
	return table;
}
