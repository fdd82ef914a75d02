"""What every other layer needs: names, limits, result codes and errors."""
