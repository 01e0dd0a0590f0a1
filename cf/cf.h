/* The steps of CF, in their order. */
#ifndef EGO_CF_CF_H
#define EGO_CF_CF_H

#include "share/pass/phase.h"

/* Makes one piece of memory of the objects that an access to `label + offset` runs across, as EM allows. */
void merge_named_overruns(Program *program, Arena *scratch);
/* Lifts every procedure that can be proved to mean the same as statements. The others keep their lines. */
void lift_program(const Context *context);
/* Makes one piece of memory of each row of globals that a pointer or an index shows signs of running along. */
void merge_rows_of_globals(Program *program, Arena *scratch);
/* Of the regions that lifting has added, those that hold a constant, such as a Pascal set, become rom. */
void make_constant_regions_rom(Procedure *procedure, const Context *context, void *unused);

/* The rest need the effects. */

/* Makes volatile what only makes sense if it is. Returns whether there was any, which leaves the effects stale. */
bool presume_volatile(const Context *context);
/* Turns the calls of setjmp into landings, and moves to the frame the variables whose latest values must survive a
 * non-local jump. Returns whether there is any landing, which leaves the effects stale. */
bool keep_survivors_in_memory(const Context *context);
/* Moves each char or short of C that no pointer can reach to a region of its own. It must see the addresses as the
 * front end wrote them, so it comes before any tree is simplified. */
void separate_narrow_locals(const Context *context);
/* Ends the block at each call that cannot return. */
void cut_dead_ends(const Context *context);

/* Whether the regions that lifting has added would take more of the stack than a frame may gain. */
bool outgrows_stack(const Procedure *procedure, Arena *scratch);
void remove_label_data(Object *object);

#endif
