// What temporal anti-aliasing reads for one pixel.
#include "lib/taa_samples.glsl"

// Gathers the samples round `at`, which is in drawn pixels: the four that the kernel can reach, and the two that make a cross
// of them round the nearest. Call it outside any branch.
Neighbourhood gather(vec2 at) {
    Neighbourhood sum = Neighbourhood(vec4(0.0), vec3(0.0), vec3(0.0), vec3(0.0));
    vec2 nearest = floor(at) + 0.5, toward = step(nearest, at) * 2.0 - 1.0;
    for (int index = 0; index < 4; index++) {
        vec2 pixel = nearest + toward * vec2(index & 1, index >> 1);
        add_sample(sum, pixel, pixel - at, 1.0 / 6.0);
    }
    add_to_means(sum, read_sample_at(nearest - vec2(toward.x, 0.0)), 1.0 / 6.0);
    add_to_means(sum, read_sample_at(nearest - vec2(0.0, toward.y)), 1.0 / 6.0);
    return sum;
}

// Returns the compressed history, unblurred: Catmull-Rom in five bilinear taps (Jimenez, "Filmic SMAA", 2016).
vec4 read_history(vec2 uv, Neighbourhood now) {
    vec2 texel = frame.output_pixel, at = uv / texel, centre = floor(at - 0.5) + 0.5, t = at - centre;
    vec2 before = t * (t * (1.0 - 0.5 * t) - 0.5), after = t * t * (0.5 * t - 0.5), inner = 1.0 - before - after;
    vec2 middle = (centre + t * (0.5 + t * (2.0 - 1.5 * t)) / inner) * texel;
    vec2 low = (centre - 1.0) * texel, high = (centre + 2.0) * texel;
    vec4 outer = vec4(before.x, after.x, before.y, after.y) * inner.yyxx;
    vec4 own = textureLod(history_map, middle, 0.0);
    vec3 sum = own.rgb * (inner.x * inner.y)
             + textureLod(history_map, vec2(low.x, middle.y), 0.0).rgb * outer.x
             + textureLod(history_map, vec2(high.x, middle.y), 0.0).rgb * outer.y
             + textureLod(history_map, vec2(middle.x, low.y), 0.0).rgb * outer.z
             + textureLod(history_map, vec2(middle.x, high.y), 0.0).rgb * outer.w;
    return vec4(compress(max(sum / (inner.x * inner.y + dot(outer, vec4(1.0))), 0.0)), own.a);
}
