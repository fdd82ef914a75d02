"""What the schemas declare, as data."""
