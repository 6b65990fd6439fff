"""Numbers and units as users write them. Only `registry` imports pint."""
