// Walls and the dome: faint face on, and bright where they are grazed or meet the ground.
#include "lib/magic.glsl"
#include "lib/oit_out.glsl"
#include "lib/varyings.glsl"

in VARYINGS;
in MAGIC;
in vec4 fog;

// Draws soft lines through the whole values of `value`, which dim rather than alias when far off.
float lines(float value, float width) {
    float blur = max(fwidth(value), width);
    return ease(blur, 0.0, abs(fract(value + 0.5) - 0.5)) * width / blur;
}

// Three families of lines make a lattice of triangles, lit by slow waves.
float lattice(vec2 cells) {
    float net = max(lines(cells.y, 0.03), max(lines(cells.x + cells.y * 0.5, 0.034), lines(cells.x - cells.y * 0.5, 0.034)));
    float tide = wave(cells.y * 0.16 - frame.seconds * 0.09 + 0.3 * wave(cells.x / 12.0 + frame.seconds * 0.03));
    return net * ease(-0.3, 1.0, tide);
}

void main() {
    vec3 offset = point.position - frame.eye;
    float facing = abs(dot(unit(point.normal), unit(offset)));
    float rim = square(1.0 - saturate(facing));
    float contact = square(saturate(1.0 - gap_behind() * max(abs(unit(offset).y), 0.12) / 0.4));
    // The sun washes a glow out by day; at night a little goes a long way.
    float brightness = 0.85 / frame.exposure;

#ifdef DOME
    // The dome opens from the top, like an eye.
    float height = point.uv.y, edge = magic.presence * 1.1;
    float body = ease(edge, edge - 0.06, height);
    float pattern = lattice(vec2(point.uv.x * 24.0, height * 7.0)) * ease(0.98, 0.7, height)
                  + 3.0 * lines((height - edge + 0.03) * 0.5, 0.015);
#else
    // A wall is curtains of light that rise and thin out. It sinks as it fades.
    float height = point.uv.y / max(magic.presence, 1e-3), around = point.uv.x;
    float curtain = wave(around * 23.0 + 0.4 * wave(around * 7.0 - frame.seconds * 0.05))
                  * wave(around * 37.0 + frame.seconds * 0.07);
    float body = ease(0.88 + 0.1 * curtain, 0.0, height);
    // From afar the wall needs a haze to be seen at all. From close by, that would hide the riddle.
    float haze = (0.15 + 0.3 * square(curtain)) * ease(22.0, 60.0, length(offset));
    float pattern = lattice(vec2(around * 72.0, point.uv.y * 10.0)) + haze;
    body *= 0.45 + 0.55 * max(ease(10.0, 45.0, length(offset)), saturate(pattern + contact));
#endif
    float opacity = (0.07 + 0.4 * rim * rim + 0.35 * pattern + 0.3 * contact) * body;
    float glow = (0.07 + 1.1 * rim * rim + 0.7 * pattern + 1.3 * contact) * body;
    opacity = saturate(opacity);
    // Thinning out at arm's length keeps the near plane from cutting it.
    float presence = ease(0.15, 0.6, length(offset));
    add_layer(vec4(magic.colour * glow * brightness * (1.0 - fog.a) + fog.rgb * opacity, opacity) * presence);
}
