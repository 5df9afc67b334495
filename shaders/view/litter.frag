// A stone shows its facets. A tuft is lit as the ground is, so that its thin blades do not sparkle.
#include "lib/gbuffer_out.glsl"

in Litter {
    vec3 offset;
    vec3 colour;
    flat vec3 ground_normal;
    flat float is_tuft;
} litter;

void main() {
    vec3 facet = unit(cross(dFdx(litter.offset), dFdy(litter.offset)));
    vec3 normal = unit(mix(facet, litter.ground_normal, max(litter.is_tuft, 0.25)));
    write_surface(Surface(litter.colour, normal, 0.85, 0.0, 0.0, litter.is_tuft > 0.0 ? SHADING_FOLIAGE : SHADING_DIELECTRIC));
}
