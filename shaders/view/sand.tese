// Lifts sand or snow to the land and its trail.
#include "lib/ground.glsl"
#include "lib/trail.glsl"
#include "lib/varyings.glsl"

layout(quads, fractional_odd_spacing, cw) in;

in vec2 place[];
out VARYINGS;

void main() {
    // Patches are aligned with the map, so a shared edge gets the same points from both sides.
    precise vec2 at = place[0] + (place[3] - place[0]) * gl_TessCoord.xy;
    vec3 relief = textureLod(relief_map, ground_uv(at), 0.0).xyz;
    vec3 position = vec3(at.x, relief.x, at.y);
#ifdef SEASONS
    // Snow rises out of the land, deeper than a trail.
    position.y += mix(-0.15, 0.16, snow_cover(textureLod(cover_map, ground_uv(at), 0.0), at));
#endif
    // Far off the triangles are wider than the trail, and it would flicker. Its normals stay.
#ifdef AT_FEET
    position.y += trail_height(at) * ease(SOFT_LAND_REACH, 0.6 * SOFT_LAND_REACH, distance(position, frame.eye));
#else
    position.y += trail_height(at) * ease(26.0, 13.0, distance(position, frame.eye) / frame.detail);
#endif

    point.position = position;
    point.normal = vec3(-relief.y, 1.0, -relief.z);
    point.uv = gl_TessCoord.xy;
    gl_Position = view.clip_from_world * vec4(position, 1.0);
}
