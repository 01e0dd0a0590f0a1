# Prints rows of "NAME PLAIN BASE OURS" with the ratio of ours to the base, and the geometric means. A figure of "-"
# is a build that went wrong. With `brief`, only the mean is printed, after `title`.

function row(name, plain, base, ours, ratio) {
	if (!brief)
		printf "%-24s %12s %12s %12s %8s\n", name, plain, base, ours, ratio
}

BEGIN {
	split(headings, heading, ",")
	row(title, heading[1], heading[2], heading[3], "ratio")
}

$2 == "-" {
	row($1, "-", "", "", "skipped")
	next
}

$4 == "-" {
	row($1, $2, $3, "-", "WRONG")
	wrong++
	next
}

{
	row($1, $2, $3, $4, sprintf("%.3f", $4 / $3))
	count++
	base_logs += log($3 / $2)
	our_logs += log($4 / $2)
	if ($4 / $3 > worst)
		worst = $4 / $3
}

END {
	if (count && brief)
		printf "%-63s %8.3f   (worst %.3f)\n", title, exp((our_logs - base_logs) / count), worst
	else if (count)
		printf "%-24s %12s %12.3f %12.3f %8.3f   (worst %.3f)\n\n", "geometric mean", "1.000", exp(base_logs / count),
			exp(our_logs / count), exp((our_logs - base_logs) / count), worst
	if (wrong)
		print title ": " wrong " wrong"
	exit (wrong > 0 || count == 0)
}
