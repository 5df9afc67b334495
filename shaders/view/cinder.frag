#include "lib/oit_out.glsl"

// This is the sea's map (see lib/ripples.glsl). Its caustics serve as veins of fire.
uniform sampler2D water_map;

in Cinder {
    flat vec4 colour;
    vec3 corner;
} cinder;

void main() {
    vec3 side = abs(cinder.corner);
    float veins = texture(water_map, (cinder.corner.xy + cinder.corner.zz * vec2(0.7, -0.6)) * 0.08).w;
    // On a face one axis is at 1; at an edge a second one is too.
    float edge = ease(0.6, 0.95, side.x + side.y + side.z - 1.0 - min(side.x, min(side.y, side.z)));
    add_layer(vec4(cinder.colour.rgb * (0.3 + 0.9 * veins + edge), cinder.colour.a));
}
