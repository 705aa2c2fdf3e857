/* What the stand-in for the Vulkan loader does wrong. */
enum fault {
    NO_FAULT,
    DEVICE_LOST,
    DEVICE_LOST_WHILE_WAITING,
    NO_MEMORY,
    SURFACE_OUTDATED, /* until there is a new swapchain */
    SURFACE_LOST,     /* until there is a new surface */
};

extern volatile enum fault vulkan_fault;
