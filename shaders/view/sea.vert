// The sea: rings about the eye, ever wider apart, out to the horizon.
#include "lib/sky.glsl"
#include "lib/surf.glsl"

// A vertex holds its x and z from the eye, and the metres from there to the next vertex.
layout(location = 0) in vec3 vertex;

out vec3 world;
// The place where this water would rest, without waves.
out vec2 place;
// The fog's colour is weighted by the vertex's radius, so that it blends by bearing across the long outer triangles.
out vec4 fog_colour;
out vec3 motion;

vec3 displacement(vec4 groups, float depth, float seconds) {
    vec3 shift = open_sea(place, groups, seconds, vertex.z, wave_strength(depth)).shift;
    return shift + UP * surf_height(depth, surf_cycle(depth, groups, seconds)) * ease(4.5, 2.0, vertex.z);
}

void main() {
    place = frame.eye.xz + vertex.xy;
    float radius = length(vertex.xy), depth = charted_depth(place);
    // The sea is flat far off, from aloft, and round an eye so low that a wave would close over it.
    float relief = ease(1.0, 0.6, radius / (SEA_MESH_REACH * frame.detail)) * ease(SEA_ALOFT, 0.5 * SEA_ALOFT, frame.eye.y)
                 * saturate(max(abs(frame.eye.y) - 0.2, (radius - 2.0) * 0.1));
    // It is calm round a swimmer too, who floats at the level of still water.
    relief *= mix(1.0, ease(3.0, 12.0, distance(place, frame.feet.xz)), frame.feet_weight * ease(-0.3, -0.8, frame.feet.y));
    vec4 groups = wave_groups(place);
    vec3 shift = displacement(groups, depth, frame.seconds) * relief;
    motion = shift - displacement(groups, depth, frame.previous_seconds) * relief;
    world = vec3(place.x, 0.0, place.y) + shift;
    fog_colour = vec4(sky_colour(world - frame.eye), 1.0) * (radius + 1.0);
    gl_Position = view.clip_from_world * vec4(world, 1.0);
}
