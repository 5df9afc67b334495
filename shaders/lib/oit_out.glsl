// Adding a fragment to its pixel's list. A shader defines HAS_MOTION_VECTORS first, if its surface draws its own
// motion or moves as what lies behind it does.
#include "lib/oit.glsl"
#include "lib/oit_claim.glsl"

// Hidden fragments must be dropped before the shader runs, or they would take nodes.
layout(early_fragment_tests) in;

layout(binding = IMAGE_OIT_HEADS, r32ui) uniform coherent uimage2D oit_head_image;
layout(binding = STORAGE_OIT_NODES, std430) writeonly restrict buffer OitNodes { uvec4 oit_nodes[]; };

// Where a fragment goes if the pool is empty: blended in draw order, over the sorted layers.
layout(location = 0) out vec4 out_spill;

// Fainter than this, a fragment is not worth a node.
const float INVISIBLE = 0.002;

// Returns the metres along the view from this fragment to the opaque surface behind it.
float gap_behind() {
    return max(view_depth(depth_at(screen_uv(), 0)) - view_depth(gl_FragCoord.z), 0.0);
}

// Returns the samples that this fragment covers and that nothing opaque hides. Whether gl_SampleMaskIn knows
// of the depth test is left open by the specification, so the test is made again.
uint visible_samples() {
#ifdef MSAA
    vec2 slope = vec2(dFdx(gl_FragCoord.z), dFdy(gl_FragCoord.z));
    uint mask = 0u;
    for (int index = 0; index < MSAA_SAMPLES; index++) {
        float depth = gl_FragCoord.z + dot(slope, frame.sample_offsets[index].xy);
        mask |= depth > depth_at(screen_uv(), index) ? 1u << index : 0u;
    }
    return mask & uint(gl_SampleMaskIn[0]);
#elif defined(HAS_MOTION_VECTORS)
    return 1u;
#else
    return 1u | REACTIVE;
#endif
}

void add_node(vec4 colour, uint pigments) {
    uint coverage = visible_samples();
    colour = clamp(colour, 0.0, BRIGHTEST);
    bool is_seen = !gl_HelperInvocation && max(max_of(colour.rgb), colour.a) >= INVISIBLE;
    uint index = uint(frame.reserved_nodes) + claim_node(is_seen);
    if (!is_seen) discard;
    if (index < uint(oit_nodes.length())) {
        uint next = imageAtomicExchange(oit_head_image, ivec2(gl_FragCoord.xy), index + 1u);
        oit_nodes[index] = pack_node(colour, pigments, gl_FragCoord.z, coverage, next);
        discard;
    }
    out_spill = pigments == 0u ? colour : vec4(colour.rgb * MIXES[pigments], 1.0) * STAIN_OPACITY;
}

// Adds this fragment to its pixel's list. `colour` is premultiplied. Call it once, outside any branch.
void add_layer(vec4 colour) { add_node(colour, 0u); }

// Adds a fragment of stained glass that `light` falls on. Call it as `add_layer` is called.
void add_stain(vec3 light, uint pigments) { add_node(vec4(light, 0.0), pigments % PIGMENT_CODES); }

// Adds a layer that is the first over each of its pixels, while `Pool::reserves_first_layer` is true. The
// pixel's own node is reserved for it and its list is empty, so nothing need be atomic.
void add_first_layer(vec4 colour) {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    int index = pixel.y * int(round(1.0 / frame.pixel.x)) + pixel.x;
    if (index < oit_nodes.length()) {
        oit_nodes[index] = pack_node(clamp(colour, 0.0, BRIGHTEST), 0u, gl_FragCoord.z, 1u, END_OF_LIST);
        imageStore(oit_head_image, pixel, uvec4(index + 1));
    }
    discard;
}
