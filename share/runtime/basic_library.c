/* The routines of ACK's Basic library. Its start makes signals and errors jump to the program's ON ERROR. */
#include "share/runtime/table.h"

enum { STATEMENT = KEEPER | WRITES_PARAMETERS | TRAPS };

const Entry basic_routines[] = {
        {"_ini_trp _trpset", "*", STATEMENT | HANDLERS | JUMPS, INTRINSIC_NONE},
        {"_hlt _stop _goto_err error", "*", STATEMENT | JUMPS, INTRINSIC_NONE},
        {"_gosub", "w", KEEPER | TRAPS, INTRINSIC_NONE},
        {"_retstmt", "", KEEPER | TRAPS, INTRINSIC_NONE},
        {"_trace _restore _intswap _fltswap _strswap _peek _poke", "*", STATEMENT, INTRINSIC_NONE},

        /* Numbers */
        {"_forsgn", "d", PURE, INTRINSIC_STEP_SIGN},
        {"_abr _atn _cos _sin _tan _exp _log _sqt _power _fix _fcint _rnd _cint _sgn _randomi _setrand", "*", STATEMENT,
         INTRINSIC_NONE},

        /* Strings */
        {"_asc _chr _concat _cvd _cvi _mkd _mki _hex _oct _left _right _mid _midstmt _length _nstr _space _string "
         "_strcomp _strcpy _newstr _incstr _decstr",
         "*", STATEMENT, INTRINSIC_NONE},

        /* Input and output */
        {"_opnchn _clochn _closeall _setchan _ioeof _qstmark _rdline _readflt _readint _readstr _nl _zone _spc _tab "
         "_prfnum _prinum _prstr _wrcomma _wrflt _wrint _wrnl _wrstr",
         "*", STATEMENT, INTRINSIC_NONE},
        {NULL, NULL, PURE, INTRINSIC_NONE},
};
