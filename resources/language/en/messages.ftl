### News and trouble.

loaded = Loaded { $name }
