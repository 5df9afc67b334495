// Lights what is within the hall by its one lamp, in place of the sun and the sky.
#define WHOLE_FRAME
#include "blocks/room.glsl"
#include "lib/brdf.glsl"
#include "lib/gbuffer_in.glsl"
#include "lib/small.glsl"

layout(binding = UNIT_OCCLUSION) uniform sampler2D occlusion_map;
layout(binding = UNIT_ROOM_SHADOW) uniform samplerCubeShadow shadow_cube;

layout(location = 0) out vec4 out_colour;

// What the walls give back, and the floor, as shares of the lamp's own colour.
const vec3 FROM_WALLS = vec3(0.0042, 0.0048, 0.007);
const vec3 FROM_FLOOR = vec3(0.0062, 0.0056, 0.005);
// In texels.
const float SPREAD = 0.75;

// Each pixel of a quad takes one corner of a tetrahedron, and those that lie close share them.
float lamp_shadow(vec3 from_lamp, vec3 normal) {
    float texel = length(from_lamp) * 2.0 / float(textureSize(shadow_cube, 0).x);
    vec2 apart = vec2(length(dFdxFine(from_lamp)), length(dFdyFine(from_lamp)));
    vec2 trust = clamp(3.0 - apart / texel, 0.0, 1.0), side = (quad_lane() * 2.0 - 1.0) * trust;
    vec3 corner = vec3(side, side.x * side.y) * SPREAD;
    vec3 at = from_lamp + (corner + normal * (2.5 - dot(corner, normal))) * texel;
    return quad_mean(texture(shadow_cube, vec4(at, NEAR_PLANE / max(max_of(abs(at)), NEAR_PLANE))), trust);
}

void main() {
    Surface surface = read_surface(own_uv(), THIS_SAMPLE);
    vec3 offset = read_offset(own_uv(), THIS_SAMPLE), position = frame.eye + offset;
    float openness = enlarged(occlusion_map, OCCLUSION_SHRINK).r;
    vec3 to_lamp = room.lamp.xyz - position, to_eye = -unit(offset);
    vec3 direct = reflected(surface, unit(to_lamp), to_eye) * lamp_shadow(-to_lamp, surface.normal) / (dot(to_lamp, to_lamp) + 6.0);
    vec3 around = mix(FROM_FLOOR, FROM_WALLS, 0.5 + 0.5 * surface.normal.y);
    vec3 mirrored = schlick(reflectance(surface), max(dot(surface.normal, to_eye), surface.roughness));
    vec3 indirect = (diffuse_colour(surface) + 2.0 * mirrored) * around * openness;
    if (max_of(abs((room.box_from_world * vec4(position, 1.0)).xyz)) > 1.0) discard;
    out_colour = vec4((direct + indirect) * room.colour + surface.colour * surface.glow, 1.0);
}
