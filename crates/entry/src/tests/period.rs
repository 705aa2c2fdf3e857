//! What the bindings of the period's extensions add to the library.

use std::ptr::null;

use relicgl::raw::*;

use super::conversion::{TRIANGLE, error, floats, pixel, session};

#[test]
fn sgis_units_are_the_same_units_under_other_numbers() {
    let _session = session();
    gl!(glSelectTextureSGIS(GL_TEXTURE1_SGIS));
    gl!(glMultiTexCoord2fSGIS(GL_TEXTURE1_SGIS, 3.0, 4.0));
    gl!(glMultiTexCoordPointerSGIS(GL_TEXTURE2_SGIS, 3, GL_FLOAT, 0, TRIANGLE.as_ptr()));
    assert_eq!(floats(GL_CURRENT_TEXTURE_COORDS), [3.0, 4.0, 0.0, 1.0]);
    let units =
        [GL_SELECTED_TEXTURE_SGIS, GL_ACTIVE_TEXTURE, GL_CLIENT_ACTIVE_TEXTURE].map(|name| floats(name)[0] as u32);
    assert_eq!(units, [GL_TEXTURE1_SGIS, GL_TEXTURE1, GL_TEXTURE1]);
    gl!(glSelectTextureCoordSetSGIS(GL_TEXTURE2_SGIS));
    assert_eq!((floats(GL_TEXTURE_COORD_ARRAY_SIZE)[0], error()), (3.0, GL_NO_ERROR));
    gl!(glSelectTextureSGIS(GL_TEXTURE1));
    assert_eq!(error(), GL_INVALID_ENUM);
    assert_eq!(super::command::address("glMTexCoord2fSGIS"), super::command::address("glMultiTexCoord2fSGIS"));
}

#[test]
fn modes_lie_a_stride_apart_and_those_of_empty_runs_are_not_read() {
    let _session = session();
    gl!(glVertexPointer(2, GL_FLOAT, 0, TRIANGLE.as_ptr()));
    gl!(glEnableClientState(GL_VERTEX_ARRAY));
    gl!(glEnable(GL_OCCLUSION_TEST_HP));
    let (modes, firsts) = ([0xbad, GL_POINTS, GL_TRIANGLES], [0, 0]);
    gl!(glMultiModeDrawArraysIBM(modes.as_ptr(), firsts.as_ptr(), [3, 3].as_ptr(), 2, 8));
    assert_eq!((error(), floats(GL_OCCLUSION_TEST_RESULT_HP)[0]), (GL_INVALID_ENUM, 0.0));
    gl!(glMultiModeDrawArraysIBM(modes.as_ptr(), firsts.as_ptr(), [0, 3].as_ptr(), 2, 8));
    assert_eq!((error(), pixel()), (GL_NO_ERROR, [255; 4]));
    assert_eq!([0; 2].map(|_| floats(GL_OCCLUSION_TEST_RESULT_HP)[0]), [1.0, 0.0]);
}

#[test]
fn a_proxy_table_is_tried_at_once_even_in_a_list() {
    let _session = session();
    let mut width = 0;
    gl!(glNewList(1, GL_COMPILE));
    gl!(glColorTable(GL_PROXY_TEXTURE_2D, GL_RGB, 256, GL_RGB, GL_UNSIGNED_BYTE, null::<u8>()));
    gl!(glGetColorTableParameteriv(GL_PROXY_TEXTURE_2D, GL_COLOR_TABLE_WIDTH, &raw mut width));
    assert_eq!((width, error()), (256, GL_NO_ERROR));
    gl!(glHistogram(GL_PROXY_HISTOGRAM, -1, GL_RGB, 0));
    assert_eq!(error(), GL_INVALID_VALUE);
    gl!(glHistogram(GL_HISTOGRAM, 1 << 30, GL_RGB, 0));
    gl!(glEndList());
    assert_eq!(error(), GL_NO_ERROR);
    gl!(glCallList(1));
    assert_eq!(error(), GL_TABLE_TOO_LARGE);
}

#[test]
fn names_that_an_object_lacks_are_refused() {
    let _session = session();
    let mut out = [0; 4];
    let out = out.as_mut_ptr();
    let refused = |_: u64| assert_eq!(error(), GL_INVALID_ENUM);
    refused(gl!(glGetColorTableParameteriv(GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_SCALE, out)));
    refused(gl!(glGetColorTable(GL_PROXY_COLOR_TABLE, GL_RGB, GL_FLOAT, out)));
    refused(gl!(glColorTable(GL_PROXY_TEXTURE_RECTANGLE_ARB, GL_RGB, 1, GL_RGB, GL_BYTE, out)));
    refused(gl!(glGetConvolutionParameteriv(GL_CONVOLUTION_1D, GL_CONVOLUTION_HEIGHT, out)));
    refused(gl!(glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_FILTER_SCALE, 1)));
    refused(gl!(glConvolutionFilter1D(GL_CONVOLUTION_2D, GL_RGB, 1, GL_RGB, GL_BYTE, out)));
    refused(gl!(glGetHistogramParameteriv(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_SINK, out)));
    refused(gl!(glSetFenceNV(1, GL_NONE)));
    assert_eq!((gl!(glTestFenceNV(1)), error()), (1, GL_INVALID_OPERATION));
}

#[test]
fn each_component_has_its_own_scale_and_bias() {
    let _session = session();
    let names =
        [GL_POST_CONVOLUTION_RED_SCALE, GL_POST_COLOR_MATRIX_RED_SCALE].into_iter().flat_map(|first| first..first + 8);
    names.clone().for_each(|name| _ = gl!(glPixelTransferi(name, name)));
    names.for_each(|name| assert_eq!(floats(name)[0], name as f32));
}

#[test]
fn either_name_switches_the_array_range() {
    let _session = session();
    gl!(glEnableClientState(GL_VERTEX_ARRAY_RANGE_WITHOUT_FLUSH_NV));
    assert_eq!(gl!(glIsEnabled(GL_VERTEX_ARRAY_RANGE_NV)), 1);
    gl!(glDisableClientState(GL_VERTEX_ARRAY_RANGE_NV));
    assert_eq!((gl!(glIsEnabled(GL_VERTEX_ARRAY_RANGE_NV)), error()), (0, GL_NO_ERROR));
}
