// Fixed-function colour sum and fog (OpenGL 2.1, sections 3.9 and 3.10). The combiners are written from the key.

fn projected(coord: vec4f) -> vec4f {
    return vec4f(coord.xyz, coord.z) / coord.w;
}

fn limit(color: vec4f) -> vec4f {
    return select(color, saturate(color), FIXED_POINT);
}

fn sum_colors(color: vec4f) -> vec4f {
    return limit(vec4f(color.rgb + varyings[SECONDARY_COLOR].rgb, color.a));
}

fn fog_distance() -> f32 {
    return select(abs(varyings[FOG_COORD].x), varyings[FOG_COORD].x, SIGNED_FOG);
}

fn linear_fog() -> f32 {
    return (environment.fog_end - fog_distance()) * environment.fog_scale;
}

fn exp_fog() -> f32 {
    return exp(-environment.fog_density * fog_distance());
}

fn exp2_fog() -> f32 {
    let thickness = environment.fog_density * varyings[FOG_COORD].x;
    return exp(-thickness * thickness);
}

fn fogged(color: vec4f, clarity: f32) -> vec4f {
    if COLOR_INDEX {
        return color + (1 - saturate(clarity)) * environment.fog_color;
    }
    return vec4f(mix(environment.fog_color.rgb, color.rgb, saturate(clarity)), color.a);
}
