/* Paths, actions and their spaces, for a pair of Touch controllers that move as runtime.h says. */
#include "runtime.h"

static char paths[256][XR_MAX_PATH_LENGTH];
static uint32_t path_count;
static struct { bool exists, is_attached, is_synced; } set;

/* With what it is bound to in each hand. */
static struct action {
    XrActionType type;
    const char *controls[2];
} actions[16];
static uint32_t action_count;

static struct hand_space {
    struct space space;
    struct action *action;
    int hand;
} spaces[8];
static uint32_t space_count;

static const char *text_of(XrPath path) { return path - 1 < path_count ? paths[path - 1] : ""; }

static int hand_of(XrPath path) { return !strncmp(text_of(path), "/user/hand/right", 16); }

static XrResult xrStringToPath(XrInstance handle, const char *text, XrPath *path) {
    REQUIRE_INSTANCE(handle);
    for (*path = 1; *path <= path_count; ++*path)
        if (!strcmp(text_of(*path), text)) return XR_SUCCESS;
    REQUIRE(path_count < COUNT(paths), PATH_COUNT_EXCEEDED);
    strcpy(paths[path_count++], text);
    return XR_SUCCESS;
}

static XrResult xrCreateActionSet(XrInstance handle, const XrActionSetCreateInfo *info, XrActionSet *made) {
    REQUIRE_INSTANCE(handle);
    REQUIRE(!set.exists && info->actionSetName[0], NAME_INVALID);
    set.exists = true;
    *made = (XrActionSet)&set;
    return XR_SUCCESS;
}

static XrResult xrDestroyActionSet(XrActionSet handle) {
    REQUIRE((void *)handle == &set && set.exists, HANDLE_INVALID);
    set.exists = false;
    return XR_SUCCESS;
}

static XrResult xrCreateAction(XrActionSet handle, const XrActionCreateInfo *info, XrAction *made) {
    REQUIRE((void *)handle == &set && !set.is_attached, ACTIONSETS_ALREADY_ATTACHED);
    REQUIRE(!info->actionName[strspn(info->actionName, "abcdefghijklmnopqrstuvwxyz_")], PATH_FORMAT_INVALID);
    REQUIRE(action_count < COUNT(actions), LIMIT_REACHED);
    actions[action_count] = (struct action){info->actionType, {"", ""}};
    *made = (XrAction)&actions[action_count++];
    return XR_SUCCESS;
}

static XrResult xrDestroyAction(XrAction handle) {
    REQUIRE(handle && set.exists, HANDLE_INVALID);
    return XR_SUCCESS;
}

static XrResult xrSuggestInteractionProfileBindings(XrInstance handle,
                                                    const XrInteractionProfileSuggestedBinding *all) {
    REQUIRE_INSTANCE(handle);
    REQUIRE(!set.is_attached, ACTIONSETS_ALREADY_ATTACHED);
    for (uint32_t i = 0; strstr(text_of(all->interactionProfile), "/touch_") && i < all->countSuggestedBindings; i++) {
        XrActionSuggestedBinding binding = all->suggestedBindings[i];
        ((struct action *)binding.action)->controls[hand_of(binding.binding)] = text_of(binding.binding);
    }
    return XR_SUCCESS;
}

static XrResult xrAttachSessionActionSets(XrSession handle, const XrSessionActionSetsAttachInfo *info) {
    REQUIRE_SESSION(handle);
    REQUIRE(!set.is_attached && info->countActionSets == 1, ACTIONSETS_ALREADY_ATTACHED);
    set.is_attached = true;
    return XR_SUCCESS;
}

static XrResult xrSyncActions(XrSession handle, const XrActionsSyncInfo *info) {
    REQUIRE_SESSION(handle);
    REQUIRE(set.is_attached && info->countActiveActionSets == 1, ACTIONSET_NOT_ATTACHED);
    set.is_synced = session.state == XR_SESSION_STATE_FOCUSED;
    return set.is_synced ? XR_SUCCESS : XR_SESSION_NOT_FOCUSED;
}

#define REQUIRE_ACTION(handle, info, kind)                                                                             \
    REQUIRE_SESSION(handle);                                                                                           \
    REQUIRE(set.is_attached, ACTIONSET_NOT_ATTACHED);                                                                  \
    REQUIRE(((struct action *)(info)->action)->type == XR_ACTION_TYPE_##kind, ACTION_TYPE_MISMATCH)

static bool is_bound(const XrActionStateGetInfo *info, const char *control) {
    return set.is_synced && strstr(((struct action *)info->action)->controls[hand_of(info->subactionPath)], control);
}

static XrResult xrGetActionStateFloat(XrSession handle, const XrActionStateGetInfo *info, XrActionStateFloat *state) {
    REQUIRE_ACTION(handle, info, FLOAT_INPUT);
    bool is_closed = session.frames == 1 || session.frames == 2;
    state->currentState = is_bound(info, "right/input/squeeze") ? is_closed : 0.25f * is_bound(info, "left/input/trig");
    return XR_SUCCESS;
}

static XrResult xrGetActionStateBoolean(XrSession handle, const XrActionStateGetInfo *info,
                                        XrActionStateBoolean *state) {
    REQUIRE_ACTION(handle, info, BOOLEAN_INPUT);
    state->currentState = is_bound(info, "/x/") || is_bound(info, "/b/") || is_bound(info, "/menu/") ||
                          is_bound(info, "right/input/thumbstick/click");
    return XR_SUCCESS;
}

static XrResult xrGetActionStateVector2f(XrSession handle, const XrActionStateGetInfo *info,
                                         XrActionStateVector2f *state) {
    REQUIRE_ACTION(handle, info, VECTOR2F_INPUT);
    state->currentState = is_bound(info, "left/input/thumbstick") ? (XrVector2f){0.5f, -1} : (XrVector2f){0, 0};
    return XR_SUCCESS;
}

static XrResult xrApplyHapticFeedback(XrSession handle, const XrHapticActionInfo *info,
                                      const XrHapticVibration *pulse) {
    REQUIRE_ACTION(handle, info, VIBRATION_OUTPUT);
    REQUIRE(pulse->type == XR_TYPE_HAPTIC_VIBRATION && pulse->amplitude >= 0 && pulse->amplitude <= 1,
            VALIDATION_FAILURE);
    note("vibration of %s in %d: %g for %g s", text_of(info->subactionPath), session.frames, pulse->amplitude,
         pulse->duration * 1e-9);
    return XR_SUCCESS;
}

static XrResult xrCreateActionSpace(XrSession handle, const XrActionSpaceCreateInfo *info, XrSpace *made) {
    REQUIRE_ACTION(handle, info, POSE_INPUT);
    REQUIRE(space_count < COUNT(spaces), LIMIT_REACHED);
    spaces[space_count] = (struct hand_space){{true}, (struct action *)info->action, hand_of(info->subactionPath)};
    *made = (XrSpace)&spaces[space_count++];
    return XR_SUCCESS;
}

static XrResult xrLocateSpace(XrSpace handle, XrSpace base, XrTime time, XrSpaceLocation *location) {
    const struct hand_space *own = (void *)handle;
    REQUIRE(own->space.exists && (void *)base == &space, HANDLE_INVALID);
    REQUIRE(time == session.begun, TIME_INVALID);
    bool is_lifted = session.frames == 2 || session.frames == 3, aims = strstr(own->action->controls[1], "/aim/");
    location->pose = (XrPosef){{0, 0, 0, 1}, {0.35f, is_lifted ? -0.24f : -0.44f, aims ? -0.6f : -0.5f}};
    location->locationFlags =
        XR_SPACE_LOCATION_ORIENTATION_VALID_BIT * own->hand | XR_SPACE_LOCATION_POSITION_VALID_BIT;
    return XR_SUCCESS;
}

const struct command input_commands[] = {
    COMMAND(xrStringToPath),
    COMMAND(xrCreateActionSet),
    COMMAND(xrDestroyActionSet),
    COMMAND(xrCreateAction),
    COMMAND(xrDestroyAction),
    COMMAND(xrSuggestInteractionProfileBindings),
    COMMAND(xrAttachSessionActionSets),
    COMMAND(xrSyncActions),
    COMMAND(xrGetActionStateFloat),
    COMMAND(xrGetActionStateBoolean),
    COMMAND(xrGetActionStateVector2f),
    COMMAND(xrApplyHapticFeedback),
    COMMAND(xrCreateActionSpace),
    COMMAND(xrLocateSpace),
    {0},
};
