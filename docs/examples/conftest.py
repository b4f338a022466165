# That folder is a project of its own, with its own settings.
collect_ignore = ["c"]
