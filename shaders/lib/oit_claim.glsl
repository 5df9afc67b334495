// Taking a node from the pool.
#include "lib/shared.glsl"

layout(binding = COUNTER_OIT_NODES) uniform atomic_uint oit_counter;

// Returns the index of a free node, for a fragment that `wants` one. Call it outside any branch.
uint claim_node(bool wants) { return wants ? atomicCounterIncrement(oit_counter) : 0u; }
