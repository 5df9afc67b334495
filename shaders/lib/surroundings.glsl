// The light that comes from each direction, apart from the sun's own: the sky above, and the ground's bounce below.
#include "lib/common.glsl"

uniform samplerCube sky_map;

// The clouds' share of the ambient light. The map holds no clouds, but they too light the shadows, and whiten them.
const float CLOUD_LIGHT = 0.075;
// The fill light at night. It is exaggerated, so that what faces away from the moon can still be made out.
const float NIGHT_FILL = 0.2;

vec3 ground_bounce() {
    return frame.ground_colour * (frame.light_colour * frame.light_direction.y + textureLod(sky_map, vec3(1.0), 0.0).rgb);
}

vec3 light_from(vec3 direction, vec3 bounce) {
    vec3 sky = textureLod(sky_map, direction, 0.0).rgb + frame.light_colour * mix(CLOUD_LIGHT, NIGHT_FILL, frame.night);
    return direction.y > 0.0 ? sky : bounce;
}
