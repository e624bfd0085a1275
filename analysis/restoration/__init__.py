"""Crews clear and repair an earthquake's damage (Yamada, Noda and Igarashi), by a rule, a search or a trainee."""
