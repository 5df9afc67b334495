// One triangle over the whole target, at a slant so that its depth varies.
out vec2 uv;

void main() {
    uv = vec2(gl_VertexID == 1, gl_VertexID == 2) * 2.0;
    gl_Position = vec4(2.0 * uv - 1.0, 0.5 + 0.125 * uv.y, 1.0);
}
