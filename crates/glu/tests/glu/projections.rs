use relicgl::{ErrorCode, MatrixMode, Result};
use relicgl_glu::{View, look_at, ortho_2d, perspective, pick_matrix};

use crate::{assert_close, context};

#[test]
fn points_go_to_the_window_and_back() -> Result {
    let gl = &mut context();
    look_at(gl, [2.0, 0.0, 0.0], [0.0; 3], [0.0, 0.0, 1.0])?;
    gl.matrix_mode(MatrixMode::Projection)?;
    perspective(gl, 90.0, 2.0, 1.0, 3.0)?;
    let view = View { viewport: [10, 20, 200, 100], ..View::current(gl)? };
    assert_close(view.project([1.0, 1.0, 0.5]).unwrap(), [160.0, 95.0, 0.0]);
    assert_close(view.unproject([110.0, 70.0, 1.0]).unwrap(), [-1.0, 0.0, 0.0]);
    assert_close(view.unproject_4([160.0, 95.0, 2.0, 1.0], 2.0, 4.0).unwrap(), [1.0, 1.0, 0.5, 1.0]);
    assert_eq!(View { modelview: [0.0; 16], ..view }.unproject([0.0; 3]), None);
    Ok(())
}

#[test]
fn the_picked_region_fills_the_view() -> Result {
    let gl = &mut context();
    pick_matrix(gl, [10.0, 20.0], [4.0, 2.0], [0, 0, 64, 64])?;
    ortho_2d(gl, 0.0, 64.0, 0.0, 64.0)?;
    let view = View::current(gl)?;
    assert_close(view.project([8.0, 19.0, 0.0]).unwrap(), [0.0, 0.0, 0.5]);
    assert_close(view.project([12.0, 21.0, 0.0]).unwrap(), [64.0, 64.0, 0.5]);
    Ok(())
}

#[test]
fn an_empty_view_is_refused_and_changes_nothing() -> Result {
    let gl = &mut context();
    let before = View::current(gl)?;
    for refused in [
        perspective(gl, 0.0, 1.0, 1.0, 2.0),
        perspective(gl, 60.0, 1.0, 1.0, 1.0),
        pick_matrix(gl, [0.0; 2], [0.0; 2], [0; 4]),
    ] {
        assert_eq!(refused.unwrap_err().code(), ErrorCode::InvalidValue);
    }
    assert_eq!(View::current(gl)?, before);
    Ok(())
}
