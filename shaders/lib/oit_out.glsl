// Adding a fragment to its pixel's list.
#include "lib/oit.glsl"
#include "lib/quad.glsl"

// Hidden fragments must be dropped before the shader runs, or they would take nodes.
layout(early_fragment_tests) in;

layout(binding = IMAGE_OIT_HEADS, r32ui) uniform coherent uimage2D oit_heads;
layout(binding = COUNTER_OIT_NODES) uniform atomic_uint oit_count;
layout(binding = STORAGE_OIT_NODES, std430) writeonly restrict buffer OitNodes { uvec4 oit_nodes[]; };

// Where a fragment goes if the pool is empty: blended in draw order, over the sorted layers.
layout(location = 0) out vec4 out_spill;

// Fainter than this, a fragment is not worth a node.
const float INVISIBLE = 0.002;

// Metres along the view from this fragment to the opaque surface behind it.
float gap_behind() {
    return max(view_depth(depth_at(own_uv(), 0)) - view_depth(gl_FragCoord.z), 0.0);
}

// The samples that this fragment covers and that nothing opaque hides. Whether gl_SampleMaskIn
// knows of the depth test is left open by the specification, so the test is made again.
uint visible_samples() {
#ifdef MSAA
    vec2 slope = vec2(dFdx(gl_FragCoord.z), dFdy(gl_FragCoord.z));
    uint mask = 0u;
    for (int index = 0; index < MSAA_SAMPLES; index++) {
        float depth = gl_FragCoord.z + dot(slope, frame.sample_offsets[index].xy);
        mask |= depth > depth_at(own_uv(), index) ? 1u << index : 0u;
    }
    return mask & uint(gl_SampleMaskIn[0]);
#else
    return 1u;
#endif
}

// The index of a free node, for a fragment that `wants` one. Every pixel on the screen contends for
// the counter, so it counts in quads: one pixel asks, and tells the other three.
uint claim_node(bool wants) {
    vec2 lane = quad_lane();
    float own = float(wants), row = own + beside(own);
    float before = lane.x * (row - own) + lane.y * opposite(row);
    bool is_first = wants && before == 0.0;
    float quad = 0.0;
    if (is_first) quad = float(int(atomicCounterIncrement(oit_count)));
    quad += beside(quad);
    return uint(int(quad + opposite(quad))) * uint(OIT_QUAD_NODES) + uint(int(lane.x + 2.0 * lane.y));
}

// `colour` is premultiplied. Call this once, outside any branch.
void add_layer(vec4 colour) {
    uint coverage = visible_samples();
    colour = clamp(colour, 0.0, BRIGHTEST);
    bool is_seen = !gl_HelperInvocation && max(max_of(colour.rgb), colour.a) >= INVISIBLE;
    uint index = claim_node(is_seen);
    if (!is_seen) discard;
    if (index < uint(oit_nodes.length())) {
        uint next = imageAtomicExchange(oit_heads, ivec2(gl_FragCoord.xy), index + 1u);
        oit_nodes[index] = pack_node(colour, gl_FragCoord.z, coverage, next);
        discard;
    }
    out_spill = colour;
}

// The same, for a layer that is the first over each of its pixels, while `Pool::reserves_first_layer`.
// The pixel's own node is kept for it and its list is empty, so nothing need be atomic.
void add_first_layer(vec4 colour) {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    int index = pixel.y * int(round(1.0 / frame.pixel.x)) + pixel.x;
    if (index < oit_nodes.length()) {
        oit_nodes[index] = pack_node(clamp(colour, 0.0, BRIGHTEST), gl_FragCoord.z, 1u, END_OF_LIST);
        imageStore(oit_heads, pixel, uvec4(index + 1));
    }
    discard;
}
