"""Views of a namespace's private module of readers and writers."""
