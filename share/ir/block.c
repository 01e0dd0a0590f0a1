/* Making, copying and splitting blocks. Only the edges out of a block are kept; those into it are an analysis. */
#include "share/ir/program.h"

Block *new_block(Procedure *procedure)
{
	Block *block = NEW(&procedure->program->arena, Block);
	block->index = procedure->blocks.count;
	block->frequency = 1;
	PUSH(&procedure->program->arena, procedure->blocks, block);
	return block;
}

Block *copy_block(Procedure *procedure, const Block *block)
{
	Arena *arena = &procedure->program->arena;
	Block *copy = new_block(procedure);
	copy->frequency = block->frequency;
	FOR_EACH_STATEMENT (statement, block)
		append_statement(copy, copy_statement(procedure, statement));
	FOR_EACH (Block *, successor, block->successors)
		PUSH(arena, copy->successors, successor);
	if (block->cases)
		copy->cases = arena_copy(arena, block->cases, (size_t)(block->successors.count - 1) * sizeof(int64_t));
	return copy;
}

static void end_with(Block *block, Statement *terminator)
{
	if (block->last && is_terminator(block->last)) {
		terminator->source_line = block->last->source_line;
		remove_statement(block->last);
	}
	append_statement(block, terminator);
	block->successors.count = 0;
	block->cases = NULL;
}

void end_with_jump(Procedure *procedure, Block *block, Block *target)
{
	end_with(block, new_statement(procedure, ST_JUMP, 0));
	PUSH(&procedure->program->arena, block->successors, target);
}

void end_with_branch(Procedure *procedure, Block *block, Node *condition, Block *if_true, Block *if_false)
{
	end_with(block, new_statement(procedure, ST_BRANCH, 1));
	block->last->operands[0] = condition;
	PUSH(&procedure->program->arena, block->successors, if_true);
	PUSH(&procedure->program->arena, block->successors, if_false);
}

void end_with_stop(Procedure *procedure, Block *block)
{
	end_with(block, new_statement(procedure, ST_STOP, 0));
}

void redirect_edges(Block *block, const Block *target, Block *replacement)
{
	for (int i = 0; i < block->successors.count; i++)
		if (block->successors.items[i] == target)
			block->successors.items[i] = replacement;
}

Block *split_block(Procedure *procedure, Statement *statement)
{
	Block *head = statement->block;
	Block *tail = new_block(procedure);
	tail->frequency = head->frequency;
	tail->loop = head->loop;
	tail->successors = head->successors;
	tail->cases = head->cases;
	tail->first = statement;
	tail->last = head->last;

	head->successors = (Blocks){0};
	head->last = statement->previous;
	*(head->last ? &head->last->next : &head->first) = NULL;
	statement->previous = NULL;
	FOR_EACH_STATEMENT (moved, tail)
		moved->block = tail;
	end_with_jump(procedure, head, tail);
	return tail;
}

Block *split_edge(Procedure *procedure, Block *from, Block *to)
{
	Block *middle = new_block(procedure);
	end_with_jump(procedure, middle, to);
	middle->last->source_line = from->last->source_line;
	redirect_edges(from, to, middle);
	return middle;
}

void number_blocks(Procedure *procedure)
{
	for (int b = 0; b < procedure->blocks.count; b++)
		procedure->blocks.items[b]->index = b;
}

void remove_unreachable_blocks(Procedure *procedure, Arena *scratch)
{
	ArenaMark mark = arena_mark(scratch);
	Blocks *blocks = &procedure->blocks;
	bool *is_reached = NEW_ARRAY(scratch, bool, blocks->count);
	Block **found = NEW_ARRAY(scratch, Block *, blocks->count);
	int found_count = 1;
	found[0] = blocks->items[0];
	is_reached[0] = true;
	for (int next = 0; next < found_count; next++)
		FOR_EACH (Block *, successor, found[next]->successors) {
			if (!is_reached[successor->index]) {
				is_reached[successor->index] = true;
				found[found_count++] = successor;
			}
		}

	int kept = 0;
	for (int b = 0; b < blocks->count; b++)
		if (is_reached[b])
			blocks->items[kept++] = blocks->items[b];
	blocks->count = kept;
	number_blocks(procedure);
	arena_release(scratch, mark);
}
