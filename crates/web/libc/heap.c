/* malloc on the runtime's heap. wasi-libc's own takes all memory above the program's data for itself. */
#include <errno.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

void *relicgl_allocate(size_t size, size_t alignment);
void relicgl_release(void *block, size_t size, size_t alignment);

/* Lies just before the program's bytes, which start `alignment` into their block. */
struct header {
    size_t size, alignment;
};

enum { LEAST_ALIGNMENT = 16 };

static struct header *header_of(void *bytes) { return (struct header *)bytes - 1; }

/* Apart from malloc, or the compiler would turn calloc's body into a call to calloc. */
static void *allocate(size_t alignment, size_t size) {
    if (alignment < LEAST_ALIGNMENT) alignment = LEAST_ALIGNMENT;
    char *block = size <= SIZE_MAX - alignment ? relicgl_allocate(size + alignment, alignment) : NULL;
    if (!block) {
        errno = ENOMEM;
        return NULL;
    }
    *header_of(block + alignment) = (struct header){size, alignment};
    return block + alignment;
}

static void release(void *bytes) {
    if (!bytes) return;
    struct header header = *header_of(bytes);
    relicgl_release((char *)bytes - header.alignment, header.size + header.alignment, header.alignment);
}

void *malloc(size_t size) { return allocate(0, size); }
void *aligned_alloc(size_t alignment, size_t size) { return allocate(alignment, size); }
void free(void *bytes) { release(bytes); }
size_t malloc_usable_size(void *bytes) { return bytes ? header_of(bytes)->size : 0; }

void *calloc(size_t count, size_t size) {
    size_t total;
    void *bytes = allocate(0, __builtin_mul_overflow(count, size, &total) ? SIZE_MAX : total);
    return bytes ? memset(bytes, 0, total) : NULL;
}

void *realloc(void *bytes, size_t size) {
    size_t had = malloc_usable_size(bytes);
    if (bytes && size <= had && size >= had / 2) return bytes;
    /* Room to spare keeps an array that grows by one at a time from being copied each time. */
    void *moved = allocate(0, size > had && size < had + had / 2 ? had + had / 2 : size);
    if (moved && bytes) {
        memcpy(moved, bytes, size < had ? size : had);
        release(bytes);
    }
    return moved;
}

int posix_memalign(void **out, size_t alignment, size_t size) {
    if (alignment < sizeof(void *) || alignment & (alignment - 1)) return EINVAL;
    void *bytes = allocate(alignment, size);
    if (bytes) *out = bytes;
    return bytes ? 0 : ENOMEM;
}

/* The names by which parts of libc allocate. */
void *__libc_malloc(size_t size) __attribute__((alias("malloc")));
void *__libc_calloc(size_t count, size_t size) __attribute__((alias("calloc")));
void __libc_free(void *bytes) __attribute__((alias("free")));
