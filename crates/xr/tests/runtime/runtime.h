/* An OpenXR runtime for tests, with a headset that exists only as numbers.
 *
 * It holds a program to the specification's call order, checks the layers and poses that it is given, and writes what
 * each eye would see to TEST_RUNTIME_FOLDER, beside a log. Any "violation" line in that log fails a test.
 *
 * TEST_RUNTIME_SCRIPT has a letter for each step of the session. After the last, frames are visible and not logged.
 *
 *   v  visible, until a frame brings new images    s  stop, and be ready again
 *   r  one visible frame, new images or not        x  stop, and exit
 *   e  visible, until a frame has no layers        l  announce the loss of the session
 *   h  one hidden frame, which is not to be drawn  L  lose the session in the middle of a frame
 *   u  one frame in which the head is not tracked  i  announce the loss of the instance
 *   f  one visible frame without the focus         S  stop, and announce the loss before the program can answer
 *
 * The right hand closes around a point on the examples' table in frame 1, lifts it in frame 2, opens in frame 3, and
 * then goes back. The left is not tracked.
 *
 * Without a script, no headset is plugged in. TEST_RUNTIME_FORMAT is the one useful VkFormat that is offered. */
#define XR_USE_GRAPHICS_API_VULKAN
#define XR_NO_PROTOTYPES
#include <vulkan/vulkan.h>

#include <openxr/openxr.h>
#include <openxr/openxr_platform.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) ((uint32_t)(sizeof(array) / sizeof *(array)))

enum { SYSTEM = 7, EYE_WIDTH = 161, EYE_HEIGHT = 143, LARGEST_SIDE = 512, IMAGES = 3 };

/* There is one instance and one session. Their handles, and the space's, are the addresses of these. */
extern struct instance {
    bool exists, has_asked_requirements, is_lost, has_depth;
    VkInstance vulkan;
    VkPhysicalDevice physical_device;
    VkDevice device;
} instance;

extern struct session {
    bool exists, is_running, is_lost;
    /* The latest that the program has been told. */
    XrSessionState state;
    VkQueue queue;
    uint32_t queue_family;
    XrTime waited_for, begun;
    /* How many frames of the script have ended, and how many of them the head's place has been told for. */
    int frames, located;
} session;

extern struct space { bool exists; } space;

struct swapchain {
    XrSwapchainCreateInfo info;
    VkImage images[IMAGES];
    VkDeviceMemory memory[IMAGES];
    /* How many images have got this far. */
    uint32_t acquired, waited, released, shown;
};

__attribute__((format(printf, 1, 2))) void note(const char *format, ...);

/* The program has broken a rule, unless `condition` holds. */
#define REQUIRE(condition, error)                                                                                      \
    do {                                                                                                               \
        if (!(condition)) return note("violation in %s: %s", __func__, #condition), XR_ERROR_##error;                  \
    } while (0)

#define REQUIRE_INSTANCE(handle)                                                                                       \
    do {                                                                                                               \
        REQUIRE((void *)(handle) == &instance && instance.exists, HANDLE_INVALID);                                     \
        REQUIRE(!instance.is_lost, INSTANCE_LOST);                                                                     \
    } while (0)

#define REQUIRE_SESSION(handle)                                                                                        \
    do {                                                                                                               \
        REQUIRE((void *)(handle) == &session && session.exists, HANDLE_INVALID);                                       \
        REQUIRE(!session.is_lost && !instance.is_lost, SESSION_LOST);                                                  \
    } while (0)

/* The two-call idiom: tells the count, and returns unless the items are to be written. */
#define ENUMERATE(total)                                                                                               \
    do {                                                                                                               \
        *count = (total);                                                                                              \
        if (capacity == 0) return XR_SUCCESS;                                                                          \
        REQUIRE(capacity >= *count, SIZE_INSUFFICIENT);                                                                \
    } while (0)

struct command {
    const char *name;
    PFN_xrVoidFunction function;
};

#define COMMAND(name)                                                                                                  \
    { #name, (PFN_xrVoidFunction)name }

/* Each ends with a null name. */
extern const struct command session_commands[], swapchain_commands[], input_commands[];

/* Checks a part of a swapchain that a layer names. Sets `is_new` if its image has not been shown before. */
XrResult check_image(const XrSwapchainSubImage *part, bool *is_new);
/* Saves it as a display would show it: sRGB bytes, the top row first. Depths are saved as their high, low and high
 * byte. */
void save_image(const XrSwapchainSubImage *part, int frame, int eye);
