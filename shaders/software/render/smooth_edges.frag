// Each pixel fetches outward from its quad. What lies the other way, its neighbours have fetched.
#include "lib/edge_filter.glsl"
#include "lib/quad.glsl"

layout(location = 0) out vec4 out_colour;

void main() {
    vec2 outward = quad_lane() * 2.0 - 1.0;
    vec4 own = tap(vec2(0.0)), outer_x = tap(vec2(outward.x, 0.0)), outer_y = tap(vec2(0.0, outward.y));
    vec4 inner_x = own - dFdxFine(own) * outward.x, inner_y = own - dFdyFine(own) * outward.y;
    vec2 contrast = abs(vec2(outer_x.a - inner_x.a, outer_y.a - inner_y.a));
    // The whole quad agrees on the direction.
    float level = levelness(vec2(quad_mean(contrast.x, vec2(1.0)), quad_mean(contrast.y, vec2(1.0))));
    vec2 along = level > 0.0 ? vec2(outward.x, 0.0) : vec2(0.0, outward.y);
    vec3 outer = level > 0.0 ? outer_x.rgb : outer_y.rgb;
    vec3 far_pair = tap(2.0 * along).rgb + outer - dFdxFine(outer) * along.x - dFdyFine(outer) * along.y;
    out_colour = vec4(blend_edge(own.rgb, outer_x.rgb + inner_x.rgb, outer_y.rgb + inner_y.rgb, far_pair, contrast, level), 1.0);
}
