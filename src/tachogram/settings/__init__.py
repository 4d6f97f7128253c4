"""Typed, frozen settings. The types are the schema of config.yaml."""
