"""Drills: the instructor prepares them, a trainee commands the crews, and the debrief compares."""
