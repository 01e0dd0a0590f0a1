/* Addresses are numbers of words: of a local, into a vector, from one parameter to the next, of a function. */
table[5] 1, 2, 3, 4, 5;
calls 7;

set(p, x) { *p = x; }
apply(f, x) { return (f(x)); }
twice(x) { extrn calls; calls++; return (x + x); }

sum(n, first)
{
	auto p, s;
	p = &first;
	s = 0;
	while (n--)
		s =+ *p++;
	return (s);
}

main()
{
	extrn table, calls, twice;
	auto a, v[3];
	a = 1;
	v[1] = 2;
	set(&a, 5);
	set(v + 1, 9);
	set(&table[2], calls);
	printf("%d %d %d %d %d*n", a, v[1], table[2], sum(3, 4, 5, 6), apply(twice, 4));
	printf("%d*n", calls);
	return (0);
}
