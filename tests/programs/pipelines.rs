//! How long pipelines are kept, and how they come back in a program's next run. Each test has devices of its own.

use std::path::Path;
use std::time::Duration;

use relicgl::*;

use crate::common::{PLAIN, Scene};
use crate::setup::{context, drawn, fifths, use_glsl};

const PATIENCE: Duration = Duration::from_secs(600);
const TINTED: &str =
    "uniform sampler2D s; void main() { gl_FragColor = vec4(0.2, 0.4, 0.6, 0) + texture2D(s, vec2(0)); }";

fn open(cache: Option<&Path>) -> (Gpu, Scene) {
    let mut options = GpuOptions::default();
    options.pipeline_cache = cache.map(Path::to_owned);
    let gpu = Gpu::new(&options).unwrap();
    let (drawable, mut gl) = (Drawable::headless(&gpu, PLAIN, 8, 8).unwrap(), Context::new(&gpu, PLAIN));
    gl.make_current(Some(&drawable), Some(&drawable)).unwrap();
    (gpu, Scene { gl, drawable })
}

/// Returns how many pipelines its frames waited for.
fn run(cache: &Path) -> Result<u64> {
    let (gpu, mut scene) = open(Some(cache));
    let gl = &mut scene;
    assert!(gpu.wait_for_cached_pipelines(PATIENCE));
    let texture = ImageDefinition::new(InternalFormat::Rgba8, 1, 1);
    gl.tex_image(ImageTarget::Texture2D, texture, PixelFormat::Rgba, PixelType::UnsignedByte, &[51, 0, 0, 255])?;
    for capability in [Capability::Blend, Capability::StencilTest, Capability::CullFace, Capability::Lighting] {
        gl.enable(capability)?;
        drawn(gl)?;
    }
    gl.line_width(3.0)?;
    gl.polygon_mode(Face::FrontAndBack, PolygonMode::Line)?;
    drawn(gl)?;
    gl.polygon_mode(Face::FrontAndBack, PolygonMode::Fill)?;
    use_glsl(gl, "void main() { gl_Position = gl_Vertex; }", TINTED)?;
    assert_eq!(drawn(gl)?, fifths([2, 2, 3, 5]));
    #[cfg(feature = "period")]
    use_period_hardware(gl)?;
    assert!(gpu.wait_idle(PATIENCE));
    Ok(gl.statistics().pipelines_built)
}

#[cfg(feature = "period")]
fn use_period_hardware(gl: &mut Scene) -> Result {
    use Capability::*;

    gl.use_program(0)?;
    gl.begin_fragment_shader_ati()?;
    gl.color_fragment_op_ati(AtiOp::Mov, 0, [true; 3], Default::default(), &[AtiSource::Constant(0).into()])?;
    gl.end_fragment_shader_ati()?;
    let looping = b"!!ARBvp1.0 OPTION NV_vertex_program2; TEMP t; MOV t, 3; again: SUBC t, t, 1; BRA again (GT.x);
        ADD result.position, vertex.position, t; MOV result.clip[0], 1; END";
    gl.program_string_arb(ProgramTarget::Vertex, looping)?;
    gl.load_program_nv(NvProgramTarget::Fragment, 1, b"!!FP1.0 DECLARE a; PK2H R1, a; UP2H o[COLR], R1.x; END")?;
    gl.bind_program_arb(ProgramTarget::Fragment, 1)?;
    gl.texture_shader_nv(TextureShaderParameter::Operation(ShaderOperation::PassThrough))?;
    for capability in [VertexBlend, DepthClamp, TextureShader, RegisterCombiners, FragmentShaderAti, VertexProgram] {
        gl.enable(capability)?;
        drawn(gl)?;
    }
    gl.enable(FragmentProgram)?;
    drawn(gl).map(drop)
}

#[test]
fn a_second_run_waits_for_no_pipeline_and_a_damaged_cache_is_rebuilt() -> Result {
    let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("pipelines-{}.bin", std::process::id()));
    let first = run(&cache)?;
    assert!(first >= 4, "{first}");
    assert_eq!(run(&cache)?, 0);
    let bytes = std::fs::read(&cache).unwrap();
    std::fs::write(&cache, &bytes[..bytes.len() / 2]).unwrap();
    assert_eq!([run(&cache)?, run(&cache)?], [first, 0]);
    std::fs::remove_file(&cache).unwrap();
    // A file cannot be a folder, so nothing can be saved.
    assert_eq!(run(&Path::new(env!("CARGO_MANIFEST_DIR")).join("Cargo.toml/cache"))?, first);
    Ok(())
}

#[test]
fn a_pipeline_outlives_its_program_only_briefly() -> Result {
    let (_gpu, mut scene) = open(None);
    let gl = &mut scene;
    drawn(gl)?;
    let mut builds = |frames_before: u32, frames_during: u32| -> Result<u64> {
        let fixed_frames = |gl: &mut Scene, count| (0..count).try_for_each(|_| drawn(gl).map(drop));
        fixed_frames(gl, frames_before)?;
        let (before, program) = (gl.statistics().pipelines_built, use_glsl(gl, "", TINTED)?);
        drawn(gl)?;
        gl.use_program(0)?;
        fixed_frames(gl, frames_during)?;
        gl.use_program(program)?;
        drawn(gl)?;
        gl.use_program(0)?;
        gl.delete_program(program)?;
        Ok(gl.statistics().pipelines_built - before)
    };
    assert_eq!([builds(0, 100)?, builds(5, 100)?, builds(100, 0)?], [1, 0, 1]);
    Ok(())
}

#[test]
fn a_deeply_nested_shader_fits_the_stack_of_a_builder() -> Result {
    let gl = &mut context();
    let calls: String = (1..=60).map(|n| format!("float f{n}(float x) {{ return f{}(x); }}", n - 1)).collect();
    let nested = format!("{}x = f60(x);{}", "if (x >= 0.0) {".repeat(60), "}".repeat(60));
    let chain = "x = x * one + zero;".repeat(100);
    let fragment = format!(
        "uniform float zero, one = 1.0; float f0(float x) {{ return x + 0.2; }} {calls}
        void main() {{ float x = zero; {nested} {chain} gl_FragColor = vec4(x); }}"
    );
    use_glsl(gl, "", &fragment)?;
    assert_eq!(drawn(gl)?, fifths([1; 4]));
    Ok(())
}
