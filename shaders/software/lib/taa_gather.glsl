// Only the nearest four samples have any weight, and the quad pools them for the means. History takes one
// bilinear tap, and this frame's detail makes up for its blur (Jimenez, "Filmic SMAA", 2016).
#include "lib/quad.glsl"
#include "lib/taa_samples.glsl"

Neighbourhood gather(vec2 at) {
    Neighbourhood sum = Neighbourhood(vec4(0.0), vec3(0.0), vec3(0.0), vec3(0.0));
    for (int index = 0; index < 4; index++) {
        vec2 pixel = floor(at - 0.5) + vec2(index & 1, index >> 1) + 0.5;
        add_sample(sum, pixel, pixel - at, 0.25);
    }
    sum.mean = quad_mean(sum.mean);
    sum.mean_square = quad_mean(sum.mean_square);
    return sum;
}

vec4 read_history(vec2 uv, Neighbourhood now) {
    const float SHARPENING = 1.6;
    vec4 history = textureLod(history_map, uv, 0.0);
    vec2 between = fract(uv / frame.output_pixel - 0.5), density = frame.output_pixel / frame.pixel;
    float blur = dot(between - between * between, density * density);
    return vec4(max(compress(history.rgb) + (now.blurred - now.mean) * (SHARPENING * blur), 0.0), history.a);
}
