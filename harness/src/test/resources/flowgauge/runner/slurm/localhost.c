/* Slurm's daemons listen on every address, or else on that of the host's name. With this name it is loopback. */
#include <stdio.h>

int gethostname(char* name, size_t size)
{
    snprintf(name, size, "localhost");
    return 0;
}
