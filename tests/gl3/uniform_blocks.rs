//! Uniform blocks: their layout, their bindings, and what stages read from them.

use relicgl::BufferTarget::Uniform;
use relicgl::*;

use crate::common::refusal;
use crate::drawing::*;

const PASS: &str = "void main() { gl_Position = gl_Vertex; }";

fn cover(gl: &mut Context) {
    gl.rect(-1.0, -1.0, 1.0, 1.0).unwrap();
}

/// Floats that a shader writes as these bytes.
fn levels<const N: usize>(bytes: [u8; N]) -> [f32; N] {
    bytes.map(|byte| f32::from(byte) / 255.0)
}

#[test]
fn members_lie_where_std140_puts_them_in_every_layout() -> Result {
    use UniformQuery::*;
    let gl = &mut context(1, 1);
    for layout in ["std140", "shared", "packed"] {
        let vertex = format!(
            "struct S {{ bool b; vec2 v; }}; uniform uint plain;
            layout({layout}) uniform B {{ float f; vec3 v; int i; uvec2 a[2]; layout(row_major) mat2x3 m; S s[2]; }} b;
            void main() {{ gl_Position = vec4(b.f + float(plain)); }}"
        );
        let program = use_stages(gl, [&vertex, "", ""]);
        let names = ["B.f", "B.v", "B.i", "B.a", "B.m", "B.s[1].v", "plain"];
        let indices = names.map(|name| gl.get_uniform_index(program, name).unwrap().expect(name));
        let ask = |query| gl.get_active_uniforms(program, &indices, query).unwrap();
        assert_eq!(ask(Offset), [0, 16, 28, 32, 64, 136, -1]);
        assert_eq!(ask(ArrayStride), [0, 0, 0, 16, 0, 0, -1]);
        assert_eq!(ask(MatrixStride), [0, 0, 0, 0, 16, 0, -1]);
        assert_eq!(ask(IsRowMajor), [0, 0, 0, 0, 1, 0, 0]);
        assert_eq!(ask(BlockIndex), [0, 0, 0, 0, 0, 0, -1]);
        assert_eq!(ask(Size), [1, 1, 1, 2, 1, 1, 1]);
        assert_eq!(ask(Type)[3] as u32, raw::GL_UNSIGNED_INT_VEC2);
        let block = gl.get_active_uniform_block(program, 0)?;
        assert_eq!((block.size, block.uniforms.len(), block.stages), (144, 9, vec![ShaderType::Vertex]));
        assert_eq!(gl.get_uniform_location(program, "B.f")?, -1);
    }
    Ok(())
}

#[test]
fn each_block_reads_the_range_of_its_binding_point() -> Result {
    let gl = &mut context(1, 1);
    let vertex = "uniform V { float red; }; out float r; void main() { gl_Position = gl_Vertex; r = red; }";
    let fragment = "uniform F { float value; } f[2]; in float r;
        void main() { gl_FragColor = vec4(r, f[0].value, f[1].value, 1); }";
    let program = use_stages(gl, [vertex, "", fragment]);
    let name = buffer(gl, Uniform, &[[10; 64], [20; 64], [30; 64]].map(levels).concat());
    for (point, block) in [(0, "V"), (1, "F[0]"), (2, "F[1]")] {
        gl.bind_buffer_range(Uniform, 33 + point, name, 256 * point as usize, 16)?;
        let index = gl.get_uniform_block_index(program, block)?.unwrap();
        gl.uniform_block_binding(program, index, 33 + point)?;
    }
    cover(gl);
    assert_eq!(gl.pixel(0, 0), [10, 20, 30, 255]);
    let index = gl.get_uniform_block_index(program, "V")?.unwrap();
    gl.uniform_block_binding(program, index, 35)?;
    cover(gl);
    assert_eq!(gl.pixel(0, 0), [30, 20, 30, 255]);

    assert_eq!(refusal(gl.uniform_block_binding(program, index, 36)), ErrorCode::InvalidValue);
    assert_eq!(refusal(gl.uniform_block_binding(program, 3, 0)), ErrorCode::InvalidValue);
    assert_eq!(gl.get_active_uniform_block(program, index)?.binding, 35);
    gl.link_program(program)?;
    assert_eq!(gl.get_active_uniform_block(program, index)?.binding, 0);
    Ok(())
}

#[test]
fn what_a_buffer_lacks_of_a_block_reads_as_zero() -> Result {
    let gl = &mut context(1, 1);
    let fragment = "uniform B { vec4 v[4096]; }; void main() { gl_FragColor = vec4(v[0].xy, v[4095].w, 1); }";
    use_stages(gl, [PASS, "", fragment]);
    gl.fill([9; 4]);
    cover(gl);
    assert_eq!(gl.pixel(0, 0), [0, 0, 0, 255]);
    let name = buffer(gl, Uniform, &levels([7]));
    gl.bind_buffer_base(Uniform, 0, name)?;
    cover(gl);
    assert_eq!(gl.pixel(0, 0), [7, 0, 0, 255]);
    gl.buffer_sub_data(Uniform, 0, bytemuck::cast_slice(&levels([8])))?;
    cover(gl);
    assert_eq!(gl.pixel(0, 0), [8, 0, 0, 255]);
    Ok(())
}

#[test]
fn all_three_stages_can_read_twelve_blocks() -> Result {
    let gl = &mut context(1, 1);
    let sum = Vec::from_iter((0..12).map(|index| format!("b[{index}].value"))).join(" + ");
    let blocks = |name| format!("uniform {name} {{ float value; }} b[12];");
    let vertex = format!("{} out float r; void main() {{ gl_Position = gl_Vertex; r = {sum}; }}", blocks("V"));
    let geometry = format!(
        "layout(triangles) in; layout(triangle_strip, max_vertices = 3) out; {} in float r[]; out vec2 rg;
        void main() {{
            for (int i = 0; i < 3; i++) {{ gl_Position = gl_in[i].gl_Position; rg = vec2(r[i], {sum}); EmitVertex(); }}
        }}",
        blocks("G")
    );
    let fragment = format!("{} in vec2 rg; void main() {{ gl_FragColor = vec4(rg, {sum}, 1); }}", blocks("F"));
    let program = use_stages(gl, [&vertex, &geometry, &fragment]);
    for index in 0..36 {
        let name = buffer(gl, Uniform, &levels([1 + index as u8 / 2, 0, 0, 0]));
        gl.bind_buffer_base(Uniform, index, name)?;
        gl.uniform_block_binding(program, index, index)?;
    }
    gl.primitive(Primitive::Triangles, &[[-1.0, -1.0], [3.0, -1.0], [-1.0, 3.0]]);
    assert_eq!(gl.pixel(0, 0), [42, 114, 186, 255]);
    Ok(())
}

#[test]
fn the_raster_position_reads_blocks_too() -> Result {
    let gl = &mut context(8, 8);
    use_stages(gl, ["uniform B { vec4 unused, place; }; void main() { gl_Position = place; }", "", ""]);
    let name = buffer(gl, Uniform, &[0.0f32, 0.0, 0.0, 0.0, 0.5, -0.5, 0.0, 1.0]);
    gl.bind_buffer_base(Uniform, 0, name)?;
    gl.raster_pos([0.0, 0.0, 0.0, 1.0])?;
    assert_eq!(gl.get(StateName::CurrentRasterPosition)?.integers()[..2], [6, 2]);
    Ok(())
}
