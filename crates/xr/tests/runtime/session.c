/* The session: its states as the script has them, the frame loop, the head's movement, and the layers. */
#include "runtime.h"
#include <math.h>
#include <unistd.h>

enum { PERIOD = 11111111, IDLE_POLLS = 3 };

struct session session;
struct space space;

static const char *script;
static XrTime now;
static int idle_polls;
/* The states that the program is yet to be told, and the last that was queued. */
static XrSessionState events[16], state;
static uint32_t queued, polled;

static void enter(XrSessionState next) { events[queued++ % COUNT(events)] = state = next; }

/* SYNCHRONIZED, VISIBLE and FOCUSED are neighbours, and none may be passed over. */
static void move_to(XrSessionState goal) {
    while (state != goal) enter(state < goal ? state + 1 : state - 1);
}

/* Queues what the script's present step needs before its frame. */
static void prepare_step(void) {
    if (*script == 's' || *script == 'x') {
        move_to(XR_SESSION_STATE_SYNCHRONIZED);
        enter(XR_SESSION_STATE_STOPPING);
    } else if (*script == 'S') {
        move_to(XR_SESSION_STATE_SYNCHRONIZED);
        enter(XR_SESSION_STATE_STOPPING);
        enter(XR_SESSION_STATE_LOSS_PENDING);
    } else if (*script == 'l') {
        enter(XR_SESSION_STATE_LOSS_PENDING);
    } else {
        move_to(*script == 'h'   ? XR_SESSION_STATE_SYNCHRONIZED
                : *script == 'f' ? XR_SESSION_STATE_VISIBLE
                                 : XR_SESSION_STATE_FOCUSED);
    }
}

static XrResult xrPollEvent(XrInstance handle, XrEventDataBuffer *event) {
    REQUIRE_INSTANCE(handle);
    REQUIRE(event->type == XR_TYPE_EVENT_DATA_BUFFER, VALIDATION_FAILURE);
    if (!session.exists) return XR_EVENT_UNAVAILABLE;
    if (polled == queued && state == XR_SESSION_STATE_IDLE && ++idle_polls % IDLE_POLLS == 0)
        enter(*script == 'x' ? XR_SESSION_STATE_EXITING : XR_SESSION_STATE_READY);
    if (polled == queued && *script == 'i') {
        *(XrEventDataInstanceLossPending *)event =
            (XrEventDataInstanceLossPending){XR_TYPE_EVENT_DATA_INSTANCE_LOSS_PENDING, NULL, now};
        instance.is_lost = true;
        return XR_SUCCESS;
    }
    if (polled == queued) return XR_EVENT_UNAVAILABLE;
    session.state = events[polled++ % COUNT(events)];
    session.is_lost |= session.state == XR_SESSION_STATE_LOSS_PENDING;
    *(XrEventDataSessionStateChanged *)event = (XrEventDataSessionStateChanged){
        XR_TYPE_EVENT_DATA_SESSION_STATE_CHANGED, NULL, (XrSession)&session, session.state, now};
    return XR_SUCCESS;
}

static XrResult xrCreateSession(XrInstance handle, const XrSessionCreateInfo *info, XrSession *made) {
    REQUIRE_INSTANCE(handle);
    REQUIRE(info->systemId == SYSTEM, SYSTEM_INVALID);
    REQUIRE(instance.has_asked_requirements, GRAPHICS_REQUIREMENTS_CALL_MISSING);
    REQUIRE(!session.exists, LIMIT_REACHED);
    const XrGraphicsBindingVulkanKHR *binding = info->next;
    REQUIRE(binding && binding->type == XR_TYPE_GRAPHICS_BINDING_VULKAN_KHR, GRAPHICS_DEVICE_INVALID);
    REQUIRE(binding->instance == instance.vulkan && binding->physicalDevice == instance.physical_device &&
                binding->device == instance.device,
            GRAPHICS_DEVICE_INVALID);
    session = (struct session){.exists = true, .queue_family = binding->queueFamilyIndex};
    vkGetDeviceQueue(instance.device, binding->queueFamilyIndex, binding->queueIndex, &session.queue);
    script = getenv("TEST_RUNTIME_SCRIPT");
    now = PERIOD;
    polled = queued;
    enter(XR_SESSION_STATE_IDLE);
    *made = (XrSession)&session;
    return XR_SUCCESS;
}

static XrResult xrDestroySession(XrSession handle) {
    REQUIRE((void *)handle == &session && session.exists, HANDLE_INVALID);
    /* As real runtimes do. The validation layer objects if the device is gone, or if another thread is using it. */
    vkQueueWaitIdle(session.queue);
    session.exists = false;
    note("session destroyed");
    return XR_SUCCESS;
}

static XrResult xrBeginSession(XrSession handle, const XrSessionBeginInfo *info) {
    REQUIRE_SESSION(handle);
    REQUIRE(!session.is_running, SESSION_RUNNING);
    REQUIRE(session.state == XR_SESSION_STATE_READY, SESSION_NOT_READY);
    REQUIRE(info->primaryViewConfigurationType == XR_VIEW_CONFIGURATION_TYPE_PRIMARY_STEREO,
            VIEW_CONFIGURATION_TYPE_UNSUPPORTED);
    session.is_running = true;
    note("session begun");
    return XR_SUCCESS;
}

static XrResult xrEndSession(XrSession handle) {
    REQUIRE_SESSION(handle);
    REQUIRE(session.is_running, SESSION_NOT_RUNNING);
    REQUIRE(session.state == XR_SESSION_STATE_STOPPING && state == session.state, SESSION_NOT_STOPPING);
    session.is_running = false;
    script += *script == 's';
    enter(XR_SESSION_STATE_IDLE);
    note("session ended");
    return XR_SUCCESS;
}

static XrResult xrCreateReferenceSpace(XrSession handle, const XrReferenceSpaceCreateInfo *info, XrSpace *made) {
    REQUIRE_SESSION(handle);
    REQUIRE(info->referenceSpaceType == XR_REFERENCE_SPACE_TYPE_LOCAL, REFERENCE_SPACE_UNSUPPORTED);
    REQUIRE(!memcmp(&info->poseInReferenceSpace, &(XrPosef){.orientation.w = 1}, sizeof(XrPosef)), POSE_INVALID);
    space.exists = true;
    *made = (XrSpace)&space;
    return XR_SUCCESS;
}

static XrResult xrDestroySpace(XrSpace handle) {
    REQUIRE(handle && ((struct space *)handle)->exists && session.exists, HANDLE_INVALID);
    ((struct space *)handle)->exists = false;
    return XR_SUCCESS;
}

/* A session that has just begun shows nothing until its first frame has ended. */
static bool should_render(void) { return state == XR_SESSION_STATE_VISIBLE || state == XR_SESSION_STATE_FOCUSED; }

static XrResult xrWaitFrame(XrSession handle, const XrFrameWaitInfo *info, XrFrameState *frame) {
    (void)info;
    REQUIRE_SESSION(handle);
    REQUIRE(session.is_running && session.state != XR_SESSION_STATE_STOPPING, SESSION_NOT_RUNNING);
    REQUIRE(!session.waited_for, CALL_ORDER_INVALID);
    REQUIRE(polled == queued, CALL_ORDER_INVALID);
    usleep(PERIOD / 1000);
    frame->predictedDisplayTime = session.waited_for = now += PERIOD;
    frame->predictedDisplayPeriod = PERIOD;
    frame->shouldRender = should_render();
    return XR_SUCCESS;
}

static XrResult xrBeginFrame(XrSession handle, const XrFrameBeginInfo *info) {
    (void)info;
    REQUIRE_SESSION(handle);
    REQUIRE(session.waited_for && !session.begun, CALL_ORDER_INVALID);
    session.begun = session.waited_for;
    session.waited_for = 0;
    return XR_SUCCESS;
}

/* The head turns, nods and leans a little further with each frame. Each eye sees more outwards and downwards. */
static XrView view_of(int eye, int frame) {
    float yaw = 0.05f * (frame % 8), pitch = 0.1f - 0.02f * (frame % 8), side = eye ? 0.032f : -0.032f;
    float sy = sinf(yaw / 2), cy = cosf(yaw / 2), sp = sinf(pitch / 2), cp = cosf(pitch / 2);
    XrPosef pose = {{cy * sp, sy * cp, -sy * sp, cy * cp}, {0.3f + side * cosf(yaw), -0.1f, 0.4f - side * sinf(yaw)}};
    return (XrView){XR_TYPE_VIEW, NULL, pose, {eye ? -0.7f : -0.9f, eye ? 0.9f : 0.7f, 0.65f, -0.8f}};
}

static XrResult xrLocateViews(XrSession handle, const XrViewLocateInfo *info, XrViewState *validity, uint32_t capacity,
                              uint32_t *count, XrView *views) {
    REQUIRE_SESSION(handle);
    REQUIRE((void *)info->space == &space && space.exists, HANDLE_INVALID);
    REQUIRE(info->viewConfigurationType == XR_VIEW_CONFIGURATION_TYPE_PRIMARY_STEREO, VALIDATION_FAILURE);
    REQUIRE(info->displayTime >= now && info->displayTime < now + 10 * PERIOD, TIME_INVALID);
    validity->viewStateFlags =
        *script == 'u' ? 0 : XR_VIEW_STATE_ORIENTATION_VALID_BIT | XR_VIEW_STATE_POSITION_VALID_BIT;
    ENUMERATE(2);
    for (int eye = 0; eye < 2; eye++) views[eye] = view_of(eye, session.frames);
    if (*script != 'u') session.located = session.frames + 1;
    return XR_SUCCESS;
}

/* What one eye is shown. A quad has its width and height in place of the first two angles. */
struct sight {
    const char *kind;
    XrSwapchainSubImage image;
    XrPosef pose;
    XrFovf shape;
    const XrCompositionLayerDepthInfoKHR *depth;
};

static XrResult take_layer(const XrCompositionLayerBaseHeader *layer, struct sight sights[2]) {
    REQUIRE(layer && (void *)layer->space == &space && space.exists, LAYER_INVALID);
    if (layer->type == XR_TYPE_COMPOSITION_LAYER_QUAD) {
        const XrCompositionLayerQuad *quad = (const void *)layer;
        XrQuaternionf turn = quad->pose.orientation;
        REQUIRE(fabsf(hypotf(hypotf(turn.x, turn.y), hypotf(turn.z, turn.w)) - 1) < 0.01f, POSE_INVALID);
        REQUIRE(quad->eyeVisibility != XR_EYE_VISIBILITY_BOTH, LAYER_INVALID);
        struct sight *sight = &sights[quad->eyeVisibility == XR_EYE_VISIBILITY_RIGHT];
        REQUIRE(!sight->kind, LAYER_INVALID);
        *sight = (struct sight){"quad", quad->subImage, quad->pose, {quad->size.width, quad->size.height, 0, 0}, NULL};
        return XR_SUCCESS;
    }
    REQUIRE(layer->type == XR_TYPE_COMPOSITION_LAYER_PROJECTION, LAYER_INVALID);
    const XrCompositionLayerProjection *projection = (const void *)layer;
    REQUIRE(projection->viewCount == 2 && !sights[0].kind && !sights[1].kind, VALIDATION_FAILURE);
    /* A program may show a picture that it drew for an earlier frame. */
    int drawn = session.located - 1;
    for (XrView told; drawn >= 0; drawn--)
        if (told = view_of(0, drawn), !memcmp(&projection->views->pose, &told.pose, sizeof told.pose)) break;
    REQUIRE(drawn >= 0, POSE_INVALID);
    for (int eye = 0; eye < 2; eye++) {
        const XrCompositionLayerProjectionView *view = &projection->views[eye];
        REQUIRE(view->type == XR_TYPE_COMPOSITION_LAYER_PROJECTION_VIEW, VALIDATION_FAILURE);
        XrView told = view_of(eye, drawn);
        REQUIRE(!memcmp(&view->pose, &told.pose, sizeof view->pose), POSE_INVALID);
        REQUIRE(!memcmp(&view->fov, &told.fov, sizeof view->fov), VALIDATION_FAILURE);
        const XrCompositionLayerDepthInfoKHR *depth = view->next;
        sights[eye] = (struct sight){"projection", view->subImage, view->pose, view->fov, depth};
        if (!depth) continue;
        bool is_new;
        REQUIRE(instance.has_depth && depth->type == XR_TYPE_COMPOSITION_LAYER_DEPTH_INFO_KHR, VALIDATION_FAILURE);
        REQUIRE(depth->minDepth == 0 && depth->maxDepth == 1 && depth->nearZ < depth->farZ, VALIDATION_FAILURE);
        REQUIRE(!check_image(&depth->subImage, &is_new) && is_new, LAYER_INVALID);
    }
    return XR_SUCCESS;
}

static void record(const struct sight sights[2]) {
    if (!sights[0].kind) note("frame %d empty", session.frames);
    for (int eye = 0; eye < 2 && sights[eye].kind; eye++) {
        XrPosef pose = sights[eye].pose;
        XrFovf shape = sights[eye].shape;
        XrExtent2Di size = sights[eye].image.imageRect.extent;
        save_image(&sights[eye].image, session.frames, eye);
        const XrCompositionLayerDepthInfoKHR *depth = sights[eye].depth;
        if (depth)
            save_image(&depth->subImage, session.frames, 2 + eye), note("depth %g %g", depth->nearZ, depth->farZ);
        note("frame %d %s %d %d %d  %f %f %f  %f %f %f %f  %f %f %f %f", session.frames, sights[eye].kind, eye,
             size.width, size.height, pose.position.x, pose.position.y, pose.position.z, pose.orientation.x,
             pose.orientation.y, pose.orientation.z, pose.orientation.w, shape.angleLeft, shape.angleRight,
             shape.angleUp, shape.angleDown);
    }
    session.frames++;
}

static XrResult xrEndFrame(XrSession handle, const XrFrameEndInfo *info) {
    REQUIRE_SESSION(handle);
    REQUIRE(session.begun, CALL_ORDER_INVALID);
    REQUIRE(info->displayTime == session.begun, TIME_INVALID);
    REQUIRE(info->environmentBlendMode == XR_ENVIRONMENT_BLEND_MODE_ADDITIVE, ENVIRONMENT_BLEND_MODE_UNSUPPORTED);
    REQUIRE(should_render() || info->layerCount == 0, LAYER_INVALID);
    if (*script == 'L' && should_render()) return session.is_lost = true, XR_ERROR_SESSION_LOST;

    struct sight sights[2] = {{0}};
    bool is_new[2] = {false, false};
    XrResult result = XR_SUCCESS;
    for (uint32_t i = 0; i < info->layerCount && !result; i++) result = take_layer(info->layers[i], sights);
    for (int eye = 0; eye < 2 && sights[eye].kind && !result; eye++)
        result = check_image(&sights[eye].image, &is_new[eye]);
    if (result) return result;
    REQUIRE(!sights[0].kind == !sights[1].kind && is_new[0] == is_new[1], LAYER_INVALID);
    /* Real runtimes use the queue here. */
    vkQueueSubmit(session.queue, 0, NULL, VK_NULL_HANDLE);
    session.begun = 0;

    bool ends_step = *script == 'v' ? is_new[0] : *script == 'e' ? !sights[0].kind : *script && strchr("rhuf", *script);
    if (state == XR_SESSION_STATE_READY) {
        enter(XR_SESSION_STATE_SYNCHRONIZED);
    } else if (ends_step) {
        record(sights);
        script++;
    }
    prepare_step();
    return XR_SUCCESS;
}

const struct command session_commands[] = {
    COMMAND(xrPollEvent),  COMMAND(xrCreateSession),        COMMAND(xrDestroySession), COMMAND(xrBeginSession),
    COMMAND(xrEndSession), COMMAND(xrCreateReferenceSpace), COMMAND(xrDestroySpace),   COMMAND(xrWaitFrame),
    COMMAND(xrBeginFrame), COMMAND(xrLocateViews),          COMMAND(xrEndFrame),       {0},
};
