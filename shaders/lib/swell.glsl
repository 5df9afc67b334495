// The long waves of the sea.
#include "lib/common.glsl"

// Metres. The sea repeats as the clouds do, so that a sky run can be moved back unseen.
const float SEA_PERIOD = CLOUD_VOXEL * float(CLOUD_MAP_SIZE);
const int SWELLS = 3;
// The angle off the wind, the wavelength and the amplitude.
const vec3 SWELL[SWELLS] = vec3[](vec3(0.0, 19.0, 0.065), vec3(0.8, 11.5, 0.04), vec3(-0.6, 7.3, 0.022));

// The water's height, and its rise along x and z.
vec3 swell(vec2 place) {
    vec3 sum = vec3(0.0);
    for (int index = 0; index < SWELLS; index++) {
        float c = cos(SWELL[index].x), s = sin(SWELL[index].x), wavelength = SWELL[index].y;
        vec2 heading = mat2(c, s, -s, c) * WIND;
        // Half the speed of deep water's waves, for calm.
        vec2 waves = round(heading / wavelength * SEA_PERIOD) / SEA_PERIOD;
        float turns = dot(place, waves) - frame.seconds * (0.62 / sqrt(wavelength));
        sum += SWELL[index].z * vec3(wave(turns), wave(turns + 0.25) * (TAU / wavelength * heading));
    }
    return sum;
}
