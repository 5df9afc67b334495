// Finds the edge through each pixel, and blurs along it.
#include "lib/edge_filter.glsl"

layout(location = 0) out vec4 out_colour;

const vec2 X = vec2(1.0, 0.0), Y = vec2(0.0, 1.0);

void main() {
    vec4 left = tap(-X), right = tap(X), below = tap(-Y), above = tap(Y);
    vec2 contrast = abs(vec2(right.a - left.a, above.a - below.a));
    if (max(contrast.x, contrast.y) < 0.25 * EDGE_CONTRAST) {
        out_colour = vec4(tap(vec2(0.0)).rgb, 1.0);
        return;
    }
    // The direction comes from the diagonal neighbours too, as in Sobel's operator, or it would turn at each step.
    vec4 corners = vec4(tap(-X - Y).a, tap(X - Y).a, tap(Y - X).a, tap(X + Y).a);
    vec2 outer = abs(corners.yz - corners.x) + abs(corners.w - corners.zy);
    float level = levelness(0.5 * contrast + 0.25 * outer);
    vec2 along = level > 0.0 ? 2.0 * X : 2.0 * Y;
    vec3 far_pair = tap(along).rgb + tap(-along).rgb;
    out_colour = vec4(blend_edge(tap(vec2(0.0)).rgb, left.rgb + right.rgb, below.rgb + above.rgb, far_pair, contrast, level), 1.0);
}
