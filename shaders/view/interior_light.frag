// Lights what is within a room by its one lamp, in place of the sun and the sky.
#include "blocks/interior.glsl"
#include "lib/brdf.glsl"
#include "lib/gbuffer_in.glsl"
#include "lib/lamp_shadow.glsl"
#include "lib/lamps.glsl"
#include "lib/upsample.glsl"

uniform sampler2D occlusion_map;

layout(location = 0) out vec4 out_colour;

// The light that the walls and the floor reflect, as shares of the lamp's own colour.
const vec3 FROM_WALLS = vec3(0.0042, 0.0048, 0.007);
const vec3 FROM_FLOOR = vec3(0.0062, 0.0056, 0.005);

void main() {
    Surface surface = read_surface(screen_uv(), THIS_SAMPLE);
    vec3 offset = read_offset(screen_uv(), THIS_SAMPLE), position = frame.eye + offset;
    float openness = upsample(occlusion_map, OCCLUSION_SHRINK).r;
    vec3 to_lamp = room.lamp - position, to_eye = -unit(offset);
    vec3 direct = reflected(surface, unit(to_lamp), to_eye) * lamp_shadow(-to_lamp, surface.normal) / (dot(to_lamp, to_lamp) + 6.0);
    vec3 around = mix(FROM_FLOOR, FROM_WALLS, 0.5 + 0.5 * surface.normal.y);
    vec3 mirrored = schlick(reflectance(surface), max(dot(surface.normal, to_eye), surface.roughness));
    vec3 indirect = (diffuse_colour(surface) + 2.0 * mirrored) * around * (room.bounce * openness);
    if (max_of(abs((room.box_from_world * vec4(position, 1.0)).xyz)) > 1.0) discard;
    out_colour = vec4((direct + indirect) * room.colour + lamplight(surface, screen_uv(), offset) + surface.colour * surface.glow, 1.0);
}
