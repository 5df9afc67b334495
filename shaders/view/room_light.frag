// Lights what is within the hall by its one lamp, in place of the sun and the sky.
#include "blocks/room.glsl"
#include "lib/brdf.glsl"
#include "lib/gbuffer_in.glsl"

layout(binding = UNIT_OCCLUSION) uniform sampler2D occlusion_map;
layout(binding = UNIT_ROOM_SHADOW) uniform samplerCubeShadow shadow_cube;

layout(location = 0) out vec4 out_colour;

// What the walls give back, and the floor, as shares of the lamp's own colour.
const vec3 FROM_WALLS = vec3(0.0042, 0.0048, 0.007);
const vec3 FROM_FLOOR = vec3(0.0062, 0.0056, 0.005);
// Radians that a texel of the cube spans.
const float TEXEL_ANGLE = 2.0 / float(ROOM_SHADOW_SIZE);
const vec3 SPREAD[3] = vec3[](vec3(0.9, 0.5, 0.3), vec3(-0.7, 0.3, 0.7), vec3(-0.2, -0.8, -1.0));

float lamp_shadow(vec3 from_lamp, vec3 normal) {
    float texel = length(from_lamp) * TEXEL_ANGLE, lit = 0.0;
    from_lamp += normal * texel * 2.5;
    for (int tap = 0; tap < 3; tap++) {
        vec3 at = from_lamp + (SPREAD[tap] - normal * dot(SPREAD[tap], normal)) * texel;
        lit += texture(shadow_cube, vec4(at, NEAR_PLANE / max(max_of(abs(at)), NEAR_PLANE)));
    }
    return lit / 3.0;
}

void main() {
    Surface surface = read_surface(own_uv(), THIS_SAMPLE);
    vec3 offset = read_offset(own_uv(), THIS_SAMPLE), position = frame.eye + offset;
    if (max_of(abs((room.box_from_world * vec4(position, 1.0)).xyz)) > 1.0) discard;

    vec3 to_lamp = room.lamp.xyz - position, to_eye = -unit(offset);
    float openness = textureLod(occlusion_map, own_uv(), 0.0).r;
    vec3 direct = reflected(surface, unit(to_lamp), to_eye) * lamp_shadow(-to_lamp, surface.normal) / (dot(to_lamp, to_lamp) + 6.0);
    vec3 around = mix(FROM_FLOOR, FROM_WALLS, 0.5 + 0.5 * surface.normal.y);
    vec3 mirrored = schlick(reflectance(surface), max(dot(surface.normal, to_eye), surface.roughness));
    vec3 indirect = (diffuse_colour(surface) + 2.0 * mirrored) * around * openness;
    out_colour = vec4((direct + indirect) * room.colour + surface.colour * surface.glow, 1.0);
}
