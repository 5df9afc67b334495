// Adding a fragment to its pixel's list.
#include "lib/oit.glsl"

// Hidden fragments must be dropped before the shader runs, or they would take nodes.
layout(early_fragment_tests) in;

layout(binding = IMAGE_OIT_HEADS, r32ui) uniform coherent uimage2D oit_heads;
layout(binding = COUNTER_OIT_NODES) uniform atomic_uint oit_count;
layout(binding = STORAGE_OIT_NODES, std430) writeonly restrict buffer OitNodes { uvec4 oit_nodes[]; };

// Where a fragment goes if the pool is empty: blended in draw order, over the sorted layers.
layout(location = 0) out vec4 out_spill;

// Fainter than this, a fragment is not worth a node.
const float INVISIBLE = 0.002;
// The largest half float, less a margin.
const float BRIGHTEST = 6e4;

// Metres along the view from this fragment to the opaque surface behind it.
float gap_behind() {
    float behind = texelFetch(scene_depth, ivec2(gl_FragCoord.xy), 0).r;
    return max(view_depth(behind) - view_depth(gl_FragCoord.z), 0.0);
}

// The samples that this fragment covers and that nothing opaque hides. Whether gl_SampleMaskIn
// knows of the depth test is left open by the specification, so the test is made again.
uint visible_samples() {
#ifdef MSAA
    vec2 slope = vec2(dFdx(gl_FragCoord.z), dFdy(gl_FragCoord.z));
    uint mask = 0u;
    for (int index = 0; index < MSAA_SAMPLES; index++) {
        float depth = gl_FragCoord.z + dot(slope, frame.sample_offsets[index].xy);
        mask |= depth > texelFetch(scene_depth, ivec2(gl_FragCoord.xy), index).r ? 1u << index : 0u;
    }
    return mask & uint(gl_SampleMaskIn[0]);
#else
    return 1u;
#endif
}

// `colour` is premultiplied. Call this once, outside any branch.
void add_layer(vec4 colour) {
    uint coverage = visible_samples();
    colour = clamp(colour, 0.0, BRIGHTEST);
    if (gl_HelperInvocation || max(max_of(colour.rgb), colour.a) < INVISIBLE) discard;
    uint index = atomicCounterIncrement(oit_count);
    if (index < uint(oit_nodes.length())) {
        uint next = imageAtomicExchange(oit_heads, ivec2(gl_FragCoord.xy), index + 1u);
        oit_nodes[index] = pack_node(colour, gl_FragCoord.z, coverage, next);
        discard;
    }
    out_spill = colour;
}
