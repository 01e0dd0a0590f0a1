void each(void (*visit)(void *, int), void *link, int last)
{
	int k;
	for (k = 1; k <= last; k++)
		visit(link, k);
}
