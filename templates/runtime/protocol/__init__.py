"""EPP's own frames and rules."""
