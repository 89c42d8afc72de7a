"""The passes between the checker and the back ends. compiler.optimise calls them in order.

Each is a function that changes nothing: it gives either a new tree or facts about one. No new
tree differs from the old by a bit of any result, or by the place or the cause of an alarm.
"""
