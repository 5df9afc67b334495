// Point lights, by clusters (Olsson, Billeter and Assarsson, "Clustered Deferred and Forward Shading", 2012).
#include "lib/brdf.glsl"

// Row after row, and slice after slice.
uniform usamplerBuffer lamp_clusters;
// They lie end to end.
uniform usamplerBuffer lamp_lists;
// Two texels for each: its centre from the eye, and the inverse square of its reach; its colour.
uniform samplerBuffer lamp_table;

// Where the list of the lamps that reach a point begins and ends. `depth` is in metres along the view.
ivec2 lamps_near(vec2 uv, float depth) {
    float slice = log2(max(depth * (1.0 / CLUSTER_FIRST_DEPTH), 1.0)) * CLUSTER_SLICES_PER_OCTAVE;
    const vec3 COUNTS = vec3(CLUSTERS_X, CLUSTERS_Y, CLUSTER_SLICES);
    ivec3 cell = ivec3(clamp(vec3(uv * COUNTS.xy, slice), vec3(0.0), COUNTS - 1.0));
    int cluster = int(texelFetch(lamp_clusters, (cell.z * CLUSTERS_Y + cell.y) * CLUSTERS_X + cell.x).r);
    return (cluster >> CLUSTER_COUNT_BITS) + ivec2(0, cluster & ((1 << CLUSTER_COUNT_BITS) - 1));
}

struct Incoming {
    vec3 direction;
    vec3 light;
};

// What the lamp at this place in the lists sends to a point at `offset` from the eye.
Incoming from_lamp(int entry, vec3 offset) {
    int lamp = int(texelFetch(lamp_lists, entry).r);
    vec4 sphere = texelFetch(lamp_table, 2 * lamp);
    vec3 to_light = sphere.xyz - offset;
    // The inverse square, softened near the lamp, and brought to nothing at its reach.
    float squared = dot(to_light, to_light);
    float falloff = square(saturate(1.0 - square(squared * sphere.w))) / (squared + 1.0);
    return Incoming(unit(to_light), texelFetch(lamp_table, 2 * lamp + 1).rgb * falloff);
}

// All that a surface at this point of the screen reflects of the lamps.
vec3 lamplight(Surface surface, vec2 uv, vec3 offset) {
    vec3 sum = vec3(0.0), to_eye = -unit(offset);
    ivec2 list = lamps_near(uv, dot(offset, frame.ray_forward));
    for (int entry = list.x; entry < list.y; entry++) {
        Incoming lamp = from_lamp(entry, offset);
        sum += reflected(surface, lamp.direction, to_eye) * lamp.light;
    }
    return sum;
}
