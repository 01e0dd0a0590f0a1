/* What it is worth to keep a value in a variable instead of computing it again.
 * All amounts are costs from the table, times the weights of their blocks. */
#ifndef EGO_CS_DESIRABILITY_H
#define EGO_CS_DESIRABILITY_H

#include "share/flow/flow.h"

enum { MAX_PLACES_WEIGHED = 16 };

typedef struct Pricer Pricer;

/* The account of one variable that is to stand in for trees. A zeroed one is empty. */
typedef struct Account {
	int64_t gain;  /* if the variable cost nothing */
	int64_t reads; /* by weight */
	int64_t writes;
	const Block *block; /* of one of them */
	bool crosses_blocks;
	bool is_float;
} Account;

/* Needs analyse_flow. */
Pricer *new_pricer(const Procedure *procedure, const Flow *flow, Arena *scratch);

/* The demand for registers is measured when it is first needed. Who changes the code only to price it, calls this
 * first. */
void measure_registers(const Pricer *pricer, const Block *block);
/* False for a statement that is too large to be priced again for each of its parts. */
bool is_worth_weighing(const Statement *statement);
/* For reading the variable in place of the trees at these places in one statement. */
Account account_for_reads(const Pricer *pricer, Statement *statement, Node **const *places, int count);
/* For reading it in place of a whole call. */
Account account_for_call(const Pricer *pricer, const Statement *call);
/* For assigning a tree to it, with the given weight, where the variables are as they are in the block. */
Account account_for_write(const Pricer *pricer, Node *tree, const Block *block, int64_t weight);
/* For a variable that is read straight after it is written, while the value is still at hand. */
void credit_first_read(Account *account);
void add_account(Account *account, Account other);

/* The gain that is left when the variable is paid for: a new one whose home is in the block, or an old one. */
int64_t gain_with_temporary(const Pricer *pricer, Account account, int size, const Block *block);
int64_t gain_with_variable(const Pricer *pricer, Account account, int variable, const Block *block);
/* Lets a new temporary compete for the registers there. */
void admit_temporary(Pricer *pricer, Account account, const Block *block);
bool has_spare_register(const Pricer *pricer, const Block *block);

#endif
