// From linear light to the display: the only place where that happens.
#include "blocks/post.glsl"
#include "lib/common.glsl"

layout(binding = UNIT_SOURCE) uniform sampler2D scene;
layout(binding = UNIT_SECOND_SOURCE) uniform sampler2D bloom;

in vec2 uv;
// Alpha is lightness, for the anti-aliasing.
layout(location = 0) out vec4 out_colour;

const vec3 DAZZLE = vec3(5.0, 9.0, 11.0);
const float VIGNETTE = 0.3;

// A toe that deepens the darks, and a long shoulder. The brightest colours bleach, as on film.
vec3 filmic(vec3 x) {
    x += 0.035 * square(luminance(x)) / (1.0 + 0.1 * luminance(x));
    return x * (x + 0.07) / (x * (x + 0.34) + 0.17);
}

// Within half a step in 255 of the standard's curve, without its costly power.
vec3 to_srgb(vec3 linear) {
    vec3 root = sqrt(linear), fourth = sqrt(root);
    vec3 curve = 0.662003 * root + 0.684122 * fourth - 0.323584 * sqrt(fourth) - 0.022541 * linear;
    return mix(linear * 12.92, curve, step(0.0031308, linear));
}

// 1 between the lids, whose edges curve and blur.
float between_eyelids(vec2 centred) {
    float gap = mix(1.2, -0.25, post.eyelids) * (1.0 - 1.1 * centred.x * centred.x);
    return ease(gap + 0.12, gap - 0.12, abs(centred.y));
}

void main() {
    vec3 light = texelFetch(scene, ivec2(gl_FragCoord.xy), 0).rgb + textureLod(bloom, uv, 0.0).rgb * post.bloom;
    vec2 centred = uv - 0.5;
    light *= frame.exposure * (1.0 - post.dimming) * (1.0 - VIGNETTE * dot(centred, centred));
    light = mix(light, DAZZLE, square(post.dazzle)) * square(between_eyelids(centred) * (1.0 - post.fade));
    vec3 shown = to_srgb(filmic(max(light, 0.0)));
    // Noise of one step in 255 hides the bands in the sky.
    shown += (fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403))) - 0.5) / 255.0;
    out_colour = vec4(shown, dot(shown, vec3(0.3, 0.59, 0.11)));
}
