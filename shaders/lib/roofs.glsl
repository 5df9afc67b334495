// Whether the rain reaches a point. src/view/bounce/roofs.rs traces the map.
#include "blocks/probes.glsl"
#include "lib/common.glsl"

// Each texel is the height of the highest solid there.
uniform sampler2D roof_map;

// Returns 1 under the open sky, and 0 under a roof.
float open_to_rain(vec3 position) {
    vec2 texel = (position.xz - probes.roof_corner) * (1.0 / ROOF_TEXEL), uv = texel * (1.0 / float(ROOF_MAP_SIZE));
    // A slope stands higher at the next texel, so only what is well overhead counts as a roof.
    vec4 open = clamp(position.y - textureGather(roof_map, uv) + 1.6, 0.0, 1.0);
    vec2 within = fract(texel - 0.5), rows = mix(open.wx, open.zy, within.x);
    return is_on_screen(uv) ? mix(rows.x, rows.y, within.y) : 1.0;
}
