// Lights what is within a room by its one lamp and by what bounces, in place of the sun.
#include "blocks/interior.glsl"
#include "lib/bounce.glsl"
#include "lib/gbuffer_in.glsl"
#include "lib/lamp_shadow.glsl"
#include "lib/lamps.glsl"
#include "lib/sky.glsl"

uniform sampler2D occlusion_map;

layout(location = 0) out vec4 out_colour;

// Where there are no probes, the walls and the floor reflect these shares of the lamp's own colour.
const vec3 FROM_WALLS = vec3(0.0042, 0.0048, 0.007);
const vec3 FROM_FLOOR = vec3(0.0062, 0.0056, 0.005);

void main() {
    Surface surface = read_surface(screen_uv(), THIS_SAMPLE);
    vec3 offset = read_offset(screen_uv(), THIS_SAMPLE), position = frame.eye + offset;
    vec3 to_lamp = room.lamp - position, to_eye = -unit(offset);
    vec3 direct = room.colour * (lamp_shadow(-to_lamp, surface.normal) / (dot(to_lamp, to_lamp) + INTERIOR_LAMP_SOFTENING));

    vec4 traced = bounce();
    float guessed = 1.0 - traced.w;
    vec3 around = max(traced.rgb - guessed, 0.0) * ambient_light(surface.normal)
                + mix(FROM_FLOOR, FROM_WALLS, 0.5 + 0.5 * surface.normal.y) * room.colour * (room.bounce * guessed);
    around *= upsample(occlusion_map, OCCLUSION_SHRINK).r;
    if (max_of(abs((room.box_from_world * vec4(position, 1.0)).xyz)) > 1.0) discard;
#ifdef DIFFUSE_LIGHT
    out_colour = shown_light(direct * saturate(dot(surface.normal, unit(to_lamp))) + around);
#else
    vec3 mirrored = schlick(reflectance(surface), max(dot(surface.normal, to_eye), surface.roughness));
    out_colour = vec4(reflected(surface, unit(to_lamp), to_eye) * direct + (diffuse_colour(surface) + 2.0 * mirrored) * around
                      + lamplight(surface, screen_uv(), offset) + surface.colour * surface.glow, 1.0);
#endif
}
