"""What would make an element pass: bounds for each failed check, and options for the whole element."""
