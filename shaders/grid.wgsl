// Shrinks one of a drawable's buffers into its place in the grid of planes.

const INDICES = 1;
const DEPTHS = 2;
const STENCIL = 3;

struct Cell {
    corner: vec2i,
    size: vec2i,
    @size(16) values: i32,
}

struct Grid {
    // Of every buffer.
    @size(16) size: vec2i,
    palette: array<u32, 256>,
    cells: array<Cell>,
}

// The bits of the depths that were drawn. Those of positive floats sort as the floats do.
struct Range {
    nearest: atomic<u32>,
    farthest: atomic<u32>,
}

@group(0) @binding(0) var<storage> grid: Grid;
@group(0) @binding(1) var<storage, read_write> range: Range;
@group(0) @binding(2) var source: texture_2d_array<f32>;

// Perspective crowds depths towards 1, where they would all look alike, so the greys span only the range in use.
@compute @workgroup_size(64)
fn measure(@builtin(global_invocation_id) column: vec3u) {
    var nearest = 1.0;
    var farthest = 0.0;
    for (var y = 0; y < grid.size.y && i32(column.x) < grid.size.x; y++) {
        let depth = abs(textureLoad(source, vec2i(i32(column.x), y), 0, 0).r);
        nearest = min(nearest, depth);
        farthest = max(farthest, select(depth, 0, depth == 1));
    }
    atomicMin(&range.nearest, bitcast<u32>(nearest));
    atomicMax(&range.farthest, bitcast<u32>(farthest));
}

fn color_of(texel: vec4f, values: i32, depths: vec2f) -> vec3f {
    switch values {
        case INDICES: { return unpack4x8unorm(grid.palette[u32(texel.r * 255 + 0.5)]).rgb; }
        case DEPTHS: {
            let far = (texel.r - depths.x) / max(depths.y - depths.x, 1e-9);
            return vec3f(select(1 - 0.75 * far, 0, texel.r == 1));
        }
        case STENCIL: {
            // Steps of the golden ratio keep the hues of neighbouring values far apart.
            let hue = fract((texel.r - 1) * 0.618034 + vec3f(0, 2, 1) / 3);
            return select(saturate(abs(6 * hue - 3) - 1), vec3f(0), texel.r == 0);
        }
        default: { return texel.rgb; }
    }
}

struct Between {
    @builtin(position) window: vec4f,
    @location(0) @interpolate(flat) cell: u32,
}

// One triangle that covers the target. The scissor box picks the cell.
@vertex
fn cover(@builtin(vertex_index) index: u32, @builtin(instance_index) cell: u32) -> Between {
    return Between(vec4f(4 * vec2f(f32(index & 1), f32(index >> 1)) - 1, 0, 1), cell);
}

// Every texel counts towards one pixel, so a thin line fades but does not vanish.
@fragment
fn shrink(input: Between) -> @location(0) vec4f {
    let cell = grid.cells[input.cell];
    let pixel = vec2i(input.window.xy) - cell.corner;
    let first = pixel * grid.size / cell.size;
    let end = (pixel + 1) * grid.size / cell.size;
    let depths = bitcast<vec2f>(vec2u(atomicLoad(&range.nearest), atomicLoad(&range.farthest)));
    var sum = vec4f(0);
    for (var y = first.y; y < end.y; y++) {
        for (var x = first.x; x < end.x; x++) {
            sum += vec4f(color_of(textureLoad(source, vec2i(x, y), 0, 0), cell.values, depths), 1);
        }
    }
    return sum / sum.a;
}
