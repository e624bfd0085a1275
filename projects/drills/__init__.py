"""Drills as they are played: starting one, saving and resuming it, ranking teams, and the debrief's page."""
