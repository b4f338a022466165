"""Turning text into steps and nodes, as expansion reaches it."""
