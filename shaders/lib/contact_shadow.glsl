// Shadows too fine for a shadow map: a short march toward the light through the depth buffer
// (after Sousa, Kasyan and Schulz, "Secrets of CryENGINE 3 Graphics Technology", 2011).
#include "lib/dither.glsl"
#include "lib/samples.glsl"

#ifndef CONTACT_STEPS
#define CONTACT_STEPS 6
#endif

// The length of the march, in metres.
const float CONTACT_REACH = 0.4;
// Contact shadows end this many metres from the eye.
const float CONTACT_RANGE = 40.0;
// The thickness that each surface is assumed to have, in metres.
const float CONTACT_THICKNESS = 0.22;

// Returns the share of the light that arrives, 1 if unshadowed. `offset` goes from the eye to the surface.
float contact_shadow(vec3 offset, vec3 normal) {
    float range = length(offset), lit = 1.0, first = dither().y;
    if (range > CONTACT_RANGE) return 1.0;
    // The step off the surface must clear its own pixels.
    vec4 start = frame.clip_from_world * vec4(frame.eye + offset + normal * (0.01 + 2.0 * range * frame.pixel_angle), 1.0);
    vec4 path = frame.clip_from_world * vec4(frame.light_direction * CONTACT_REACH, 0.0);
    for (int index = 0; index < CONTACT_STEPS; index++) {
        float along = (float(index) + first) / max(float(CONTACT_STEPS), 1.0);
        vec4 clip = start + path * along;
        float behind = clip.w - view_depth(depth_at(clip.xy / max(clip.w, 1e-3) * 0.5 + 0.5, 0));
        lit = behind > 0.0 && behind < CONTACT_THICKNESS ? min(lit, along * along) : lit;
    }
    return mix(lit, 1.0, ease(0.5 * CONTACT_RANGE, CONTACT_RANGE, range));
}
