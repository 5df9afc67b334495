// Small functions, and the way from a pixel to the world.
#include "lib/blocks.glsl"

const float PI = 3.14159265;
const float TAU = 6.28318531;
const float GOLDEN_ANGLE = 2.39996323;
const vec3 UP = vec3(0.0, 1.0, 0.0);
const vec2 WIND = vec2(WIND_X, WIND_Z);
// The distance that a depth of 0 stands for, in metres.
const float FAR_AWAY = 1e5;

float saturate(float x) { return clamp(x, 0.0, 1.0); }
float square(float x) { return x * x; }
float fifth_power(float x) { return square(square(x)) * x; }
float max_of(vec3 v) { return max(v.x, max(v.y, v.z)); }
float luminance(vec3 colour) { return dot(colour, vec3(0.2126, 0.7152, 0.0722)); }

// Converts sRGB to linear light, within 0.002 of the standard's curve.
vec3 from_srgb(vec3 value) { return value * (value * (value * 0.3053 + 0.6822) + 0.0125); }

// A smoothstep that also allows `from` > `to`, which GLSL's leaves undefined. Here and elsewhere a constant
// is inverted by hand, since not every driver turns a division into a product.
float ease(float from, float to, float x) {
    float t = saturate((x - from) * (1.0 / (to - from)));
    return t * t * (3.0 - 2.0 * t);
}

// Normalises a vector, and returns zero for a zero vector.
vec3 unit(vec3 v) { return v * inversesqrt(max(dot(v, v), 1e-20)); }
vec2 unit(vec2 v) { return v * inversesqrt(max(dot(v, v), 1e-20)); }

// Approximates sin(TAU * turns), for a fraction of its cost.
float wave(float turns) {
    float t = fract(turns) * 2.0 - 1.0;
    return -4.0 * t * (1.0 - abs(t));
}

vec4 wave(vec4 turns) {
    vec4 t = fract(turns) * 2.0 - 1.0;
    return -4.0 * t * (1.0 - abs(t));
}

// Hashes a cell to a number from 0 to 1.
float random(ivec3 cell) {
    uvec3 parts = uvec3(cell) * uvec3(0x9e3779b1u, 0x85ebca77u, 0xc2b2ae3du);
    uint bits = parts.x + parts.y + parts.z;
    bits = (bits ^ (bits >> 15)) * 0x2c1b3c6du;
    bits = (bits ^ (bits >> 13)) * 0x297a2d39u;
    return float(int(bits >> 8)) * (1.0 / 16777216.0);
}

// Returns the ray through a point of the screen. Its length along the view is 1.
vec3 ray_through(vec2 uv) {
    return frame.ray_middle + (uv.x * 2.0 - 1.0) * frame.ray_right + (uv.y * 2.0 - 1.0) * frame.ray_up;
}

// Converts a value of the depth buffer to metres along the view.
float view_depth(float depth) { return NEAR_PLANE / max(depth, NEAR_PLANE / FAR_AWAY); }

// Returns where a point at this offset from the eye lay in the last frame: its uv, and metres along the view.
vec3 reproject(vec3 offset) {
    vec4 clip = frame.previous_clip_from_offset * vec4(offset, 1.0);
    return vec3(clip.xy / max(clip.w, 1e-4) * 0.5 + 0.5, clip.w);
}

bool is_on_screen(vec2 uv) { return uv == clamp(uv, 0.0, 1.0); }

// Returns the wind's strength at a place and a time, about 0 to 1 in the usual breeze. Gusts travel downwind.
float gust(vec2 place, float seconds) {
    float along = dot(place, WIND), across = dot(place, vec2(-WIND.y, WIND.x));
    float front = along * 0.07 - seconds * 0.27 + 0.22 * wave(across * 0.06);
    return (0.5 + 0.35 * wave(front) + 0.15 * wave(front * 2.7 + across * 0.13)) * frame.wind;
}
