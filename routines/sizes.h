/* The types that the routines on strings and memory count in. */
#ifndef EGO_ROUTINES_SIZES_H
#define EGO_ROUTINES_SIZES_H

#if _EM_WSIZE == _EM_PSIZE
typedef unsigned Size;
#else
typedef unsigned long Size;
#endif

typedef unsigned Word;

#endif
