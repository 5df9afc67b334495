// Converts linear light for the display. This is the only place where that happens.
#include "blocks/adaptation.glsl"
#include "blocks/post.glsl"
#include "lib/common.glsl"
#ifdef LENS
#include "lib/defocus.glsl"
#endif

uniform sampler2D hdr_scene;
uniform sampler2D bloom;

in vec2 uv;
// The output has its lightness in alpha, for the anti-aliasing.
layout(location = 0) out vec4 out_colour;

const vec3 DAZZLE = vec3(5.0, 9.0, 11.0);
const float VIGNETTE = 0.3;
const float BLOOM_STRENGTH = 0.07;

// The tone curve has a toe that deepens the darks, and a long shoulder. The brightest colours bleach, as on film.
vec3 filmic(vec3 x) {
    x += 0.035 * square(luminance(x)) / (1.0 + 0.1 * luminance(x));
    return x * (x + 0.1) / (x * (x + 0.37) + 0.17);
}

// Encodes sRGB to within a tenth of a step in 255, without the standard's costly power.
vec3 to_srgb(vec3 linear) {
    vec3 root = sqrt(linear);
    vec3 curve = 0.833737 * root + 0.298122 * sqrt(root) - 0.055312 * linear - 0.076907;
    return mix(curve, linear * 12.92, lessThan(linear, vec3(0.0031308)));
}

// Returns 1 between the eyelids and 0 behind them. Their edges curve and blur.
float between_eyelids(vec2 centred) {
    float gap = mix(1.2, -0.25, post.eyelids) * (1.0 - 1.1 * centred.x * centred.x);
    return ease(gap + 0.12, gap - 0.12, abs(centred.y));
}

void main() {
#ifdef LENS
    vec3 light = defocused(hdr_scene, uv);
    // The bloom and the vignette are those of the whole picture.
    vec2 in_picture = vec2(post.strip.x + post.strip.y * uv.x, uv.y);
#else
    vec3 light = textureLod(hdr_scene, uv, 0.0).rgb;
    vec2 in_picture = uv;
#endif
#ifdef BLOOM
    light += textureLod(bloom, in_picture, 0.0).rgb * BLOOM_STRENGTH;
#endif
    vec2 centred = in_picture - 0.5;
    light *= frame.exposure * adaptation.gain * (1.0 - VIGNETTE * dot(centred, centred));
#ifdef SCREEN_EFFECTS
    light = mix(light * (1.0 - post.dimming), DAZZLE, square(post.dazzle));
    light *= square(between_eyelids(centred) * (1.0 - post.fade));
#endif
    vec3 shown = to_srgb(filmic(max(light, 0.0)));
    // Noise of one step in 255 hides the bands in the sky.
    shown += (fract(dot(uv / frame.output_pixel, vec2(0.7548777, 0.5698403))) - 0.5) * (1.0 / 255.0);
    out_colour = vec4(shown, dot(shown, vec3(0.3, 0.59, 0.11)));
}
