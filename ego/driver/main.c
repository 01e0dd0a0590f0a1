/* ego: runs IC, CF, the optimizing phases and CA, each on the four files that the one before it wrote. */
#include "ego/driver/driver.h"

int main(int argc, char **argv)
{
	Arena arena = {0};
	set_program_name("ego");
	Request request = read_request(&(CommandLine){&arena, argc, argv, .next = 1});
	int status = run_phases(&arena, &request);
	arena_free(&arena);
	return status;
}
