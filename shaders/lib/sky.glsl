// What the sky gives to everything else: ambient light, reflections and fog.
#include "lib/brdf.glsl"

uniform samplerCube sky_map;
// The same map as sky_map, for reflections in ripples and surfaces, where its texels cannot be seen.
uniform samplerCube rough_sky_map;
// The sky blurred for each roughness, by view/environment.comp.
uniform sampler3D environment_map;

vec3 sky_colour(vec3 direction) { return textureLod(sky_map, direction, 0.0).rgb; }
vec3 rough_sky_colour(vec3 direction) { return textureLod(rough_sky_map, direction, 0.0).rgb; }

// Returns the ambient light on a normal, from an ambient cube (Mitchell, McTaggart and Green, 2006).
vec3 ambient_light(vec3 normal) {
    vec3 share = normal * normal;
    return share.x * (normal.x >= 0.0 ? ambient.faces[0].rgb : ambient.faces[1].rgb)
         + share.y * (normal.y >= 0.0 ? ambient.faces[2].rgb : ambient.faces[3].rgb)
         + share.z * (normal.z >= 0.0 ? ambient.faces[4].rgb : ambient.faces[5].rgb);
}

// Returns the second sum of the split-sum approximation: the scale and the bias of F0 (Karis's fit, 2014).
vec2 environment_brdf(float roughness, float n_eye) {
    vec4 fit = roughness * vec4(-1.0, -0.0275, -0.572, 0.022) + vec4(1.0, 0.0425, 1.04, -0.04);
    float grazing = min(fit.x * fit.x, exp2(-9.28 * n_eye)) * fit.x + fit.y;
    return max(vec2(-1.04, 1.04) * grazing + fit.zw, 0.0);
}

// Returns all that a surface reflects of its surroundings. `sharp` is the sky in the direction `mirrored`,
// and is weighted by `trust`.
vec3 sky_light(Surface surface, vec3 to_eye, vec3 mirrored, vec3 sharp, float trust) {
    vec3 around = ambient_light(surface.normal);
#ifdef FULL_SHADING
    vec3 blurred = textureLod(environment_map, vec3(encode_octahedral(mirrored), surface.roughness), 0.0).rgb;
    float blur = ease(0.05, 0.25, surface.roughness);
#else
    // The sky is smooth, so a blurred reflection lies between the sharp one and the ambient light.
    vec3 blurred = around;
    float blur = ease(0.1, 0.7, surface.roughness);
#endif
    vec3 reflection = mix(blurred, sharp, (1.0 - blur) * ease(-0.15, 0.0, mirrored.y) * trust);

    // What one bounce among the microfacets loses comes out after more (Fdez-Aguera, 2019).
    vec2 brdf = environment_brdf(surface.roughness, saturate(dot(surface.normal, to_eye)));
    vec3 f0 = reflectance(surface), once = f0 * brdf.x + brdf.y;
    vec3 again = (f0 + (1.0 - f0) * (1.0 / 21.0)) * (1.0 - brdf.x - brdf.y), more = once * again / (1.0 - again);
    vec3 scattered = surface.shading == SHADING_METAL ? vec3(0.0) : surface.colour * (1.0 - once - more);
    return reflection * once + around * (more + scattered);
}

// Returns the share of a thing's own light that crosses `range` metres of air.
float clearness(float range) { return exp(-square(frame.fog_density * range)); }

// Adds the sky's light to what a surface has from elsewhere, and lays the fog over both, with one
// look at the sky: near things need it for their reflections, and far things for their fog.
vec3 under_sky(Surface surface, vec3 light, vec3 openness, float alpha, vec3 offset) {
    // Fog thinner than this cannot be seen.
    const float THIN = 0.004;
    vec3 to_eye = -unit(offset), mirrored = reflect(-to_eye, surface.normal);
    float fog = 1.0 - clearness(length(offset));
    vec3 sky = rough_sky_colour(fog < THIN ? mirrored : offset);
    light += sky_light(surface, to_eye, mirrored, sky, saturate(1.0 - fog * (1.0 / THIN))) * openness;
    return mix(light, sky * alpha, saturate((fog - THIN) * (1.0 / (1.0 - THIN))));
}

// Lays the fog over a colour, which may be premultiplied by `alpha`. `offset` goes from the eye to the thing.
vec3 fogged(vec3 colour, float alpha, vec3 offset) {
    return mix(sky_colour(offset) * alpha, colour, clearness(length(offset)));
}
