#include "lib/noise_map.glsl"
#include "lib/oit_out.glsl"

in Spray {
    vec2 corner;
    flat vec3 light;
    flat vec4 fog;
    // The puff's phase, or 0 for the foam; its age from 0 to 1; and its radius in metres.
    flat vec3 puff;
} spray;

void main() {
    bool is_foam = spray.puff.x == 0.0;
    float out_from_middle = length(spray.corner), age = spray.puff.y, gap = gap_behind();
    // Foam streams outward from the middle, and breaks into lace as it goes.
    vec2 streaming = unit(spray.corner) * (0.3 + 0.08 * out_from_middle) + vec2(0.7, 0.4) * (0.5 * out_from_middle - 0.06 * frame.seconds);
    vec4 noise = texture(noise_map, is_foam ? streaming : spray.corner * 0.13 + spray.puff.x * 9.0 - vec2(0.0, 0.1 * age));
    float foam = ease(0.0, 0.12, 0.3 + 0.5 * noise.w + 0.6 * (0.6 - noise.z) - out_from_middle) * ease(1.0, 0.8, out_from_middle);
    float mist = ease(0.0, 0.9, (1.0 - out_from_middle) * (0.5 + 1.3 * noise.z) - 0.1) * ease(0.0, 0.12, age) * (1.0 - age);
    float opacity = is_foam ? 0.92 * foam * ease(0.0, 0.2, gap) : mist * saturate(gap / spray.puff.z) * ease(1.0, 3.0, view_depth(gl_FragCoord.z));
    add_layer(vec4(mix(spray.light, spray.fog.rgb, spray.fog.a), 1.0) * (opacity * ease(0.6, 0.0, frame.seasons.w)));
}
