// One face of the sky's cube map: sunlight scattered by air and by haze, in closed form.
#include "blocks/choice.glsl"
#include "lib/common.glsl"
#include "lib/cube_face.glsl"

in vec2 uv;
layout(location = 0) out vec4 out_colour;

const vec3 AIR = vec3(AIR_RED, AIR_GREEN, AIR_BLUE);
// Light that has scattered many times keeps even the horizon a little blue.
const vec3 MANY_BOUNCES = vec3(0.66, 0.9, 1.2);
const vec3 NIGHT_ZENITH = vec3(0.0022, 0.0048, 0.017);
const vec3 NIGHT_HORIZON = vec3(0.011, 0.02, 0.043);
// An overcast sky spreads the moon's light, and glows with it.
const vec3 NIGHT_CLOUD = vec3(0.012, 0.022, 0.044);

// Returns the Henyey-Greenstein phase function, scaled to a mean of 1.
float haze_phase(float cosine, float forwardness) {
    float g2 = forwardness * forwardness;
    return (1.0 - g2) / pow(max(1.0 + g2 - 2.0 * forwardness * cosine, 1e-4), 1.5);
}

vec3 daylight(vec3 direction) {
    float sun_height = frame.sun_direction.y, cosine = dot(direction, frame.sun_direction);
    float view_air = 1.0 / (direction.y * 1.5 + 0.085);
    float sun_air = 1.0 / (max(sun_height, 0.0) + 0.075);
    // Low air gets sunlight that has come a long way, and is red. High air gets it nearly white.
    float lowness = exp(-direction.y * 3.6), sunward = square(0.5 + 0.5 * cosine);
    vec3 sunlight = exp(-AIR * max(sun_air - 2.0, 0.0) * (0.06 + lowness * (0.3 + 0.65 * sunward)));
    // Ozone takes some green from a low sun, which turns dusk from olive to violet.
    sunlight *= exp(-vec3(0.018, 0.034, 0.0) * max(sun_air - 3.0, 0.0) * (1.0 - 0.6 * lowness));

    vec3 air = (1.0 - exp(-AIR * view_air * vec3(0.55, 0.72, 1.0))) * MANY_BOUNCES * (0.8 + 0.16 * cosine * cosine);
    float haze = (1.0 - exp(-0.03 * view_air)) * (0.4 * haze_phase(cosine, 0.62) + 0.03 * haze_phase(cosine, 0.9));
    vec3 reddened = exp(-AIR * sun_air * 0.95);
    float dusk = exp(min(sun_height - 0.02, 0.0) * mix(30.0, 17.0, sunward)) * mix(0.62, 1.0, ease(0.0, 0.35, sun_height));
    // The afterglow: amber along the horizon and rose above it, most of all toward a low sun.
    vec3 afterglow = (vec3(0.8, 0.17, 0.0) * square(lowness) * sunward + vec3(0.2, 0.035, 0.06) * lowness) * ease(0.3, 0.04, sun_height);
    return (air * sunlight + haze * reddened * 1.1 + afterglow) * dusk;
}

void main() {
    vec3 direction = cube_direction(choice.index, uv);
    // Below the horizon the map holds the horizon's colour, which is the fog's.
    direction = normalize(vec3(direction.x, max(direction.y, 1e-3), direction.z));
    vec3 moonlight = mix(NIGHT_ZENITH, NIGHT_HORIZON, exp(-direction.y * 4.5))
                   + vec3(0.0011, 0.0016, 0.0024) * haze_phase(dot(direction, frame.moon_direction), 0.8) * frame.night;
    vec3 clear = daylight(direction) + moonlight;
    vec3 grey = vec3(luminance(mix(clear, daylight(normalize(vec3(direction.x, 0.15, direction.z))), 0.6)));
    grey += NIGHT_CLOUD * frame.night * (0.55 + 0.45 * exp(-direction.y * 3.0));
    out_colour = vec4(mix(clear, grey, frame.overcast) * frame.sky_tint, 1.0);
}
