"""One module for each command of the command line.

For start-up time, each imports what does its work only when it runs.
"""
