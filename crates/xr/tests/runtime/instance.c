/* The loader's way in, the instance, the system, and the making of Vulkan's instance and device. */
#include "runtime.h"
#include <stdarg.h>

struct instance instance;

void note(const char *format, ...) {
    char path[4096];
    snprintf(path, sizeof path, "%s/log", getenv("TEST_RUNTIME_FOLDER"));
    FILE *log = fopen(path, "a");
    if (!log) abort();
    va_list arguments;
    va_start(arguments, format);
    vfprintf(log, format, arguments);
    va_end(arguments);
    fputc('\n', log);
    fclose(log);
}

#define REQUIRE_SYSTEM(handle, system)                                                                                 \
    do {                                                                                                               \
        REQUIRE_INSTANCE(handle);                                                                                      \
        REQUIRE((system) == SYSTEM, SYSTEM_INVALID);                                                                   \
    } while (0)

static XrResult xrEnumerateInstanceExtensionProperties(const char *layer, uint32_t capacity, uint32_t *count,
                                                       XrExtensionProperties *extensions) {
    (void)layer;
    ENUMERATE(getenv("TEST_RUNTIME_NO_DEPTH") ? 1 : 2);
    const char *names[] = {XR_KHR_VULKAN_ENABLE2_EXTENSION_NAME, XR_KHR_COMPOSITION_LAYER_DEPTH_EXTENSION_NAME};
    for (uint32_t i = 0; i < *count; i++) {
        strcpy(extensions[i].extensionName, names[i]);
        extensions[i].extensionVersion = 1;
    }
    return XR_SUCCESS;
}

static XrResult xrCreateInstance(const XrInstanceCreateInfo *info, XrInstance *handle) {
    REQUIRE(!instance.exists, LIMIT_REACHED);
    REQUIRE(info->applicationInfo.applicationName[0], NAME_INVALID);
    REQUIRE(info->enabledExtensionCount >= 1, EXTENSION_NOT_PRESENT);
    instance = (struct instance){.exists = true, .has_depth = info->enabledExtensionCount == 2};
    *handle = (XrInstance)&instance;
    note("instance for %s", info->applicationInfo.applicationName);
    return XR_SUCCESS;
}

static XrResult xrDestroyInstance(XrInstance handle) {
    REQUIRE((void *)handle == &instance && instance.exists, HANDLE_INVALID);
    instance.exists = false;
    note("instance destroyed");
    return XR_SUCCESS;
}

static XrResult xrGetSystem(XrInstance handle, const XrSystemGetInfo *info, XrSystemId *system) {
    REQUIRE_INSTANCE(handle);
    REQUIRE(info->formFactor == XR_FORM_FACTOR_HEAD_MOUNTED_DISPLAY, FORM_FACTOR_UNSUPPORTED);
    *system = SYSTEM;
    return getenv("TEST_RUNTIME_SCRIPT") ? XR_SUCCESS : XR_ERROR_FORM_FACTOR_UNAVAILABLE;
}

static XrResult xrGetSystemProperties(XrInstance handle, XrSystemId system, XrSystemProperties *properties) {
    REQUIRE_SYSTEM(handle, system);
    strcpy(properties->systemName, "test headset");
    properties->graphicsProperties = (XrSystemGraphicsProperties){LARGEST_SIDE, LARGEST_SIDE, 16};
    properties->trackingProperties = (XrSystemTrackingProperties){XR_TRUE, XR_TRUE};
    return XR_SUCCESS;
}

static XrResult xrEnumerateViewConfigurations(XrInstance handle, XrSystemId system, uint32_t capacity, uint32_t *count,
                                              XrViewConfigurationType *types) {
    REQUIRE_SYSTEM(handle, system);
    ENUMERATE(1);
    *types = XR_VIEW_CONFIGURATION_TYPE_PRIMARY_STEREO;
    return XR_SUCCESS;
}

static XrResult xrEnumerateViewConfigurationViews(XrInstance handle, XrSystemId system, XrViewConfigurationType type,
                                                  uint32_t capacity, uint32_t *count, XrViewConfigurationView *views) {
    REQUIRE_SYSTEM(handle, system);
    REQUIRE(type == XR_VIEW_CONFIGURATION_TYPE_PRIMARY_STEREO, VIEW_CONFIGURATION_TYPE_UNSUPPORTED);
    ENUMERATE(2);
    views[0] = views[1] = (XrViewConfigurationView){
        XR_TYPE_VIEW_CONFIGURATION_VIEW, NULL, EYE_WIDTH, LARGEST_SIDE, EYE_HEIGHT, LARGEST_SIDE, 1, 1};
    return XR_SUCCESS;
}

static XrResult xrEnumerateEnvironmentBlendModes(XrInstance handle, XrSystemId system, XrViewConfigurationType type,
                                                 uint32_t capacity, uint32_t *count, XrEnvironmentBlendMode *modes) {
    REQUIRE_SYSTEM(handle, system);
    REQUIRE(type == XR_VIEW_CONFIGURATION_TYPE_PRIMARY_STEREO, VIEW_CONFIGURATION_TYPE_UNSUPPORTED);
    ENUMERATE(1);
    /* The less usual one, so that a program that assumes the other is caught. */
    *modes = XR_ENVIRONMENT_BLEND_MODE_ADDITIVE;
    return XR_SUCCESS;
}

static XrResult xrGetVulkanGraphicsRequirements2KHR(XrInstance handle, XrSystemId system,
                                                    XrGraphicsRequirementsVulkanKHR *requirements) {
    REQUIRE_SYSTEM(handle, system);
    requirements->minApiVersionSupported = XR_MAKE_VERSION(1, 1, 0);
    requirements->maxApiVersionSupported = XR_MAKE_VERSION(1, 3, 0);
    instance.has_asked_requirements = true;
    return XR_SUCCESS;
}

static XrResult xrCreateVulkanInstanceKHR(XrInstance handle, const XrVulkanInstanceCreateInfoKHR *info,
                                          VkInstance *made, VkResult *result) {
    REQUIRE_SYSTEM(handle, info->systemId);
    REQUIRE(info->vulkanCreateInfo->pApplicationInfo->apiVersion >= VK_API_VERSION_1_1, VALIDATION_FAILURE);
    PFN_vkCreateInstance create = (PFN_vkCreateInstance)info->pfnGetInstanceProcAddr(NULL, "vkCreateInstance");
    *result = create(info->vulkanCreateInfo, info->vulkanAllocator, &instance.vulkan);
    *made = instance.vulkan;
    return XR_SUCCESS;
}

static XrResult xrGetVulkanGraphicsDevice2KHR(XrInstance handle, const XrVulkanGraphicsDeviceGetInfoKHR *info,
                                              VkPhysicalDevice *device) {
    REQUIRE_SYSTEM(handle, info->systemId);
    REQUIRE(instance.vulkan && info->vulkanInstance == instance.vulkan, VALIDATION_FAILURE);
    vkEnumeratePhysicalDevices(instance.vulkan, &(uint32_t){1}, &instance.physical_device);
    *device = instance.physical_device;
    return *device ? XR_SUCCESS : XR_ERROR_RUNTIME_FAILURE;
}

static XrResult xrCreateVulkanDeviceKHR(XrInstance handle, const XrVulkanDeviceCreateInfoKHR *info, VkDevice *made,
                                        VkResult *result) {
    REQUIRE_SYSTEM(handle, info->systemId);
    REQUIRE(instance.physical_device && info->vulkanPhysicalDevice == instance.physical_device, HANDLE_INVALID);
    PFN_vkCreateDevice create = (PFN_vkCreateDevice)info->pfnGetInstanceProcAddr(instance.vulkan, "vkCreateDevice");
    *result = create(instance.physical_device, info->vulkanCreateInfo, info->vulkanAllocator, &instance.device);
    *made = instance.device;
    return XR_SUCCESS;
}

static const struct command instance_commands[] = {
    COMMAND(xrEnumerateInstanceExtensionProperties),
    COMMAND(xrCreateInstance),
    COMMAND(xrDestroyInstance),
    COMMAND(xrGetSystem),
    COMMAND(xrGetSystemProperties),
    COMMAND(xrEnumerateViewConfigurations),
    COMMAND(xrEnumerateViewConfigurationViews),
    COMMAND(xrEnumerateEnvironmentBlendModes),
    COMMAND(xrGetVulkanGraphicsRequirements2KHR),
    COMMAND(xrCreateVulkanInstanceKHR),
    COMMAND(xrGetVulkanGraphicsDevice2KHR),
    COMMAND(xrCreateVulkanDeviceKHR),
    {0},
};

static XrResult any_other_command(void) { return note("violation: an unexpected command"), XR_ERROR_RUNTIME_FAILURE; }

static XrResult xrGetInstanceProcAddr(XrInstance handle, const char *name, PFN_xrVoidFunction *function) {
    (void)handle;
    const struct command *tables[] = {instance_commands, session_commands, swapchain_commands, input_commands};
    for (uint32_t i = 0; i < COUNT(tables); i++)
        for (const struct command *command = tables[i]; command->name; command++)
            if (!strcmp(command->name, name)) return *function = command->function, XR_SUCCESS;
    /* Programs look up all of the core at the start, whether they use it or not. */
    *function = (PFN_xrVoidFunction)any_other_command;
    return XR_SUCCESS;
}

/* XrNegotiateRuntimeRequest. The headers of OpenXR 1.0.20 do not have it. */
struct request {
    uint32_t type, version;
    size_t size;
    uint32_t interface_version;
    XrVersion api_version;
    PFN_xrGetInstanceProcAddr lookup;
};

__attribute__((visibility("default"))) XrResult xrNegotiateLoaderRuntimeInterface(const void *loader,
                                                                                  struct request *request) {
    if (!loader || request->size != sizeof *request) return XR_ERROR_INITIALIZATION_FAILED;
    request->interface_version = 1;
    request->api_version = XR_MAKE_VERSION(1, 0, 0);
    request->lookup = xrGetInstanceProcAddr;
    return XR_SUCCESS;
}
