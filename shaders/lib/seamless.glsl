// Reading a texture that is projected along an axis, where the axis may change from one pixel to the next. The gradients are
// taken before the projection, so a seam picks no false mip level.

struct Projection {
    vec3 along_u;
    vec3 along_v;
    // The texture coordinates, in metres.
    vec2 uv;
    // How they change to the next pixel, across and up the screen.
    vec2 across;
    vec2 up;
};

// Call it outside any branch.
Projection projection(vec3 position, vec3 along_u, vec3 along_v) {
    mat2x3 axes = mat2x3(along_u, along_v);
    return Projection(along_u, along_v, position * axes, dFdx(position) * axes, dFdy(position) * axes);
}

vec4 read_map(sampler2D map, Projection at, float tiling, vec2 shift, float mip_bias) {
    float scale = tiling * exp2(mip_bias);
    return textureGrad(map, at.uv * tiling + shift, at.across * scale, at.up * scale);
}

vec4 read_layer(sampler2DArray maps, Projection at, float tiling, vec2 shift, float layer, float mip_bias) {
    float scale = tiling * exp2(mip_bias);
    return textureGrad(maps, vec3(at.uv * tiling + shift, layer), at.across * scale, at.up * scale);
}
