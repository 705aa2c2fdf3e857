/* Swapchains: their images, the order in which those go round, and reading them as a compositor would. */
#include "runtime.h"
#include <math.h>

static struct swapchain *alive[8];

static struct swapchain **find(const void *handle) {
    for (uint32_t i = 0; i < COUNT(alive); i++)
        if (alive[i] == handle) return &alive[i];
    return NULL;
}

#define REQUIRE_SWAPCHAIN(handle)                                                                                      \
    struct swapchain *chain = (void *)(handle);                                                                        \
    REQUIRE(find(chain) && chain, HANDLE_INVALID);                                                                     \
    REQUIRE_SESSION(&session)

static VkFormat useful_format(void) {
    const char *number = getenv("TEST_RUNTIME_FORMAT");
    return number ? (VkFormat)atoi(number) : VK_FORMAT_R8G8B8A8_SRGB;
}

static VkDeviceMemory allocate(VkMemoryRequirements needs, VkMemoryPropertyFlags flags) {
    VkPhysicalDeviceMemoryProperties kinds;
    vkGetPhysicalDeviceMemoryProperties(instance.physical_device, &kinds);
    VkMemoryAllocateInfo info = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, NULL, needs.size, 0};
    while (!(needs.memoryTypeBits >> info.memoryTypeIndex & 1) ||
           (kinds.memoryTypes[info.memoryTypeIndex].propertyFlags & flags) != flags)
        info.memoryTypeIndex++;
    VkDeviceMemory memory;
    if (vkAllocateMemory(instance.device, &info, NULL, &memory)) abort();
    return memory;
}

static void change_layout(VkCommandBuffer commands, VkImage image, VkImageAspectFlags aspect, VkImageLayout from,
                          VkImageLayout to) {
    VkImageMemoryBarrier barrier = {.sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
                                    .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
                                    .dstAccessMask = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT,
                                    .oldLayout = from,
                                    .newLayout = to,
                                    .image = image,
                                    .subresourceRange = {aspect, 0, 1, 0, 1}};
    VkPipelineStageFlags all = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
    vkCmdPipelineBarrier(commands, all, all, 0, 0, NULL, 0, NULL, 1, &barrier);
}

/* Copies `area` to `buffer`, or without a buffer spoils the image. Either way it ends as an attachment. */
static void transfer(const struct swapchain *chain, uint32_t index, VkBuffer buffer, XrRect2Di area) {
    VkImage image = chain->images[index];
    bool is_depth = chain->info.format == VK_FORMAT_D16_UNORM;
    VkImageAspectFlags aspect = is_depth ? VK_IMAGE_ASPECT_DEPTH_BIT : VK_IMAGE_ASPECT_COLOR_BIT;
    VkCommandPool pool;
    VkCommandPoolCreateInfo pool_info = {VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO, NULL, 0, session.queue_family};
    vkCreateCommandPool(instance.device, &pool_info, NULL, &pool);
    VkCommandBuffer commands;
    VkCommandBufferAllocateInfo info = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, NULL, pool, 0, 1};
    vkAllocateCommandBuffers(instance.device, &info, &commands);
    vkBeginCommandBuffer(commands, &(VkCommandBufferBeginInfo){.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO});

    VkImageLayout attachment = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL, general = VK_IMAGE_LAYOUT_GENERAL;
    if (is_depth) attachment = VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
    change_layout(commands, image, aspect, buffer ? attachment : VK_IMAGE_LAYOUT_UNDEFINED, general);
    if (buffer) {
        VkBufferImageCopy copy = {.imageSubresource = {aspect, 0, 0, 1},
                                  .imageOffset = {area.offset.x, area.offset.y, 0},
                                  .imageExtent = {area.extent.width, area.extent.height, 1}};
        vkCmdCopyImageToBuffer(commands, image, general, buffer, 1, &copy);
    } else if (!is_depth) {
        VkImageSubresourceRange whole = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1};
        vkCmdClearColorImage(commands, image, general, &(VkClearColorValue){{1, 0, 1, 0}}, 1, &whole);
    }
    change_layout(commands, image, aspect, general, attachment);

    vkEndCommandBuffer(commands);
    VkSubmitInfo submit = {
        .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &commands};
    vkQueueSubmit(session.queue, 1, &submit, VK_NULL_HANDLE);
    vkQueueWaitIdle(session.queue);
    vkDestroyCommandPool(instance.device, pool, NULL);
}

static XrResult xrEnumerateSwapchainFormats(XrSession handle, uint32_t capacity, uint32_t *count, int64_t *formats) {
    REQUIRE_SESSION(handle);
    ENUMERATE(3);
    formats[0] = VK_FORMAT_D16_UNORM;
    formats[1] = VK_FORMAT_R8G8B8A8_UNORM;
    formats[2] = useful_format();
    return XR_SUCCESS;
}

static XrResult xrCreateSwapchain(XrSession handle, const XrSwapchainCreateInfo *info, XrSwapchain *made) {
    REQUIRE_SESSION(handle);
    bool is_depth = info->format == VK_FORMAT_D16_UNORM;
    REQUIRE(is_depth || info->format == useful_format(), SWAPCHAIN_FORMAT_UNSUPPORTED);
    REQUIRE(info->width - 1 < LARGEST_SIDE && info->height - 1 < LARGEST_SIDE, VALIDATION_FAILURE);
    REQUIRE(info->sampleCount == 1 && info->faceCount == 1 && info->arraySize == 1 && info->mipCount == 1,
            FEATURE_UNSUPPORTED);
    REQUIRE(info->usageFlags &
                (is_depth ? XR_SWAPCHAIN_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT : XR_SWAPCHAIN_USAGE_COLOR_ATTACHMENT_BIT),
            FEATURE_UNSUPPORTED);
    REQUIRE(find(NULL), LIMIT_REACHED);
    struct swapchain *chain = *find(NULL) = calloc(1, sizeof *chain);
    chain->info = *info;
    VkImageCreateInfo image = {
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .imageType = VK_IMAGE_TYPE_2D,
        .format = info->format,
        .extent = {info->width, info->height, 1},
        .mipLevels = 1,
        .arrayLayers = 1,
        .samples = VK_SAMPLE_COUNT_1_BIT,
        .usage = (is_depth ? VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT : VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT) |
                 VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT};
    for (int i = 0; i < IMAGES; i++) {
        VkMemoryRequirements needs;
        if (vkCreateImage(instance.device, &image, NULL, &chain->images[i])) abort();
        vkGetImageMemoryRequirements(instance.device, chain->images[i], &needs);
        vkBindImageMemory(instance.device, chain->images[i], chain->memory[i] = allocate(needs, 0), 0);
    }
    *made = (XrSwapchain)chain;
    return XR_SUCCESS;
}

static XrResult xrDestroySwapchain(XrSwapchain handle) {
    struct swapchain *chain = (void *)handle;
    REQUIRE(chain && find(chain) && session.exists, HANDLE_INVALID);
    for (int i = 0; i < IMAGES; i++) {
        vkDestroyImage(instance.device, chain->images[i], NULL);
        vkFreeMemory(instance.device, chain->memory[i], NULL);
    }
    *find(chain) = NULL;
    free(chain);
    return XR_SUCCESS;
}

static XrResult xrEnumerateSwapchainImages(XrSwapchain handle, uint32_t capacity, uint32_t *count,
                                           XrSwapchainImageVulkanKHR *images) {
    REQUIRE_SWAPCHAIN(handle);
    ENUMERATE(IMAGES);
    for (int i = 0; i < IMAGES; i++) {
        REQUIRE(images[i].type == XR_TYPE_SWAPCHAIN_IMAGE_VULKAN_KHR, VALIDATION_FAILURE);
        images[i].image = chain->images[i];
    }
    return XR_SUCCESS;
}

static XrResult xrAcquireSwapchainImage(XrSwapchain handle, const XrSwapchainImageAcquireInfo *info, uint32_t *index) {
    (void)info;
    REQUIRE_SWAPCHAIN(handle);
    REQUIRE(chain->acquired - chain->released < IMAGES, CALL_ORDER_INVALID);
    *index = chain->acquired++ % IMAGES;
    transfer(chain, *index, VK_NULL_HANDLE, (XrRect2Di){0});
    return XR_SUCCESS;
}

static XrResult xrWaitSwapchainImage(XrSwapchain handle, const XrSwapchainImageWaitInfo *info) {
    (void)info;
    REQUIRE_SWAPCHAIN(handle);
    REQUIRE(chain->waited < chain->acquired && chain->waited == chain->released, CALL_ORDER_INVALID);
    chain->waited++;
    return XR_SUCCESS;
}

static XrResult xrReleaseSwapchainImage(XrSwapchain handle, const XrSwapchainImageReleaseInfo *info) {
    (void)info;
    REQUIRE_SWAPCHAIN(handle);
    REQUIRE(chain->released < chain->waited, CALL_ORDER_INVALID);
    chain->released++;
    return XR_SUCCESS;
}

XrResult check_image(const XrSwapchainSubImage *part, bool *is_new) {
    REQUIRE_SWAPCHAIN(part->swapchain);
    REQUIRE(chain->released > 0, LAYER_INVALID);
    REQUIRE(part->imageArrayIndex == 0, VALIDATION_FAILURE);
    XrRect2Di area = part->imageRect;
    REQUIRE(area.offset.x >= 0 && area.offset.y >= 0 && area.extent.width > 0 && area.extent.height > 0 &&
                area.offset.x + area.extent.width <= (int)chain->info.width &&
                area.offset.y + area.extent.height <= (int)chain->info.height,
            SWAPCHAIN_RECT_INVALID);
    *is_new = chain->shown != chain->released;
    chain->shown = chain->released;
    return XR_SUCCESS;
}

/* Every format but sRGB holds linear light. */
static int displayed(VkFormat format, const void *texels, size_t pixel, int channel) {
    if (format == VK_FORMAT_D16_UNORM) return ((const uint16_t *)texels)[pixel] >> (channel == 1 ? 0 : 8) & 255;
    if (format != VK_FORMAT_R16G16B16A16_SFLOAT)
        return ((const uint8_t *)texels)[4 * pixel + (format == VK_FORMAT_B8G8R8A8_SRGB ? 2 - channel : channel)];
    uint16_t half = ((const uint16_t *)texels)[4 * pixel + channel];
    double light = half >> 10 ? ldexp(1024 + half % 1024, (half >> 10) - 25) : ldexp(half, -24);
    return lround(255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * pow(light, 1 / 2.4) - 0.055));
}

void save_image(const XrSwapchainSubImage *part, int frame, int eye) {
    struct swapchain *chain = (void *)part->swapchain;
    size_t pixels = (size_t)part->imageRect.extent.width * part->imageRect.extent.height;
    VkBufferCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, .size = 8 * pixels, .usage = VK_BUFFER_USAGE_TRANSFER_DST_BIT};
    VkBuffer buffer;
    VkMemoryRequirements needs;
    void *texels;
    if (vkCreateBuffer(instance.device, &info, NULL, &buffer)) abort();
    vkGetBufferMemoryRequirements(instance.device, buffer, &needs);
    VkDeviceMemory memory = allocate(needs, VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);
    vkBindBufferMemory(instance.device, buffer, memory, 0);
    transfer(chain, (chain->released - 1) % IMAGES, buffer, part->imageRect);
    vkMapMemory(instance.device, memory, 0, VK_WHOLE_SIZE, 0, &texels);

    char path[4096];
    snprintf(path, sizeof path, "%s/%d-%d.rgb", getenv("TEST_RUNTIME_FOLDER"), frame, eye);
    FILE *file = fopen(path, "wb");
    if (!file) abort();
    for (size_t i = 0; i < 3 * pixels; i++) fputc(displayed(chain->info.format, texels, i / 3, i % 3), file);
    fclose(file);
    vkDestroyBuffer(instance.device, buffer, NULL);
    vkFreeMemory(instance.device, memory, NULL);
}

const struct command swapchain_commands[] = {
    COMMAND(xrEnumerateSwapchainFormats), COMMAND(xrCreateSwapchain),
    COMMAND(xrDestroySwapchain),          COMMAND(xrEnumerateSwapchainImages),
    COMMAND(xrAcquireSwapchainImage),     COMMAND(xrWaitSwapchainImage),
    COMMAND(xrReleaseSwapchainImage),     {0},
};
