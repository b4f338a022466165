"""Taking a real compiler's view. Nothing here is imported unless one is named.

A `command` is run once in a process, on a text that shows its `traits`. What it says is its
`profile`. Its `answers` to queries such as `__has_builtin` are asked as they come up, and are kept
under a digest of that profile. `view` and `pragmas` make a translation behave accordingly.
"""
