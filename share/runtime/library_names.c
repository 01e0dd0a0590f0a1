/* These lists err on the side of too many names: one that is listed in vain is only optimized less. */
#include "share/runtime/library_names.h"

#include "share/base/text.h"

/* Lists of names, each between two spaces. Every language's library stands on C's. */
static const char used_by_c[] =
        " BC PC UP abort abs access alarm asctime atan atexit brk close cos creat dup2 edata end environ errno etext"
        " execl execve exit exp fclose fdopen fflush fgetc fgets fopen fork fprintf fputc fputs free frexp fscanf fseek"
        " ftell getenv getpid gettimeofday gmtime gtty hol0 ioctl isatty kill ldexp localtime log longjmp lseek main"
        " malloc memchr memcpy memmove memset mktime mmap modf mprotect open optarg opterr optind optopt ospeed pause"
        " pipe pow printf raise rand read realloc remove sbrk setvbuf sigaction signal sin sprintf sqrt srand strcat"
        " strchr strcmp strcpy strerror strlen strncmp strncpy strpbrk strspn strtod strtol strtoul tan tgetent"
        " tgetflag tgetnum tgetstr tgoto time times toupper tputs tzname tzset ungetc unlink vfprintf vfscanf"
        " vsnprintf wait write "
        /* B */
        " binit bmodule_main i_main patch_addresses input_unit output_unit b_char b_flush b_getchar b_getstr b_lchar"
        " b_printf b_putchar b_putstr "
        /* The Raspberry Pi */
        " pi_clock_speed pi_kernel_parameters pi_phys_to_user ";
static const char used_by_modula[] = " CallAtEnd FEF FIF FILN LINO MainLB SIG StringAssign TRP argc argv bkillbss catch"
                                     " copy_array dvi dvil halt handler init new_stackptr rmi rmil sigtrp stackprio"
                                     " topload topsave topsize unstackprio ";
static const char used_by_basic[] = " error errortable salloc sfree topstk trpbuf ";

static bool is_among(const char *list, const char *name)
{
	size_t length = strlen(name);
	for (const char *at = list; length && (at = strstr(at + 1, name));)
		if (at[-1] == ' ' && at[length] == ' ')
			return true;
	return false;
}

bool is_main_name(const char *name)
{
	return !strcmp(name, "main") || !strcmp(name, "_m_a_i_n") || !strcmp(name, "__M2M_");
}

const char *entry_point(int index)
{
	static const char *const names[] = {"main", "_m_a_i_n", "bmodule_main"};
	return index < LENGTH(names) ? names[index] : NULL;
}

/* Each module of B exports the list of addresses that the start-up code adjusts. */
bool is_b_program(const Program *program)
{
	for (int o = 0; o < program->objects.count; o++)
		if (has_prefix(program->objects.items[o].name, "bmodule_"))
			return true;
	return false;
}

bool is_library_name(LanguageSet languages, const char *name)
{
	return name[0] == '_' || has_prefix(name, "cpm_") || is_among(used_by_c, name) ||
	       (has_language(languages, LANGUAGE_MODULA) && is_among(used_by_modula, name)) ||
	       (has_language(languages, LANGUAGE_BASIC) && is_among(used_by_basic, name));
}

bool is_library_data(const char *name)
{
	return is_among(" __stdin __stdout __stderr __iotab __ctype __huge_val errno cpm_fcb cpm_fcb2 cpm_cmdline"
	                " cpm_cmdlinelen cpm_default_dma cpm_iobyte cpm_ram cpm_ramtop"
	                " _InOut__Done _InOut__termCH _RealInOut__Done _Arguments__Argc ",
	                name);
}

bool takes_byte_count(const char *name)
{
	return is_among(" bcopy bzero memcmp memcpy memmove memset read write ", name);
}

bool upsets_caller(const char *name)
{
	if (!strcmp(name, "__setjmp"))
		return false;
	return strstr(name, "setjmp") || strstr(name, "setjump") || strstr(name, "SetJmp") || strstr(name, "SETJMP") ||
	       is_among(" vfork getcontext savectx setexit alloca ", name + strspn(name, "_"));
}
