// The values that view/magic.vert passes on for the whole shell. `presence` is from 0 (gone) to 1 (whole). A
// ring's `waiting` is from 0 (passed) to 1. `axis` is the shell's y, and `radius` the length of its x.
#define MAGIC Magic { flat vec3 colour; flat float presence; flat vec3 origin; flat float waiting; flat vec3 axis; flat float radius; } magic
