// A particle that is a round, soft sprite.
#include "lib/particle.glsl"
#include "lib/sky.glsl"

out Sprite {
    flat vec4 colour;
    flat float radius;
    vec2 corner;
} sprite;

void main() {
    float life = particle_age() / launch.w;
    vec3 centre = particle_centre(vec3(WIND.x * 0.5, motion.w, WIND.y * 0.5));
    float radius = mix(motion.x, motion.y, sqrt(saturate(life)));
    vec3 offset = centre - frame.eye;

    float opacity = paint.a * ease(0.0, 0.06, life) * ease(1.0, glow.y, life);
    // One that fills the picture costs a great deal, and shows nothing.
    opacity *= ease(1.5, 4.0, length(offset) / radius);
    // One that is smaller than a pixel would twinkle: it is drawn larger and fainter.
    float drawn = max(radius, length(offset) * frame.pixel_angle * 1.2);
    opacity *= square(radius / drawn);

    vec3 light = ambient.faces[2].rgb + frame.light_colour * 0.45;
    vec3 colour = paint.rgb * mix(light, vec3(glow.x * mix(1.0, 0.3, frame.night)), min(glow.x, 1.0));
    sprite.colour = vec4(fogged(colour, 1.0, offset), 1.0 - 0.6 * min(glow.x, 1.0)) * opacity;
    sprite.radius = drawn;
    sprite.corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
    vec3 spread = normalize(frame.ray_right) * sprite.corner.x + normalize(frame.ray_up) * sprite.corner.y;
    gl_Position = view.clip_from_world * vec4(centre + spread * (opacity > 0.002 ? drawn : 0.0), 1.0);
}
