"""The generated readers and writers, one module a namespace."""
