// Subdivides each patch by its distance from the eye, in every view alike, so that shadows
// fit what is seen.
#include "lib/common.glsl"

layout(vertices = 4) out;

in vec3 corner[];
out vec2 place[];

// The highest odd tessellation level that GL guarantees.
const float MAX_LEVEL = 63.0;
// The number of segments along an edge for each radian that it spans, at detail 1.
#ifdef BOARD
const float FINENESS = 200.0;
#else
const float FINENESS = 30.0;
#endif
// The sand within a patch may lie this many metres above or below its corners.
const float BULGE = 0.7;

// Returns an edge's tessellation level. It depends on the two ends alone, and not on their order, so both
// patches that share the edge get the very same number, and there are no cracks.
float level(vec3 a, vec3 b) {
    precise vec3 middle = (a + b) * 0.5;
    precise float wanted = FINENESS * frame.detail * distance(a.xz, b.xz) / max(distance(middle, frame.eye), 0.1);
    // Above 1 an edge has three pieces, so a far one comes down to 1 early.
    precise float hastened = min(wanted, 2.0 * wanted - 3.0);
    return clamp(hastened, 1.0, MAX_LEVEL);
}

bool is_out_of_view() {
    // The most that any corner reaches past each side of the view, inward.
    vec4 reach = vec4(-FAR_AWAY);
    for (int index = 0; index < 8; index++) {
        vec4 clip = view.clip_from_world * vec4(corner[index / 2] + UP * (index % 2 == 0 ? BULGE : -BULGE), 1.0);
        reach = max(reach, clip.w + vec4(clip.xy, -clip.xy));
    }
    return any(lessThan(reach, vec4(0.0)));
}

void main() {
    place[gl_InvocationID] = corner[gl_InvocationID].xz;
    if (gl_InvocationID == 0) {
        vec4 edges = vec4(level(corner[0], corner[2]), level(corner[0], corner[1]),
                          level(corner[1], corner[3]), level(corner[2], corner[3]));
        edges *= is_out_of_view() ? 0.0 : 1.0;
        gl_TessLevelOuter = float[](edges.x, edges.y, edges.z, edges.w);
        gl_TessLevelInner = float[](max(edges.y, edges.w), max(edges.x, edges.z));
    }
}
