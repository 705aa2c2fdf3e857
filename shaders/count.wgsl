// Adds up the fragments that an occlusion query's draws counted into an image. `counts` and SAMPLES are
// declared ahead of this text, to suit the image.

struct Job {
    first: vec2u,
    end: vec2u,
    slot: u32,
}

@group(0) @binding(1) var<uniform> job: Job;
@group(0) @binding(2) var<storage, read_write> totals: array<atomic<u32>>;

// Each invocation takes a run of 32 pixels.
@compute @workgroup_size(8, 8)
fn main(@builtin(global_invocation_id) id: vec3u) {
    let first = job.first + id.xy * vec2u(32, 1);
    if first.y >= job.end.y {
        return;
    }
    var sum = 0u;
    for (var x = first.x; x < min(first.x + 32, job.end.x); x++) {
        for (var index = 0; index < SAMPLES; index++) {
            sum += u32(textureLoad(counts, vec2u(x, first.y), index).r);
        }
    }
    if sum > 0 {
        atomicAdd(&totals[job.slot], sum);
    }
}
