//! Keeps the driver's own connection idle while a grab of the program's begins.
//!
//! X.Org's servers exempt a connection from a grab only if it has no request waiting at that moment. Otherwise it is put
//! aside until the grab ends, and a program that waits for a frame meanwhile would never end it.

use x11rb::protocol::xproto::GRAB_SERVER_REQUEST;

/// Whether these requests, as Xlib is about to send them, include a grab. Other data may seem to, which does no harm.
pub(super) fn is_among(mut requests: &[u8]) -> bool {
    while let Some((&[opcode, _, low, high], rest)) = requests.split_first_chunk() {
        let words = match (u16::from_ne_bytes([low, high]), rest.first_chunk()) {
            (1, _) if opcode == GRAB_SERVER_REQUEST => return true,
            // The length of a big request follows its header.
            (0, Some(&length)) => u32::from_ne_bytes(length),
            (words, _) => words.into(),
        };
        requests = requests.get((words.max(1) as usize).saturating_mul(4)..).unwrap_or_default();
    }
    false
}

#[test]
fn a_grab_is_found_between_requests_and_not_inside_one() {
    let header = |opcode: u8, words: u16| [[opcode, 0], words.to_ne_bytes()].concat();
    let (grab, big) = (header(GRAB_SERVER_REQUEST, 1), [header(72, 0), 3_u32.to_ne_bytes().into()].concat());
    assert!(is_among(&[header(8, 2), vec![0; 4], big.clone(), vec![0; 4], grab.clone()].concat()));
    assert!(!is_among(&[header(8, 2), grab.clone(), big, grab, header(8, 9)].concat()));
}
