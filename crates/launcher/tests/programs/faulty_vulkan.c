/* Stands in for the Vulkan loader, and passes every call on until the program says which should fail. */
#include "faulty_vulkan.h"
#include <dlfcn.h>
#include <string.h>
#include <vulkan/vulkan.h>

volatile enum fault vulkan_fault;

static PFN_vkGetDeviceProcAddr get_device_function;
static PFN_vkQueueSubmit queue_submit;
static PFN_vkWaitSemaphores wait_semaphores;
static PFN_vkAllocateMemory allocate_memory;
static PFN_vkAcquireNextImageKHR acquire;
static PFN_vkCreateSwapchainKHR create_swapchain;
static VkResult (*create_surface)(VkInstance, const void *, const VkAllocationCallbacks *, VkSurfaceKHR *);

static VkResult faulty_queue_submit(VkQueue queue, uint32_t count, const VkSubmitInfo *work, VkFence fence) {
    return vulkan_fault == DEVICE_LOST ? VK_ERROR_DEVICE_LOST : queue_submit(queue, count, work, fence);
}

static VkResult faulty_wait_semaphores(VkDevice device, const VkSemaphoreWaitInfo *wait, uint64_t timeout) {
    VkResult result = wait_semaphores(device, wait, timeout);
    if (vulkan_fault == DEVICE_LOST_WHILE_WAITING) vulkan_fault = DEVICE_LOST;
    return vulkan_fault == DEVICE_LOST ? VK_ERROR_DEVICE_LOST : result;
}

static VkResult faulty_allocate_memory(VkDevice device, const VkMemoryAllocateInfo *wanted,
                                       const VkAllocationCallbacks *allocator, VkDeviceMemory *memory) {
    if (vulkan_fault == NO_MEMORY) return VK_ERROR_OUT_OF_DEVICE_MEMORY;
    return allocate_memory(device, wanted, allocator, memory);
}

static VkResult faulty_acquire(VkDevice device, VkSwapchainKHR swapchain, uint64_t timeout, VkSemaphore semaphore,
                               VkFence fence, uint32_t *index) {
    if (vulkan_fault == SURFACE_OUTDATED) return VK_ERROR_OUT_OF_DATE_KHR;
    if (vulkan_fault == SURFACE_LOST) return VK_ERROR_SURFACE_LOST_KHR;
    return acquire(device, swapchain, timeout, semaphore, fence, index);
}

static VkResult faulty_create_swapchain(VkDevice device, const VkSwapchainCreateInfoKHR *wanted,
                                        const VkAllocationCallbacks *allocator, VkSwapchainKHR *swapchain) {
    if (vulkan_fault == SURFACE_LOST) return VK_ERROR_SURFACE_LOST_KHR;
    if (vulkan_fault == SURFACE_OUTDATED) vulkan_fault = NO_FAULT;
    return create_swapchain(device, wanted, allocator, swapchain);
}

static VkResult faulty_create_surface(VkInstance instance, const void *wanted, const VkAllocationCallbacks *allocator,
                                      VkSurfaceKHR *surface) {
    if (vulkan_fault == SURFACE_LOST) vulkan_fault = NO_FAULT;
    return create_surface(instance, wanted, allocator, surface);
}

static PFN_vkVoidFunction faulty_get_device_function(VkDevice device, const char *name);

#define STAND_IN(vulkan_name, kept)                                                                                    \
    if (real && !strcmp(name, vulkan_name)) return kept = (__typeof__(kept))real, (PFN_vkVoidFunction)faulty_##kept

static PFN_vkVoidFunction stand_in(const char *name, PFN_vkVoidFunction real) {
    STAND_IN("vkGetDeviceProcAddr", get_device_function);
    STAND_IN("vkQueueSubmit", queue_submit);
    STAND_IN("vkWaitSemaphores", wait_semaphores);
    STAND_IN("vkAllocateMemory", allocate_memory);
    STAND_IN("vkAcquireNextImageKHR", acquire);
    STAND_IN("vkCreateSwapchainKHR", create_swapchain);
    STAND_IN("vkCreateXlibSurfaceKHR", create_surface);
    STAND_IN("vkCreateXcbSurfaceKHR", create_surface);
    return real;
}

static PFN_vkVoidFunction faulty_get_device_function(VkDevice device, const char *name) {
    return stand_in(name, get_device_function(device, name));
}

PFN_vkVoidFunction vkGetInstanceProcAddr(VkInstance instance, const char *name) {
    /* This library has the loader's versioned name, so the other name finds the real one. */
    void *loader = dlopen("libvulkan.so", RTLD_NOW | RTLD_DEEPBIND);
    return stand_in(name, ((PFN_vkGetInstanceProcAddr)dlsym(loader, "vkGetInstanceProcAddr"))(instance, name));
}
