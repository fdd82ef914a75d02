"""EPP sessions (RFC 5730 §2, RFC 5734). Each client is imported on first use.

The logic is written once, as coroutines that do no I/O themselves: `connection` is one connection,
`session` keeps one open, and `pooling` shares several. They wait only through a `Driver` and a
`Link`. `asynchronous` gives them asyncio's. `blocking` gives them ones that block and never
suspend, so it can run the same coroutines with no event loop.
"""
