// Shows one of the frame's ingredients in place of the picture.
#include "blocks/choice.glsl"
#include "lib/bounce.glsl"
#include "lib/gbuffer_in.glsl"
#include "lib/oit_in.glsl"
#include "lib/shadow.glsl"

uniform sampler2D occlusion_map;

in vec2 uv;
layout(location = 0) out vec4 out_colour;

// Returns a colour that is `turns` round the colour wheel, from blue at 0.
vec3 hue(float turns) { return 0.5 + 0.5 * cos(TAU * (turns + vec3(0.6, 0.8, 0.05))); }

int count_layers() {
    int count = 0;
    for (uint link = first_link(uv); link != END_OF_LIST && count < OIT_MAX_WALK; link = follow(link).y) count++;
    return count;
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
    out_colour = vec4(colour, 1.0);
}
