// An atomic is slow, so the counter counts quads: one pixel asks, and tells the other three.
#include "lib/oit_count.glsl"
#include "lib/quad.glsl"

layout(binding = COUNTER_OIT_NODES) uniform atomic_uint oit_counter;

uint claim_node(bool wants) {
    vec2 lane = quad_lane();
    float own = float(wants), row = own + beside(own);
    float before = lane.x * (row - own) + lane.y * opposite(row);
    bool is_first = wants && before == 0.0;
    float quad = 0.0;
    if (is_first) quad = float(int(atomicCounterIncrement(oit_counter)));
    quad += beside(quad);
    return nodes_claimed(uint(int(quad + opposite(quad)))) + uint(int(lane.x + 2.0 * lane.y));
}
