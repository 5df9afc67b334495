// Fire: a drop of heat, which rising noise sways and tears into tongues.
#include "lib/noise_map.glsl"
#include "lib/oit_out.glsl"

in Flame {
    // From -1 to 1 across the square, and from 0 at the flame's foot to 1 at its tips.
    vec2 place;
    flat vec3 light;
    flat float phase;
    flat float height;
} flame;

void main() {
    // A large fire moves more slowly than a small one.
    float time = frame.seconds * inversesqrt(max(flame.height, 0.3)) + flame.phase * 7.0, rise = saturate(flame.place.y);
    vec4 broad = texture(noise_map, vec2(flame.place.x * 0.09 + flame.phase, flame.place.y * 0.16 - time * 0.33));
    float across = flame.place.x + (broad.x - 0.5) * 2.2 * rise;
    vec4 fine = texture(noise_map, vec2(across * 0.16 + flame.phase * 3.0, flame.place.y * 0.13 - time * 0.29));

    float body = 1.0 - length(vec2(across * (1.15 + 0.9 * rise), (flame.place.y - 0.2) * (flame.place.y < 0.2 ? 3.6 : 1.0)));
    float heat = body + ((fine.z - 0.55) * 1.5 + (broad.y - 0.5) * 0.8) * (0.15 + rise) - 0.12 * rise;
    heat *= ease(1.0, 0.8, abs(flame.place.x)) * ease(1.2, 1.0, flame.place.y);
    float opacity = ease(0.03, 0.16, heat) * ease(0.0, 0.06 * flame.height, gap_behind());
    // A flame that the camera has nearly reached would hide the pilot.
    opacity *= ease(1.0, 2.4, view_depth(gl_FragCoord.z) / min(flame.height, 1.2));
    // The rim has the flame's own colour, and toward the heart its weaker channels catch up, as a hotter body's do.
    float peak = max_of(flame.light);
    vec3 hue = flame.light / max(peak, 1e-4), paler = sqrt(hue);
    vec3 colour = mix(mix(hue * paler * 0.6, hue, ease(0.08, 0.3, heat)), paler * 1.3, ease(0.4, 0.95, heat)) * peak;
    add_layer(vec4(colour, 0.85) * opacity);
}
