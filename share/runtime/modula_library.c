/* The routines that ACK's Modula-2 compiler calls, and the modules of its library. The language reserves none of these
 * names: a program may have its own module Strings, or a foreign procedure named load. */
#include "share/runtime/table.h"

enum {
	MODULE = LIBRARY | TRAPS | SETS_LINE | UNRESERVED,
	ON_TEXT = MODULE | FOLLOWED,
	MODULE_OUTPUT = TEXT_OUTPUT | TRAPS | SETS_LINE | UNRESERVED,
	COROUTINES = ANYTHING | HANDLERS | JUMPS | COMMONPLACE
};

const Entry modula_routines[] = {
        /* Arithmetic and checks */
        {"dvi", "ww", TRAPS | HELPER, INTRINSIC_MODULA_DIV},
        {"dvil", "ll", TRAPS | HELPER, INTRINSIC_MODULA_DIV},
        {"rmi", "ww", TRAPS | HELPER, INTRINSIC_MODULA_MOD},
        {"rmil", "ll", TRAPS | HELPER, INTRINSIC_MODULA_MOD},
        {"absi", "w", KEEPS_PARAMETERS | HELPER, INTRINSIC_ABSOLUTE},
        {"absl", "l", KEEPS_PARAMETERS | HELPER, INTRINSIC_ABSOLUTE},
        {"adduchk", "ww", CHECK | HELPER, INTRINSIC_CHECK_ADD},
        {"addulchk", "ll", CHECK | HELPER, INTRINSIC_CHECK_ADD},
        {"subuchk", "ww", CHECK | HELPER, INTRINSIC_CHECK_SUBTRACT},
        {"subulchk", "ll", CHECK | HELPER, INTRINSIC_CHECK_SUBTRACT},
        {"muluchk", "ww", CHECK | HELPER, INTRINSIC_CHECK_MULTIPLY},
        {"mululchk", "ll", CHECK | HELPER, INTRINSIC_CHECK_MULTIPLY},
        {"rcki", "pw", CHECK | READS | HELPER, INTRINSIC_CHECK_SIGNED_RANGE},
        {"rckil", "pl", CHECK | READS | HELPER, INTRINSIC_CHECK_SIGNED_RANGE},
        {"rcku", "pw", CHECK | READS | HELPER, INTRINSIC_CHECK_UNSIGNED_RANGE},
        {"rckul", "pl", CHECK | READS | HELPER, INTRINSIC_CHECK_UNSIGNED_RANGE},
        {"rcka", "pw", CHECK | READS | HELPER, INTRINSIC_MODULA_ARRAY_CHECK},
        {"cap", "w", WRITES_PARAMETERS | HELPER, INTRINSIC_CAPITAL},
        {"absf absd", "d", KEEPS_PARAMETERS | HELPER, INTRINSIC_NONE},

        /* Sets, arrays and records */
        {"LtoUset", "wwww*", WRITES_PARAMETERS | TRAPS | HELPER, INTRINSIC_NONE},
        {"StringAssign", "wwpp", READS | WRITES | FOLLOWED | HELPER, INTRINSIC_NONE},
        {"blockmove", "spp", READS | WRITES | HELPER, INTRINSIC_NONE},
        {"load", "sp*", READS | WRITES_PARAMETERS | TRAPS | COMMONPLACE | HELPER, INTRINSIC_NONE},
        {"store", "sp*", READS | WRITES | TRAPS | COMMONPLACE | HELPER, INTRINSIC_NONE},
        {"new_stackptr", "p", KEEPER | TRAPS | HELPER, INTRINSIC_NONE},
        {"copy_array", "p*", LIBRARY | WRITES_PARAMETERS | HELPER, INTRINSIC_NONE},

        /* Control */
        {"stackprio unstackprio", "w", LIBRARY | HELPER, INTRINSIC_NONE},
        {"killbss", "", LIBRARY, INTRINSIC_NONE},
        {"halt", "", MODULE | STOPS | HELPER, INTRINSIC_NONE},
        {"_Traps__InstallTrapHandler", "p", MODULE | HANDLERS, INTRINSIC_NONE},
        {"_Traps__Trap", "w", MODULE, INTRINSIC_NONE},
        {"SIG sigtrp CallAtEnd", "*", ANYTHING | HANDLERS | COMMONPLACE, INTRINSIC_NONE},
        {"_SYSTEM__NEWPROCESS _SYSTEM__TRANSFER topsave topload _Processes__StartProcess _Processes__SEND "
         "_Processes__WAIT _Semaphores__StartProcess _Semaphores__Up _Semaphores__Down _CSP__COBEGIN _CSP__COEND "
         "_CSP__StartProcess _CSP__StopProcess _CSP__Send _CSP__Receive _CSP__ENDSELECT",
         "*", COROUTINES, INTRINSIC_NONE},

        /* The bodies of modules */
        {"_InOut_ _Terminal_ _Storage_ _Strings_ _Conversions_ _RealInOut_ _RealConversions_ _MathLib0_ _Mathlib_ "
         "_random_ _Traps_ _ASCII_ _Arguments_ _ArraySort_",
         "", MODULE, INTRINSIC_NONE},

        /* Input and output */
        {"_InOut__WriteLn _InOut__CloseInput _InOut__CloseOutput _Terminal__WriteLn _Terminal__ReadAgain", "", MODULE,
         INTRINSIC_NONE},
        {"_InOut__Write _Terminal__Write", "w", MODULE_OUTPUT, INTRINSIC_NONE},
        {"_InOut__WriteInt _InOut__WriteCard _InOut__WriteOct _InOut__WriteHex", "ww", MODULE_OUTPUT, INTRINSIC_NONE},
        {"_InOut__WriteString _Terminal__WriteString", "a", MODULE_OUTPUT | STANDARD, INTRINSIC_NONE},
        {"_Traps__Message _InOut__OpenInput _InOut__OpenOutput "
         "_InOut__OpenInputFile _InOut__OpenOutputFile",
         "a", MODULE_OUTPUT, INTRINSIC_NONE},
        {"_InOut__Read _InOut__ReadInt _InOut__ReadCard _Terminal__Read _Terminal__BusyRead _RealInOut__ReadReal "
         "_RealInOut__ReadLongReal",
         "p", MODULE, INTRINSIC_NONE},
        {"_InOut__ReadString", "a", ON_TEXT, INTRINSIC_NONE},
        {"_RealInOut__WriteReal _RealInOut__WriteLongReal", "dw", MODULE_OUTPUT, INTRINSIC_NONE},
        {"_RealInOut__WriteFixPt _RealInOut__WriteLongFixPt", "dww", MODULE_OUTPUT, INTRINSIC_NONE},
        {"_Arguments__Argv", "wa", ON_TEXT, INTRINSIC_NONE},
        {"_Arguments__GetEnv", "aa", ON_TEXT, INTRINSIC_NONE},

        /* Storage, strings and numbers */
        {"_Storage__ALLOCATE _Storage__Allocate", "pw", ON_TEXT | BY_REFERENCE | ALLOCATES, INTRINSIC_NONE},
        {"_Storage__DEALLOCATE _Storage__Deallocate", "pw", ON_TEXT | BY_REFERENCE, INTRINSIC_NONE},
        {"_Storage__Available _random__StartSeed", "w", MODULE_OUTPUT, INTRINSIC_NONE},
        {"_random__Random", "", MODULE, INTRINSIC_NONE},
        {"_random__Uniform", "ww", MODULE_OUTPUT, INTRINSIC_NONE},
        {"_Strings__Length", "a", MODULE_OUTPUT, INTRINSIC_NONE},
        {"_Strings__Assign _Strings__Pos _Strings__CompareStr", "aa", ON_TEXT, INTRINSIC_NONE},
        {"_Strings__Insert", "aaw", ON_TEXT, INTRINSIC_NONE},
        {"_Strings__Delete", "aww", ON_TEXT, INTRINSIC_NONE},
        {"_Strings__Copy", "awwa", ON_TEXT, INTRINSIC_NONE},
        {"_Strings__Concat", "aaa", ON_TEXT, INTRINSIC_NONE},
        {"_Conversions__ConvertOctal _Conversions__ConvertHex _Conversions__ConvertCardinal "
         "_Conversions__ConvertInteger",
         "wwa", ON_TEXT, INTRINSIC_NONE},
        {"_ArraySort__Sort", "pwwp", MODULE | KEEPS_POINTERS | CALLS_BACK, INTRINSIC_NONE},
        /* A real may be too large for the result area, and is then left above the arguments. */
        {"_MathLib0__sqrt _MathLib0__exp _MathLib0__ln _MathLib0__sin _MathLib0__cos _MathLib0__arctan "
         "_MathLib0__real _MathLib0__entier _Mathlib__sqrt _Mathlib__exp _Mathlib__ln _Mathlib__sin _Mathlib__cos",
         "*", MODULE_OUTPUT | WRITES_PARAMETERS, INTRINSIC_NONE},
        {NULL, NULL, PURE, INTRINSIC_NONE},
};
