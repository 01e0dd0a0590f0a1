/* What the steps of register allocation share.
 *
 * A procedure is divided into zones: its hottest loops, each less the zones inside it, and the rest. An item has a
 * piece in each zone where it is live, and each piece is in a register or at the item's home. Where an edge joins two
 * pieces that are in different places, the value is moved. */
#ifndef EGO_RA_RA_H
#define EGO_RA_RA_H

#include "share/base/map.h"
#include "share/cost/variable_uses.h"
#include "share/flow/timespan.h"
#include "share/pass/phase.h"

typedef VECTOR(Node *) Nodes;

/* The place of a piece is a register's number, or this. */
enum { AT_HOME = NONE };

/* This piece belongs to no item, and stays at home. It stands for where values are as the procedure is entered. */
enum { PIECE_ON_ENTRY };

/* By variable. */
typedef struct Item {
	/* A constant or an address is made a variable for the time being. Its home is this tree, not a slot. */
	Node *constant;
	bool fits[CLASS_COUNT];
	bool is_assigned;
	bool is_short_lived;
	int reload_cost;
	IntVector pieces;
} Item;

typedef struct Zone {
	const Loop *loop; /* NULL for zone 0 */
	int parent;
	Map assigned; /* the variables that it or a zone inside it assigns */
} Zone;

/* A value goes from one piece to another: along an edge, or by a copy from one item to another. */
typedef struct Link {
	int from;
	int to;
	bool is_copy;
	bool is_home_fresh;  /* if `to` is at home, the value is there already */
	int64_t costs[2][2]; /* by whether `from` is at home, and whether `to` is; but nothing within one register */
	int64_t cost;        /* where the two are now */
	Edge edge;
} Link;

typedef struct Piece {
	int variable;
	int zone;
	Timespan timespan;
	int64_t profits[CLASS_COUNT]; /* of being in such a register */
	IntVector links;
	int64_t link_costs; /* the sum of theirs */
	int place;
	int trial_place; /* where the move that pack.c is trying would put it */
} Piece;

typedef struct Allocation {
	Procedure *procedure;
	const Context *context;
	Arena *scratch;
	const Flow *flow;
	Item *items;
	VECTOR(Zone) zones;
	int *zone_of; /* by block */
	int moment_count;
	VECTOR(Piece) pieces;
	Map piece_index;    /* from a variable and a zone */
	VECTOR(Link) links; /* those of one edge are together */
} Allocation;

void coalesce_copies(Procedure *procedure, const Context *context);
void move_next_to_readers(Procedure *procedure, const Context *context);

/* The steps, in order: pieces.c, profit.c, pack.c and rename.c. */
void divide_items(Allocation *allocation);
void count_profits(Allocation *allocation);
void pack_registers(Allocation *allocation);
void rename_items(Allocation *allocation);

/* constants.c: the variables that it adds come last. Returns their values. */
Nodes name_constants(Allocation *allocation);
/* What one use saves if the constant is in a register. `parent` is NULL for a whole operand. */
int constant_saving(const Machine *machine, const Node *constant, const Node *parent, bool is_accessed);

/* short_lived.c: by variable, whether it is likely to need neither a register nor a home. */
bool *find_short_lived(const Procedure *procedure, const VariableUse *uses, Arena *scratch);

/* pieces.c */
int piece_in(const Allocation *allocation, int variable, const Block *block);
void add_link(Allocation *allocation, Link link, int64_t weight);
void set_link_cost(Allocation *allocation, Link *link, int64_t now);

/* pack.c */
int count_registers(const Machine *machine);
RegisterClass class_of_register(const Machine *machine, int number);

#endif
