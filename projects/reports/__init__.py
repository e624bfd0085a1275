"""Results for people to read and hand on: tables, figures and reports. No Qt and no display."""
