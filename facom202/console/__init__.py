"""The operator's console in a browser. Nothing here is part of the public Python API.

static/main.js  <->  server.py  <->  relay.py  <->  worker.py  ->  facom202.run
   the page          guards.py      one for each run   machine.py
                     shelf.py                         typewriter.py
"""
