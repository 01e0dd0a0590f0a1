/* The one budget for all that buys time with space. It is a ceiling on the program's code, so bytes that one phase
 * saves are there for another to spend. A rewrite that makes the code larger goes like this:
 *
 *	if (is_worth_bytes(procedure, block, bytes, cycles) && rewrite(...)) {
 *		spend_bytes(program, bytes);
 *		...
 */
#ifndef EGO_COST_BUDGET_H
#define EGO_COST_BUDGET_H

#include "share/cost/heat.h"

/* Estimates the heat and sets the ceiling, by the program as it now is. The phase loop does it once, after CF. */
void open_budget(Program *program, const Effects *effects, Arena *scratch);
/* Whether the program might outgrow a 16-bit address space if time were its goal. The budget must be open. */
bool is_memory_short(const Program *program);
/* Finds each procedure's `bytes`, and so the room that is left. It costs next to nothing if there has been no rewrite
 * since the last time. A pass that reads the room or the price does this first; is_worth_bytes sees to it by itself,
 * so a run that never comes to ask measures nothing. */
void take_stock(Program *program);

/* Of the address space, what the program's own code and data leave, less a generous reserve for all else. It may be
 * negative. */
int64_t free_memory(Program *program);

/* What a byte must save in the whole run, in the table's units of time and in FREQUENCY_UNIT. It rises as the room
 * runs out, so that the last bytes are kept for the hottest code. */
int64_t price_of_byte(const Program *program);
/* Whether the block's goal is time, and saving so much time in each of its runs is worth so many more bytes. Needs
 * analyse_flow. */
bool is_worth_bytes(const Procedure *procedure, const Block *block, int64_t bytes, int64_t time_saved);
/* The same for a saving in the whole run, in FREQUENCY_UNIT, whatever the goal. */
bool can_afford(const Program *program, int64_t bytes, int64_t whole_saving);
/* Negative bytes are given back. */
void spend_bytes(Program *program, int64_t bytes);

/* Raises the ceiling by code that has left the executable though it was never in the input: a library's printf. */
void credit_bytes(Program *program, int64_t bytes);

#endif
