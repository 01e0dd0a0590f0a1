/* A squarified treemap (Bruls, Huizing and van Wijk): tiles, largest first, are laid in a row along the shorter side of
 * what is left, for as long as one more makes the row's worst tile squarer. The memory is tiled with eight groups, the
 * program's and the libraries' four kinds of bytes, and each group with its items. */
#include "ego/report/findings.h"

enum { MAP_WIDTH = 1120, MAP_HEIGHT = 440, GROUP_GAP = 2 };
enum { LETTER_WIDTH = 7, LINE_HEIGHT = 14, TEXT_MARGIN = 4, FEWEST_LETTERS = 3 };

typedef struct Box {
	double x;
	double y;
	double width;
	double height;
} Box;

/* How far from square the worse of a row's first and last tiles is. All three are areas. */
static double worst_aspect(double first, double last, double row, double side)
{
	double thickness_squared = row * row / (side * side);
	double widest = first / thickness_squared;
	double narrowest = thickness_squared / last;
	return widest > narrowest ? widest : narrowest;
}

/* Lays the tiles from `first` up to `end` along the shorter side, and takes them off the space. */
static void lay_row(Box *space, const double *areas, int first, int end, Box *boxes)
{
	double row = 0;
	for (int i = first; i < end; i++)
		row += areas[i];
	bool is_upright = space->width > space->height;
	double thickness = row / (is_upright ? space->height : space->width);
	double along = 0;
	for (int i = first; i < end; i++) {
		double length = areas[i] / thickness;
		boxes[i] = is_upright ? (Box){space->x, space->y + along, thickness, length}
		                      : (Box){space->x + along, space->y, length, thickness};
		along += length;
	}
	*space = is_upright ? (Box){space->x + thickness, space->y, space->width - thickness, space->height}
	                    : (Box){space->x, space->y + thickness, space->width, space->height - thickness};
}

/* The items are sorted, and none is empty. */
static Box *squarify(Arena *arena, Items items, Box space)
{
	double total = (double)bytes_of_items(items);
	double *areas = NEW_ARRAY(arena, double, items.count);
	for (int i = 0; i < items.count; i++)
		areas[i] = (double)items.items[i].bytes * space.width * space.height / total;

	Box *boxes = NEW_ARRAY(arena, Box, items.count);
	for (int first = 0, end = 0; first < items.count && space.width > 0 && space.height > 0; first = end) {
		double side = space.width < space.height ? space.width : space.height;
		double row = areas[first];
		for (end = first + 1; end < items.count; row += areas[end++])
			if (worst_aspect(areas[first], areas[end], row + areas[end], side) >
			    worst_aspect(areas[first], areas[end - 1], row, side))
				break;
		lay_row(&space, areas, first, end, boxes);
	}
	return boxes;
}

static void draw_label(Buffer *out, Arena *arena, Box box, int line, const char *text)
{
	int room = (int)(box.width - TEXT_MARGIN) / LETTER_WIDTH;
	bool is_cut = (int)strlen(text) > room;
	if (box.height < line * LINE_HEIGHT + TEXT_MARGIN || (is_cut && (line > 1 || room < FEWEST_LETTERS)))
		return;
	buffer_print(out, "<text x='%.0f' y='%.0f'%s>%s%s</text>", box.x + TEXT_MARGIN, box.y + line * LINE_HEIGHT,
	             line > 1 ? " class='faint'" : "",
	             escaped(arena, is_cut ? arena_string(arena, text, (size_t)room - 1) : text),
	             is_cut ? "&hellip;" : "");
}

static void draw_tile(Buffer *out, Arena *arena, const Item *item, Box box)
{
	const char *name = escaped(arena, item->name);
	bool has_remarks = item->kind == ITEM_CODE && !item->is_library;
	buffer_print(out, has_remarks ? "<a href='#p-%s'>" : "<g>", name);
	buffer_print(out, "<title>%s: %s bytes, %s%s%s</title>", name, with_commas(arena, item->bytes),
	             name_of_item_kind(item->kind), *item->origin ? ", from " : "", escaped(arena, item->origin));
	buffer_print(out, "<rect class='%s %s' x='%.1f' y='%.1f' width='%.1f' height='%.1f'/>",
	             name_of_item_kind(item->kind), name_of_owner(item->is_library), box.x, box.y, box.width,
	             box.height);
	draw_label(out, arena, box, 1, item->name);
	draw_label(out, arena, box, 2, with_commas(arena, item->bytes));
	buffer_put_string(out, has_remarks ? "</a>\n" : "</g>\n");
}

static void draw_group(Buffer *out, Arena *arena, const Report *report, const Item *group, Box space)
{
	Items items = {0};
	FOR_EACH (Item, item, report->items)
		if (item.kind == group->kind && item.is_library == group->is_library && item.bytes > 0)
			PUSH(arena, items, item);
	const Box *boxes =
	        squarify(arena, items, (Box){space.x, space.y, space.width - GROUP_GAP, space.height - GROUP_GAP});
	for (int i = 0; i < items.count; i++)
		draw_tile(out, arena, &items.items[i], boxes[i]);
}

void draw_treemap(Buffer *out, const Findings *findings)
{
	Arena *arena = findings->arena;
	Items groups = {0};
	add_totals(arena, &groups, findings->totals[false], false);
	add_totals(arena, &groups, findings->totals[true], true);
	sort_items(arena, &groups);
	const Box *boxes = squarify(arena, groups, (Box){0, 0, MAP_WIDTH, MAP_HEIGHT});
	buffer_print(out, "<svg class='treemap' viewBox='0 0 %d %d'>\n", MAP_WIDTH, MAP_HEIGHT);
	for (int i = 0; i < groups.count; i++)
		draw_group(out, arena, findings->report, &groups.items[i], boxes[i]);
	buffer_put_string(out, "</svg>\n");
}
