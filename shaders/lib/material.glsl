// The surface of a model, from its material and maps. SMOOTH leaves out the surface map, and PLAIN
// both maps. DETAILED adds what only a player's model has: maps of metal, glow and opacity.
#include "lib/colour_map.glsl"
#include "lib/detail_map.glsl"
#include "lib/surface.glsl"

#ifdef PLAIN
#define SMOOTH
#endif

// The channels are the normal's x and y, roughness, and metal.
uniform sampler2D surface_map;

// Fades a colour toward grey. It must match `weathered` in src/game/aircraft/craft/mod.rs, which exports use.
vec3 weathered(vec3 colour, float wear) {
    return mix(colour, vec3(dot(colour, vec3(0.24))), wear);
}

// Applies a normal map. The tangents come from how position and uv change across the screen, so meshes need
// none (Schueler, "Normal Mapping without Precomputed Tangents", 2006).
vec3 bumped(vec3 normal, vec2 tilt, vec3 position, vec2 uv) {
    vec3 along_x = cross(dFdy(position), normal), along_y = cross(normal, dFdx(position));
    vec3 tangent = unit(along_x * dFdx(uv.x) + along_y * dFdy(uv.x));
    vec3 bitangent = unit(along_x * dFdx(uv.y) + along_y * dFdy(uv.y));
    return unit(normal * sqrt(saturate(1.0 - dot(tilt, tilt))) + tangent * tilt.x + bitangent * tilt.y);
}

// Returns a model's surface at a point. `paint` is the instance's own tint and glow.
Surface material_surface(vec3 position, vec3 normal, vec2 uv, vec4 paint) {
    vec3 colour = weathered(material.colour, object.wear) * paint.rgb;
    vec3 emission = material.emission * object.emission;
    int shading = material.shading;
#ifdef DETAILED
    emission *= mapped_glow(uv);
    uv = wrapped(uv);
#endif
#ifndef PLAIN
    colour *= mapped_colour(uv);
#endif
    // The G-buffer has one colour, so a glowing surface takes on that of its glow.
    emission += colour * paint.a;
    float glow = max_of(emission);
    colour = (0.25 * colour + emission) * (1.0 / (glow + 0.25));
    // The side of a face that is seen is its front, whichever way its file has it. A leaf has only one.
    bool is_back = dot(normal, cross(dFdx(position - frame.eye), dFdy(position - frame.eye))) < 0.0;
    normal = unit(is_back && material.shading != SHADING_FOLIAGE ? -normal : normal);
    float roughness = material.roughness;
#ifndef SMOOTH
    vec4 maps = texture(surface_map, uv, frame.mip_bias);
    normal = bumped(normal, maps.xy * 2.0 - 1.0, position - frame.eye, uv);
    roughness *= maps.z;
#ifdef DETAILED
    if (shading == SHADING_METAL && maps.w < 0.5) shading = SHADING_DIELECTRIC;
#endif
#endif
    return Surface(colour, normal, mix(roughness, 0.7, object.wear), glow, material.specular, shading);
}
