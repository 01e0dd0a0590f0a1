/* What all of the routines that replace ACK's library share. A routine named own_NAME replaces NAME. */
#ifndef EGO_ROUTINES_COMMON_H
#define EGO_ROUTINES_COMMON_H

typedef unsigned char Byte;
typedef unsigned Word;
#if _EM_WSIZE == _EM_PSIZE
typedef unsigned Size;
#else
typedef unsigned long Size;
#endif

#define END_OF_FILE (-1)

/* The arguments that follow a parameter, and the next of them, which fills whole words. */
#define ARGUMENTS_AFTER(parameter) ((char *)&(parameter) + sizeof(parameter))
#define TAKE(arguments, Type) (*(Type *)(((arguments) += sizeof(Type)) - sizeof(Type)))

#define IS_DIGIT(c) ((unsigned)((c) - '0') < 10)
#define IS_SPACE(c) ((c) == ' ' || (unsigned)((c) - '\t') < 5)

/* Time counts for more than bytes. */
extern const int setting_quick;

#endif
