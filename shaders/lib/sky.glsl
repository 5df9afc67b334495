// What the sky gives to everything else: ambient light, reflections and fog.
#include "lib/brdf.glsl"

uniform samplerCube sky_map;
// The sky as ripples or a surface mirror it, where its texels cannot be seen.
uniform samplerCube rough_sky_map;

vec3 sky_colour(vec3 direction) { return textureLod(sky_map, direction, 0.0).rgb; }
vec3 rough_sky_colour(vec3 direction) { return textureLod(rough_sky_map, direction, 0.0).rgb; }

// An ambient cube (Mitchell, McTaggart and Green, 2006).
vec3 ambient_light(vec3 normal) {
    vec3 share = normal * normal;
    return share.x * (normal.x >= 0.0 ? ambient.faces[0].rgb : ambient.faces[1].rgb)
         + share.y * (normal.y >= 0.0 ? ambient.faces[2].rgb : ambient.faces[3].rgb)
         + share.z * (normal.z >= 0.0 ? ambient.faces[4].rgb : ambient.faces[5].rgb);
}

// All that a surface reflects of the sky. `sharp` is the sky where it is `mirrored`, and counts
// for as much as `trust`.
vec3 sky_light(Surface surface, vec3 to_eye, vec3 mirrored, vec3 sharp, float trust) {
    // The sky is smooth, so a blurred reflection lies between the sharp one and the ambient light.
    float blur = max(ease(0.1, 0.7, surface.roughness), ease(0.0, -0.15, mirrored.y));
    vec3 around = ambient_light(surface.normal), reflection = mix(around, sharp, (1.0 - blur) * trust);
    vec3 f0 = reflectance(surface);
    float grazing = fifth_power(1.0 - saturate(dot(surface.normal, to_eye)));
    vec3 fresnel = f0 + max(square(1.0 - surface.roughness) - f0, 0.0) * grazing;
    return diffuse_colour(surface) * around + reflection * fresnel;
}

// The share of a thing's own light that crosses `range` metres of air.
float clearness(float range) { return exp(-square(frame.fog_density * range)); }

// Adds the sky's light to what a surface has from elsewhere, and lays the fog over both, with one
// look at the sky: near things need it for their reflections, and far things for their fog.
vec3 under_sky(Surface surface, vec3 light, float openness, float alpha, vec3 offset) {
    // The share of fog that goes unseen.
    const float THIN = 0.004;
    vec3 to_eye = -unit(offset), mirrored = reflect(-to_eye, surface.normal);
    float fog = 1.0 - clearness(length(offset));
    vec3 sky = rough_sky_colour(fog < THIN ? mirrored : offset);
    light += sky_light(surface, to_eye, mirrored, sky, saturate(1.0 - fog * (1.0 / THIN))) * openness;
    return mix(light, sky * alpha, saturate((fog - THIN) * (1.0 / (1.0 - THIN))));
}

// `offset` goes from the eye to the thing. Its colour may be premultiplied by `alpha`.
vec3 fogged(vec3 colour, float alpha, vec3 offset) {
    return mix(sky_colour(offset) * alpha, colour, clearness(length(offset)));
}
