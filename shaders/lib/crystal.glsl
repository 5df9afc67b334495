// A crystal, which is opaque to the renderer but has depth to the eye.
#include "lib/grit.glsl"
#include "lib/surface.glsl"

const float REFRACTIVE_INDEX = 1.55;

// Follows the refracted ray to three depths, and lights the flaws that it meets there, so that they slide as the eye moves.
Surface as_crystal(Surface surface, vec3 position) {
    vec3 to_eye = unit(frame.eye - position), inward = refract(-to_eye, surface.normal, 1.0 / REFRACTIVE_INDEX);
    vec3 within = vec3(0.0);
    for (int layer = 0; layer < 3; layer++) {
        vec3 deep = position + inward * (0.15 + 0.4 * float(layer));
        vec2 facets = texture(ground_slopes, vec2(deep.x + 0.7 * deep.z, 0.3 * deep.y + 0.2 * deep.x) * 0.13 + 0.31 * float(layer)).zw * 2.0 - 1.0;
        float flash = ease(0.1, 0.45, dot(facets, unit(inward.xz + 0.5 * inward.y)));
        // Light that has come from deeper within is more strongly coloured.
        within += flash * (layer == 0 ? sqrt(surface.colour) : layer == 1 ? surface.colour : surface.colour * surface.colour);
    }
    float rim = square(1.0 - saturate(dot(surface.normal, to_eye)));
    surface.colour = min(surface.colour * mix(0.25 + 0.45 * surface.colour, vec3(1.0), rim) + 0.38 * within, 1.0);
    surface.glow *= 0.8 + max_of(within);
    return surface;
}
