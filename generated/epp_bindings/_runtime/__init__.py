"""What every generated package needs, whatever its schemas."""
