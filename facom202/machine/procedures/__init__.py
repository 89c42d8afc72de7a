"""The standard procedures that use the machine's devices: ISSP's, and the Modified Report's."""
