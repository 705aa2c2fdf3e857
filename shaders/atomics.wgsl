// What fragments do beside writing attachments: see src/gpu/emulate.

@group(3) @binding(0) var<storage, read_write> words: array<atomic<u32>>;

fn count() {
    atomicAdd(&words[environment.atomic_index], 1);
}

fn pixel_index() -> u32 {
    return u32(varyings[POSITION].y) * environment.atomic_index + u32(varyings[POSITION].x);
}

fn flip() {
    atomicXor(&words[pixel_index()], pack4x8unorm(final_color(results[0])) & environment.written_bits);
}

fn take_flips() {
    results[0] = unpack4x8unorm(atomicExchange(&words[pixel_index()], 0));
}
