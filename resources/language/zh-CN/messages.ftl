### News and trouble.

loaded = 已载入 { $name }
