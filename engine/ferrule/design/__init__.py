"""Design files -> validated elements."""
