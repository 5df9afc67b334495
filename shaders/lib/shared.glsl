// Constants that Rust needs too: build.rs copies each `const` line into `gpu::interface`.

// Where images and buffers are bound. Samplers have no fixed units: see `gpu::Inputs`.
const int IMAGE_OIT_HEADS = 0;
const int IMAGE_TARGET = 1;
const int STORAGE_OIT_NODES = 0;
const int STORAGE_AMBIENT = 1;
const int STORAGE_EXPOSURE = 1;
const int COUNTER_OIT_NODES = 0;

// Compute shaders work on squares of this many texels a side.
const int TILE = 8;
const int MSAA_SAMPLES = 4;
const int CASCADES = 4;
// The range of a shadow map's depths along the light, in metres, centred on the origin.
const float SHADOW_DEPTH_RANGE = 4000.0;
// Occlusion and haze are drawn this many times smaller than the picture. See lib/downscaled.glsl.
const int OCCLUSION_SHRINK = 2;
const int HAZE_SHRINK = 4;
// The distance of the near plane, in metres.
const float NEAR_PLANE = 0.1;

// The sun's angular radius in radians, which is larger than life. It also sets the width of a penumbra.
const float SUN_RADIUS = 0.024;
// The side of the prefiltered sky, in texels.
const int ENVIRONMENT_SIZE = 32;
// The number of steps of roughness in the prefiltered sky.
const int ENVIRONMENT_LEVELS = 5;

// The number of nested grids of irradiance probes, and the probes along the sides of each.
const int PROBE_GRIDS = 3;
const int PROBE_GRID_WIDTH = 32;
const int PROBE_GRID_HEIGHT = 20;
// A probe holds the light of the sky, of the sun and of an interior's lamp apart.
const int PROBE_LIGHTS = 3;
// A probe knows the walls within this many cells of it.
const float PROBE_WALL_RANGE = 1.8;
// A surface reads the probes this many cells off itself, so that it is clearly on its own side of a wall.
const float PROBE_NORMAL_BIAS = 0.15;
// The side of the map of roofs in texels, and of one texel in metres.
const int ROOF_MAP_SIZE = 256;
const float ROOF_TEXEL = 0.35;
// An interior's lamp falls off with the square of the distance plus this, in square metres.
const float INTERIOR_LAMP_SOFTENING = 6.0;

// The number of depth slices of the light clusters. The view is also cut into tiles of the screen.
const int CLUSTER_SLICES = 40;
// The depth in metres from which the slices grow geometrically.
const float CLUSTER_FIRST_DEPTH = 1.5;
const float CLUSTER_SLICES_PER_OCTAVE = 5.0;
// A cluster holds its count of lamps in this many low bits, and above them where its list begins.
const int CLUSTER_COUNT_BITS = 11;

// Only this many of the nearest layers over a pixel are blended. The rest are left out.
const int OIT_MAX_LAYERS = 32;
// A walk of a list ends after this many nodes, so that no bad link can hang the GPU.
const int OIT_MAX_WALK = 1024;

// How a surface in the G-buffer is shaded.
const int SHADING_DIELECTRIC = 0;
const int SHADING_FOLIAGE = 1;
const int SHADING_METAL = 2;
const int SHADING_PHONG = 3;

// The kinds of sprite on a tree: of the grown tree, of a growing one, and one leaf that falls.
const int CARD_LASTING = 0;
const int CARD_PASSING = 1;
const int CARD_FALLING = 2;

// The most bones in the skeleton of a skinned model.
const int MAX_BONES = 32;

// The shapes of a particle.
const int SHAPE_DISC = 0;
const int SHAPE_PUFF = 1;
const int SHAPE_STREAK = 2;
const int SHAPE_STAR = 3;
const int SHAPE_RING = 4;

// What the debug pass shows.
const int SHOW_COLOUR = 0;
const int SHOW_NORMAL = 1;
const int SHOW_ROUGHNESS = 2;
const int SHOW_GLOW = 3;
const int SHOW_SHADING = 4;
const int SHOW_SPECULAR = 5;
const int SHOW_DEPTH = 6;
const int SHOW_OCCLUSION = 7;
const int SHOW_CASCADES = 8;
const int SHOW_LAYERS = 9;
const int SHOW_WIREFRAME = 10;
const int SHOW_BOUNCE = 11;
const int SHOW_LIGHT = 12;
const int SHOW_SHADOW_MAPS = 13;
const int SHOW_MOTION = 14;

// The one wind of grass, leaves, waves and clouds: a direction on the map.
const float WIND_X = 0.8;
const float WIND_Z = 0.6;

// The optical depth of the air straight up, for red, green and blue.
const float AIR_RED = 0.075;
const float AIR_GREEN = 0.19;
const float AIR_BLUE = 0.42;

// The side of a voxel of the cloud volume, in metres. The cloud sizes below are in voxels.
const float CLOUD_VOXEL = 12.0;
const int CLOUD_MAP_SIZE = 256;
const int CLOUD_LAYERS = 32;
const int CLOUD_DETAIL_SIZE = 32;
const float CLOUD_MAX_LEAP = 24.0;

// The sea floor is never seen in water deeper than this many metres.
const float SEA_ABYSS = 7.5;
// From this height in metres, neither the waves' relief nor the caustics are drawn.
const float SEA_ALOFT = 60.0;
// Waves move the sea's mesh out to this many metres from the eye, at detail 1.
const float SEA_MESH_REACH = 128.0;
// The number of points along a wake.
const int WAKE_POINTS = 4;
// The time that a wake lasts.
const float WAKE_SECONDS = 3.0;

// A trail's cross-section, in metres.
const float TRAIL_DEPTH = 0.1;
const float TRAIL_RIM_HEIGHT = 0.055;
const float TRAIL_RIM_RADIUS = 0.34;
const float TRAIL_OUTER_RADIUS = 0.62;
// The share of an island's textures, across, that its trail map covers.
const float TRAIL_SHARE = 0.56;

// The far sea's land is drawn as squares of this many cells a side.
const int LAND_NODE_CELLS = 8;
// The far sea's levels of detail ignore the eye's height up to this many metres.
const float LAND_LOD_HEIGHT = 70.0;
// Each level of detail morphs into the next over this last share of its range.
const float LAND_MORPH_SHARE = 0.25;
// The far sea's sand is tessellated out to this many metres from the eye.
const float SOFT_LAND_REACH = 11.0;

// The number of beds of rock in a metre, in the far sea.
const float FAR_SEA_BEDS_PER_METRE = 0.42;
// The side of a square of litter, and the distance out to which its largest pieces are drawn at detail 1, in metres.
const float LITTER_TILE = 8.0;
const float LITTER_REACH = 46.0;

// The side of a square of grass, in metres.
const float GRASS_TILE = 2.0;
// Flowers are drawn out to this many times the distance of full grass.
const float FLOWER_REACH = 4.5;
// The radius of a ring's tube, as a share of the ring's own.
const float RING_THICKNESS = 0.05;

// The colours of the ground and of leaves, by which they also bounce light.
const vec3 LUSH_GRASS = vec3(0.05, 0.2, 0.04);
const vec3 SUNNY_GRASS = vec3(0.25, 0.36, 0.04);
const vec3 DRY_GRASS = vec3(0.2, 0.17, 0.03);
const vec3 STRAW = vec3(0.42, 0.27, 0.05);
const vec3 PALE_SAND = vec3(0.78, 0.61, 0.37);
const vec3 GOLDEN_SAND = vec3(0.74, 0.4, 0.13);
const vec3 EARTH = vec3(0.42, 0.28, 0.14);
const vec3 ROCK = vec3(0.31, 0.245, 0.19);
const vec3 SNOW_COLOUR = vec3(0.84, 0.87, 0.92);
const vec3 FRESH_LEAVES = vec3(0.24, 0.46, 0.06);
const vec3 DEEP_GREEN = vec3(0.035, 0.17, 0.03);
const vec3 SUMMER_GREEN = vec3(0.13, 0.3, 0.03);
const vec3 RED_LEAVES = vec3(0.6, 0.06, 0.02);
const vec3 GOLD_LEAVES = vec3(0.85, 0.42, 0.025);
const vec3 NEEDLES = vec3(0.03, 0.14, 0.06);
