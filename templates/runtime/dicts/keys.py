"""The format's reserved keys. Users store these, so none may ever change its meaning."""

FORMAT = "#format"
VERSION = 1
READ = "#read"
LENIENT = "lenient"
RAW = "raw"

TEXT = "#text"
ORDER = "#order"
MASKED = "#masked"
