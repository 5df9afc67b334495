// What rain does to surfaces (after Lagarde, "Water drop", 2013).
#include "lib/roofs.glsl"
#include "lib/surface.glsl"

// The width of a grid cell, in metres. One drop falls in each cell at a time.
const float DROP_CELL = 0.75;
const float DROPS_PER_SECOND = 1.1;
// A grey sky gives a ring nothing to mirror, so its slopes are lightened by this much.
const float RING_SHEEN = 1.5;

// Returns the slopes along x and z of the rings that drops make on water, `range` metres from the eye.
vec2 rain_rings(vec2 place, float range) {
    vec2 at = place * (1.0 / DROP_CELL);
    // Each row is set off from the last, which hides the grid.
    at.x += floor(at.y) * 0.618;
    float chance = random(ivec3(floor(at), 7)), age = fract(frame.seconds * DROPS_PER_SECOND + chance * 9.0);
    vec2 outward = fract(at) - 0.5 - (fract(chance * vec2(37.0, 91.0)) - 0.5) * 0.2;
    float behind = age * 0.4 - length(outward);
    float ring = wave(behind * 6.0) * ease(0.25, 0.0, behind) * step(0.0, behind);
    return unit(outward) * (ring * (1.0 - age) * step(chance, frame.rain) * ease(30.0, 8.0, range) * 0.55);
}

// Wets a surface. Wet things are darker and smoother, and in hollows the water stands in puddles.
Surface rained_on(Surface surface, vec3 position) {
    float wet = saturate(2.0 * frame.rain) * saturate(0.75 + surface.normal.y) * step(0.0, position.y) * open_to_rain(position);
    surface.colour *= 1.0 - wet * 0.45 * surface.roughness;
    // Water runs off leaves, and soaks into what is as rough as turf.
    wet *= surface.shading == SHADING_FOLIAGE || surface.roughness > 0.98 ? 0.0 : 1.0;
    // Water lies as a film only on level surfaces.
    surface.roughness *= 1.0 - wet * mix(0.3, 0.68, ease(0.8, 0.97, surface.normal.y));
#ifdef FULL_SHADING
    // Heavier rain fills shallower hollows.
    float hollow = surface.shading == SHADING_PHONG ? 0.0 : surface.specular;
    float puddle = ease(0.0, 0.22, hollow + 0.45 * frame.rain - 0.7) * ease(0.8, 0.9, surface.normal.y) * wet;
    vec2 rise = rain_rings(position.xz, distance(position, frame.eye));
    surface.colour = mix(surface.colour * (1.0 - 0.3 * puddle), vec3(0.7), RING_SHEEN * length(rise) * puddle);
    surface.normal = unit(mix(surface.normal, vec3(-rise.x, 1.0, -rise.y), puddle));
    surface.roughness = mix(surface.roughness, 0.04, puddle);
#endif
    return surface;
}
