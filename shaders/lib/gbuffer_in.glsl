// Reading the G-buffer.
#include "lib/gbuffer.glsl"
#include "lib/samples.glsl"

uniform ScreenUintSampler gbuffer;

Surface read_surface(vec2 uv, int index) {
    uvec2 words = read_sample(gbuffer, uv, index).xy;
    vec3 tone = vec3(unpack_field(TONE_R, words.x), unpack_field(TONE_G, words.x), unpack_field(TONE_B, words.x));
    vec3 normal = decode_octahedral(vec2(unpack_field(NORMAL_X, words.y), unpack_field(NORMAL_Y, words.y)));
    return Surface(tone * tone, normal, unpack_field(ROUGHNESS, words.y), square(unpack_field(GLOW, words.x)) * MAX_GLOW,
                   square(unpack_field(SPECULAR, words.y)), int(words.y >> SHADING_SHIFT));
}

// Returns the vector from the eye to the surface at a point of the screen.
vec3 read_offset(vec2 uv, int index) { return ray_through(uv) * view_depth(depth_at(uv, index)); }
