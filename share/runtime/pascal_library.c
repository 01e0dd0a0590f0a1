/* The routines of ACK's Pascal library. No Pascal program can spell a name that starts with an underscore. */
#include "share/runtime/table.h"

/* A file is exposed where it is opened, so what only writes text to it can be followed. */
enum { ON_FILE = KEEPER | TRAPS, WRITES_TEXT = ON_FILE | FOLLOWED };

const Entry pascal_routines[] = {
        /* Arithmetic and checks */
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

        /* Arrays, sets and the heap */
        {"_asz", "p", READS, INTRINSIC_NONE},
        {"_bcp", "wpp", READS, INTRINSIC_NONE},
        {"_bts", "www*", WRITES_PARAMETERS | TRAPS, INTRINSIC_NONE},
        {"_pac", "pppwp", READS | WRITES | TRAPS, INTRINSIC_NONE},
        {"_unp", "ppwppw", READS | WRITES | TRAPS, INTRINSIC_NONE},
        {"_new", "wp", TEXT_LIBRARY | TRAPS | BY_REFERENCE | ALLOCATES, INTRINSIC_NONE},
        {"_dis", "wp", TEXT_LIBRARY | TRAPS | BY_REFERENCE, INTRINSIC_NONE},

        /* Control */
        {"_ini", "pwpp", OUTPUT | KEEPS_POINTERS, INTRINSIC_NONE},
        {"_hlt", "w", LIBRARY | TRAPS | STOPS, INTRINSIC_NONE},
        {"_gto", "pp", KEEPER | JUMPS | STOPS, INTRINSIC_NONE},
        {"_trp", "w", TRAPS, INTRINSIC_NONE},
        {"_hol0", "", OUTPUT, INTRINSIC_NONE},
        {"_sig encaps", "*", ANYTHING | HANDLERS | COMMONPLACE, INTRINSIC_NONE},

        /* Files */
        {"_cls _efl _eln _get _put _wdw _wln _pag _rln _rdc _rdi _rdl _rdr", "p", ON_FILE, INTRINSIC_NONE},
        {"_opn _cre", "wp", ON_FILE, INTRINSIC_NONE},
        {"_wrc _wri _wrb", "wp", WRITES_TEXT, INTRINSIC_NONE},
        {"_wsc _wsi _wsb", "wwp", WRITES_TEXT, INTRINSIC_NONE},
        {"_wrs _wsz", "wpp", WRITES_TEXT, INTRINSIC_NONE},
        {"_wss", "wwpp", WRITES_TEXT, INTRINSIC_NONE},
        {"_wrz", "pp", ON_FILE, INTRINSIC_NONE},
        {"_wrl", "lp", ON_FILE, INTRINSIC_NONE},
        {"_wsl", "wlp", ON_FILE, INTRINSIC_NONE},
        {"_wrr", "dp", ON_FILE, INTRINSIC_NONE},
        {"_wsr", "wdp", ON_FILE, INTRINSIC_NONE},
        {"_wrf", "wwdp", ON_FILE, INTRINSIC_NONE},

        /* What a program may declare extern */
        {"argc argshift perrno", "", OUTPUT | COMMONPLACE, INTRINSIC_NONE},
        {"argv", "w", OUTPUT | COMMONPLACE, INTRINSIC_NONE},
        {"buff nobuff notext diag pclose", "p", ON_FILE | COMMONPLACE, INTRINSIC_NONE},
        {"popen pcreat", "pp", ON_FILE | COMMONPLACE, INTRINSIC_NONE},
        {"uread uwrite", "wpw", LIBRARY | COMMONPLACE, INTRINSIC_NONE},
        {NULL, NULL, PURE, INTRINSIC_NONE},
};
