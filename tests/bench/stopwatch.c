/* stopwatch TIMES COMMAND...: runs a command several times with its output discarded. Prints the least CPU time that
 * it and its children took, in milliseconds, and the peak memory of the largest of them, in kilobytes. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CANNOT_RUN = 127 };

static double milliseconds(struct timeval time)
{
	return (double)time.tv_sec * 1e3 + (double)time.tv_usec / 1e3;
}

static int run(char **command)
{
	int status = 0;
	pid_t child = fork();
	if (child == 0) {
		int nowhere = open("/dev/null", O_WRONLY);
		if (nowhere >= 0 && dup2(nowhere, STDOUT_FILENO) >= 0)
			execvp(command[0], command);
		_exit(CANNOT_RUN);
	}
	return child < 0 || waitpid(child, &status, 0) < 0 ? CANNOT_RUN : status;
}

int main(int argc, char **argv)
{
	long times = argc > 2 ? strtol(argv[1], NULL, 10) : 0;
	struct rusage usage = {0};
	double spent = 0;
	double least = 0;

	if (times < 1) {
		fputs("usage: stopwatch TIMES COMMAND...\n", stderr);
		return EXIT_FAILURE;
	}
	for (long i = 0; i < times; i++) {
		if (run(argv + 2) != 0 || getrusage(RUSAGE_CHILDREN, &usage) != 0)
			return EXIT_FAILURE;
		double total = milliseconds(usage.ru_utime) + milliseconds(usage.ru_stime);
		if (i == 0 || total - spent < least)
			least = total - spent;
		spent = total;
	}
	printf("%.1f %ld\n", least, usage.ru_maxrss);
	return EXIT_SUCCESS;
}
