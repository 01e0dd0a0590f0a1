# Prints a C module of a given shape, for timing the optimizer itself:
#
#	awk -f big_program.awk PROCEDURES STATEMENTS    loops, calls and stores in equal parts
#	awk -f big_program.awk depth N                  loops and ifs nested N deep
#	awk -f big_program.awk cases N                  a switch with N labels
#	awk -f big_program.awk variables N              N variables that are all live round a loop
#	awk -f big_program.awk exits N                  a loop with N ways out, each after a use of its counter
#	awk -f big_program.awk loops N                  N loops in a row, all with one limit

BEGIN {
	print "int g[64]; int outside(int);"
	state = 1
	if (ARGV[1] == "depth")
		print_nest(ARGV[2])
	else if (ARGV[1] == "cases")
		print_switch(ARGV[2])
	else if (ARGV[1] == "variables")
		print_live_variables(ARGV[2])
	else if (ARGV[1] == "exits")
		print_exits(ARGV[2])
	else if (ARGV[1] == "loops")
		print_loops(ARGV[2])
	else
		for (procedure = 0; procedure < ARGV[1] + 0; procedure++)
			print_procedure(procedure, ARGV[2])
}

# The products stay below 2^53, so every awk draws the same numbers.
function below(limit) {
	state = state * 48271 % 2147483647
	return state % limit
}

# Puts a random variable in the place of each @.
function with_variables(text) {
	while (index(text, "@"))
		sub(/@/, "v" below(variables), text)
	return text
}

function open_procedure(number, count,    k) {
	variables = count
	print "int f" number "(int *p, int n) { int i;"
	for (k = 0; k < count; k++)
		print "int v" k " = n + " k ";"
}

function close_procedure(    k) {
	for (k = 1; k < variables; k++)
		print "v0 += v" k ";"
	print "return v0; }"
}

function statement(procedure, number) {
	if (number % 4 == 0)
		return "for (i = 0; i < n; i++) @ += p[i] * @ + g[i & 63];"
	if (number % 4 == 1)
		return "if (@ > @) @ = @ * @ + " number "; else @ = " \
			(procedure > 0 && below(2) ? "f" below(procedure) "(p, @);" : "outside(@);")
	return number % 4 == 2 ? "g[@ & 63] = @ + @ * @;" : "@ = @; @ ^= " number ";"
}

function print_procedure(procedure, statements,    s) {
	open_procedure(procedure, statements > 144 ? 40 : 4 + int(statements / 4))
	for (s = 0; s < statements + 0; s++)
		print with_variables(statement(procedure, s))
	close_procedure()
}

function print_nest(depth,    level) {
	open_procedure(0, 8)
	for (level = 0; level < depth + 0; level++)
		print with_variables((level % 2 ? "if (@ > @)" : "while (@++ < n)") " { @ += p[@ & 63] * @;")
	for (level = 0; level < depth + 0; level++)
		print with_variables("g[@ & 63] = @; }")
	close_procedure()
}

function print_switch(cases,    label) {
	open_procedure(0, 8)
	print "for (i = 0; i < n; i++) switch (p[i]) {"
	for (label = 0; label < cases + 0; label++)
		print with_variables("case " label ": @ += @ * " label "; break;")
	print "}"
	close_procedure()
}

function print_live_variables(count,    k) {
	open_procedure(0, count + 0)
	print "for (i = 0; i < n; i++) {"
	for (k = 0; k < variables; k++)
		print with_variables((k % 8 ? "" : "if (p[i] > @) ") "v" k " += @;")
	print "}"
	close_procedure()
}

function print_exits(count,    k) {
	open_procedure(0, 1)
	print "for (i = 0; i < n; i++) {"
	for (k = 0; k < count + 0; k++)
		print "if (p[i + " k "] == " k ") return " k ";"
	print "}"
	close_procedure()
}

function print_loops(count,    k) {
	open_procedure(0, 1)
	for (k = 0; k < count + 0; k++)
		print "for (i = 0; i < n; i++) v0 += p[i] * " k ";"
	close_procedure()
}
