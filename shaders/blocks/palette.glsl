// The colours of an island of the far sea.
layout(std140, binding = 7) uniform PaletteBlock {
    vec4 beach;
    vec4 soil;
    vec4 path;
    // Of its pale and its dark rock.
    vec4 beds[2];
} palette;
