// As lib/seamless.glsl, but each quad finds its own mip level, which costs far less. A seam then shows as a faint line.

struct Projection {
    vec3 along_u;
    vec3 along_v;
    // The texture coordinates, in metres.
    vec2 uv;
};

Projection projection(vec3 position, vec3 along_u, vec3 along_v) {
    return Projection(along_u, along_v, position * mat2x3(along_u, along_v));
}

vec4 read_map(sampler2D map, Projection at, float tiling, vec2 shift, float mip_bias) {
    return texture(map, at.uv * tiling + shift, mip_bias);
}

vec4 read_layer(sampler2DArray maps, Projection at, float tiling, vec2 shift, float layer, float mip_bias) {
    return texture(maps, vec3(at.uv * tiling + shift, layer), mip_bias);
}
