void put_two_digits(unsigned number);
void put_banner(const char *text);
