// How surfaces reflect light. Results carry a factor of PI, so that white matt under a light
// of 1 gives 1.
#include "lib/surface.glsl"

const float DIELECTRIC_F0 = 0.04;
// A sharper highlight would be smaller than the sun, and would sparkle.
const float MIN_ROUGHNESS = 0.09;

vec3 schlick(vec3 f0, float cosine) { return f0 + (1.0 - f0) * fifth_power(1.0 - saturate(cosine)); }

vec3 reflectance(Surface surface) {
    return surface.shading == SHADING_METAL ? surface.colour : vec3(DIELECTRIC_F0);
}

vec3 diffuse_colour(Surface surface) {
    return surface.shading == SHADING_METAL ? vec3(0.0) : surface.colour * (1.0 - DIELECTRIC_F0);
}

// Returns the Cook-Torrance term without Fresnel: the GGX distribution and Smith's masking. The masking is
// blended between its exact forms for the smoothest and the roughest surface (Hammon, 2017).
float microfacets(float roughness, float n_half, float n_light, float n_eye) {
    float alpha = square(max(roughness, MIN_ROUGHNESS)), alpha2 = alpha * alpha;
    float spread = square(n_half * n_half * (alpha2 - 1.0) + 1.0);
    float masking = mix(2.0 * n_light * n_eye, n_light + n_eye, alpha);
    return 0.5 * alpha2 / (spread * max(masking, 1e-5));
}

// Returns the normalised Blinn-Phong highlight. Four squarings of a line with the same slope stand in for the
// power. The G-buffer holds Ns as the roughness of the same highlight.
float blinn_phong(float roughness, float n_half) {
    float shininess = max(2.0 / square(square(max(roughness, MIN_ROUGHNESS))) - 2.0, 1e-3);
    float root = saturate(1.0 + shininess * 0.0625 * (n_half - 1.0));
    return (0.125 * shininess + 1.0) * square(square(square(square(root))));
}

// Returns the light that goes to the eye, for each unit that comes from `to_light`.
vec3 reflected(Surface surface, vec3 to_light, vec3 to_eye) {
    vec3 halfway = unit(to_light + to_eye);
    float facing = dot(surface.normal, to_light), n_light = saturate(facing);
    float n_half = saturate(dot(surface.normal, halfway));
    float n_eye = max(dot(surface.normal, to_eye), 0.02);
    vec3 highlight = surface.shading == SHADING_PHONG
        ? vec3(surface.specular * blinn_phong(surface.roughness, n_half))
        : schlick(reflectance(surface), dot(to_eye, halfway))
            * microfacets(surface.roughness, n_half, n_light, n_eye);
    // What a smooth surface mirrors at a low angle, it cannot scatter too.
    float scattered = 1.0 - square(1.0 - surface.roughness) * square(1.0 - n_eye) * (1.0 - n_eye);
    // Leaves and blades hide one another's highlights.
    vec3 light = (diffuse_colour(surface) * scattered + highlight * (surface.shading == SHADING_FOLIAGE ? 0.2 : 1.0)) * n_light;

    // Leaves let light through, yellower, and most of all toward someone who faces the light
    // (after Barre-Brisebois and Bouchard, "Approximating Translucency", 2011).
    float through = 0.26 * saturate(0.6 - facing) + 0.75 * square(square(saturate(-dot(to_light, to_eye))));
    return surface.shading == SHADING_FOLIAGE ? light + surface.colour * vec3(1.2, 1.1, 0.5) * through : light;
}
