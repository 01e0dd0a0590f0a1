extern int total;
void report(int sum);

int turn;
static void (*watcher)(int *);
static int *watched, depth;

void watch(void (*procedure)(int *), int *argument)
{
	watcher = procedure;
	watched = argument;
}

int each(int count, int (*visit)(int))
{
	int i, sum = 0;
	depth++;
	for (i = 0; i < count; i++) {
		turn = i;
		sum += visit(i);
		sum += turn + depth;
		total++;
		watcher(watched);
	}
	depth--;
	report(sum);
	return sum;
}
