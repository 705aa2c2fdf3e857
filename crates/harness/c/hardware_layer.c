/* A Vulkan layer that makes lavapipe behave as the drivers of real GPUs do; see hardware_layer.h.
 *
 * The first device is an integrated GPU, and any other a discrete one. A swapchain is out of date unless it has its
 * window's size, as NVIDIA's is. With HARDWARE_NEEDS_DRI3 set, no window can be presented to, as with Mesa's on Xvfb.
 */
#include "hardware_layer.h"
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <vulkan/vk_layer.h>

struct hardware hardware;

static PFN_vkGetInstanceProcAddr next_of_instance;
static PFN_vkGetDeviceProcAddr next_of_device;
static VkInstance instance;
static VkPhysicalDevice first_gpu, opened_gpu;
static VkDevice device;
static PFN_vkGetPhysicalDeviceProperties next_properties;
static PFN_vkGetPhysicalDeviceSurfaceSupportKHR next_support;
static PFN_vkGetPhysicalDeviceSurfaceCapabilitiesKHR next_capabilities;
#define NEXT(name) ((PFN_##name)next_of_device(device, #name))

static struct {
    VkSwapchainKHR name;
    VkSurfaceKHR surface;
    VkExtent2D extent;
} swapchains[1024];

/* The queue takes one thread at a time, and a late present is a use of it. */
static pthread_mutex_t queue_lock = PTHREAD_MUTEX_INITIALIZER;
static atomic_int late;

static void wait_for_late_presents(void) {
    while (late) usleep(1000);
}

static void properties(VkPhysicalDevice gpu, VkPhysicalDeviceProperties *out) {
    next_properties(gpu, out);
    if (!first_gpu) first_gpu = gpu;
    out->deviceType = gpu == first_gpu ? VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU : VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU;
    strcpy(out->deviceName, gpu == first_gpu ? "integrated stand-in" : "discrete stand-in");
}

static VkResult support(VkPhysicalDevice gpu, uint32_t family, VkSurfaceKHR surface, VkBool32 *out) {
    VkResult result = next_support(gpu, family, surface, out);
    if (getenv("HARDWARE_NEEDS_DRI3")) *out = VK_FALSE;
    return result;
}

static VkResult create_swapchain(VkDevice on, const VkSwapchainCreateInfoKHR *wanted,
                                 const VkAllocationCallbacks *allocator, VkSwapchainKHR *out) {
    VkResult result = NEXT(vkCreateSwapchainKHR)(on, wanted, allocator, out);
    int place = hardware.swapchains++;
    swapchains[place].name = *out;
    swapchains[place].surface = wanted->surface;
    swapchains[place].extent = wanted->imageExtent;
    hardware.present_mode = wanted->presentMode;
    return result;
}

static VkResult acquire(VkDevice on, VkSwapchainKHR swapchain, uint64_t timeout, VkSemaphore ready, VkFence fence,
                        uint32_t *index) {
    hardware.acquirer = pthread_self();
    hardware.waiting++;
    while (hardware.holds_images) usleep(1000);
    hardware.waiting--;
    if (hardware.is_covered) return VK_TIMEOUT;
    wait_for_late_presents();
    int place = hardware.swapchains - 1;
    while (swapchains[place].name != swapchain) place--;
    VkSurfaceCapabilitiesKHR now;
    if (next_capabilities(opened_gpu, swapchains[place].surface, &now)) return VK_ERROR_SURFACE_LOST_KHR;
    if (memcmp(&now.currentExtent, &swapchains[place].extent, sizeof now.currentExtent)) {
        hardware.outdated++;
        return VK_ERROR_OUT_OF_DATE_KHR;
    }
    return NEXT(vkAcquireNextImageKHR)(on, swapchain, timeout, ready, fence, index);
}

struct frame {
    VkQueue queue;
    VkSwapchainKHR swapchain;
    uint32_t index, waits;
    VkSemaphore semaphores[8];
};

static void *present_frame(void *given) {
    struct frame *frame = given;
    usleep(1000 * hardware.delay);
    VkPresentInfoKHR info = {VK_STRUCTURE_TYPE_PRESENT_INFO_KHR,
                             NULL,
                             frame->waits,
                             frame->semaphores,
                             1,
                             &frame->swapchain,
                             &frame->index,
                             NULL};
    pthread_mutex_lock(&queue_lock);
    NEXT(vkQueuePresentKHR)(frame->queue, &info);
    pthread_mutex_unlock(&queue_lock);
    free(frame);
    late--;
    return NULL;
}

static VkResult present(VkQueue queue, const VkPresentInfoKHR *info) {
    struct frame *frame = malloc(sizeof *frame);
    *frame = (struct frame){queue, *info->pSwapchains, *info->pImageIndices, info->waitSemaphoreCount, {0}};
    memcpy(frame->semaphores, info->pWaitSemaphores, frame->waits * sizeof(VkSemaphore));
    hardware.presenter = pthread_self();
    hardware.presents++;
    late++;
    pthread_t thread;
    if (!hardware.delay) return present_frame(frame), VK_SUCCESS;
    pthread_create(&thread, NULL, present_frame, frame);
    pthread_detach(thread);
    return VK_SUCCESS;
}

static VkResult submit(VkQueue queue, uint32_t count, const VkSubmitInfo *work, VkFence fence) {
    pthread_mutex_lock(&queue_lock);
    VkResult result = NEXT(vkQueueSubmit)(queue, count, work, fence);
    pthread_mutex_unlock(&queue_lock);
    return result;
}

static VkResult wait_idle(VkDevice on) {
    wait_for_late_presents();
    return NEXT(vkDeviceWaitIdle)(on);
}

/* Finds the loader's link to the next layer in a chain of structures. */
#define LINK(Type, kind, info)                                                                                         \
    Type *link = (void *)info->pNext;                                                                                  \
    while (link->sType != kind || link->function != VK_LAYER_LINK_INFO) link = (void *)link->pNext

static VkResult create_instance(const VkInstanceCreateInfo *info, const VkAllocationCallbacks *allocator,
                                VkInstance *out) {
    LINK(VkLayerInstanceCreateInfo, VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO, info);
    next_of_instance = link->u.pLayerInfo->pfnNextGetInstanceProcAddr;
    link->u.pLayerInfo = link->u.pLayerInfo->pNext;
    VkResult result = ((PFN_vkCreateInstance)next_of_instance(NULL, "vkCreateInstance"))(info, allocator, out);
    if (result != VK_SUCCESS) return result;
    instance = *out;
    next_properties = (void *)next_of_instance(instance, "vkGetPhysicalDeviceProperties");
    next_support = (void *)next_of_instance(instance, "vkGetPhysicalDeviceSurfaceSupportKHR");
    next_capabilities = (void *)next_of_instance(instance, "vkGetPhysicalDeviceSurfaceCapabilitiesKHR");
    return result;
}

static VkResult create_device(VkPhysicalDevice gpu, const VkDeviceCreateInfo *info,
                              const VkAllocationCallbacks *allocator, VkDevice *out) {
    LINK(VkLayerDeviceCreateInfo, VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO, info);
    PFN_vkCreateDevice create = (void *)link->u.pLayerInfo->pfnNextGetInstanceProcAddr(instance, "vkCreateDevice");
    next_of_device = link->u.pLayerInfo->pfnNextGetDeviceProcAddr;
    link->u.pLayerInfo = link->u.pLayerInfo->pNext;
    VkResult result = create(opened_gpu = gpu, info, allocator, out);
    device = *out;
    return result;
}

#define OURS(vulkan_name, function)                                                                                    \
    if (!strcmp(name, vulkan_name)) return (PFN_vkVoidFunction)function

PFN_vkVoidFunction hardware_of_device(VkDevice of, const char *name) {
    OURS("vkGetDeviceProcAddr", hardware_of_device);
    OURS("vkCreateSwapchainKHR", create_swapchain);
    OURS("vkAcquireNextImageKHR", acquire);
    OURS("vkQueuePresentKHR", present);
    OURS("vkQueueSubmit", submit);
    OURS("vkDeviceWaitIdle", wait_idle);
    return next_of_device(of, name);
}

PFN_vkVoidFunction hardware_of_instance(VkInstance of, const char *name) {
    OURS("vkGetInstanceProcAddr", hardware_of_instance);
    OURS("vkGetDeviceProcAddr", hardware_of_device);
    OURS("vkCreateInstance", create_instance);
    OURS("vkCreateDevice", create_device);
    OURS("vkGetPhysicalDeviceProperties", properties);
    OURS("vkGetPhysicalDeviceSurfaceSupportKHR", support);
    return next_of_instance ? next_of_instance(of, name) : NULL;
}
