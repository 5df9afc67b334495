// A particle that is a small tumbling cube, drawn as one strip of 14 corners.
#include "blocks/clock.glsl"
#include "lib/particle.glsl"

out Cinder {
    flat vec4 colour;
    vec3 corner;
} cinder;

void main() {
    float life = particle_age() / launch.w, left = ease(1.0, glow.y, life) * step(birth.w, clock.seconds);
    // Bit n of each number is the side, along one axis, that corner n of the strip is on.
    cinder.corner = vec3(notEqual(ivec3(0x287a, 0x02af, 0x31e3) & (1 << gl_VertexID), ivec3(0))) * 2.0 - 1.0;
    float turn = dot(launch.xyz + birth.xyz, vec3(37.0)) + particle_age() * 3.0;
    mat2 spin = mat2(cos(turn), sin(turn), -sin(turn), cos(turn));
    vec3 spread = cinder.corner;
    spread.xy = spin * spread.xy;
    spread.yz = spin * spread.yz;

    vec3 centre = particle_centre(UP * motion.w);
    float radius = mix(motion.x, motion.y, saturate(life)) * left * ease(0.3, 0.9, distance(centre, frame.eye));
    // A cinder cools as it ages, and red lasts longest.
    vec3 colour = paint.rgb * mix(vec3(1.0, 1.5, 1.0), vec3(0.6) + 0.3 * paint.rgb, saturate(life));
    cinder.colour = vec4(colour * glow.x / frame.exposure, 1.0) * paint.a * sqrt(left);
    gl_Position = view.clip_from_world * vec4(centre + spread * radius, 1.0);
}
