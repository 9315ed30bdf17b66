def cases(ex):
    return {"mapsheet": lambda: {"INPUT": ex.grid}}
