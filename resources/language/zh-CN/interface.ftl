### Menus, the hangar and the instruments.

