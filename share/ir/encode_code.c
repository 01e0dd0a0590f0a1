/* Blocks, statements and trees as records of the four files. decode_code.c reads the same fields in the same order. */
#include "share/ir/format.h"
#include "share/ir/landing.h"

static unsigned flag(bool is_set, unsigned bit)
{
	return is_set ? bit : 0;
}

static void put_edges(Buffer *out, const Procedure *procedure, const Block *block)
{
	put_count(out, block->successors.count);
	FOR_EACH (const Block *, successor, block->successors) {
		REQUIRE(successor->index < procedure->blocks.count &&
		        procedure->blocks.items[successor->index] == successor);
		put_count(out, successor->index);
	}
	int case_count = block->last->kind == ST_SWITCH ? block->successors.count - 1 : 0;
	put_count(out, case_count);
	for (int i = 0; i < case_count; i++)
		put_signed(out, block->cases[i]);
}

/* A field that is left out if it is 0. Most are small, and then no branch depends on whether it is there. */
static inline uint8_t *store_optional(uint8_t *at, int64_t number)
{
	return store_signed(at, number) - !number;
}

/* These two take and return the place of the next byte, and leave `out->length` behind. */
static inline uint8_t *store_node(Buffer *out, uint8_t *at, const Node *node)
{
	enum { MOST_FIELDS = 6 };
	const Node fields = *node;
	at = make_room_at(out, at, MOST_FIELDS);
	*at++ = fields.op;
	*at++ = (uint8_t)((unsigned)fields.kid_count | (unsigned)fields.domain << DOMAIN_SHIFT |
	                  flag(fields.id, WITH_ID) | flag(fields.value, WITH_VALUE) |
	                  flag(fields.opcode, WITH_PRIMITIVE));
	at = store_unsigned(at, (unsigned)fields.size);
	at = store_optional(store_optional(at, fields.id), fields.value);
	return fields.opcode ? store_unsigned(at, fields.opcode) : at;
}

static uint8_t *store_trees(Buffer *out, uint8_t *at, Node *const *trees, int count)
{
	for (int i = 0; i < count; i++) {
		const Node *tree = trees[i];
		at = store_node(out, at, tree);
		if (tree->kid_count)
			at = store_trees(out, at, tree->kids, tree->kid_count);
	}
	return at;
}

static unsigned statement_flags(const Statement *statement, int source_line)
{
	return flag(statement->variable != NONE, WITH_VARIABLE) | flag(statement->number, WITH_NUMBER) |
	       flag(statement->source_line != source_line, WITH_NEW_SOURCE_LINE) |
	       flag(statement->defers_pop, STATEMENT_DEFERS_POP) | flag(statement->is_volatile, STATEMENT_VOLATILE) |
	       flag(statement->has_number, STATEMENT_HAS_NUMBER) | flag(statement->opcode, WITH_INSTRUCTION) |
	       flag(statement->kept_region != NONE, WITH_KEPT_REGION) |
	       flag(statement->trap_line != NONE, WITH_TRAP_LINE) | flag(statement->trap_file, WITH_TRAP_FILE) |
	       flag(statement->is_unmarked, STATEMENT_UNMARKED);
}

/* `source_line` is that of the statement before. */
static void put_statement(Buffer *out, const Statement *statement, int source_line)
{
	enum { MOST_FIELDS = 9 };
	unsigned flags = statement_flags(statement, source_line);
	uint8_t *at = make_room_at(out, out->bytes + out->length, MOST_FIELDS);
	at = store_unsigned(at, statement->kind);
	at = store_unsigned(at, (unsigned)statement->operand_count);
	at = store_unsigned(at, flags);
	if (flags & WITH_VARIABLE)
		at = store_unsigned(at, (unsigned)statement->variable);
	if (flags & WITH_NUMBER)
		at = store_signed(at, statement->number);
	if (flags & WITH_NEW_SOURCE_LINE)
		at = store_signed(at, statement->source_line);
	if (flags & WITH_INSTRUCTION)
		at = store_unsigned(at, statement->opcode);
	if (flags & WITH_KEPT_REGION)
		at = store_unsigned(at, (unsigned)statement->kept_region);
	if (flags & WITH_TRAP_LINE)
		at = store_signed(at, statement->trap_line);
	if (flags & WITH_TRAP_FILE)
		at = store_trees(out, at, &statement->trap_file, 1);
	end_at(out, store_trees(out, at, statement->operands, statement->operand_count));
}

size_t begin_body(Buffer *file, Tag tag, const Procedure *procedure)
{
	size_t start = begin_record(file, tag);
	put_count(file, procedure->index);
	return start;
}

/* The statements of a block need no count: its terminator ends it. Returns whether one is a landing. */
static bool put_code(Buffer *flow, Buffer *text, const Procedure *procedure)
{
	prefetch_body(procedure);
	put_count(flow, procedure->blocks.count);
	int source_line = 0;
	bool lands = false;
	FOR_EACH (const Block *, block, procedure->blocks) {
		REQUIRE(block->last);
		put_edges(flow, procedure, block);
		FOR_EACH_STATEMENT (statement, block) {
			REQUIRE(is_terminator(statement) == (statement == block->last));
			put_statement(text, statement, source_line);
			source_line = statement->source_line;
			lands |= is_landing(statement);
		}
	}
	return lands;
}

static bool put_stored_code(Buffer *flow, Buffer *text, const StoredBody *stored)
{
	buffer_put(flow, stored->blocks.start, stored->blocks.length);
	buffer_put(text, stored->statements.start, stored->statements.length);
	return stored->has_landing;
}

int encode_code(Buffer *flow, Buffer *text, const Procedure *procedure)
{
	size_t flow_start = begin_body(flow, TAG_BLOCKS, procedure);
	size_t text_start = begin_body(text, TAG_STATEMENTS, procedure);
	bool lands = procedure->stored.is_current ? put_stored_code(flow, text, &procedure->stored)
	                                          : put_code(flow, text, procedure);
	end_record(flow, flow_start);
	end_record(text, text_start);
	return lands ? FORMAT_WITH_LANDINGS : FIRST_FORMAT;
}
