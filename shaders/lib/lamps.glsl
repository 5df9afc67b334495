// Point lights, by clusters (Olsson, Billeter and Assarsson, "Clustered Deferred and Forward Shading", 2012).
#include "lib/brdf.glsl"
#include "blocks/lamps.glsl"

// These two samplers both read the ring buffer, as words and as vectors.
uniform usamplerBuffer lamp_words;
uniform samplerBuffer lamp_vectors;

// Returns the start and end of the list of lamps that reach a point. `depth` is in metres along the view.
ivec2 lamps_near(vec2 uv, float depth) {
    float slice = log2(max(depth * (1.0 / CLUSTER_FIRST_DEPTH), 1.0)) * CLUSTER_SLICES_PER_OCTAVE;
    vec3 counts = vec3(lamps.tiles, CLUSTER_SLICES), cell = floor(clamp(vec3(uv * counts.xy, slice), vec3(0.0), counts - 1.0));
    int index = clamp(int((cell.z * counts.y + cell.y) * counts.x + cell.x), lamps.lowest_cluster, lamps.highest_cluster);
    int cluster = int(texelFetch(lamp_words, lamps.clusters + index).r);
    return lamps.lists + (cluster >> CLUSTER_COUNT_BITS) + ivec2(0, cluster & ((1 << CLUSTER_COUNT_BITS) - 1));
}

struct Incoming {
    vec3 direction;
    vec3 light;
};

// Returns the light that the lamp at this list entry sends to a point at `offset` from the eye.
Incoming from_lamp(int entry, vec3 offset) {
    int texel = lamps.table + 2 * int(texelFetch(lamp_words, entry).r);
    vec4 sphere = texelFetch(lamp_vectors, texel);
    vec3 to_light = sphere.xyz - offset;
    // The falloff is the inverse square, softened near the lamp, and brought to nothing at its reach.
    float squared = dot(to_light, to_light);
    float falloff = square(saturate(1.0 - square(squared * sphere.w))) / (squared + 1.0);
    return Incoming(unit(to_light), texelFetch(lamp_vectors, texel + 1).rgb * falloff);
}

// Returns all the lamplight that a surface at this point of the screen reflects.
vec3 lamplight(Surface surface, vec2 uv, vec3 offset) {
    vec3 sum = vec3(0.0), to_eye = -unit(offset);
    ivec2 list = lamps_near(uv, dot(offset, frame.ray_forward));
    for (int entry = list.x; entry < list.y; entry++) {
        Incoming lamp = from_lamp(entry, offset);
        sum += reflected(surface, lamp.direction, to_eye) * lamp.light;
    }
    return sum;
}
