### The far sea.

