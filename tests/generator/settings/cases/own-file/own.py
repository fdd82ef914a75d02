def small(item):
    return None
