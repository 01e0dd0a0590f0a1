/* The messages of the handlers that Pascal and Modula-2 programs start with. */
#ifndef EGO_IL_LIBRARY_TRAP_MESSAGES_H
#define EGO_IL_LIBRARY_TRAP_MESSAGES_H

#include "il/library/link.h"

/* Gives the routines their `trap_messages`, with those of the traps that this program may raise. */
void give_trap_messages(const Link *link, Language language);

#endif
