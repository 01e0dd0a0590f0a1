# The engine of tests/runners/phases. Each line of input names a test; each "run:" in it counts as one.

BEGIN {
	scratch = ENVIRON["scratch"]
	STEP_LIMIT = 20000000
	DIRECTIVES = "run remark no-remark in has lacks count shows hides fewer-steps"
	CHECKS = "^((remark|no-remark|in|has|lacks|shows|hides): *[^ ]|count: *[0-9]+ +[^ ]|fewer-steps$)"
}

{ run_test($0) }

END {
	if (is_whole_suite && !after_ra)
		check_absent_remarks()
	printf "%d passed, %d failed\n", passed, failed
	exit (failed > 0)
}

function quoted(word) {
	gsub(/'/, "'\\''", word)
	return "'" word "'"
}

# Fills lines[1...] from a file or a command, and returns how many there are.
function read_file(file, lines,    count, line) {
	while ((getline line < file) > 0)
		lines[++count] = line
	close(file)
	return count + 0
}

function read_command(command, lines,    count, line) {
	while ((command | getline line) > 0)
		lines[++count] = line
	close(command)
	return count + 0
}

function refute(why) {
	printf "FAIL %s: %s%s\n", test, options == "" ? "" : options ": ", why
	is_wrong = 1
}

function print_lines(lines, count,    i) {
	for (i = 1; i <= count; i++)
		print "    " lines[i]
}

function reject(why) {
	options = ""
	refute(why)
	failed++
}

# The Levenshtein distance.
function edit_distance(a, b,    d, i, j, best) {
	for (i = 0; i <= length(a); i++)
		for (j = 0; j <= length(b); j++) {
			best = i && j ? d[i - 1, j - 1] + (substr(a, i, 1) != substr(b, j, 1)) : i + j
			if (i && d[i - 1, j] + 1 < best)
				best = d[i - 1, j] + 1
			if (j && d[i, j - 1] + 1 < best)
				best = d[i, j - 1] + 1
			d[i, j] = best
		}
	return best
}

# Whether a comment is meant as a directive: its first word is the name of one but for a letter or two, and has a
# colon after it or stands alone. Other words with colons are labels in a sketch of the source. A missing colon shows
# only where what follows cannot be a sentence.
function is_near_directive(text,    names, n) {
	if (text ~ /^(run +-|count +[0-9]|remark |no-remark )/)
		return 1
	if (text !~ /^[A-Za-z_-]+( ?:|$)/)
		return 0
	sub(/ ?:.*/, "", text)
	for (n = split(DIRECTIVES, names, " "); n > 0; n--)
		if (edit_distance(tolower(text), names[n]) <= (length(text) < 3 ? 0 : length(text) < 5 ? 1 : 2))
			return 1
	return 0
}

function run_test(file,    lines, count, i, text, runs) {
	test = file
	count = read_file(file, lines)
	for (i = 1; i <= count; i++) {
		text = lines[i]
		if (!sub(/^[ \t]*; */, "", text))
			continue
		sub(/[ \t]+$/, "", text)
		if (sub(/^run: */, "", text)) {
			if (runs++)
				finish_run()
			start_run(text)
		} else if (text ~ CHECKS) {
			if (runs)
				checks[++check_count] = text
			else
				reject("line " i ": a check before the first run:")
		} else if (is_near_directive(text)) {
			reject("line " i ": not a directive: " text)
		}
	}
	if (runs)
		finish_run()
	else
		reject("it has no run: directive")
}

# A remark that no test makes cannot be missed by one: its pattern is misspelt, or the rewrite has another name now.
function check_absent_remarks(    pattern, remark, is_made) {
	for (pattern in absent_in) {
		is_made = 0
		for (remark in made)
			if (is_made = remark ~ pattern)
				break
		test = absent_in[pattern]
		if (!is_made)
			reject("no-remark: " pattern ": no test shows this remark being made")
	}
}

function start_run(text) {
	options = text
	check_count = is_wrong = 0
}

function finish_run(    i) {
	if (after_ra && (options !~ /(^| )-[A-Z][A-Z]( |$)/ || options ~ /--limit|--stop-after/))
		return
	scope = ""
	shown_scope = "none"
	if (optimize()) {
		compare_behaviour()
		for (i = 1; i <= check_count; i++)
			if (!after_ra || checks[i] ~ /^remark:/)
				check(checks[i])
	}
	if (is_wrong && verbose) {
		print_lines(remarks, remark_count)
		print_lines(code, code_count)
	}
	if (is_wrong)
		failed++
	else
		passed++
}

function keeps_files(    i) {
	for (i = 1; i <= check_count; i++)
		if (checks[i] ~ /^(shows|hides):/)
			return !after_ra
	return 0
}

function optimize(    command, status, i) {
	result = scratch "/after.e"
	kept = scratch "/kept-" (passed + failed)
	command = quoted(ENVIRON["ego"]) (after_ra ? " -SP -RA " : " ") options " --verify --explain --text"
	if (keeps_files())
		command = command " --keep " quoted(kept)
	status = system("exec " command " -o " quoted(result) " " quoted(test) " 2> " quoted(scratch "/remarks"))
	remark_count = read_file(scratch "/remarks", remarks)
	for (i = 1; i <= remark_count; i++)
		made[remarks[i]]
	code_count = status == 0 ? read_file(result, code) : 0
	if (status != 0)
		refute("ego failed: " remarks[remark_count - 1] " " remarks[remark_count])
	return status == 0
}

function machine_options(    words, count, i, chosen) {
	count = split(options, words, " ")
	for (i = 1; i <= count; i++)
		if (words[i] ~ /^-[mM]/ || words[i - 1] ~ /^-[mM]$/)
			chosen = chosen " " words[i]
	return chosen
}

# Returns all that the program did, and sets `steps` and `ending`.
function interpret(file, flags,    lines, count, i, all) {
	count = read_command("exec " quoted(ENVIRON["interpreter"]) " --summary --supply-data --steps " STEP_LIMIT \
		machine_options() flags " " quoted(file) " 2>&1", lines)
	if (lines[count] !~ /^-- [0-9]+ steps$/) {
		ending = "-- complaint: " lines[count]
		return ending
	}
	steps = substr(lines[count], 4) + 0
	ending = lines[count - 1]
	for (i = 1; i < count; i++)
		all = all lines[i] "\n"
	return all
}

function compare_behaviour(    before, after) {
	before = interpret(test, "")
	steps_before = steps
	if (ending ~ /-- (complaint|out of steps)/) {
		refute("before optimizing " ending)
		return
	}
	after = interpret(result, " --registers")
	if (after != before)
		refute("the behaviour changed: " first_difference(before, after))
}

function first_difference(before, after,    old, new, i) {
	split(before, old, "\n")
	split(after, new, "\n")
	for (i = 1; old[i] "" == new[i] "" && (old[i] old[i + 1]) != ""; i++)
		continue
	return "line " i " was \"" old[i] "\" and is \"" new[i] "\""
}

function count_matches(lines, first, last, pattern,    i, count) {
	for (i = first; i <= last; i++)
		count += lines[i] ~ pattern
	return count + 0
}

function count_code(pattern,    first, last) {
	if (scope == "")
		return count_matches(code, 1, code_count, pattern)
	for (first = 1; first <= code_count && index(code[first] ",", " pro $" scope ",") != 1; first++)
		continue
	for (last = first; last <= code_count && code[last] !~ /^ end( |$)/; last++)
		continue
	if (first > code_count)
		refute("the output has no procedure " scope)
	return count_matches(code, first, last, pattern)
}

function count_statements(pattern,    command) {
	if (shown_scope != scope) {
		command = "for last in " quoted(kept) "/*.text; do :; done; " quoted(ENVIRON["ego_show"]) " --code"
		if (scope != "")
			command = command " --procedure=" quoted(scope)
		statement_count = read_command(command " \"${last%.text}\"", statements)
		shown_scope = scope
	}
	if (statement_count == 0)
		refute("ego-show printed nothing")
	return count_matches(statements, 1, statement_count, pattern)
}

# A remark reads "procedure: rewrite: detail", and the names in it differ from test to test.
function without_names(pattern) {
	sub(/^[^ ]+(: |[.][*])/, "", pattern)
	if (pattern !~ /^[^:]*[(][^)]*: /)
		sub(/: .*/, "", pattern)
	return pattern
}

function holds(kind, pattern,    wanted) {
	if (kind == "no-remark")
		absent_in[without_names(pattern)] = test
	if (kind == "remark" || kind == "no-remark")
		found = count_matches(remarks, 1, remark_count, pattern)
	else if (kind == "shows" || kind == "hides")
		found = count_statements(pattern)
	else if (kind == "has" || kind == "lacks")
		found = count_code(pattern)
	else {
		wanted = pattern + 0
		sub(/^[0-9]+ +/, "", pattern)
		return (found = count_code(pattern)) == wanted
	}
	return (found > 0) == (kind ~ /^(remark|shows|has)$/)
}

function check(directive,    kind, pattern) {
	kind = pattern = directive
	sub(/:.*/, "", kind)
	sub(/^[^:]*: */, "", pattern)
	if (kind == "in") {
		scope = pattern
		sub(/^\$/, "", scope)
	} else if (kind == "fewer-steps") {
		if (steps >= steps_before)
			refute("fewer-steps: " steps_before " before, " steps " after")
	} else if (!holds(kind, pattern)) {
		refute(directive (scope == "" ? "" : " (in " scope ")") ": " found " found")
	}
}
