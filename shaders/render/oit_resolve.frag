// Blends each pixel's translucent layers, and the clouds among them, front to back.
//
// The list is walked once for every two layers, keeping the nearest two that are still to be
// blended. They stay in registers, where an array for sorting would spill to memory; and most
// pixels need one walk.
#include "lib/cloud_layer.glsl"
#include "lib/haze.glsl"
#include "lib/oit_in.glsl"
#include "lib/upsample.glsl"

// The haze's lit share, from render/haze.frag.
uniform sampler2D haze_map;
// The reflections in wet ground, from render/reflection.frag.
uniform sampler2D gloss_map;

layout(location = 0) out vec4 out_colour;
#ifdef TAA
// The share of the pixel that comes from layers with no motion vectors.
layout(location = 1) out vec4 out_reactive;
#endif

const int BATCH = 2;
// With less than this getting through, what lies behind cannot be seen.
const float OPAQUE = 0.001;

// In a batch a node's y is its own link, which breaks ties of depth. Zero is farthest of all.
bool is_nearer(uvec4 a, uvec4 b) { return a.x > b.x || (a.x == b.x && a.y > b.y); }

void main() {
    uint head = first_link(screen_uv());
#ifdef AMONG_CLOUDS
    CloudLayer cloud = read_clouds(screen_uv());
#else
    const CloudLayer cloud = CloudLayer(vec4(0.0), FAR_AWAY);
#endif

    vec3 colour = vec3(0.0);
    float clear = 1.0, cloud_blended = 0.0, reactive = 0.0;
    // All the stained glass of a pixel counts as one layer, at the depth of the nearest, in the mix of its pigments.
    uint pigments = 0u;
    vec3 stain_light = vec3(0.0);
    uvec4 last = uvec4(~0u);
    int waiting, blended = 0;
    do {
        uvec4 batch[BATCH] = uvec4[](uvec4(0u), uvec4(0u));
        uint link = head;
        int walked = 0;
        waiting = 0;
        do {
            uvec4 node = follow(link);
            uint next = node.y;
            node.y = link;
            bool wanted = node_covers(node, THIS_SAMPLE) && is_nearer(last, node);
            node = wanted ? node : uvec4(0u);
            waiting += int(wanted);
            for (int slot = 0; slot < BATCH; slot++) {
                bool swap = is_nearer(node, batch[slot]);
                uvec4 farther = swap ? batch[slot] : node;
                batch[slot] = swap ? node : batch[slot];
                node = farther;
            }
            link = next;
        } while (link != END_OF_LIST && ++walked < OIT_MAX_WALK);

        for (int slot = 0; slot < BATCH; slot++) {
            vec4 layer = node_colour(batch[slot]);
            uint own_pigments = node_pigments(batch[slot]);
            float stain_opacity = own_pigments != 0u && pigments == 0u ? STAIN_OPACITY : 0.0;
            stain_light += layer.rgb * (clear * stain_opacity);
            layer = own_pigments != 0u ? vec4(0.0, 0.0, 0.0, stain_opacity) : layer;
            pigments |= own_pigments;
            float share = slot < waiting ? cloud_share(cloud, view_depth(uintBitsToFloat(batch[slot].x))) : cloud_blended;
            colour += clear * (cloud.colour.rgb * (share - cloud_blended) + layer.rgb * (1.0 - cloud.colour.a * share));
            reactive += is_reactive(batch[slot]) ? clear * max(layer.a, luminance(layer.rgb) * frame.exposure) : 0.0;
            clear *= 1.0 - layer.a;
            cloud_blended = share;
        }
        last = batch[BATCH - 1];
        blended += BATCH;
    } while (waiting > BATCH && blended < OIT_MAX_LAYERS && clear > OPAQUE);

    colour += stain_light * MIXES[pigments];
    float share = max(cloud_share(cloud, view_depth(depth_at(screen_uv(), THIS_SAMPLE))), cloud_blended);
    colour += clear * cloud.colour.rgb * (share - cloud_blended);
    clear *= 1.0 - cloud.colour.a * share;
#ifdef FULL_SHADING
    // What wet ground mirrors is the last layer, and the haze lies over them all.
    vec4 gloss = upsample(gloss_map, REFLECTION_SHRINK);
    colour += clear * gloss.rgb + haze_light(ray_through(screen_uv()), haze_share(screen_uv()), upsample(haze_map, HAZE_SHRINK).r);
    clear *= 1.0 - gloss.a;
#endif
    out_colour = vec4(colour, 1.0 - clear);
#ifdef TAA
    out_reactive = vec4(reactive, 0.0, 0.0, 1.0);
#endif
}
