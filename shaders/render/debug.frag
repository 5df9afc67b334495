// Shows one of the frame's ingredients in place of the picture.
#include "blocks/choice.glsl"
#include "lib/bounce.glsl"
#include "lib/gbuffer_in.glsl"
#include "lib/motion.glsl"
#include "lib/oit_in.glsl"
#include "lib/shadow.glsl"

uniform sampler2D occlusion_map;
#ifdef TAA
uniform usampler2D motion_map;
#endif

in vec2 uv;
layout(location = 0) out vec4 out_colour;

// Returns a colour that is `turns` round the colour wheel, from blue at 0.
vec3 hue(float turns) { return 0.5 + 0.5 * cos(TAU * (turns + vec3(0.6, 0.8, 0.05))); }

int count_layers() {
    int count = 0;
    for (uint link = first_link(uv); link != END_OF_LIST && count < OIT_MAX_WALK; link = follow(link).y) count++;
    return count;
}

// Returns the cascades as four squares, with bands of height. The maps can only be compared with, so each depth is searched for.
vec3 shadow_maps() {
    vec2 place = vec2((uv.x - 0.5) * frame.aspect, 0.5 - uv.y) * 2.0 + 1.0;
    float cascade = floor(place.x) + 2.0 * floor(place.y), depth = 0.5;
    for (float stride = 0.25; stride > 1e-6; stride *= 0.5) {
        depth += texture(shadow_map, vec4(fract(place.x), 1.0 - fract(place.y), cascade, depth)) > 0.5 ? -stride : stride;
    }
    float band = abs(2.0 * fract(depth * SHADOW_DEPTH_RANGE / (12.0 * exp2(cascade))) - 1.0);
    bool is_drawn = place == clamp(place, 0.0, 2.0);
    return is_drawn ? hue(cascade / float(CASCADES + 1)) * (depth > 1e-5 && depth < 0.99999 ? 0.35 + 0.65 * band : 0.12) : vec3(0.0);
}

// Returns a surface's step since the last frame, with its direction as a hue, and full strength at 8 pixels.
vec3 motion_of(vec3 offset) {
#ifdef TAA
    offset -= unpack_motion(textureLod(motion_map, uv, 0.0).xy).xyz;
#endif
    vec2 pixels = (uv + frame.jitter - reproject(offset).xy) / frame.pixel;
    return mix(vec3(0.2), hue(atan(pixels.y, pixels.x + 1e-6) / TAU), sqrt(saturate(length(pixels) / 8.0)));
}

vec3 ingredient() {
    Surface surface = read_surface(uv, 0);
    vec3 offset = read_offset(uv, 0), position = frame.eye + offset;
    float cascade = cascade_at((shadows.light_from_world * vec4(position, 1.0)).xy);
    float sun = hard_shadow(position, surface.normal);
    vec3 around = bounce().rgb;
    switch (choice.index) {
        case SHOW_NORMAL: return surface.normal * 0.5 + 0.5;
        case SHOW_ROUGHNESS: return vec3(surface.roughness);
        case SHOW_GLOW: return vec3(sqrt(surface.glow / MAX_GLOW));
        case SHOW_SHADING: return hue(float(surface.shading) / 4.0);
        case SHOW_SPECULAR: return vec3(surface.specular);
        case SHOW_DEPTH: return vec3(1.0 - log2(1.0 + length(offset)) / 11.0);
        case SHOW_OCCLUSION: return vec3(textureLod(occlusion_map, uv, 0.0).r);
        case SHOW_BOUNCE: return 0.7 * sqrt(around);
        case SHOW_CASCADES: return hue(cascade / float(CASCADES + 1)) * (0.4 + 0.6 * sun);
        case SHOW_MOTION: return motion_of(offset);
        default: return sqrt(surface.colour);
    }
}

void main() {
    vec3 colour = ingredient();
    if (depth_at(uv, 0) == 0.0) colour = vec3(0.0);
    if (choice.index == SHOW_LAYERS) {
        int layers = count_layers();
        colour = layers == 0 ? vec3(0.0) : hue(float(min(layers, 8) - 1) / 10.0);
    }
    if (choice.index == SHOW_WIREFRAME && count_layers() > 0) colour = vec3(0.3, 0.65, 0.9);
    if (choice.index == SHOW_SHADOW_MAPS) colour = shadow_maps();
    out_colour = vec4(colour, 1.0);
}
