// A falling drop, as the streak that it leaves. Drops fill a box about the eye, and wrap round within it.
#include "blocks/rain.glsl"
#include "lib/roofs.glsl"

out vec2 corner;
flat out vec4 colour;

// The half width and half length of a streak, in metres.
const float HALF_WIDTH = 0.0045;
const float HALF_LENGTH = 0.24;

void main() {
    vec3 start = vec3(random(ivec3(gl_InstanceID, 0, 0)), random(ivec3(gl_InstanceID, 1, 0)), random(ivec3(gl_InstanceID, 2, 0)));
    vec3 box = vec3(rain.width, rain.height, rain.width);
    vec3 offset = (fract(start + rain.travel - frame.eye / box) - 0.5) * box;
    float range = length(offset), drawn = max(HALF_WIDTH, range * frame.pixel_angle);
    float opacity = 0.8 * HALF_WIDTH / drawn * ease(0.6, 1.8, range) * ease(0.5, 0.4, max_of(abs(offset) / box));
    opacity *= open_to_rain(frame.eye + offset - UP * 1.2);
    colour = vec4(2.2 * ambient.faces[2].rgb, 1.0) * opacity;
    corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
    vec3 spread = unit(cross(rain.velocity, offset)) * (corner.x * drawn) + unit(rain.velocity) * (corner.y * HALF_LENGTH);
    gl_Position = view.clip_from_world * vec4(frame.eye + offset + spread, 1.0);
}
