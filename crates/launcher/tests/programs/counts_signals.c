/* Prints the number of each signal that it gets, until SIGTERM. With an argument it leaves its process group first. */
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

int main(int argc, char **argv) {
    sigset_t all;
    int got = 0;
    (void)argv;
    if (argc > 1) setsid();
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, NULL);
    alarm(120);
    do {
        printf("%d\n", got);
        fflush(stdout);
    } while (!sigwait(&all, &got) && got != SIGTERM && got != SIGALRM);
}
