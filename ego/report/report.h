/* --report: where a program's bytes are, how deep its stack goes, and what would help. ego-ack fills a report from the
 * linked program, and ego from its own estimates. */
#ifndef EGO_REPORT_REPORT_H
#define EGO_REPORT_REPORT_H

#include "ego/common/paths.h"
#include "ego/common/remark_log.h"
#include "ego/report/stack_bound.h"
#include "share/ir/program.h"

/* In the order of ACK's sections. Zeroed data takes memory, but no room in the file. */
typedef enum ItemKind { ITEM_CODE, ITEM_CONSTANT, ITEM_DATA, ITEM_ZEROED, ITEM_KIND_COUNT } ItemKind;

/* Tables by owner have is_library for their index. */
enum { OWNER_COUNT = 2 };

typedef struct Item {
	const char *name;
	const char *origin; /* a source file, an object or a member of a library; or "" */
	ItemKind kind;
	bool is_library;
	int64_t bytes;
} Item;

typedef VECTOR(Item) Items;

/* The members of ACK's libraries that one need of the program has brought in. Their bytes are those in the file. */
typedef struct LibraryUse {
	const char *need; /* a routine's name, or a phrase */
	Words callers;
	Items members;
	int64_t bytes;
	int64_t own_bytes; /* of all the members that nothing else needs */
} LibraryUse;

typedef struct Report {
	const char *title;
	const char *platform;
	bool is_estimate; /* of the bytes; the libraries are then missing too */
	Goal goal;
	int64_t file_bytes;
	int64_t memory_bytes;  /* up to the highest address in use */
	int64_t address_space; /* or 0 where it is too large to matter */
	Items items;
	VECTOR(LibraryUse) uses;
	Items unoptimized; /* the user's objects that carry no EM */

	StackGraph stack;
	bool is_stack_estimated;
	int64_t stack_size; /* or 0 where it takes all free memory */
	RemarkLog remarks;
} Report;

/* Fills in the items, the calls and the stack from the program as the last phase but CA leaves it. */
void estimate_items(Arena *arena, Report *report, const Program *program);
void estimate_stack(Arena *arena, Report *report, const Program *program);

/* `file` is "" for standard error. */
void write_report(Arena *arena, Report *report, const char *file);

/* Largest first; those of one size stay in their order. */
void sort_items(Arena *arena, Items *items);
int64_t bytes_of_items(Items items);
/* Adds one item, with no name of its own, for each kind that has bytes. */
void add_totals(Arena *arena, Items *items, const int64_t bytes[ITEM_KIND_COUNT], bool is_library);
/* What a report calls all the data of a kind that has no name in the source. */
const char *name_for_unnamed(ItemKind kind);
/* As in "14,211". */
const char *with_commas(Arena *arena, int64_t number);
/* As in "main 40 > parse 22 > *hook 6", where a star marks what is called through a pointer. */
const char *spell_chain(Arena *arena, const StackGraph *graph, const Chain *chain);

#endif
