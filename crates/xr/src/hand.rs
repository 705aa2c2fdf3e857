//! Controllers: one set of actions, bound to the controls of each kind that OpenXR 1.0 knows and games use.

use std::time::Duration;

use openxr::{Action, ActionSet, Binding, Haptic, Path, Posef, SpaceLocationFlags, Vector2f};

use crate::error::{Result, of};
use crate::eye::matrix_of;

/// Which hand. It indexes [`Frame::hands`](crate::Frame::hands).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// The left.
    Left = 0,
    /// The right.
    Right = 1,
}

/// One controller, when a frame is shown. Controls that it lacks are at rest, and so is all of it while it is off or
/// the program has no focus.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Hand {
    /// From the palm to the world, for `glMultMatrix`, if it is tracked. -z runs through the fist towards the thumb.
    pub grip: Option<[f32; 16]>,
    /// The same for pointing, along -z.
    pub aim: Option<[f32; 16]>,
    /// From 0 to 1.
    pub trigger: f32,
    /// How hard the handle is held, from 0 to 1.
    pub squeeze: f32,
    /// The stick or touchpad: to the right and forwards, each from -1 to 1.
    pub stick: [f32; 2],
    /// The stick is pressed down.
    pub stick_pressed: bool,
    /// A or X.
    pub primary: bool,
    /// B or Y.
    pub secondary: bool,
    /// The menu button.
    pub menu: bool,
}

/// Each kind's controls, in the order of [`Hand`]'s fields from `trigger` on. `left|right` differ; `-` is none.
const PROFILES: [(&str, &str); 5] = [
    ("khr/simple_controller", "select/click - - - - - menu/click"),
    (
        "oculus/touch_controller",
        "trigger/value squeeze/value thumbstick thumbstick/click x/click|a/click y/click|b/click menu/click|-",
    ),
    ("valve/index_controller", "trigger/value squeeze/value thumbstick thumbstick/click a/click b/click -"),
    ("htc/vive_controller", "trigger/value squeeze/click trackpad trackpad/click - - menu/click"),
    (
        "microsoft/motion_controller",
        "trigger/value squeeze/click thumbstick thumbstick/click trackpad/click - menu/click",
    ),
];
const HANDS: [&str; 2] = ["/user/hand/left", "/user/hand/right"];

type Session = openxr::Session<openxr::Vulkan>;

pub(crate) struct Controllers {
    /// The grip's and the aim's, of each hand.
    spaces: Vec<[openxr::Space; 2]>,
    levers: [Action<f32>; 2],
    stick: Action<Vector2f>,
    buttons: [Action<bool>; 4],
    vibration: Action<Haptic>,
    _poses: [Action<Posef>; 2],
    set: ActionSet,
    hands: [Path; 2],
}

impl Controllers {
    /// A session can have this done once.
    pub fn attach(session: &Session) -> Result<Self> {
        fn action<T: openxr::ActionTy>(set: &ActionSet, name: &str, hands: &[Path]) -> Result<Action<T>> {
            set.create_action(&name.to_lowercase().replace(' ', "_"), name, hands).map_err(of("xrCreateAction"))
        }
        let instance = session.instance();
        let path = |text: &str| instance.string_to_path(text).map_err(of("xrStringToPath"));
        let hands = [path(HANDS[0])?, path(HANDS[1])?];
        let set = instance.create_action_set("hands", "Hands", 0).map_err(of("xrCreateActionSet"))?;
        let levers = [action(&set, "Trigger", &hands)?, action(&set, "Squeeze", &hands)?];
        let (stick, vibration) = (action(&set, "Stick", &hands)?, action(&set, "Vibration", &hands)?);
        let button = |name| action(&set, name, &hands);
        let buttons = [button("Stick pressed")?, button("Primary")?, button("Secondary")?, button("Menu")?];
        let poses = [action(&set, "Grip", &hands)?, action(&set, "Aim", &hands)?];

        for (profile, controls) in PROFILES {
            let mut bindings = Vec::new();
            for (side, hand) in HANDS.into_iter().enumerate() {
                bindings.push(Binding::new(&vibration, path(&format!("{hand}/output/haptic"))?));
                let controls = controls.split(' ').map(|it| it.split('|').nth(side).unwrap_or(it));
                let controls = ["grip/pose", "aim/pose"].into_iter().chain(controls).enumerate();
                for (index, control) in controls.filter(|&(_, control)| control != "-") {
                    let control = path(&format!("{hand}/input/{control}"))?;
                    bindings.push(match index {
                        0..2 => Binding::new(&poses[index], control),
                        2..4 => Binding::new(&levers[index - 2], control),
                        4 => Binding::new(&stick, control),
                        _ => Binding::new(&buttons[index - 5], control),
                    });
                }
            }
            instance
                .suggest_interaction_profile_bindings(path(&format!("/interaction_profiles/{profile}"))?, &bindings)
                .map_err(of("xrSuggestInteractionProfileBindings"))?;
        }
        session.attach_action_sets(&[&set]).map_err(of("xrAttachSessionActionSets"))?;
        let space = |pose: usize, hand| {
            poses[pose].create_space(session, hand, Posef::IDENTITY).map_err(of("xrCreateActionSpace"))
        };
        let spaces = hands.into_iter().map(|hand| Ok([space(0, hand)?, space(1, hand)?])).collect::<Result<_>>()?;
        Ok(Self { spaces, levers, stick, buttons, vibration, _poses: poses, set, hands })
    }

    /// Where the hands will be in `world` at `time`, and what they press now.
    pub fn read(&self, session: &Session, world: &openxr::Space, time: openxr::Time) -> Result<[Hand; 2]> {
        fn state<T: openxr::ActionInput>(action: &Action<T>, session: &Session, hand: Path) -> Result<T> {
            Ok(action.state(session, hand).map_err(of("xrGetActionState"))?.current_state)
        }
        session.sync_actions(&[(&self.set).into()]).map_err(of("xrSyncActions"))?;
        let read = |side: usize| {
            let pose = |which: usize| -> Result<_> {
                let place = self.spaces[side][which].locate(world, time).map_err(of("xrLocateSpace"))?;
                let known = SpaceLocationFlags::ORIENTATION_VALID | SpaceLocationFlags::POSITION_VALID;
                Ok(place.location_flags.contains(known).then(|| matrix_of(place.pose).to_cols_array()))
            };
            let hand = self.hands[side];
            let (button, stick) =
                (|at: usize| state(&self.buttons[at], session, hand), state(&self.stick, session, hand)?);
            Ok::<_, crate::Error>(Hand {
                grip: pose(0)?,
                aim: pose(1)?,
                trigger: state(&self.levers[0], session, hand)?,
                squeeze: state(&self.levers[1], session, hand)?,
                stick: [stick.x, stick.y],
                stick_pressed: button(0)?,
                primary: button(1)?,
                secondary: button(2)?,
                menu: button(3)?,
            })
        };
        Ok([read(0)?, read(1)?])
    }

    pub fn vibrate(&self, session: &Session, side: Side, strength: f32, duration: Duration) -> Result {
        let pulse = openxr::HapticVibration::new()
            .amplitude(if strength > 0.0 { strength.min(1.0) } else { 0.0 })
            .frequency(openxr::FREQUENCY_UNSPECIFIED)
            .duration(openxr::Duration::from_nanos(duration.as_nanos().clamp(1, i64::MAX as u128) as i64));
        self.vibration.apply_feedback(session, self.hands[side as usize], &pulse).map_err(of("xrApplyHapticFeedback"))
    }
}
