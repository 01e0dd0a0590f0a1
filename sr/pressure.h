/* An estimate of which variables of a loop will get registers, and of what the others cost in the frame.
 * A rewrite is weighed by making its changes to a copy, and comparing. */
#ifndef EGO_SR_PRESSURE_H
#define EGO_SR_PRESSURE_H

#include "sr/loop_summary.h"

enum { MAX_DEMANDS = 48 };

typedef struct Demand {
	RegisterClass register_class;
	int64_t saving; /* if it gets a register */
} Demand;

typedef struct Pressure {
	const LoopSummary *summary;
	const int *demand_indexes; /* by mention: NONE if it needs no register, MAX_DEMANDS if it has no hope */
	unsigned classes;          /* a bit for each that is in demand */
	int count;
	Demand demands[MAX_DEMANDS + 1];
} Pressure;

/* How a new variable will be used, by weight. */
typedef struct Traffic {
	int64_t reads;
	int64_t writes;
	int64_t bases; /* those of the reads that start an address */
} Traffic;

Pressure measure_pressure(const LoopSummary *summary);
/* For a variable that lives throughout the loop. */
void add_demand(Pressure *pressure, int size, Traffic traffic);
void remove_traffic(Pressure *pressure, const Mention *mention, Traffic traffic);
void add_reads(Pressure *pressure, const Mention *mention, int64_t weight);
/* For a tree that leaves the loop. */
void remove_reads(Pressure *pressure, const Node *tree, int64_t weight, bool is_address);
int64_t frame_cost(const Pressure *pressure);

/* Whether an estimated gain is large enough to be trusted. */
bool is_worthwhile(const LoopSummary *summary, int64_t gain);
/* What a statement would save, by weight, if one of its nodes were replaced. */
int64_t saving_from(const LoopSummary *summary, const Statement *statement, Node *node, const Node *replacement);

#endif
