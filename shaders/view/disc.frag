// The sun, or with MOON the moon, behind the clouds of the backdrop.
#include "lib/cloud_layer.glsl"
#include "lib/upsample.glsl"

uniform sampler2D far_sky;

in vec2 at;
in vec3 ray;
flat in float blur;
layout(location = 0) out vec4 out_colour;

// Returns the moon's light: a gibbous ball with darker seas.
vec3 moon() {
    vec3 normal = vec3(at, sqrt(saturate(1.0 - dot(at, at))));
    float seas = wave(at.x * 0.55 + 0.25 * wave(at.y * 0.7)) * wave(at.y * 0.5 + 0.3 * wave(at.x * 0.9 + 0.2) + 0.1);
    float lit = ease(-0.05, 0.35, dot(normal, vec3(0.62, 0.25, 0.74)));
    return vec3(0.62, 0.66, 0.7) * (1.0 - 0.45 * ease(0.0, 0.5, seas)) * lit * frame.night * ease(0.0, 0.15, ray.y);
}

vec3 sun() {
    return exp(-vec3(AIR_RED, AIR_GREEN, AIR_BLUE) * 0.8 / (max(ray.y, 0.0) + 0.075)) * 40.0 * square(1.0 - frame.rain) * ease(-0.002, 0.004, ray.y);
}

void main() {
#ifdef MOON
    vec3 light = moon();
#else
    vec3 light = sun();
#endif
    // The disc repaints the sky behind it, and so covers the stars.
    vec4 sky = upsample(far_sky, CLOUD_SHRINK);
    out_colour = vec4(sky.rgb + light * saturate(1.0 - sky.a), 1.0) * ease(1.0 + blur, 1.0 - blur, length(at));
}
