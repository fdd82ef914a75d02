"""EPP over TLS (RFC 5734). Each client is imported on first use, so `Client` needs no asyncio."""
