// Places a vertex of a skinned model, by linear blend skinning.
#include "blocks/skin.glsl"
#include "lib/common.glsl"
#include "lib/varyings.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
// The vertex colour is in sRGB.
layout(location = 2) in vec4 vertex_colour;
// The indices of four bones, each divided by 255, and their weights.
layout(location = 3) in vec4 bones;
layout(location = 4) in vec4 weights;

out VARYINGS;
out vec4 paint;
out vec3 motion;

void main() {
    ivec4 index = ivec4(bones * 255.0 + 0.5);
    mat4x3 now = mat4x3(0.0), before = mat4x3(0.0);
    for (int slot = 0; slot < 4; slot++) {
        now += mat4x3(skin.bones[index[slot]]) * weights[slot];
        before += mat4x3(skin.previous_bones[index[slot]]) * weights[slot];
    }
    point.position = now * vec4(position, 1.0);
    point.normal = unit(mat3(now) * normal);
    point.uv = vec2(0.0);
    motion = point.position - before * vec4(position, 1.0);
    paint = vec4(from_srgb(vertex_colour.rgb), 0.0);
    gl_Position = view.clip_from_world * vec4(point.position, 1.0);
}
