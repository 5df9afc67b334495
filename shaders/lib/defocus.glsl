// Depth of field, by gathering along a spiral what each neighbour would scatter here
// (Gustafsson, "Bokeh Depth of Field in a Single Pass", 2018).
#include "blocks/post.glsl"
#include "lib/samples.glsl"

// The greatest radius of the blur, as a share of the picture's height. The margin of a strip is wider.
const float MOST_BLUR = 0.016;
const int BLUR_TAPS = 96;
const float GOLDEN_TURN = 0.381966;

// Returns the radius of the circle of confusion, from -1 before the focus to 1 beyond it.
float confusion(vec2 uv) {
    // The sea is translucent, and so is not in the depth buffer.
    float fall = -ray_through(uv).y, to_sea = fall > 0.0 && frame.eye.y > 0.0 ? frame.eye.y / fall : FAR_AWAY;
    return clamp(1.0 - post.focus / min(view_depth(depth_at(uv, 0)), to_sea), -1.0, 1.0);
}

vec3 defocused(sampler2D scene, vec2 uv) {
    vec3 mean = textureLod(scene, uv, 0.0).rgb;
    float own = confusion(uv);
    for (int tap = 1; tap <= (post.blur > 0.0 ? BLUR_TAPS : 0); tap++) {
        float radius = sqrt(float(tap) / float(BLUR_TAPS)), angle = TAU * fract(GOLDEN_TURN * float(tap));
        vec2 there = uv + vec2(cos(angle) / frame.aspect, sin(angle)) * (radius * post.blur * MOST_BLUR);
        // What lies behind a sharp thing must not spread over it.
        float theirs = confusion(there), spread = min(abs(theirs), theirs > own ? 2.0 * abs(own) : 1.0);
        mean = mix(mean, textureLod(scene, there, 0.0).rgb, ease(radius - 0.05, radius + 0.05, spread) / float(tap + 1));
    }
    return mean;
}
