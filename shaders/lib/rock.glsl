// The surface of rock, which cliffs and the rocks that stand on them share, so that the two meet without a seam.
#include "lib/grit.glsl"
#include "lib/strata.glsl"

const vec3 LICHEN = vec3(1.45, 1.45, 1.0);

// Returns a multiplier for the rock's colour. `tone` is the rock's channel of ground_tones, and `crags` the coarse slopes.
vec3 rock_shade(float tone, vec2 crags, vec4 grit, vec4 beds) {
    vec3 grown = mix(vec3(1.0), LICHEN, grit.w * ease(0.0, 0.25, crags.x));
    return beds.rgb * grown * ((0.35 + tone + 0.25 * crags.y) * grit.z);
}

vec3 rock_normal(vec3 normal, Projection at, vec2 slopes, vec2 crags, vec4 grit, vec4 beds) {
    return tilted(normal + UP * beds.w, at, slopes + 0.8 * crags + 0.6 * grit.xy);
}
