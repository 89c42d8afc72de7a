"""`facom202 solve`: from a model's equations to an ALGOL program, and from its paper to answers."""
