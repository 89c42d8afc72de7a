"""An emulator of ISSP ALGOL on the FACOM 202 parametron computer."""
