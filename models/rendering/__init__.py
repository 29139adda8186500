"""Procedural materials and simulated photos of them."""
