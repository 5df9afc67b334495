// Returns where to read the probes' light, so that the texture's filter blends those round `point`.
vec3 filtered(vec3 point) { return point; }
