//! The error latch and debug output.

use std::sync::mpsc;

use relicgl::*;

use crate::scene::*;

fn say(gl: &mut Context, id: u32, severity: DebugSeverity) -> Result {
    let (source, kind) = (DebugSource::Application, DebugType::Marker);
    gl.debug_message_insert(DebugMessage { source, kind, id, severity, text: "hello".to_owned() })
}

fn logged_ids(gl: &mut Context) -> Vec<u32> {
    std::iter::from_fn(|| gl.take_debug_message(usize::MAX).unwrap()).map(|message| message.id).collect()
}

#[test]
fn the_first_error_is_latched_and_each_is_explained() -> Result {
    let gl = &mut window_space();
    let (sender, messages) = mpsc::channel();
    gl.debug_message_callback(Some(Box::new(move |message: &DebugMessage| sender.send(message.clone()).unwrap())))?;
    gl.enable(Capability::DebugOutput)?;
    let (width, pop) = (gl.line_width(-2.0).unwrap_err(), gl.pop_matrix().unwrap_err());
    gl.report("glLineWidth", width);
    gl.report("glPopMatrix", pop);
    assert_eq!([gl.get_error()?, gl.get_error()?], [Some(ErrorCode::InvalidValue), None]);
    let texts: Vec<_> = messages.try_iter().map(|message| message.text).collect();
    assert_eq!(texts[0], "GL_INVALID_VALUE in glLineWidth: the width of lines must be positive, and is -2");
    assert_eq!((texts.len(), logged_ids(gl)), (2, vec![]));
    Ok(())
}

#[test]
fn the_latest_control_decides_and_a_group_takes_its_controls_with_it() -> Result {
    let gl = &mut window_space();
    say(gl, 1, DebugSeverity::High)?;
    gl.enable(Capability::DebugOutput)?;
    say(gl, 2, DebugSeverity::Low)?;
    gl.push_debug_group(DebugSource::Application, 3, "group")?;
    gl.debug_message_control(None, None, None, &[], false)?;
    gl.debug_message_control(Some(DebugSource::Application), Some(DebugType::Marker), None, &[5], true)?;
    say(gl, 4, DebugSeverity::High)?;
    say(gl, 5, DebugSeverity::Low)?;
    gl.pop_debug_group()?;
    say(gl, 6, DebugSeverity::High)?;
    assert_eq!(logged_ids(gl), [3, 5, 3, 6]);
    assert_eq!(refusal(gl.pop_debug_group()), ErrorCode::StackUnderflow);
    assert_eq!(refusal(gl.debug_message_control(None, None, None, &[1], true)), ErrorCode::InvalidOperation);
    Ok(())
}

#[test]
fn a_full_log_drops_new_messages_and_a_long_one_waits_for_room() -> Result {
    let gl = &mut window_space();
    gl.enable(Capability::DebugOutput)?;
    let most = gl.get(StateName::MaxDebugLoggedMessages)?.integers()[0] as u32;
    (0..most + 3).try_for_each(|id| say(gl, id, DebugSeverity::High))?;
    assert_eq!(gl.get(StateName::DebugNextLoggedMessageLength)?.integers(), [6]);
    assert_eq!(gl.take_debug_message(5)?, None);
    assert_eq!(logged_ids(gl), Vec::from_iter(0..most));
    Ok(())
}

#[test]
fn a_label_lasts_as_long_as_its_object() -> Result {
    let gl = &mut window_space();
    assert_eq!(refusal(gl.object_label(ObjectKind::Texture, 5, "brick")), ErrorCode::InvalidValue);
    gl.bind_texture(TextureTarget::Texture2D, 5)?;
    gl.object_label(ObjectKind::Texture, 5, "brick")?;
    assert_eq!(gl.get_object_label(ObjectKind::Texture, 5)?, "brick");
    gl.delete_textures(&[5])?;
    gl.bind_texture(TextureTarget::Texture2D, 5)?;
    assert_eq!(gl.get_object_label(ObjectKind::Texture, 5)?, "");
    Ok(())
}
