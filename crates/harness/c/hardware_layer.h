/* How the layer in hardware_layer.c behaves, and what it has seen. A program that links it shares this with it. */
#include <pthread.h>
#include <stdatomic.h>

struct hardware {
    /* As Mesa's drivers do, it presents from a thread of its own, here after so many milliseconds. */
    atomic_int delay;
    /* Acquiring an image waits while this is set, as it does for a slow display. */
    atomic_bool holds_images;
    /* Acquiring gives up at once, as Metal's does for a covered window. */
    atomic_bool is_covered;

    atomic_int swapchains, presents, outdated, waiting;
    atomic_int present_mode;
    _Atomic pthread_t acquirer, presenter;
};

extern struct hardware hardware;
