"""Turning a hot block, loop or series of constructs, and all that it invokes, into one function.

The function checks that the names around it mean what they meant when it was compiled. Inside,
dynamic scope is resolved at compile time, and variables are Python locals. It changes nothing
until it has succeeded, so on any surprise it gives up and the interpreter starts afresh. A
source's text reaches it only as the values of globals, never as code. Start at `units.py`.
"""
