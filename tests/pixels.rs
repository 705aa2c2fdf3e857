#[test]
fn an_async_read_gives_the_pixels_of_its_call_and_zero_outside() -> Result {
    let mut gl = Scene::new(PLAIN, 1, 1);
    draw(&mut gl, 1, &[RED])?;
    let read = gl.read_pixels_async(Rect::new(0, -1, 1, 2), Rgb, UnsignedByte)?;
    draw(&mut gl, 1, &[GREEN])?;
    assert_eq!(gl.pixels(), [GREEN]);
    assert_eq!(pollster::block_on(read)?, [0, 0, 0, 255, 0, 0]);
    Ok(())
}
