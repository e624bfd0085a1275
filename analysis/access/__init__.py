"""Access to facilities after an earthquake (CPAI)."""
